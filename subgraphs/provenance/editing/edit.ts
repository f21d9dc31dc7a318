import {
  countryName,
  InputError,
  optionalReason,
  quote,
  requireCount,
} from "../../../lib/base/index.ts";
import { barcodeIn, EVERYWHERE, type Facts, type Field } from "../../../lib/food/index.ts";
import { type Actor, audit, type AuditAction, outOfDate } from "../../../lib/platform/index.ts";
import {
  actionContextOf,
  applyEdit,
  decisionsWith,
  decisionsWithout,
  type Effects,
  factsFromEdits,
  fieldRuleOf,
  formatFieldValue,
  MANUAL_SOURCE,
  plainValueOf,
  type ProductView,
  requireField,
  viewOf,
} from "../../../lib/resolve/index.ts";
import { listCategories, requireProduct } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { visibleChanges } from "../product-provenance/field-values.ts";
import {
  commitOne,
  computeUpdate,
  withWriter,
  type WriteContext,
  type Writer,
} from "../write-path/commit.ts";
import { openConflictFields, openDraft, type ProductDraft } from "../write-path/draft.ts";
import { changeEntries, type FieldChanges } from "../write-path/history-rows.ts";
import { decisionNotices } from "../write-path/notices.ts";
import type { Rules } from "../write-path/rules.ts";
import { type ProductInput, readProductInput } from "./product-input.ts";
import { requireUnchanged, type RevisionNames, viewAtRevision } from "./revision.ts";

export interface EditResult {
  productId: number;
  fields: FieldChanges;
  effects: Effects;
  notices: string[];
  merge?: MergeOutcome;
}

/** What a merge does besides changing the kept product. */
export interface MergeOutcome {
  priceCount: number;
  scanCount: number;
  /** How the kept product differs from the duplicate. */
  duplicate: Pick<EditResult, "fields" | "effects">;
}

export interface EditArguments {
  id: string;
  revision?: string | null;
  reason?: string | null;
}

/** A curator's action on one product. */
interface CuratorAction extends WriteContext {
  /** The action's name in the audit trail. */
  name: AuditAction;
  decided?: Facts;
  isDryRun?: boolean | null;
  /** Extra data for the audit entry, stored beside the values that changed. */
  details?: object;
}

function auditValuesOf(fields: FieldChanges, side: 0 | 1): object {
  return Object.fromEntries(
    changeEntries(visibleChanges(fields)).map(([field, change]) => [
      field,
      plainValueOf(change[side]),
    ]),
  );
}

/** Names a product for people, as in `Skyr (5900512850016, recipe for Germany)`. */
export function describeProduct({ product: { facts }, barcode, market }: ProductDraft): string {
  const marks = [barcodeIn(barcode), market !== EVERYWHERE && `recipe for ${countryName(market)}`];
  return `${facts.name ?? "Unnamed product"} (${marks.filter(Boolean).join(", ") || "no barcode"})`;
}

export async function requireDraft(
  { tx }: Writer,
  id: string,
  field = ["id"],
): Promise<ProductDraft> {
  return openDraft(tx, await requireProduct(tx, id, field));
}

const THIS_PRODUCT = { noun: "This product", argument: "revision" };

/** A revision is of one product, so an id that leads to another by now is stale too. */
function requireNotMerged(
  draft: ProductDraft,
  id: string,
  { noun, argument }: RevisionNames,
): void {
  if (String(draft.productId) !== id) {
    throw outOfDate(
      `${noun} has been merged into ${describeProduct(draft)} since you saw it.`,
      argument,
    );
  }
}

/** Opens a product for an action on all of it, which is refused if the revision is stale. */
export async function requireDraftAsSeen(
  writer: Writer,
  { id, revision }: EditArguments,
  names: RevisionNames & { idArgument?: string } = THIS_PRODUCT,
): Promise<ProductDraft> {
  const draft = await requireDraft(writer, id, [names.idArgument ?? "id"]);
  if (revision != null) {
    requireNotMerged(draft, id, names);
    await requireUnchanged(writer.tx, draft, revision, names);
  }
  return draft;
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

function staleEditError(field: Field, served: Facts, { facts }: ProductView): InputError {
  const [before, now] = [facts[field], served[field]].map((value) =>
    quote(formatFieldValue(field, value) ?? "unknown"),
  );
  return outOfDate(
    `${fieldRuleOf(field).label} has changed from ${before} to ${now} since you saw it.`,
  );
}

/** Adds what the input changes to the draft as decisions, and returns those values. */
export async function decideFromInput(
  { tx, rules }: Writer,
  draft: ProductDraft,
  input: ProductInput,
  seen?: ProductView,
): Promise<Facts> {
  const context = actionContextOf(draft, rules);
  const view = seen ?? viewOf(context.current, draft.product.facts);
  const edits = readProductInput(input, {
    facts: view.facts,
    categories: await listCategories(tx),
    argument: "input",
  });
  const edit = {
    edits,
    source: MANUAL_SOURCE,
    view,
    disputed: openConflictFields(draft),
    path: ["input", "nutrition"],
  };
  // Fields that this edit has just released still count with the values that its author saw.
  const { decisions, applied, stale } = applyEdit(
    { ...context, current: { ...context.current, facts: draft.product.facts } },
    edit,
  );
  if (stale[0]) {
    throw staleEditError(stale[0], draft.product.facts, view);
  }
  draft.decisions = decisions;
  return factsFromEdits(applied);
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
    // Ending a decision has no value to compare, so it needs the whole product to be as seen.
    const draft = await (args.release?.length
      ? requireDraftAsSeen(writer, args)
      : requireDraft(writer, args.id));
    const released = requireCount(args.release ?? [], [0, 200], ["release"]).map((name) =>
      requireField(name, ["release"]),
    );
    if (released.some((field) => draft.decisions.has(field))) {
      draft.decisions = decisionsWithout(draft.decisions, released);
    }
    if (args.revision != null) {
      requireNotMerged(draft, args.id, THIS_PRODUCT);
    }
    const seen =
      args.revision == null ? undefined : await viewAtRevision(writer.tx, draft, args.revision);
    const decided = await decideFromInput(writer, draft, args.input ?? {}, seen);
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

export function decideRetirement(
  draft: ProductDraft,
  isRetired: boolean,
  source: string,
  rules: Rules,
): void {
  const choice = { value: isRetired, source, at: rules.now };
  draft.decisions = decisionsWith(actionContextOf(draft, rules), new Map([["isRetired", choice]]));
}

export function setRetired(
  services: Services,
  actor: Actor,
  args: EditArguments,
  isRetired: boolean,
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const draft = await requireDraftAsSeen(writer, args);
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
    decideRetirement(draft, isRetired, MANUAL_SOURCE, writer.rules);
    const name = isRetired ? "productRetire" : "productRestore";
    return commitAction(writer, draft, { name, cause: "EDIT", actor, reason });
  });
}
