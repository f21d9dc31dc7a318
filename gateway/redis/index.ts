export { connectRedis } from "./connection.ts";
export { openRelayedEventBus } from "./relayed-events.ts";
export { createSharedBuckets } from "./shared-buckets.ts";
