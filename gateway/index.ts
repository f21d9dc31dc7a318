export { remoteSource, type SubgraphSource } from "./data-sources.ts";
export { startGateway } from "./gateway.ts";
export { openRateLimitBuckets } from "./limits/open-buckets.ts";
export { composeGraph, printApiSchema } from "./supergraph.ts";
