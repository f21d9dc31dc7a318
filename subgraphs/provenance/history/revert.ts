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
  actionContextOf,
  type Edits,
  equivalentFieldOf,
  factsFromEdits,
  type RevertedValues,
  revertValues,
} from "../../../lib/resolve/index.ts";
import { type Product, productsWithIds } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import {
  commitAction,
  type EditArguments,
  type EditResult,
  requireDraftAsSeen,
} from "../editing/edit.ts";
import { withWriter } from "../write-path/commit.ts";
import {
  type Change,
  changeEntries,
  changesWithIds,
  type FieldChanges,
} from "../write-path/history-rows.ts";

interface RevertArguments extends EditArguments {
  fields?: readonly string[] | null;
  dryRun?: boolean | null;
}

/** Returns the changes of the named fields and their equivalents, or of all changed fields. */
function valuesToRevert(
  fields: FieldChanges,
  names: readonly string[] | null | undefined,
): RevertedValues {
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
    changeEntries(fields).flatMap(([field, [before, after]]) =>
      isWanted(field) ? [[field, [before, after]]] : [],
    ),
  );
}

/** Says why an entry cannot be reverted, if it cannot. `product` is the one that it belongs to. */
export function revertProblem(
  { cause, fields }: Change,
  product: Pick<Product, "mergedIntoId"> | null | undefined,
): string | undefined {
  if (!fields) {
    return "Nothing came before this entry; retire the product instead.";
  }
  if (cause === "IMPORT_UNDO") {
    return "No source gives those values any more; import the file again instead.";
  }
  if (cause === "DECISION_UNDO") {
    return "This entry undid a decision; decide it again in its queue instead.";
  }
  if (cause === "CONFLICT_DECISION" && Object.keys(fields).length === 0) {
    return "This entry changed no value; reopen its conflict instead.";
  }
  return product?.mergedIntoId
    ? "The product has been merged since; edit the one that was kept."
    : undefined;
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
    const [product] = await productsWithIds(writer.tx, [change.productId]);
    const problem = revertProblem(change, product);
    if (problem) {
      throw new InputError("INVALID_INPUT", problem, ["id"]);
    }
    const draft = await requireDraftAsSeen(writer, { ...args, id: String(change.productId) });
    const values = valuesToRevert(change.fields ?? {}, args.fields);
    draft.decisions = revertValues(
      actionContextOf(draft, writer.rules),
      values,
      change.at.getTime(),
    );
    const earlier: Edits = new Map([...values].map(([field, [before]]) => [field, before]));
    const action = { name: "productChangeRevert", cause: "REVERT", actor, reason } as const;
    return commitAction(writer, draft, {
      ...action,
      decided: factsFromEdits(earlier),
      isDryRun: args.dryRun,
    });
  });
}
