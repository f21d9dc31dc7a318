import { InputError, optionalReason, requireCount } from "../../../lib/base/index.ts";
import type { Facts } from "../../../lib/food/index.ts";
import { type Actor, audit } from "../../../lib/platform/index.ts";
import {
  decisionsWithout,
  type Effects,
  factsFromEdits,
  plainValueOf,
  requireField,
} from "../../../lib/resolve/index.ts";
import { listCategories, requireProduct } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import {
  commitOne,
  computeUpdate,
  withWriter,
  type WriteContext,
  type Writer,
} from "../write-path/commit.ts";
import { openDraft, type ProductDraft } from "../write-path/draft.ts";
import { changeEntries, type FieldChanges } from "../write-path/history-rows.ts";
import { decisionNotices } from "../write-path/notices.ts";
import { addDecisions, effectiveEdits, MANUAL_SOURCE, perHundredEdits } from "./decisions.ts";
import { type ProductInput, readProductInput } from "./product-input.ts";

export interface EditResult {
  productId: number;
  fields: FieldChanges;
  effects: Effects;
  notices: string[];
}

export interface EditArguments {
  id: string;
  reason?: string | null;
}

/** A curator's action on one product. */
interface CuratorAction extends WriteContext {
  /** The action's name in the audit trail. */
  name: string;
  decided?: Facts;
  isDryRun?: boolean | null;
  /** Extra data for the audit entry, stored beside the values that changed. */
  details?: object;
}

function auditValuesOf(fields: FieldChanges, side: 0 | 1): object {
  return Object.fromEntries(
    changeEntries(fields).map(([field, change]) => [field, plainValueOf(change[side])]),
  );
}

export async function requireDraft(
  { tx }: Writer,
  id: string,
  field = ["id"],
): Promise<ProductDraft> {
  return openDraft(tx, await requireProduct(tx, id, field));
}

/** Commits and audits the changes to the draft. A dry run only returns what would change. */
export async function commitAction(
  writer: Writer,
  draft: ProductDraft,
  action: CuratorAction,
): Promise<EditResult> {
  const { productId } = draft;
  const hasNothingToCommit = draft.decisions === draft.storedDecisions && !action.details;
  if (hasNothingToCommit) {
    return { productId, fields: {}, effects: {}, notices: [] };
  }
  const update = action.isDryRun
    ? computeUpdate(draft, writer.rules)
    : await commitOne(writer, draft, action);
  const { fields, effects } = update;
  if (!action.isDryRun) {
    await audit(writer.tx, action.actor, action.name, ["product", productId], {
      before: auditValuesOf(fields, 0),
      after: { ...auditValuesOf(fields, 1), ...action.details },
      reason: action.reason,
    });
  }
  return { productId, fields, effects, notices: decisionNotices(action.decided ?? {}, update) };
}

/** Adds what the input changes to the draft as decisions, and returns those values. */
export async function decideFromInput(
  { tx, rules }: Writer,
  draft: ProductDraft,
  input: ProductInput,
): Promise<Facts> {
  const { facts } = draft.product;
  const edits = readProductInput(input, {
    facts,
    categories: await listCategories(tx),
    argument: "input",
  });
  const effective = effectiveEdits(perHundredEdits(edits, facts), draft);
  addDecisions(draft, effective, MANUAL_SOURCE, rules);
  return factsFromEdits(effective);
}

export function editProduct(
  services: Services,
  actor: Actor,
  args: EditArguments & {
    input?: ProductInput | null;
    release?: readonly string[] | null;
    dryRun?: boolean | null;
  },
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const draft = await requireDraft(writer, args.id);
    const released = requireCount(args.release ?? [], [0, 200], ["release"]).map((name) =>
      requireField(name, ["release"]),
    );
    if (released.some((field) => draft.decisions.has(field))) {
      draft.decisions = decisionsWithout(draft, released);
    }
    const decided = await decideFromInput(writer, draft, args.input ?? {});
    return commitAction(writer, draft, {
      name: "productEdit",
      cause: "EDIT",
      actor,
      reason,
      decided,
      isDryRun: args.dryRun,
    });
  });
}

export function setRetired(
  services: Services,
  actor: Actor,
  args: EditArguments,
  isRetired: boolean,
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const draft = await requireDraft(writer, args.id);
    if (isRetired === (draft.product.facts.isRetired ?? false)) {
      throw new InputError(
        "ALREADY_DECIDED",
        `The product is ${isRetired ? "retired" : "listed"} already.`,
        ["id"],
      );
    }
    if (draft.observations.length === 0) {
      throw new InputError(
        "INVALID_INPUT",
        "No source says anything of this product; import it again.",
        ["id"],
      );
    }
    addDecisions(draft, new Map([["isRetired", isRetired]]), MANUAL_SOURCE, writer.rules);
    const name = isRetired ? "productRetire" : "productRestore";
    return commitAction(writer, draft, { name, cause: "EDIT", actor, reason });
  });
}
