import { type Barcode, EVERYWHERE, type Field, type Profile } from "../../../lib/food/index.ts";
import { jsonRows, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import {
  type AppliedRecord,
  applyRecord,
  type Decision,
  type Observation,
  type ProductEvidence,
  type SourceRecord,
} from "../../../lib/resolve/index.ts";
import { addProducts, type Product, duplicatesAndVariantsOf } from "../../catalog/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "../../scoring/index.ts";
import { type Conflict, conflictsOfProducts } from "./conflict-rows.ts";

/** A product with its evidence and conflicts, which is changed in memory and then committed. */
export interface ProductDraft extends ProductEvidence {
  /** The product as it is stored. One that was just added has no profile. */
  product: Omit<Product, "profile"> & { profile?: Profile };
  sheet: ScoreSheet | undefined;
  conflicts: Map<Field, Conflict>;
  /** The observations to store, or to delete if they are no longer among `observations`. */
  modifiedObservations: Set<Observation>;
  storedDecisions: Map<Field, Decision>;
}

type DecisionRow = Decision & { productId: number; field: Field };

function emptyDraft(product: ProductDraft["product"]): ProductDraft {
  const decisions = new Map<Field, Decision>();
  return {
    product,
    productId: product.id,
    barcode: product.barcode,
    market: product.market,
    variantMarkets: [],
    observations: [],
    decisions,
    storedDecisions: decisions,
    sheet: undefined,
    conflicts: new Map(),
    modifiedObservations: new Set(),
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
  const keptIdOf = new Map(relatives.map(({ id, mergedIntoId }) => [id, mergedIntoId]));

  const observations = await db.$queryRaw<Observation[]>`
    SELECT product_id AS "productId", source_key AS source, claims,
           last_file AS "lastFile", last_line AS "lastLine"
    FROM provenance.observation WHERE product_id = ANY(${[...ids, ...keptIdOf.keys()]}::int[])`;
  const decisions = await db.$queryRaw<DecisionRow[]>`
    SELECT product_id AS "productId", field, value, source_key AS source, seen, silenced,
           (extract(epoch FROM observed_at) * 1000)::float8 AS at
    FROM provenance.decision WHERE product_id = ANY(${ids}::int[]) ORDER BY field`;

  const observationsOf = Map.groupBy(
    observations,
    ({ productId }) => keptIdOf.get(productId) ?? productId,
  );
  const decisionsOf = Map.groupBy(decisions, ({ productId }) => productId);
  const conflictsOf = Map.groupBy(await conflictsOfProducts(db, ids), ({ productId }) => productId);
  const sheets = new Map((await scoreSheetsOf(db, ids)).map((sheet) => [sheet.productId, sheet]));
  const variants = relatives.filter(
    ({ market, mergedIntoId }) => market !== EVERYWHERE && !mergedIntoId,
  );

  return products.map((product) => {
    const decided = new Map(decisionsOf.get(product.id)?.map((row) => [row.field, row]));
    return {
      ...emptyDraft(product),
      variantMarkets: variants
        .filter(({ barcode }) => barcode === product.barcode)
        .map(({ market }) => market),
      observations: observationsOf.get(product.id) ?? [],
      decisions: decided,
      storedDecisions: decided,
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

/** The source's observation of the product, or of a duplicate that was merged into it. */
export function findOrAddObservation(
  draft: ProductDraft,
  source: string,
  productId = draft.productId,
): Observation {
  const existing = draft.observations.find(
    (each) => each.source === source && each.productId === productId,
  );
  if (existing) {
    return existing;
  }
  const added: Observation = { productId, source, claims: {}, lastFile: null, lastLine: null };
  draft.observations.push(added);
  draft.modifiedObservations.add(added);
  return added;
}

export function applyRecordToDraft(
  draft: ProductDraft,
  observation: Observation,
  sourceRecord: SourceRecord,
): AppliedRecord {
  const applied = applyRecord(observation, sourceRecord);
  if (applied.isModified) {
    draft.modifiedObservations.add(observation);
  }
  return applied;
}

async function saveObservations(tx: Transaction, drafts: readonly ProductDraft[]): Promise<void> {
  const rows = drafts.flatMap(({ modifiedObservations, observations }) =>
    [...modifiedObservations].map((observation) => ({
      ...observation,
      isKept: observations.includes(observation),
    })),
  );
  if (rows.length > 0) {
    await tx.$executeRaw`
      WITH r AS (
        SELECT * FROM jsonb_to_recordset(${jsonRows(rows)}) AS r("productId" int, source text,
          claims jsonb, "lastFile" text, "lastLine" int, "isKept" boolean)),
      dropped AS (
        DELETE FROM provenance.observation o USING r
        WHERE NOT r."isKept" AND o.product_id = r."productId" AND o.source_key = r.source)
      INSERT INTO provenance.observation (product_id, source_key, claims, last_file, last_line)
      SELECT "productId", source, claims, "lastFile", "lastLine" FROM r WHERE "isKept"
      ON CONFLICT (product_id, source_key) DO UPDATE
      SET claims = excluded.claims, last_file = excluded.last_file, last_line = excluded.last_line`;
  }
}

async function saveDecisions(tx: Transaction, drafts: readonly ProductDraft[]): Promise<void> {
  const changed = drafts.filter(({ decisions, storedDecisions }) => decisions !== storedDecisions);
  if (changed.length === 0) {
    return;
  }
  const rows = changed.flatMap(({ productId, decisions }) =>
    [...decisions].map(([field, decision]) => ({
      ...decision,
      productId,
      field,
      at: new Date(decision.at),
    })),
  );
  await tx.decision.deleteMany({
    where: { productId: { in: changed.map(({ productId }) => productId) } },
  });
  await tx.$executeRaw`
    INSERT INTO provenance.decision (product_id, field, value, source_key, observed_at, seen, silenced)
    SELECT * FROM jsonb_to_recordset(${jsonRows(rows)}) AS r("productId" int, field text,
      value jsonb, source text, at timestamptz, seen jsonb, silenced text[])`;
}

/**
 * Stores the drafts' observations and decisions. Decisions are saved only if the draft was given a
 * new map of them.
 */
export async function saveEvidence(
  tx: Transaction,
  drafts: readonly ProductDraft[],
): Promise<void> {
  await saveObservations(tx, drafts);
  await saveDecisions(tx, drafts);
}
