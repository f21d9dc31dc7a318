import { createHmac } from "node:crypto";
import {
  ApolloGateway,
  type GraphQLDataSourceProcessOptions,
  RemoteGraphQLDataSource,
} from "@apollo/gateway";
import { ApolloServer } from "@apollo/server";
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { startStandaloneServer } from "@apollo/server/standalone";
import { stringify } from "safe-stable-stringify";

interface Context {
  authorization?: string;
}

/** Apollo's own HTTP data source, which signs as Hive Gateway does and forwards the token. */
function signingSource(url: string | undefined, secret: string): RemoteGraphQLDataSource<Context> {
  return new RemoteGraphQLDataSource<Context>({
    url,
    willSendRequest({ request, context }: GraphQLDataSourceProcessOptions<Context>) {
      const { query, variables = {} } = request;
      const signed = Object.keys(variables).length > 0 ? { query, variables } : { query };
      const signature = createHmac("sha256", secret).update(stringify(signed)).digest("base64");
      request.extensions = { "hmac-signature": signature };
      const { authorization } = context as Context;
      if (authorization) {
        request.http?.headers.set("authorization", authorization);
      }
    },
  });
}

/** Apollo Gateway as its documentation sets it up, on a free loopback port. */
export async function startStockApollo(
  supergraphSdl: string,
  secret: string,
): Promise<AsyncDisposable & { url: string }> {
  // Set this first, or the constructor probes cloud metadata addresses and reports to Apollo.
  process.env["APOLLO_TELEMETRY_DISABLED"] = "true";
  const server = new ApolloServer<Context>({
    gateway: new ApolloGateway({
      supergraphSdl,
      buildService: ({ url }) => signingSource(url, secret),
    }),
    plugins: [ApolloServerPluginLandingPageDisabled(), ApolloServerPluginUsageReportingDisabled()],
  });
  const { url } = await startStandaloneServer(server, {
    listen: { host: "127.0.0.1", port: 0 },
    context: async ({ req }) => ({ authorization: req.headers.authorization }),
  });
  return { url: new URL(url).origin, [Symbol.asyncDispose]: () => server.stop() };
}
