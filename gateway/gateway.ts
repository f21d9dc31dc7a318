import cors from "cors";
import {
  createAddressReader,
  createProbes,
  type Handler,
  isUnderPath,
  type Listener,
  pathOf,
  REQUEST_ID_HEADER,
  type Settings,
} from "../lib/platform/index.ts";
import type { Authenticate } from "../subgraphs/runtime/index.ts";
import { type Apollo, startApollo } from "./apollo.ts";
import { createResponseCache } from "./cache/response-cache.ts";
import { createIdentify, type Identify } from "./callers.ts";
import { CONSOLE_PATH, createConsoleFiles } from "./console-files.ts";
import type { SubgraphSource } from "./data-sources.ts";
import { createGraphqlEndpoint } from "./graphql-endpoint.ts";
import { createAdmit } from "./limits/rate.ts";
import type { TakeToken } from "./limits/token-buckets.ts";
import { type BoundRoute, createRouteHandler } from "./routes.ts";
import { createSessionEndpoint, SESSION_PATH } from "./session-endpoint.ts";
import { serveSockets } from "./sockets/serve-sockets.ts";
import { createSubscriptions, type SubscriptionOptions } from "./subscriptions.ts";

interface GatewayOptions extends SubscriptionOptions {
  sources: readonly SubgraphSource[];
  routes: readonly BoundRoute[];
  authenticate: Authenticate;
  takeToken?: TakeToken;
  isReady: () => Promise<boolean>;
  settings: Settings;
}

/** Lets pages on the listed origins call the handler. With none listed, only our own can. */
function allowOrigins(origins: string[], handle: Handler): Handler {
  if (origins.length === 0) {
    return handle;
  }
  const addHeaders = cors({
    origin: origins.includes("*") ? "*" : origins,
    exposedHeaders: ["etag", "retry-after", REQUEST_ID_HEADER],
    maxAge: 3600,
  });
  return (request, response) =>
    new Promise((resolve) => {
      response.once("close", resolve);
      addHeaders(request, response, () => resolve(handle(request, response)));
    });
}

function createRouter(apollo: Apollo, identify: Identify, options: GatewayOptions): Handler {
  const origins = options.settings.CORS_ORIGINS;
  const { readStamps } = options;
  const cache = createResponseCache(options.settings.RESPONSE_CACHE_MB);
  const graphql = allowOrigins(
    origins,
    createGraphqlEndpoint({ apollo, identify, readStamps, cache }),
  );
  const mounted: [string, Handler][] = [
    [SESSION_PATH, createSessionEndpoint(apollo, identify)],
    [CONSOLE_PATH, createConsoleFiles()],
  ];
  for (const route of options.routes) {
    mounted.push([route.path, allowOrigins(origins, createRouteHandler(route, identify))]);
  }
  const directions = "The API is at /graphql and the console at /admin.";
  const probes = createProbes(options.settings, options.isReady, directions);

  return async (request, response) => {
    response.setHeader("x-content-type-options", "nosniff");
    const path = pathOf(request);
    if (path === "/graphql") {
      await graphql(request, response);
    } else if (path === "/") {
      response.writeHead(302, { location: CONSOLE_PATH }).end();
    } else {
      const [, handle = probes] = mounted.find(([root]) => isUnderPath(root, path)) ?? [];
      await handle(request, response);
    }
  };
}

export async function startGateway(
  listener: Listener,
  options: GatewayOptions,
): Promise<AsyncDisposable> {
  const { sources, routes, authenticate, settings, log } = options;
  const addressOf = createAddressReader(settings.TRUSTED_PROXIES);
  const admit = createAdmit(options.takeToken);
  const identify = createIdentify({ authenticate, addressOf, admit });
  const apollo = await startApollo(sources, log);

  const subgraphs = sources.map(({ subgraph }) => subgraph);
  const subscribe = createSubscriptions(apollo, subgraphs, options);
  const closeSockets = serveSockets(listener.server, {
    ...options,
    apollo,
    subscribe,
    identify,
    addressOf,
    admit,
  });
  const roots = ["/graphql", CONSOLE_PATH, ...routes.map(({ path }) => path)];
  listener.serve(createRouter(apollo, identify, options), roots);

  return {
    async [Symbol.asyncDispose]() {
      // Stop taking requests first, and let those under way finish before Apollo goes.
      const drained = listener.close();
      await closeSockets();
      await drained;
      await apollo.server.stop();
    },
  };
}
