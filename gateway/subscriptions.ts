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
  type Subgraph,
} from "../subgraphs/contracts/index.ts";
import { accessTo, checkAccess } from "../subgraphs/runtime/index.ts";
import { type Apollo, runOperation } from "./apollo.ts";
import { EVENT_ID_VARIABLE, readSubscription } from "./twin-query.ts";

/** An event's result as JSON, or undefined if its subject is gone. It never rejects. */
type Delivery = Promise<string | undefined>;

/** Starts a subscription, and gives the function that ends it. */
export type Listen = (hear: (result: Delivery) => void) => () => void;

/** Checks a subscription, and throws if it is refused. */
export type Subscribe = (execution: ExecutionArgs, caller: Caller) => Listen;

export interface SubscriptionOptions {
  events: EventBus<Events>;
  readStamps: TableVersionReader;
  /** All but roles that makes a product look different to a caller, such as their preferences. */
  describeOutlook: (caller: Caller, stamps: TableVersions) => Promise<unknown>;
  log: Logger;
}

/** What the subscribers who hear one event have in common. */
interface Round {
  stamps: Promise<TableVersions | undefined>;
  deliveries: Map<string, Delivery>;
}

function digestOf(value: unknown): string {
  return hash("sha256", JSON.stringify(value), "base64url");
}

/** Gives the digest of a caller's outlook, which is read again only when a stamp has changed. */
function watchOutlook(
  caller: Caller,
  { describeOutlook }: SubscriptionOptions,
): (stamps: TableVersions) => Promise<string> {
  let known: { under: TableVersions; digest: string } | undefined;
  return async (stamps) => {
    if (known?.under.people !== stamps.people || known.under.reference !== stamps.reference) {
      known = { under: stamps, digest: digestOf(await describeOutlook(caller, stamps)) };
    }
    return known.digest;
  };
}

/** An event is executed and serialised once for all subscribers who would get the same answer. */
export function createSubscriptions(
  apollo: Apollo,
  subgraphs: readonly Subgraph[],
  options: SubscriptionOptions,
): Subscribe {
  const { events, readStamps, log } = options;
  const rounds = new WeakMap<object, Round>();

  function roundOf(event: object): Round {
    const round = rounds.get(event) ?? {
      stamps: readStamps(),
      deliveries: new Map<string, Delivery>(),
    };
    rounds.set(event, round);
    return round;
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
    const question = digestOf([caller.identity?.roles, query, execution.variableValues]);
    const outlookUnder = field.isSharedBetweenViewers ? watchOutlook(caller, options) : undefined;

    async function execute(id: string, stamps: TableVersions | undefined): Delivery {
      const variables = { ...execution.variableValues, [EVENT_ID_VARIABLE]: id };
      const result = await runOperation(apollo, { query, variables }, caller, stamps);
      const isGone = !result.errors && Object.values(result.data ?? {}).includes(null);
      return isGone ? undefined : JSON.stringify(result);
    }

    async function deliver(round: Round, id: string): Delivery {
      try {
        const stamps = await round.stamps;
        const audience =
          stamps && outlookUnder ? await outlookUnder(stamps) : caller.identity?.userId;
        const key = `${id} ${question} ${audience}`;
        const delivery = round.deliveries.get(key) ?? execute(id, stamps);
        round.deliveries.set(key, delivery);
        return await delivery;
      } catch (fault) {
        return JSON.stringify({ errors: [reportFault(log, fault)] });
      }
    }

    return (hear) =>
      events.on(field.topic, (event) => {
        for (const id of filter.idsIn(event)) {
          hear(deliver(roundOf(event), id));
        }
      });
  };
}
