import { ApolloGateway, type GraphQLDataSource } from "@apollo/gateway";
import { ApolloServer, type ApolloServerPlugin } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import {
  type FormattedExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  OperationTypeNode,
} from "graphql";
import { type Logger, reportFault, type TableVersions } from "../lib/platform/index.ts";
import type { Caller } from "../subgraphs/contracts/index.ts";
import { type CacheDecision, cacheDecisionPlugin } from "./cache/cache-decision.ts";
import type { SubgraphSource } from "./data-sources.ts";
import { PARSE_OPTIONS } from "./limits/parsing.ts";
import { limitsPlugin } from "./limits/plugin.ts";
import { composeGraph } from "./supergraph.ts";

export interface GatewayContext {
  caller: Caller;
  /** The table versions when the request arrived. */
  tableVersions?: TableVersions;
  cacheDecision?: CacheDecision;
}

export interface Apollo {
  server: ApolloServer<GatewayContext>;
  schema: GraphQLSchema;
}

const rejectSubscriptionsPlugin: ApolloServerPlugin<GatewayContext> = {
  requestDidStart: async () => ({
    async didResolveOperation({ operation }) {
      if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
        throw new GraphQLError("Subscribe over a WebSocket (graphql-ws) on this same URL.", {
          extensions: { code: "BAD_REQUEST", http: { status: 400 } },
        });
      }
    },
  }),
};

function dataSourceFor(sources: readonly SubgraphSource[], name: string): GraphQLDataSource {
  const source = sources.find(({ subgraph }) => subgraph.name === name);
  if (!source) {
    throw new Error(`No source was given for the ${name} subgraph.`);
  }
  return {
    async process(options) {
      const { query = "", variables } = options.request;
      const { caller, tableVersions } = options.context as GatewayContext;
      // A mutation gets no table versions, because its own writes make them stale.
      const isQuery =
        "incomingRequestContext" in options &&
        options.incomingRequestContext.operation?.operation === OperationTypeNode.QUERY;
      const { data, errors } = await source.execute({
        query,
        variables,
        caller,
        tableVersions: isQuery ? tableVersions : undefined,
      });
      return { data, errors };
    },
  };
}

/** Hides the details of the gateway's own faults. Subgraphs have already hidden theirs. */
function maskFault(
  log: Logger,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const { serviceName: _, ...extensions } = formatted.extensions ?? {};
  if (extensions["code"] === "INTERNAL_SERVER_ERROR" && !extensions["errorId"]) {
    return { ...reportFault(log, error), path: formatted.path };
  }
  return { ...formatted, extensions };
}

export async function startApollo(
  sources: readonly SubgraphSource[],
  log: Logger,
): Promise<Apollo> {
  // Set this first, or the constructor probes cloud metadata addresses and reports to Apollo.
  process.env["APOLLO_TELEMETRY_DISABLED"] = "true";
  const gateway = new ApolloGateway({
    supergraphSdl: composeGraph(sources.map(({ subgraph }) => subgraph.name)).supergraphSdl,
    buildService: ({ name }) => dataSourceFor(sources, name),
    logger: log,
  });

  const server = new ApolloServer<GatewayContext>({
    gateway,
    logger: log,
    introspection: true,
    parseOptions: PARSE_OPTIONS,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // A forged request is anonymous: it has no bearer token, and its cookie is ignored.
    csrfPrevention: false,
    formatError: (formatted, error) => maskFault(log, formatted, error),
    plugins: [
      limitsPlugin,
      rejectSubscriptionsPlugin,
      cacheDecisionPlugin(sources.flatMap(({ subgraph }) => subgraph.cacheable ?? [])),
      ApolloServerPluginCacheControlDisabled(),
      // These three would load from, or report to, Apollo's hosts.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await server.start();
  if (!gateway.schema) {
    throw new Error("The gateway started without a schema.");
  }
  return { server, schema: gateway.schema };
}

/** Runs a query or mutation that did not come over HTTP through the same pipeline. */
export async function runOperation(
  { server }: Apollo,
  request: { query: string; variables?: Record<string, unknown>; operationName?: string },
  caller: Caller,
  tableVersions?: TableVersions,
): Promise<FormattedExecutionResult> {
  const { body } = await server.executeOperation(request, {
    contextValue: { caller, tableVersions },
  });
  if (body.kind !== "single") {
    throw new Error("GraphQL 16 has no incremental delivery.");
  }
  return body.singleResult;
}
