import type { IncomingMessage, ServerResponse } from "node:http";
import type { Job } from "../../lib/platform/index.ts";
import type { Events, Topic } from "./events.ts";
import type { Permission } from "./permissions.ts";
import type { Hooks, RequestScope, Services } from "./services.ts";
import type { Viewer } from "./viewer.ts";

/** What a resolver gets as its third argument. */
export interface SubgraphContext<Loaders> extends RequestScope {
  loaders: Loaders;
}

/** `owner` is for fields of `User`: only that user may read them, and not even an admin. */
export type Access = Permission | "public" | "owner";

/**
 * A subscription field. The gateway cannot plan subscriptions, so for each event it runs the
 * client's selection as a query on `queryField`, a root field that finds the same object by id.
 */
export interface SubscriptionField<T extends Topic = Topic> {
  topic: T;
  queryField: string;
  /** The name and type of the query field's argument, unless it is `id: ID!`. */
  queryArgument?: [name: string, type: string];
  /** Whether subscribers with the same roles and viewer cache key can share an event's result. */
  isSharedBetweenViewers?: boolean;
  /** Checks the arguments, and returns the filter that picks what this subscriber receives. */
  open(args: Record<string, unknown>, viewer: Viewer): EventFilter<T>;
}

interface EventFilter<T extends Topic> {
  /** The ids to deliver for this event, or none to skip it. */
  idsIn(event: Events[T]): string[];
  /** A second test of each id, for what depends on stored data such as the viewer's preferences. */
  isWanted?(event: Events[T], id: string, scope: RequestScope): Promise<boolean>;
}

/** Plain HTTP beside GraphQL, served on the gateway's port. The handler checks permissions. */
export interface Route {
  /** Such as `/photos`. The route also gets every path below it. */
  path: string;
  handle: (
    request: IncomingMessage,
    response: ServerResponse,
    scope: RequestScope,
  ) => Promise<void>;
}

export interface Subgraph {
  /** The subgraph's name, which is also the folder that holds its `schema.graphql`. */
  name: string;
  resolvers: object;
  createLoaders: (scope: RequestScope) => object;
  /**
   * Who may use each root field (`Query.product`) and look up each entity (`Product`). A subgraph
   * that leaves one out does not start. Any other field may be listed to narrow it further.
   */
  access: Record<string, Access>;
  /**
   * The fields of `Query` whose responses may be cached. Everything reachable from them must depend
   * only on the viewer and on tables that have a table version.
   */
  cacheable?: string[];
  subscriptions?: Record<string, SubscriptionField>;
  jobs?: Job<Services>[];
  hooks?: Hooks;
  routes?: Route[];
}

/** Merges the resolver maps of a subgraph's folders, which may each add fields to the same type. */
export function mergeResolvers(...parts: object[]): object {
  const merged: Record<string, object> = {};
  for (const part of parts) {
    for (const [type, fields] of Object.entries(part) as [string, object][]) {
      merged[type] = { ...merged[type], ...fields };
    }
  }
  return merged;
}
