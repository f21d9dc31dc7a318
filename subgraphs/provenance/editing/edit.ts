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
  type WriteContext,
  revise,
  withWriter,
  type Writer,
} from "../writing/commit.ts";
import { type ProductDraft, openDossier } from "../writing/dossier.ts";
import { changesIn, type FieldChanges } from "../writing/history-rows.ts";
import { decisionNotices } from "../writing/notices.ts";
import { decide, ENTERED, newsAmong, perHundredEdits } from "./decisions.ts";
import { type ProductInput, readProductInput } from "./product-input.ts";

export interface Edited {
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
interface Action extends WriteContext {
  /** As the audit trail calls it. */
  name: string;
  decided?: Facts;
  isDryRun?: boolean | null;
  /** For the audit trail, beside the values that changed. */
  details?: object;
}

function sideOf(fields: FieldChanges, side: 0 | 1): object {
  return Object.fromEntries(
    changesIn(fields).map(([field, change]) => [field, plainValueOf(change[side])]),
  );
}

export async function requireDossier(
  { tx }: Writer,
  id: string,
  field = ["id"],
): Promise<ProductDraft> {
  return openDossier(tx, await requireProduct(tx, id, field));
}

/** Commits and audits what was done to the dossier. A dry run only tells what that would do. */
export async function finishAction(
  writer: Writer,
  dossier: ProductDraft,
  action: Action,
): Promise<Edited> {
  const { productId } = dossier;
  const isIdle = dossier.decisions === dossier.storedDecisions && !action.details;
  if (isIdle) {
    return { productId, fields: {}, effects: {}, notices: [] };
  }
  const revision = action.isDryRun
    ? revise(dossier, writer.rules)
    : await commitOne(writer, dossier, action);
  const { fields, effects } = revision;
  if (!action.isDryRun) {
    await audit(writer.tx, action.actor, action.name, ["product", productId], {
      before: sideOf(fields, 0),
      after: { ...sideOf(fields, 1), ...action.details },
      reason: action.reason,
    });
  }
  return { productId, fields, effects, notices: decisionNotices(action.decided ?? {}, revision) };
}

/** Notes in the dossier what the input changes, and gives those values. */
export async function decideInput(
  { tx, rules }: Writer,
  dossier: ProductDraft,
  input: ProductInput,
): Promise<Facts> {
  const { facts } = dossier.product;
  const edits = readProductInput(input, {
    facts,
    categories: await listCategories(tx),
    argument: "input",
  });
  const news = newsAmong(perHundredEdits(edits, facts), dossier);
  decide(dossier, news, ENTERED, rules);
  return factsFromEdits(news);
}

export function editProduct(
  services: Services,
  actor: Actor,
  args: EditArguments & {
    input?: ProductInput | null;
    release?: readonly string[] | null;
    dryRun?: boolean | null;
  },
): Promise<Edited> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const dossier = await requireDossier(writer, args.id);
    const released = requireCount(args.release ?? [], [0, 200], ["release"]).map((name) =>
      requireField(name, ["release"]),
    );
    if (released.some((field) => dossier.decisions.has(field))) {
      dossier.decisions = decisionsWithout(dossier, released);
    }
    const decided = await decideInput(writer, dossier, args.input ?? {});
    return finishAction(writer, dossier, {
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
): Promise<Edited> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.reason);
    const dossier = await requireDossier(writer, args.id);
    if (isRetired === (dossier.product.facts.isRetired ?? false)) {
      throw new InputError(
        "ALREADY_DECIDED",
        `The product is ${isRetired ? "retired" : "listed"} already.`,
        ["id"],
      );
    }
    if (dossier.observations.length === 0) {
      throw new InputError(
        "INVALID_INPUT",
        "No source says anything of this product; import it again.",
        ["id"],
      );
    }
    decide(dossier, new Map([["isRetired", isRetired]]), ENTERED, writer.rules);
    const name = isRetired ? "productRetire" : "productRestore";
    return finishAction(writer, dossier, { name, cause: "EDIT", actor, reason });
  });
}
