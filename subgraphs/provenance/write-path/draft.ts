import type { Barcode, Field, Profile } from "../../../lib/food/index.ts";
import type { Queryable, Transaction } from "../../../lib/platform/index.ts";
import {
  type AppliedRecord,
  applyRecord,
  type Decisions,
  type EvaluatedProduct,
  type Observation,
  observationFrom,
  type ObservationKey,
  type ProductEvidence,
  type RecordLog,
  type SourceRecord,
} from "../../../lib/resolve/index.ts";
import {
  addProducts,
  duplicatesAndVariantsOf,
  type Product,
  productsWithIds,
} from "../../catalog/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "../../scoring/index.ts";
import { type Conflict, conflictsOfProducts } from "./conflict-rows.ts";
import { decisionRowsOf, decisionsFromRows, saveDecisions } from "./decision-rows.ts";
import { observationsOf, saveObservations } from "./observation-rows.ts";
import { type NewRecord, saveRecords } from "./record-rows.ts";
import type { Rules } from "./rules.ts";

/** A row of the catalog: a product, a variant, or a duplicate that was merged into one. */
export type CatalogRow = Pick<Product, "id" | "barcode" | "market">;

/** A product with its evidence and conflicts, which is changed in memory and then committed. */
export interface ProductDraft extends ProductEvidence {
  /** The product as it is stored. One that was just added has no profile. */
  product: Omit<Product, "profile"> & { profile?: Profile };
  duplicates: CatalogRow[];
  sheet: ScoreSheet | undefined;
  conflicts: Map<Field, Conflict>;
  storedDecisions: Decisions;
  /** The records to add to the log, also those that changed nothing. */
  newRecords: NewRecord[];
  /**
   * The observations to store, or to delete if they are no longer among `observations`. One that
   * follows from a single new record has that record.
   */
  modifiedObservations: Map<Observation, SourceRecord | undefined>;
}

/** A draft, and how it resolves now. */
export interface ProductState extends EvaluatedProduct {
  evidence: ProductDraft;
  rules: Rules;
}

export function emptyDraft(product: ProductDraft["product"]): ProductDraft {
  const decisions: Decisions = new Map();
  return {
    product,
    productId: product.id,
    barcode: product.barcode,
    market: product.market,
    variantMarkets: [],
    duplicates: [],
    observations: [],
    decisions,
    storedDecisions: decisions,
    sheet: undefined,
    conflicts: new Map(),
    newRecords: [],
    modifiedObservations: new Map(),
  };
}

export async function addProductDrafts(
  tx: Transaction,
  barcodes: readonly Barcode[],
  market?: string,
): Promise<ProductDraft[]> {
  return barcodes.length > 0 ? (await addProducts(tx, barcodes, market)).map(emptyDraft) : [];
}

export async function addProductDraft(
  tx: Transaction,
  barcode: Barcode,
  market?: string,
): Promise<ProductDraft> {
  const [draft] = await addProductDrafts(tx, [barcode], market);
  if (!draft) {
    throw new Error(`No product was added for ${barcode.code}.`);
  }
  return draft;
}

/** Loads drafts with a fixed number of queries. No product may be a merged duplicate. */
export async function openDrafts(
  db: Queryable,
  products: readonly ProductDraft["product"][],
): Promise<ProductDraft[]> {
  if (products.length === 0) {
    return [];
  }
  const ids = products.map(({ id }) => id);
  const relatives = await duplicatesAndVariantsOf(db, products);
  const duplicatesOf = Map.groupBy(relatives, ({ mergedIntoId }) => mergedIntoId);
  const variantsOf = Map.groupBy(
    relatives.filter(({ isActiveVariant }) => isActiveVariant),
    ({ barcode }) => barcode,
  );
  const duplicates = ids.flatMap((id) => duplicatesOf.get(id) ?? []);

  const byProduct = ({ productId }: { productId: number }): number => productId;
  const observationsByRow = Map.groupBy(
    await observationsOf(db, [...products, ...duplicates]),
    byProduct,
  );
  const decisionsOf = Map.groupBy(await decisionRowsOf(db, ids), byProduct);
  const conflictsOf = Map.groupBy(await conflictsOfProducts(db, ids), byProduct);
  const sheets = new Map((await scoreSheetsOf(db, ids)).map((sheet) => [sheet.productId, sheet]));

  return products.map((product) => {
    const own = duplicatesOf.get(product.id) ?? [];
    const observations = [product, ...own].flatMap(({ id }) => observationsByRow.get(id) ?? []);
    const decisions = decisionsFromRows(decisionsOf.get(product.id) ?? [], observations);
    return {
      ...emptyDraft(product),
      variantMarkets: variantsOf.get(product.barcode)?.map(({ market }) => market) ?? [],
      duplicates: own,
      observations,
      decisions,
      storedDecisions: decisions,
      sheet: sheets.get(product.id),
      conflicts: new Map(
        conflictsOf.get(product.id)?.map((conflict) => [conflict.field, conflict]),
      ),
    };
  });
}

export async function openDraft(
  db: Queryable,
  product: ProductDraft["product"],
): Promise<ProductDraft> {
  const [draft = emptyDraft(product)] = await openDrafts(db, [product]);
  return draft;
}

/** Opens the products that these rows are, or were merged into. */
export async function openKeptDrafts(
  db: Queryable,
  rows: readonly Product[],
): Promise<ProductDraft[]> {
  const kept = new Map(
    rows.filter(({ mergedIntoId }) => !mergedIntoId).map((row) => [row.id, row]),
  );
  const missingIds = rows.flatMap(({ mergedIntoId }) =>
    mergedIntoId && !kept.has(mergedIntoId) ? mergedIntoId : [],
  );
  const missing = missingIds.length > 0 ? await productsWithIds(db, missingIds) : [];
  return openDrafts(db, [...kept.values(), ...missing]);
}

/** The product's own row, and those of its duplicates. */
export function rowsOfDraft({ product, duplicates }: ProductDraft): CatalogRow[] {
  return [product, ...duplicates];
}

export function openConflictFields({ conflicts }: ProductDraft): Field[] {
  return [...conflicts.values()]
    .filter(({ status }) => status === "OPEN")
    .map(({ field }) => field);
}

export function findObservation(
  draft: ProductDraft,
  { productId, source }: ObservationKey,
): Observation | undefined {
  return draft.observations.find((each) => each.source === source && each.productId === productId);
}

/** Adds a source's record about the product, or about one of its duplicates. */
export function addRecord(
  draft: ProductDraft,
  key: ObservationKey,
  record: SourceRecord,
): AppliedRecord {
  draft.newRecords.push({ key, record });
  const existing = findObservation(draft, key);
  if (!existing) {
    const added = observationFrom(key, [record]);
    draft.observations.push(added);
    draft.modifiedObservations.set(added, record);
    return { isModified: true, hasNewValue: true };
  }
  const applied = applyRecord(existing, record);
  if (applied.isModified) {
    draft.modifiedObservations.set(existing, undefined);
  }
  return applied;
}

/** Works an observation out again from the records that stand. With none, it goes. */
export function rebuildObservation(draft: ProductDraft, { key, records }: RecordLog): void {
  const old = findObservation(draft, key);
  const rebuilt = records.length > 0 ? observationFrom(key, records) : undefined;
  draft.observations = draft.observations.filter((each) => each !== old).concat(rebuilt ?? []);
  const changed = rebuilt ?? old;
  if (changed) {
    draft.modifiedObservations.set(changed, undefined);
  }
}

/** A copy that can be changed for a preview. */
export function copyOfDraft(draft: ProductDraft): ProductDraft {
  return {
    ...draft,
    observations: structuredClone(draft.observations),
    newRecords: [],
    modifiedObservations: new Map(),
  };
}

/** Stores the drafts' new records and changed observations, and any new map of decisions. */
export async function saveEvidence(
  tx: Transaction,
  drafts: readonly ProductDraft[],
): Promise<void> {
  const newRecords = drafts.flatMap((draft) => draft.newRecords.splice(0));
  const recordIds = await saveRecords(tx, newRecords);
  const changes = drafts.flatMap(({ modifiedObservations, observations }) =>
    [...modifiedObservations].map(([observation, record]) => {
      const id = record && recordIds.get(record);
      return {
        observation,
        onlyRecord: record && id ? { ...record, id } : undefined,
        isDeleted: !observations.includes(observation),
      };
    }),
  );
  await saveObservations(tx, changes);
  drafts.forEach(({ modifiedObservations }) => modifiedObservations.clear());
  await saveDecisions(
    tx,
    drafts.filter(({ decisions, storedDecisions }) => decisions !== storedDecisions),
  );
}
