import { InputError, requireCount } from "../../base/index.ts";

interface WithUserErrors {
  userErrors: Pick<InputError, "code" | "field" | "message">[];
}

/** Builds a mutation's payload from the fields that `work` returns, or from its `InputError`. */
export async function payloadOf<Fields extends object>(
  work: Promise<Fields>,
): Promise<Partial<Fields> & WithUserErrors> {
  try {
    return { ...(await work), userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    // The error is copied, because GraphQL execution throws an Error that it finds in a result.
    const { code, field, message } = error;
    const noFields: Partial<Fields> = {};
    return { ...noFields, userErrors: [{ code, field, message }] };
  }
}

/** `payloadOf` for the usual payload, which has one field besides `userErrors`. */
export function payload<Key extends string, Value>(
  key: Key,
  work: Promise<Value>,
): Promise<Partial<Record<Key, Value>> & WithUserErrors> {
  return payloadOf(work.then((value) => ({ [key]: value }) as Record<Key, Value>));
}

export const MAX_BULK_IDS = 100;

/** Builds the payload of a mutation on many ids. Each runs alone, and its error names its index. */
export async function bulkPayload<Key extends string, Value>(
  key: Key,
  ids: readonly string[],
  work: (id: string) => Promise<Value>,
): Promise<Partial<Record<Key, Value[]>> & WithUserErrors> {
  const failures: WithUserErrors["userErrors"] = [];
  async function runAll(): Promise<Value[]> {
    const done: Value[] = [];
    for (const [index, id] of requireCount(ids, [1, MAX_BULK_IDS], ["ids"]).entries()) {
      const { value, userErrors } = await payload("value", work(id));
      if (value !== undefined) {
        done.push(value);
      }
      failures.push(...userErrors.map((error) => ({ ...error, field: ["ids", String(index)] })));
    }
    return done;
  }
  const result = await payload(key, runAll());
  return { ...result, userErrors: [...result.userErrors, ...failures] };
}
