import { hash } from "node:crypto";
import {
  openRateLimitBuckets,
  remoteSource,
  startGateway,
  type SubgraphSource,
} from "../gateway/index.ts";
import {
  isDatabaseUp,
  type Listener,
  loadSigningKey,
  openEventBus,
} from "../lib/platform/index.ts";
import { authenticate } from "../subgraphs/accounts/index.ts";
import { createViewer, type Events, type Services } from "../subgraphs/contracts/index.ts";
import { createExecutor } from "../subgraphs/runtime/index.ts";
import type { OpenServices } from "./services.ts";
import { requireSubgraph, SUBGRAPHS } from "./subgraphs.ts";

/** A subgraph runs in this process unless `SUBGRAPH_URLS` says where else it is. */
function connectSubgraphs(services: Services, key: string): SubgraphSource[] {
  const { SUBGRAPH_URLS: urls, SUBGRAPH_TIMEOUT_MS: timeoutMs } = services.settings;
  urls.keys().forEach(requireSubgraph);

  return SUBGRAPHS.map((subgraph) => {
    const url = urls.get(subgraph.name);
    return url
      ? remoteSource(subgraph, { url, key, timeoutMs, log: services.log })
      : { subgraph, execute: createExecutor(subgraph, services) };
  });
}

/** Puts the gateway, with its subgraphs and the console, on a bound port. */
export async function startApplication(
  services: OpenServices,
  listener: Listener,
): Promise<AsyncDisposable> {
  await using started = new AsyncDisposableStack();
  const { db, log, settings } = services;

  const key = await loadSigningKey(db);
  const installationId = hash("sha256", `installation ${key}`).slice(0, 12);
  const { takeToken } = started.use(await openRateLimitBuckets(settings, installationId, log));
  const events = await openEventBus<Events>(services.databaseUrl, log);
  started.defer(events.close);

  const gateway = await startGateway(listener, {
    sources: connectSubgraphs(services, key),
    routes: SUBGRAPHS.flatMap(({ routes = [] }) => routes.map((route) => ({ ...route, services }))),
    authenticate: (token, tableVersions) => authenticate(db, token, tableVersions),
    readTableVersions: services.readTableVersions,
    scopeFor: (caller, tableVersions) => ({
      ...services,
      viewer: createViewer(caller),
      tableVersions,
    }),
    isReady: async () => events.isConnected() && (await isDatabaseUp(db)),
    events,
    takeToken,
    settings,
    log,
  });
  started.use(gateway);
  return started.move();
}
