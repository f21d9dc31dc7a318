import type { ExecutionArgs, FormattedExecutionResult } from "graphql";
import {
  accessTo,
  type Caller,
  checkAccess,
  createViewer,
  type EventBus,
  type Logger,
  reportFault,
  type Subgraph,
} from "../subgraphs/common/index.ts";
import { type Apollo, runOperation } from "./apollo.ts";
import { createResultStream } from "./result-stream.ts";
import { EVENT_ID_VARIABLE, readSubscription } from "./twin-query.ts";

/** Checks a subscription, throwing if it is refused, and gives the function that starts it. */
export type Subscribe = (
  execution: ExecutionArgs,
  caller: Caller,
) => () => AsyncIterableIterator<FormattedExecutionResult>;

type Delivery = Promise<FormattedExecutionResult | undefined>;

export function createSubscriptions(
  apollo: Apollo,
  subgraphs: readonly Subgraph[],
  events: EventBus,
  log: Logger,
): Subscribe {
  /** Per event, the executions under way. Only the same user asking the same thing shares one. */
  const shared = new WeakMap<object, Map<string, Delivery>>();

  async function deliver(query: string, variables: object, caller: Caller): Delivery {
    try {
      const result = await runOperation(apollo, { query, variables: { ...variables } }, caller);
      const isGone = !result.errors && Object.values(result.data ?? {}).includes(null);
      return isGone ? undefined : result;
    } catch (fault) {
      return { errors: [reportFault(log, fault)] };
    }
  }

  return (execution, caller) => {
    const { name, args, toQueryOn } = readSubscription(execution);
    const subgraph = subgraphs.find((each) => each.subscriptions?.[name]);
    const field = subgraph?.subscriptions?.[name];
    if (!subgraph || !field) {
      throw new Error(`No subgraph defines the subscription ${name}.`);
    }

    const viewer = createViewer(caller);
    checkAccess(accessTo(subgraph, `Subscription.${name}`), viewer);
    const filter = field.open(args, viewer);
    const query = toQueryOn(field);
    const { userId, roles } = caller.identity ?? {};
    const sharingKey = JSON.stringify([userId, roles, query, execution.variableValues]);

    return () =>
      createResultStream((push) =>
        events.on(field.topic, (event) => {
          for (const id of filter.idsIn(event)) {
            const executions = shared.get(event) ?? new Map<string, Delivery>();
            const key = `${id} ${sharingKey}`;
            const variables = { ...execution.variableValues, [EVENT_ID_VARIABLE]: id };
            const delivery = executions.get(key) ?? deliver(query, variables, caller);
            shared.set(event, executions.set(key, delivery));
            push(delivery);
          }
        }),
      );
  };
}
