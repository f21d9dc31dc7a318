import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createGatewayRuntime } from "@graphql-hive/gateway-runtime";

interface Hive extends AsyncDisposable {
  /** The origin, with no path. GraphQL is at `/graphql`. */
  url: string;
}

/**
 * Hive Gateway on a free loopback port, in front of subgraphs that hold `secret` as their
 * `SUBGRAPH_SECRET`. Given the supergraph as text and no `reporting`, it contacts only them.
 */
export async function startHive(supergraph: string, secret: string): Promise<Hive> {
  const gateway = createGatewayRuntime({
    supergraph,
    hmacSignature: { secret },
    propagateHeaders: {
      fromClientToSubgraphs: ({ request }) => ({
        authorization: request.headers.get("authorization"),
      }),
    },
    landingPage: false,
    graphiql: false,
    logging: "error",
  });
  const server = createServer((request, response) => void gateway(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async [Symbol.asyncDispose]() {
      await server[Symbol.asyncDispose]();
      await gateway[Symbol.asyncDispose]();
    },
  };
}
