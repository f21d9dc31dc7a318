import { requireInRange } from "../../../lib/base/index.ts";
import {
  type Actor,
  audit,
  type Database,
  type Queryable,
  advisoryLock,
  transact,
} from "../../../lib/platform/index.ts";

const DEFAULT_WEIGHTS = {
  text: 0.35,
  similarity: 0.3,
  synonym: 0.15,
  category: 0.1,
  completeness: 0.1,
};

export type SearchWeights = typeof DEFAULT_WEIGHTS;

export async function searchWeights(db: Queryable): Promise<SearchWeights> {
  const changed = await db.searchWeight.findMany();
  return {
    ...DEFAULT_WEIGHTS,
    ...Object.fromEntries(changed.map((row) => [row.signal, row.weight])),
  };
}

export function updateSearchWeights(
  db: Database,
  actor: Actor,
  input: Partial<Record<keyof SearchWeights, number | null>>,
): Promise<SearchWeights> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "search-weights");
    const before = await searchWeights(tx);
    for (const [signal, weight] of Object.entries(input)) {
      if (weight != null) {
        requireInRange(weight, [0, 1], ["input", signal]);
        await tx.searchWeight.upsert({
          where: { signal },
          create: { signal, weight },
          update: { weight },
        });
      }
    }
    const after = await searchWeights(tx);
    await audit(tx, actor, "searchWeightsUpdate", ["search", "weights"], { before, after });
    return after;
  });
}
