import { MIB } from "../../limits.ts";
import type { RawRow } from "../../raw-row.ts";
import type { Lookahead } from "../../streams/lookahead.ts";

export interface FirstRows<T> {
  rows: T[];
  isWholeFile: boolean;
}

/** Peeks at the first rows, from which the layout is worked out. */
export async function sampleFirstRows<T extends RawRow>(
  entries: Lookahead<T>,
): Promise<FirstRows<T>> {
  const rows = await entries.sample(5000, 4 * MIB, ({ size }) => size);
  return { rows, isWholeFile: (await entries.peek(rows.length)) === undefined };
}
