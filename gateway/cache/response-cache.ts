import { LRUCache } from "lru-cache";
import type { TableVersions } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import type { Answer } from "./answer.ts";

/** Calls `withhold` as soon as it knows that its answer is for this one request. */
export type Execute = (withhold: () => void) => Promise<Answer>;

/** Answers a request, given as the text that it came in, from memory or by executing it. */
export type ResponseCache = (
  request: string,
  caller: Caller,
  stamps: TableVersions | undefined,
  execute: Execute,
) => Promise<Answer>;

/** Writes end an answer's life at once. This bounds what only time changes, such as `ageDays`. */
const LIFETIME_MS = 60_000;

/** Allows for an answer's packed forms and its bookkeeping. */
function sizeOf({ body }: Answer, key: string): number {
  return Math.ceil(body.length * 1.5) + key.length * 2 + 500;
}

/** Roles and preferences are among the data that the stamp of people covers. */
function audienceOf({ identity }: Caller, { people }: TableVersions): string {
  return identity ? `${identity.userId} ${people}` : "anyone";
}

interface Generation {
  stamp: string;
  answers: LRUCache<string, Answer>;
  /** Executions under way. One that turns out not to be for sharing gives nothing. */
  pending: Map<string, Promise<Answer | undefined>>;
}

async function executeForAll(
  { answers, pending }: Generation,
  key: string,
  execute: Execute,
): Promise<Answer> {
  const shared = Promise.withResolvers<Answer | undefined>();
  pending.set(key, shared.promise);
  try {
    const answer = await execute(() => shared.resolve(undefined));
    if (answer.isLasting) {
      answers.set(key, answer);
      shared.resolve(answer);
    }
    return answer;
  } finally {
    shared.resolve(undefined);
    pending.delete(key);
  }
}

export function createResponseCache(megabytes: number): ResponseCache {
  let current: Generation | undefined;

  function generationAt({ products, reference }: TableVersions): Generation {
    const stamp = `${products} ${reference}`;
    if (current?.stamp !== stamp) {
      const answers = new LRUCache<string, Answer>({
        maxSize: megabytes * 2 ** 20,
        sizeCalculation: sizeOf,
        ttl: LIFETIME_MS,
      });
      current = { stamp, answers, pending: new Map() };
    }
    return current;
  }

  return async (request, caller, stamps, execute) => {
    if (!stamps || megabytes === 0) {
      return execute(() => {});
    }
    const generation = generationAt(stamps);
    const key = `${audienceOf(caller, stamps)}\n${request}`;
    const known = generation.answers.get(key) ?? generation.pending.get(key);
    if (!known) {
      return executeForAll(generation, key, execute);
    }
    return (await known) ?? execute(() => {});
  };
}
