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
  factsFromEdits,
  looksTheSame,
  resolve,
  equivalentFieldOf,
} from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { ENTERED } from "../editing/decisions.ts";
import { type EditArguments, type Edited, finishAction, requireDossier } from "../editing/edit.ts";
import { withWriter } from "../writing/commit.ts";
import type { ProductDraft } from "../writing/dossier.ts";
import { changesIn, changesWithIds, type FieldChanges } from "../writing/history-rows.ts";
import type { Rules } from "../writing/rulebook.ts";

interface RevertArguments extends EditArguments {
  fields?: readonly string[] | null;
  dryRun?: boolean | null;
}

/** The earlier values of the named fields and their twins, or of all that the entry changed. */
function earlierValues(fields: FieldChanges, names: readonly string[] | null | undefined): Edits {
  const stranger =
    names && requireCount(names, [1, 200], ["fields"]).find((name) => !Object.hasOwn(fields, name));
  if (typeof stranger === "string") {
    throw new InputError("INVALID_INPUT", `This entry did not change ${quote(stranger)}.`, [
      "fields",
    ]);
  }
  const isWanted = (field: Field): boolean =>
    !names || names.includes(field) || names.includes(equivalentFieldOf(field) ?? field);
  return new Map(
    changesIn(fields).flatMap(([field, [before]]) => (isWanted(field) ? [[field, before]] : [])),
  );
}

/** Where ending a decision brings the value back, sources have their say again. The rest are pinned. */
function restore(dossier: ProductDraft, earlier: Edits, rules: Rules): void {
  const freed = { ...dossier, decisions: decisionsWithout(dossier, [...earlier.keys()]) };
  const { facts, claimsByField: contests, setAside } = resolve(freed, rules, rules.now);
  const choices: Choices = new Map();
  for (const [field, value] of [...earlier].filter(
    (edit) => !looksTheSame(...edit, facts[edit[0]]),
  )) {
    const claims = [...(contests.get(field) ?? []), ...(setAside.get(field) ?? [])];
    const claim = claims.find((each) => looksTheSame(field, each.value, value));
    // Nothing is not a list, and so would silence no source's word on allergens.
    const isDeclaration = field === "allergens" || field === "traces";
    choices.set(
      field,
      claim ?? { value: value ?? (isDeclaration ? [] : null), source: ENTERED, at: rules.now },
    );
  }
  dossier.decisions = decisionsWith(freed, choices, rules, rules.now);
}

export function revertChange(
  services: Services,
  actor: Actor,
  args: RevertArguments,
): Promise<Edited> {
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
    const dossier = await requireDossier(writer, String(change.productId));
    const earlier = earlierValues(change.fields, args.fields);
    if (
      ![...earlier].every(([field, value]) =>
        looksTheSame(field, value, dossier.product.facts[field]),
      )
    ) {
      restore(dossier, earlier, writer.rules);
    }
    const action = { name: "productChangeRevert", cause: "REVERT", actor, reason } as const;
    return finishAction(writer, dossier, {
      ...action,
      decided: factsFromEdits(earlier),
      isDryRun: args.dryRun,
    });
  });
}
