import type { Field } from "../../../lib/food/index.ts";
import { jsonRows, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import {
  claimEntries,
  currentAllergenClaims,
  type Observation,
  observationFrom,
  type ObservationKey,
  type RecordContent,
  type SourceRecord,
  type StoredClaim,
  type StoredClaims,
} from "../../../lib/resolve/index.ts";
import type { CatalogRow } from "./draft.ts";

// Observations are a cache of the records. One that follows from a single record only points to it.

type Details = Pick<Observation, "allergenClaims" | "completeAt">;
type RecordTimes = Pick<SourceRecord, "observedAt" | "receivedAt">;

type ObservationRow = Pick<Observation, "productId" | "source" | "lastFile" | "lastLine"> &
  (
    | { claims: StoredClaims; details: Details | null; content: null }
    | { claims: null; details: RecordTimes; content: RecordContent }
  );

export interface ObservationChange {
  observation: Observation;
  /** Set when the observation follows from this record alone. */
  onlyRecord?: RecordTimes & { id: number };
  isDeleted: boolean;
}

/** Rows from before records were kept have no details. Their claims count as said of every country. */
function detailsOfClaims(claims: StoredClaims): Details {
  const allergenClaims = currentAllergenClaims(claims).map((claim) => ({ ...claim, since: 0 }));
  return { allergenClaims, completeAt: {} };
}

function observationOf(row: ObservationRow, key: ObservationKey): Observation {
  const { lastFile, lastLine } = row;
  if (row.content) {
    return { ...observationFrom(key, [{ ...row.content, ...row.details }]), lastFile, lastLine };
  }
  // Those rows also have the import that brought each claim, after its time.
  const claims = Object.fromEntries(
    claimEntries(row.claims).map(([field, [value, at]]): [Field, StoredClaim] => [
      field,
      [value, at],
    ]),
  );
  return { ...key, claims, ...(row.details ?? detailsOfClaims(claims)), lastFile, lastLine };
}

export async function observationsOf(
  db: Queryable,
  products: readonly CatalogRow[],
): Promise<Observation[]> {
  const productsById = new Map(products.map((product) => [product.id, product]));
  const rows = await db.$queryRaw<ObservationRow[]>`
    SELECT o.product_id AS "productId", o.source_key AS source, o.claims, o.details, r.content,
           o.last_file AS "lastFile", o.last_line AS "lastLine"
    FROM provenance.observation o LEFT JOIN provenance.record r ON r.id = o.record_id
    WHERE o.product_id = ANY(${[...productsById.keys()]}::int[])`;
  return rows.map((row) =>
    observationOf(row, observationKeyOf(productsById.get(row.productId) as CatalogRow, row.source)),
  );
}

export function observationKeyOf(
  { id, barcode, market }: CatalogRow,
  source: string,
): ObservationKey {
  return { productId: id, barcode, market, source };
}

export async function saveObservations(
  tx: Transaction,
  changes: readonly ObservationChange[],
): Promise<void> {
  if (changes.length === 0) {
    return;
  }
  const rows = changes.map(({ observation, onlyRecord, isDeleted }) => {
    const { productId, source, claims, allergenClaims, completeAt, lastFile, lastLine } =
      observation;
    const content = onlyRecord
      ? {
          recordId: onlyRecord.id,
          details: { observedAt: onlyRecord.observedAt, receivedAt: onlyRecord.receivedAt },
        }
      : { claims, details: { allergenClaims, completeAt } };
    return { productId, source, ...content, lastFile, lastLine, isDeleted };
  });
  await tx.$executeRaw`
    WITH r AS (
      SELECT * FROM jsonb_to_recordset(${jsonRows(rows)}) AS r("productId" int, source text, claims jsonb,
        "recordId" int, details jsonb, "lastFile" text, "lastLine" int, "isDeleted" boolean)),
    deleted AS (
      DELETE FROM provenance.observation o USING r
      WHERE r."isDeleted" AND o.product_id = r."productId" AND o.source_key = r.source)
    INSERT INTO provenance.observation (product_id, source_key, claims, record_id, details, last_file, last_line)
    SELECT "productId", source, claims, "recordId", details, "lastFile", "lastLine" FROM r WHERE NOT "isDeleted"
    ON CONFLICT (product_id, source_key) DO UPDATE SET (claims, record_id, details, last_file, last_line) =
      (excluded.claims, excluded.record_id, excluded.details, excluded.last_file, excluded.last_line)`;
}
