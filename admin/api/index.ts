export { graphql } from "../generated/gql.ts";
export type * from "../generated/graphql.ts";
export {
  type BulkErrors,
  client,
  fetchOnce,
  mutate,
  mutateInBulk,
  preview,
  fetchRoute,
} from "./client.ts";
export { Failure, failureOf, type Problem } from "./failure.ts";
export { type Load, mapLoad, useLoad } from "./use-load.ts";
export { useSubscription } from "./use-subscription.ts";
export { refreshAll, usePendingWrites } from "./state.ts";
