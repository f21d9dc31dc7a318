import { LRUCache } from "lru-cache";
import type { TableVersions } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import type { GraphqlResponse } from "./graphql-response.ts";

/** Executes a request. Calls `skipCache` as soon as it knows that the response cannot be shared. */
type Execute = (skipCache: () => void) => Promise<GraphqlResponse>;

/** Responds to a request, given as its raw text, from the cache or by executing it. */
export type ResponseCache = (
  request: string,
  caller: Caller,
  tableVersions: TableVersions | undefined,
  execute: Execute,
) => Promise<GraphqlResponse>;

/** A write invalidates responses at once. This bounds what changes with time, such as `ageDays`. */
const TTL_MS = 60_000;

/** Estimates an entry's bytes, including its compressed bodies and overhead. */
function sizeOf({ body }: GraphqlResponse, key: string): number {
  return Math.ceil(body.length * 1.5) + key.length * 2 + 500;
}

/** The viewer's part of a cache key. The `people` version covers roles and preferences. */
function viewerKey({ identity }: Caller, { people }: TableVersions): string {
  return identity ? `${identity.userId} ${people}` : "anyone";
}

/** The responses that were cached under one version of the tables. */
interface Generation {
  version: string;
  responses: LRUCache<string, GraphqlResponse>;
  /** Executions in progress. One whose response cannot be shared resolves to undefined. */
  pending: Map<string, Promise<GraphqlResponse | undefined>>;
}

async function executeAndShare(
  { responses, pending }: Generation,
  key: string,
  execute: Execute,
): Promise<GraphqlResponse> {
  const shared = Promise.withResolvers<GraphqlResponse | undefined>();
  pending.set(key, shared.promise);
  try {
    const response = await execute(() => shared.resolve(undefined));
    if (response.isCacheable) {
      responses.set(key, response);
      shared.resolve(response);
    }
    return response;
  } finally {
    shared.resolve(undefined);
    pending.delete(key);
  }
}

export function createResponseCache(megabytes: number): ResponseCache {
  let current: Generation | undefined;

  function generationAt({ products, reference }: TableVersions): Generation {
    const version = `${products} ${reference}`;
    if (current?.version !== version) {
      const responses = new LRUCache<string, GraphqlResponse>({
        maxSize: megabytes * 2 ** 20,
        sizeCalculation: sizeOf,
        ttl: TTL_MS,
      });
      current = { version, responses, pending: new Map() };
    }
    return current;
  }

  return async (request, caller, tableVersions, execute) => {
    if (!tableVersions || megabytes === 0) {
      return execute(() => {});
    }
    const generation = generationAt(tableVersions);
    const key = `${viewerKey(caller, tableVersions)}\n${request}`;
    const cached = generation.responses.get(key) ?? generation.pending.get(key);
    if (!cached) {
      return executeAndShare(generation, key, execute);
    }
    return (await cached) ?? execute(() => {});
  };
}
