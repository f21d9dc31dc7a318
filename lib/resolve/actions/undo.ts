import {
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  perHundredFacts,
  withEquivalents,
} from "../../food/index.ts";
import { isEquivalent } from "../agreement.ts";
import { TRANSLATED_FIELDS } from "../claims-by-field.ts";
import type { Decisions } from "../evidence.ts";
import { isNutrientValue } from "../fields.ts";
import { applyRecord, emptyObservation, factsIn, type ObservationKey } from "../observation.ts";
import type { SourceRecord } from "../records.ts";

/** The records that one source has sent about one row of the catalog, in the order of their arrival. */
export interface RecordLog {
  key: ObservationKey;
  records: SourceRecord[];
}

/** A claim can be served under another field or basis than the one that its record gave. */
function saysValue(facts: Facts, field: Field, value: FieldValue): boolean {
  const [text, , prefix] =
    TRANSLATED_FIELDS.find((each) => field === each[0] || field.startsWith(each[2])) ?? [];
  const stated = factEntries(facts).filter(
    ([each]) => each === field || each === text || (prefix && each.startsWith(prefix)),
  );
  return stated.some(([, said]) =>
    isNutrientValue(said) && isNutrientValue(value)
      ? said.amount === value.amount
      : isEquivalent(field, said, value),
  );
}

/** Everything that a source has said at any point of its records. */
function everSaidIn(logs: readonly RecordLog[]): Facts[] {
  return logs.flatMap(({ key, records }) => {
    const observation = emptyObservation(key);
    return records.flatMap((record) => {
      applyRecord(observation, record);
      return [factsIn(observation), withEquivalents(record.facts)].map(perHundredFacts);
    });
  });
}

/**
 * Returns the fields whose decision picked a value from `source` that only an undone import gave.
 * `before` and `after` are that source's records for the product, with and without the import.
 */
export function decisionsUndoneWith(
  decisions: Decisions,
  source: string,
  before: readonly RecordLog[],
  after: readonly RecordLog[],
): Field[] {
  const fromSource = [...decisions].filter(([, decision]) => decision.source === source);
  if (fromSource.length === 0) {
    return [];
  }
  const [saidBefore, saidAfter] = [everSaidIn(before), everSaidIn(after)];
  return fromSource.flatMap(([field, { value, seen }]) => {
    const wasPicked = Object.values(seen).some((claimed) => isEquivalent(field, claimed, value));
    const isSaidIn = (said: Facts[]): boolean =>
      value !== null && said.some((facts) => saysValue(facts, field, value));
    return wasPicked && isSaidIn(saidBefore) && !isSaidIn(saidAfter) ? field : [];
  });
}
