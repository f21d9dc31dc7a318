export { openCoordination } from "./coordination.ts";
export { remoteSource, type SubgraphSource } from "./data-sources.ts";
export { startGateway } from "./gateway.ts";
export { composeGraph, printApiSchema } from "./supergraph.ts";
