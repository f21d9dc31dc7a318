import { InputError, quote } from "../../../lib/base/index.ts";
import type { Field, FieldValue } from "../../../lib/food/index.ts";
import { outOfDate, type Queryable } from "../../../lib/platform/index.ts";
import {
  currentViewOf,
  type DerivedValues,
  derivedValuesOf,
  describeEffects,
  effectsBetween,
  fieldRuleOf,
  formatFieldValue,
  type ProductView,
} from "../../../lib/resolve/index.ts";
import { type ProductSnapshot, snapshotAt } from "../history/timeline.ts";
import { visibleChanges } from "../product-provenance/field-values.ts";
import type { ProductDraft, ProductState } from "../write-path/draft.ts";
import {
  changeEntries,
  changesOfProducts,
  fieldChangesBetween,
} from "../write-path/history-rows.ts";

// A revision names what a person saw of a product: the time of its last change, and its allergen evidence.

const REVISION = /^(\d{1,15})((?:\.[\w-]{16})*)$/;

const MAX_NAMED_DIFFERENCES = 5;

export function revisionOf({ evidence, current }: ProductState): string {
  return [evidence.product.updatedAt.getTime(), ...currentViewOf(current).evidenceIds].join(".");
}

/** What a person saw at a revision: `derivedValues` has those that have changed since. */
async function readRevision(
  db: Queryable,
  { product }: ProductDraft,
  revision: string,
  argument: string,
): Promise<ProductView & { derivedValues: DerivedValues }> {
  const [, time, ids = ""] = REVISION.exec(revision) ?? [];
  const changes = time ? await changesOfProducts(db, [product.id]) : [];
  const snapshot = snapshotAt(
    { facts: product.facts, derivedValues: {}, changes },
    new Date(Number(time)),
  );
  if (!snapshot) {
    throw new InputError("INVALID_INPUT", "This is no revision of the product.", [argument]);
  }
  return { ...snapshot, evidenceIds: ids.split(".").slice(1) };
}

export async function viewAtRevision(
  db: Queryable,
  draft: ProductDraft,
  revision: string,
): Promise<ProductView> {
  const { facts, evidenceIds } = await readRevision(db, draft, revision, "revision");
  return { facts, evidenceIds };
}

function describeChange(field: Field, before: FieldValue | null, after: FieldValue | null): string {
  const [was, is] = [before, after].map((value) =>
    quote(formatFieldValue(field, value) ?? "unknown"),
  );
  // Long texts are quoted only in part, which may hide their difference.
  return `${fieldRuleOf(field).label}: ${was === is ? "reworded" : `${was} to ${is}`}`;
}

/** Lists what has changed since, in words. Allergens that were found come first, and then the values. */
function differencesSince(
  seen: Pick<ProductSnapshot, "facts" | "derivedValues">,
  { product: { facts, profile }, sheet }: ProductDraft,
): string[] {
  const now = profile && sheet ? derivedValuesOf(profile, sheet) : {};
  const gained = describeEffects(effectsBetween({ ...now, ...seen.derivedValues }, now)).filter(
    ({ after }) => after === "CONTAINS" || after === "MAY_CONTAIN",
  );
  const values = visibleChanges(fieldChangesBetween(seen.facts, { facts, origins: new Map() }));
  return [
    ...gained.map(({ message }) => message),
    ...changeEntries(values).map(([field, [before, after]]) =>
      describeChange(field, before, after),
    ),
  ];
}

/** How an error names the product and the argument that holds its revision. */
export interface RevisionNames {
  noun: string;
  argument: string;
}

/** Refuses, with the difference, if a value has changed or an allergen has been found since. */
export async function requireUnchanged(
  db: Queryable,
  draft: ProductDraft,
  revision: string,
  { noun, argument }: RevisionNames,
): Promise<void> {
  const differences = differencesSince(await readRevision(db, draft, revision, argument), draft);
  if (differences.length > 0) {
    const rest = differences.length - MAX_NAMED_DIFFERENCES;
    const named = differences
      .slice(0, MAX_NAMED_DIFFERENCES)
      .concat(rest > 0 ? `and ${rest} more` : []);
    throw outOfDate(`${noun} has changed since you saw it. ${named.join("; ")}.`, argument);
  }
}
