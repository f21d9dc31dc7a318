import { createHmac } from "node:crypto";
import { buildSubgraphSchema } from "@apollo/subgraph";
import {
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  OperationTypeNode,
  parse,
  validate,
} from "graphql";
import { LRUCache } from "lru-cache";
import { stringify } from "safe-stable-stringify";
import { z } from "zod";
import { equalsInConstantTime } from "../../lib/platform/index.ts";
import { typeDefinitionsOf } from "./type-definitions.ts";

/** A step of a query plan from a router other than Provender's own gateway. */
interface RouterOperation {
  query: string;
  variables?: Record<string, unknown>;
}

const SIGNED_BODY = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  extensions: z.object({ "hmac-signature": z.string() }),
});

const MAX_CACHED_QUERY_CHARACTERS = 500_000;

/**
 * The operation in a body that carries Hive Gateway's signature: the base64 HMAC-SHA256 of the
 * query and any variables, as JSON with sorted keys. Returns undefined for any other body.
 */
export function readSignedOperation(secret: string, body: string): RouterOperation | undefined {
  try {
    const { query, variables, extensions } = SIGNED_BODY.parse(JSON.parse(body));
    const operation = variables && Object.keys(variables).length ? { query, variables } : { query };
    const expected = createHmac("sha256", secret).update(stringify(operation)).digest("base64");
    return equalsInConstantTime(extensions["hmac-signature"], expected) ? operation : undefined;
  } catch {
    return undefined;
  }
}

function validationErrors(schema: GraphQLSchema, query: string): readonly GraphQLError[] {
  try {
    const document = parse(query);
    return getOperationAST(document)?.operation === OperationTypeNode.SUBSCRIPTION
      ? [new GraphQLError("Subscriptions are served only by Provender's own gateway.")]
      : validate(schema, document);
  } catch (error) {
    if (error instanceof GraphQLError) {
      return [error];
    }
    throw error;
  }
}

/** Another router may hold an outdated supergraph, so what it sends is validated. */
export function createValidator(subgraphName: string): (query: string) => GraphQLFormattedError[] {
  const schema = buildSubgraphSchema(typeDefinitionsOf(subgraphName));
  const extensions = { code: "GRAPHQL_VALIDATION_FAILED" };
  const errorsByQuery = new LRUCache<string, GraphQLFormattedError[]>({
    maxSize: MAX_CACHED_QUERY_CHARACTERS,
    sizeCalculation: (_, query) => query.length + 1,
    memoMethod: (query) =>
      validationErrors(schema, query).map(({ message }) => ({ message, extensions })),
  });
  return (query) => errorsByQuery.memo(query);
}
