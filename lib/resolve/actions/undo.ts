import {
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  perHundredFacts,
  TABLE_NAMES,
  withEquivalents,
} from "../../food/index.ts";
import { isEquivalent } from "../agreement.ts";
import { TRANSLATED_FIELDS } from "../claims-by-field.ts";
import type { Decision, Decisions } from "../evidence.ts";
import { isNutrientValue, tableNameOf } from "../fields.ts";
import { applyRecord, emptyObservation, factsIn, type ObservationKey } from "../observation.ts";
import type { SourceRecord } from "../records.ts";
import { createTableChecker, errorsOfCombining } from "../tables/combine.ts";
import { decidedTableOf } from "../tables/resolve-table.ts";
import { decisionsWithout, equivalentFieldOf } from "./decide.ts";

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

/** A decision that comes back may not fit the amounts that people have decided since. It then stays ended. */
function withoutMisfits(decisions: Decisions, restored: readonly Field[], facts: Facts): Decisions {
  const others = decisionsWithout(decisions, restored);
  const misfits = TABLE_NAMES.flatMap((name) => {
    const fields = restored.filter((field) => tableNameOf(field) === name);
    const [all, stayed] = [decidedTableOf(name, decisions), decidedTableOf(name, others)];
    const returned = new Map([...all].filter(([field]) => !stayed.has(field)));
    const errors = errorsOfCombining(all, [stayed, returned], createTableChecker(facts, name));
    return errors.length > 0 ? fields : [];
  });
  return decisionsWithout(decisions, misfits);
}

export interface DecisionsAfterUndo {
  decisions: Decisions;
  /** The fields whose decision has ended. */
  reopened: Field[];
}

/**
 * Ends the decisions that picked a value from `source` which only an undone import gave. `before`
 * and `after` are that source's records for the product, with and without the import. `facts` are
 * those that it is served with.
 */
export function decisionsAfterUndo(
  decisions: Decisions,
  facts: Facts,
  source: string,
  before: readonly RecordLog[],
  after: readonly RecordLog[],
): DecisionsAfterUndo {
  if (decisions.size === 0) {
    return { decisions, reopened: [] };
  }
  const [saidBefore, saidAfter] = [everSaidIn(before), everSaidIn(after)];

  function isUndone(field: Field, { value, seen, ...decision }: Decision): boolean {
    const wasPicked =
      decision.source === source &&
      Object.values(seen).some((claimed) => isEquivalent(field, claimed, value));
    const isSaidIn = (said: Facts[]): boolean =>
      value !== null && said.some((each) => saysValue(each, field, value));
    return wasPicked && isSaidIn(saidBefore) && !isSaidIn(saidAfter);
  }

  function withoutUndone(field: Field, decision: Decision): Decision | undefined {
    const replaced = decision.replaced && withoutUndone(field, decision.replaced);
    if (isUndone(field, decision)) {
      return replaced;
    }
    return replaced === decision.replaced ? decision : { ...decision, replaced };
  }

  const reopened = [...decisions]
    .filter(([field, decision]) => isUndone(field, decision))
    .map(([field]) => field);
  const remaining: Decisions = new Map();
  for (const [field, decision] of decisions) {
    // Salt and sodium are decided together, even if the source gave only one of them.
    const endsWithEquivalent = reopened.some((each) => equivalentFieldOf(each) === field);
    const left = endsWithEquivalent ? decision.replaced : decision;
    const kept = left && withoutUndone(field, left);
    if (kept) {
      remaining.set(field, kept);
    }
  }
  return { decisions: withoutMisfits(remaining, reopened, facts), reopened };
}
