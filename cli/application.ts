import { remoteSource, startGateway, type SubgraphSource } from "../gateway/index.ts";
import { authenticate } from "../subgraphs/accounts/index.ts";
import {
  createExecutor,
  createViewer,
  describeOutlook,
  isDatabaseUp,
  type Listener,
  loadSigningKey,
  openEventBus,
  type Services,
} from "../subgraphs/common/index.ts";
import type { OpenServices } from "./services.ts";
import { SUBGRAPHS, subgraphNamed } from "./subgraphs.ts";

/** A subgraph runs in this process unless `SUBGRAPH_URLS` says where else it is. */
async function connectSubgraphs(services: Services): Promise<SubgraphSource[]> {
  const { SUBGRAPH_URLS: urls, SUBGRAPH_TIMEOUT_MS: timeoutMs } = services.settings;
  urls.keys().forEach(subgraphNamed);
  const key = await loadSigningKey(services.db);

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

  const events = await openEventBus(services.databaseUrl, log);
  started.defer(events.close);

  const gateway = await startGateway(listener, {
    sources: await connectSubgraphs(services),
    routes: SUBGRAPHS.flatMap(({ routes = [] }) => routes.map((route) => ({ ...route, services }))),
    authenticate: (token, stamps) => authenticate(db, token, stamps),
    readStamps: services.readStamps,
    describeOutlook: (caller, stamps) =>
      describeOutlook({ ...services, viewer: createViewer(caller), stamps }),
    isReady: async () => events.isConnected() && (await isDatabaseUp(db)),
    events,
    settings,
    log,
  });
  started.use(gateway);
  return started.move();
}
