import { stringify } from "safe-stable-stringify";
import { InputError } from "../../base/index.ts";
import type { Field } from "../../food/index.ts";
import type { Decisions } from "../evidence.ts";
import { fieldRuleOf, tableNameOf } from "../fields.ts";

/** The fields whose decision differs. Either side may have been stored as JSON. */
export function fieldsDecidedOtherwise(one: Decisions, other: Decisions): Field[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    (field) => stringify(one.get(field)) !== stringify(other.get(field)),
  );
}

/** The amounts of a table must fit each other, so a decision on one rests on those on the rest. */
function groupOf(field: Field): string {
  return tableNameOf(field) ?? field;
}

/**
 * Takes back an action that turned the decisions `before` into `after`. Later decisions on other
 * fields stay. One on the same field or table is another person's work, so it is refused.
 */
export function restoreDecisions(
  current: Decisions,
  before: Decisions,
  after: Decisions,
): Decisions {
  const changed = fieldsDecidedOtherwise(before, after);
  const groups = new Set(changed.map(groupOf));
  const later = fieldsDecidedOtherwise(after, current).find((field) => groups.has(groupOf(field)));
  if (later) {
    const label = fieldRuleOf(later).label.toLowerCase();
    const message = `The decision on ${label} has changed since. Edit the product instead.`;
    throw new InputError("OUT_OF_DATE", message, ["id"]);
  }
  return new Map([
    ...[...current].filter(([field]) => !changed.includes(field)),
    ...[...before].filter(([field]) => changed.includes(field)),
  ]);
}
