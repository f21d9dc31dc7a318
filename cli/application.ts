import { hash } from "node:crypto";
import {
  openCoordination,
  remoteSource,
  startGateway,
  type SubgraphSource,
} from "../gateway/index.ts";
import { authenticate } from "../subgraphs/accounts/index.ts";
import {
  createExecutor,
  createViewer,
  describeOutlook,
  isDatabaseUp,
  type Listener,
  loadSigningKey,
  type Services,
} from "../subgraphs/common/index.ts";
import type { OpenServices } from "./services.ts";
import { SUBGRAPHS, subgraphNamed } from "./subgraphs.ts";

/** A subgraph runs in this process unless `SUBGRAPH_URLS` says where else it is. */
function connectSubgraphs(services: Services, key: string): SubgraphSource[] {
  const { SUBGRAPH_URLS: urls, SUBGRAPH_TIMEOUT_MS: timeoutMs } = services.settings;
  urls.keys().forEach(subgraphNamed);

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
  const id = hash("sha256", `installation ${key}`).slice(0, 12);
  const { events, takeToken } = started.use(await openCoordination({ ...services, id }));

  const gateway = await startGateway(listener, {
    sources: connectSubgraphs(services, key),
    routes: SUBGRAPHS.flatMap(({ routes = [] }) => routes.map((route) => ({ ...route, services }))),
    authenticate: (token, stamps) => authenticate(db, token, stamps),
    readStamps: services.readStamps,
    describeOutlook: (caller, stamps) =>
      describeOutlook({ ...services, viewer: createViewer(caller), stamps }),
    isReady: async () => events.isConnected() && (await isDatabaseUp(db)),
    events,
    takeToken,
    settings,
    log,
  });
  started.use(gateway);
  return started.move();
}
