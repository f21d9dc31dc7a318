export { remoteSource, type SubgraphSource } from "./data-sources.ts";
export { startGateway } from "./gateway.ts";
export { printApiSchema } from "./supergraph.ts";
