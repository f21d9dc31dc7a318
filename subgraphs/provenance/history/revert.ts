import {
  InputError,
  optionalReason,
  quote,
  requireCount,
  serialId,
} from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import {
  type Choices,
  decisionsWith,
  decisionsWithout,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
  looksTheSame,
  resolve,
} from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { MANUAL_SOURCE } from "../editing/decisions.ts";
import {
  commitAction,
  type EditArguments,
  type EditResult,
  requireDraft,
} from "../editing/edit.ts";
import { withWriter } from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { changeEntries, changesWithIds, type FieldChanges } from "../write-path/history-rows.ts";
import type { Rules } from "../write-path/rules.ts";

interface RevertArguments extends EditArguments {
  fields?: readonly string[] | null;
  dryRun?: boolean | null;
}

/**
 * Returns the earlier values of the named fields and their equivalents, or of all changed fields.
 */
function earlierValues(fields: FieldChanges, names: readonly string[] | null | undefined): Edits {
  const unknownField = names
    ? requireCount(names, [1, 200], ["fields"]).find((name) => !Object.hasOwn(fields, name))
    : undefined;
  if (unknownField !== undefined) {
    throw new InputError("INVALID_INPUT", `This entry did not change ${quote(unknownField)}.`, [
      "fields",
    ]);
  }
  const isWanted = (field: Field): boolean =>
    !names || names.includes(field) || names.includes(equivalentFieldOf(field) ?? field);
  return new Map(
    changeEntries(fields).flatMap(([field, [before]]) =>
      isWanted(field) ? [[field, before]] : [],
    ),
  );
}

/**
 * Restores the earlier values. Where removing a decision is enough, the field follows its sources
 * again. The other values become decisions.
 */
function restoreValues(draft: ProductDraft, earlier: Edits, rules: Rules): void {
  const released = { ...draft, decisions: decisionsWithout(draft, [...earlier.keys()]) };
  const { facts, claimsByField, otherBasisClaims } = resolve(released, rules, rules.now);
  const choices: Choices = new Map();
  for (const [field, value] of earlier) {
    if (looksTheSame(field, value, facts[field])) {
      continue;
    }
    const claims = [...(claimsByField.get(field) ?? []), ...(otherBasisClaims.get(field) ?? [])];
    const claim = claims.find((each) => looksTheSame(field, each.value, value));
    // Allergens revert to an empty list, since null would not overrule what the sources declare.
    const emptyValue = field === "allergens" || field === "traces" ? [] : null;
    choices.set(
      field,
      claim ?? { value: value ?? emptyValue, source: MANUAL_SOURCE, at: rules.now },
    );
  }
  draft.decisions = decisionsWith(released, choices, rules, rules.now);
}

export function revertChange(
  services: Services,
  actor: Actor,
  args: RevertArguments,
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const [change] = await changesWithIds(writer.tx, [serialId(args.id) ?? 0]);
    if (!change) {
      throw new InputError("NOT_FOUND", "No history entry has this id.", ["id"]);
    }
    if (!change.fields) {
      throw new InputError(
        "INVALID_INPUT",
        "Nothing came before this entry; retire the product instead.",
        ["id"],
      );
    }
    const draft = await requireDraft(writer, String(change.productId));
    const earlier = earlierValues(change.fields, args.fields);
    const { facts } = draft.product;
    if ([...earlier].some(([field, value]) => !looksTheSame(field, value, facts[field]))) {
      restoreValues(draft, earlier, writer.rules);
    }
    const action = { name: "productChangeRevert", cause: "REVERT", actor, reason } as const;
    return commitAction(writer, draft, {
      ...action,
      decided: factsFromEdits(earlier),
      isDryRun: args.dryRun,
    });
  });
}
