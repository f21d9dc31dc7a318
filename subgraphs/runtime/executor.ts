import {
  type DocumentNode,
  execute,
  type FormattedExecutionResult,
  getOperationAST,
  OperationTypeNode,
  parse,
} from "graphql";
import { LRUCache } from "lru-cache";
import { formatError, requestLogger, type TableVersions } from "../../lib/platform/index.ts";
import {
  type Caller,
  createViewer,
  type RequestScope,
  type Services,
  type Subgraph,
} from "../contracts/index.ts";
import { buildExecutableSchema } from "./executable-schema.ts";

/** One step of a query plan, and who it is for. */
export interface SubgraphRequest {
  query: string;
  variables?: Record<string, unknown>;
  caller: Caller;
  /** The gateway reads them once for a whole query. Without them, the subgraph reads its own. */
  tableVersions?: TableVersions;
}

export type SubgraphExecutor = (request: SubgraphRequest) => Promise<FormattedExecutionResult>;

const MAX_CACHED_QUERY_CHARACTERS = 500_000;

/**
 * Creates the executor that runs a subgraph, in process or behind HTTP. It does not validate: the
 * gateway's planner writes these operations from a client's operation that was validated.
 */
export function createExecutor(subgraph: Subgraph, services: Services): SubgraphExecutor {
  const schema = buildExecutableSchema(subgraph);
  const documents = new LRUCache<string, DocumentNode>({
    maxSize: MAX_CACHED_QUERY_CHARACTERS,
    sizeCalculation: (_, query) => query.length,
    memoMethod: (query) => parse(query, { noLocation: true }),
  });

  return async ({ query, variables, caller, tableVersions: given }) => {
    const document = documents.memo(query);
    const isQuery = getOperationAST(document)?.operation === OperationTypeNode.QUERY;
    const tableVersions = isQuery ? (given ?? (await services.readTableVersions())) : undefined;
    const scope: RequestScope = { ...services, viewer: createViewer(caller), tableVersions };
    const { data, errors } = await execute({
      schema,
      document,
      variableValues: variables,
      contextValue: { ...scope, loaders: subgraph.createLoaders(scope) },
    });
    return {
      data,
      errors: errors?.map((error) => formatError(requestLogger(services.log, caller), error)),
    };
  };
}
