import { InputError, requireCount } from "../../base/index.ts";

interface WithUserErrors {
  userErrors: Pick<InputError, "code" | "field" | "message">[];
}

/** Answers a mutation with the fields that the work gives, or with its expected failure. */
export async function payloadOf<Fields extends object>(
  work: Promise<Fields>,
): Promise<Partial<Fields> & WithUserErrors> {
  try {
    return { ...(await work), userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    // A copy, because GraphQL execution would throw an Error that it finds in a result.
    const { code, field, message } = error;
    const nothing: Partial<Fields> = {};
    return { ...nothing, userErrors: [{ code, field, message }] };
  }
}

/** `payloadOf` for the usual payload, which has one field besides `userErrors`. */
export function payload<Key extends string, Value>(
  key: Key,
  work: Promise<Value>,
): Promise<Partial<Record<Key, Value>> & WithUserErrors> {
  return payloadOf(work.then((value) => ({ [key]: value }) as Record<Key, Value>));
}

const LARGEST_BULK = 100;

/** Answers a mutation on many ids. Each is worked on alone, and its failure names its place. */
export async function bulkPayload<Key extends string, Value>(
  key: Key,
  ids: readonly string[],
  work: (id: string) => Promise<Value>,
): Promise<Partial<Record<Key, Value[]>> & WithUserErrors> {
  const failures: WithUserErrors["userErrors"] = [];
  async function workThrough(): Promise<Value[]> {
    const done: Value[] = [];
    for (const [place, id] of requireCount(ids, [1, LARGEST_BULK], ["ids"]).entries()) {
      const { value, userErrors } = await payload("value", work(id));
      done.push(...(value === undefined ? [] : [value]));
      failures.push(...userErrors.map((error) => ({ ...error, field: ["ids", String(place)] })));
    }
    return done;
  }
  const answer = await payload(key, workThrough());
  return { ...answer, userErrors: [...answer.userErrors, ...failures] };
}
