export { graphql } from "../generated/gql.ts";
export type * from "../generated/graphql.ts";
export { client, fetchOnce, mutate, preview, send } from "./client.ts";
export { Failure, failureOf, type Problem } from "./failure.ts";
export { type Load, partOf, useLoad } from "./use-load.ts";
export { useLive } from "./use-subscription.ts";
export { refreshAll } from "./state.ts";
