import { hash } from "node:crypto";
import type { ExecutionArgs } from "graphql";
import {
  type EventBus,
  type Logger,
  reportFault,
  type TableVersionReader,
  type TableVersions,
} from "../lib/platform/index.ts";
import {
  type Caller,
  createViewer,
  type Events,
  type RequestScope,
  type Subgraph,
  type Topic,
  viewerCacheKey,
} from "../subgraphs/contracts/index.ts";
import { accessRuleFor, checkAccess } from "../subgraphs/runtime/index.ts";
import { type Apollo, runOperation } from "./apollo.ts";
import { EVENT_ID_VARIABLE, readSubscription } from "./subscription-query.ts";

/** An event's result as JSON, or undefined if its subject is gone. It never rejects. */
type EventResult = Promise<string | undefined>;

/** Starts a subscription, and returns the function that ends it. */
export type StartSubscription = (onResult: (result: EventResult) => void) => () => void;

/** Checks a subscription and returns the function that starts it. Throws if it is refused. */
export type PrepareSubscription = (execution: ExecutionArgs, caller: Caller) => StartSubscription;

export interface SubscriptionOptions {
  events: EventBus<Events>;
  readTableVersions: TableVersionReader;
  scopeFor: (caller: Caller, tableVersions: TableVersions | undefined) => RequestScope;
  log: Logger;
}

/** What all subscribers to one event share. */
interface EventState {
  tableVersions: Promise<TableVersions | undefined>;
  results: Map<string, EventResult>;
}

function digestOf(value: unknown): string {
  return hash("sha256", JSON.stringify(value), "base64url");
}

/** Returns a reader of the viewer cache key's digest, which it caches by table version. */
function createViewerKeyReader(
  caller: Caller,
  { scopeFor }: SubscriptionOptions,
): (tableVersions: TableVersions) => Promise<string> {
  let cached: { tableVersions: TableVersions; digest: string } | undefined;
  return async (tableVersions) => {
    if (
      cached?.tableVersions.people !== tableVersions.people ||
      cached.tableVersions.reference !== tableVersions.reference
    ) {
      cached = {
        tableVersions,
        digest: digestOf(await viewerCacheKey(scopeFor(caller, tableVersions))),
      };
    }
    return cached.digest;
  };
}

/** An event is executed and serialised once for all subscribers who would get the same result. */
export function createSubscriptions(
  apollo: Apollo,
  subgraphs: readonly Subgraph[],
  options: SubscriptionOptions,
): PrepareSubscription {
  const { events, readTableVersions, log } = options;
  const eventStates = new WeakMap<object, EventState>();

  function stateOf(event: object): EventState {
    const state = eventStates.get(event) ?? {
      tableVersions: readTableVersions(),
      results: new Map<string, EventResult>(),
    };
    eventStates.set(event, state);
    return state;
  }

  return (execution, caller) => {
    const { name, args, toQuery } = readSubscription(execution);
    const subgraph = subgraphs.find((each) => each.subscriptions?.[name]);
    const field = subgraph?.subscriptions?.[name];
    if (!subgraph || !field) {
      throw new Error(`No subgraph defines the subscription ${name}.`);
    }

    const viewer = createViewer(caller);
    checkAccess(accessRuleFor(subgraph, `Subscription.${name}`), viewer);
    const filter = field.open(args, viewer);
    const query = toQuery(field);
    const operationKey = digestOf([caller.identity?.roles, query, execution.variableValues]);
    const readViewerKey = field.isSharedBetweenViewers
      ? createViewerKeyReader(caller, options)
      : undefined;

    async function execute(id: string, tableVersions: TableVersions | undefined): EventResult {
      const variables = { ...execution.variableValues, [EVENT_ID_VARIABLE]: id };
      const result = await runOperation(apollo, { query, variables }, caller, tableVersions);
      const isGone = !result.errors && Object.values(result.data ?? {}).includes(null);
      return isGone ? undefined : JSON.stringify(result);
    }

    async function resultFor(event: Events[Topic], id: string): EventResult {
      try {
        const state = stateOf(event);
        const tableVersions = await state.tableVersions;
        if (
          filter.isWanted &&
          !(await filter.isWanted(event, id, options.scopeFor(caller, tableVersions)))
        ) {
          return undefined;
        }
        const viewerKey =
          tableVersions && readViewerKey
            ? await readViewerKey(tableVersions)
            : caller.identity?.userId;
        const key = `${id} ${operationKey} ${viewerKey}`;
        const result = state.results.get(key) ?? execute(id, tableVersions);
        state.results.set(key, result);
        return await result;
      } catch (fault) {
        return JSON.stringify({ errors: [reportFault(log, fault)] });
      }
    }

    return (onResult) =>
      events.on(field.topic, (event) => {
        for (const id of filter.idsIn(event)) {
          onResult(resultFor(event, id));
        }
      });
  };
}
