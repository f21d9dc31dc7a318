// Carries a person's choices over from one file to the next of the same layout.
import type { ColumnChoice, Mapping, RememberedMapping } from "../../mapping.ts";
import { normaliseHeader } from "./header-names.ts";

/** Two files have the same layout if this share of all their headers is in both. */
const MIN_SHARED_HEADERS = 0.5;

/** Tells equal headers apart by their order, so that each key names one column. */
function keysOf(headers: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return headers.map(normaliseHeader).map((header) => {
    counts.set(header, (counts.get(header) ?? 0) + 1);
    return `${header} ${counts.get(header)}`;
  });
}

function sharedPart(a: readonly string[], b: readonly string[]): number {
  const [first, second] = [new Set(keysOf(a)), new Set(keysOf(b))];
  return first.intersection(second).size / first.union(second).size;
}

/** What was chosen for a file, and not what was detected, which the next file may state otherwise. */
export function toRemember({ columns, basis }: Mapping): RememberedMapping {
  return {
    headers: columns.map(({ header }) => header),
    choices: columns.map(({ choice }) => choice ?? null),
    basis,
  };
}

export interface Recalled {
  /** For each column of this file. */
  choices: (ColumnChoice["meaning"] | null)[];
  basis?: string;
}

/** Takes the choices of the most similar file, the earliest in the list among equals. */
export function recall(remembered: readonly RememberedMapping[], headers: string[]): Recalled {
  const shares = remembered.map((each) => sharedPart(each.headers, headers));
  const share = Math.max(MIN_SHARED_HEADERS, ...shares);
  const best = remembered[shares.indexOf(share)];
  const earlierKeys = keysOf(best?.headers ?? []);
  // A basis or a column with no header shows nothing by which to know it in a file that differs.
  const isSame = share === 1;
  return {
    choices: keysOf(headers).map((key, index) => {
      const earlierIndex = earlierKeys.indexOf(key);
      const isKnown = headers[index] !== "" || (isSame && earlierIndex === index);
      return (isKnown && best?.choices[earlierIndex]) || null;
    }),
    basis: isSame ? best?.basis : undefined,
  };
}
