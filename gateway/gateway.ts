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
import { CONSOLE_PATH, createConsoleFiles } from "./console-files.ts";
import type { SubgraphSource } from "./data-sources.ts";
import { createGraphqlEndpoint } from "./graphql-endpoint.ts";
import { createIdentify, type Identify } from "./identify-caller.ts";
import { createRateLimitCheck } from "./limits/rate-limit.ts";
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

/** Adds CORS headers for the listed origins. With none listed, only same-origin pages can call. */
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
  const { readTableVersions } = options;
  const cache = createResponseCache(options.settings.RESPONSE_CACHE_MB);
  const graphql = allowOrigins(
    origins,
    createGraphqlEndpoint({ apollo, identify, readTableVersions, cache }),
  );
  const mounted: [string, Handler][] = [
    [SESSION_PATH, createSessionEndpoint(apollo, identify)],
    [CONSOLE_PATH, createConsoleFiles()],
  ];
  for (const route of options.routes) {
    mounted.push([route.path, allowOrigins(origins, createRouteHandler(route, identify))]);
  }
  const notFoundMessage = "The API is at /graphql and the console at /admin.";
  const probes = createProbes(options.settings, options.isReady, notFoundMessage);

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
  const checkRateLimit = createRateLimitCheck(options.takeToken);
  const identify = createIdentify({ authenticate, addressOf, checkRateLimit });
  const apollo = await startApollo(sources, log);

  const subgraphs = sources.map(({ subgraph }) => subgraph);
  const prepareSubscription = createSubscriptions(apollo, subgraphs, options);
  const closeSockets = serveSockets(listener.server, {
    ...options,
    apollo,
    prepareSubscription,
    identify,
    addressOf,
    checkRateLimit,
  });
  const roots = ["/graphql", CONSOLE_PATH, ...routes.map(({ path }) => path)];
  listener.serve(createRouter(apollo, identify, options), roots);

  return {
    async [Symbol.asyncDispose]() {
      // Stop accepting requests, and let those in progress finish before Apollo stops.
      const drained = listener.close();
      await closeSockets();
      await drained;
      await apollo.server.stop();
    },
  };
}
