import { chunksOf } from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import { jsonRows, Prisma, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import type { Claim } from "../../../lib/resolve/index.ts";
import { publish } from "../../contracts/index.ts";

export type ConflictStatus = "OPEN" | "AUTO_RESOLVED" | "RESOLVED" | "DISMISSED";

export interface Conflict {
  id: number;
  productId: number;
  field: Field;
  /** An index into `SEVERITIES`. */
  severity: number;
  status: ConflictStatus;
  claims: Claim[];
  countries: string[];
  isMoot: boolean;
  /** The served table fails a check, so no rule may close the conflict in its favour. */
  isServedInError: boolean;
  /** For allergens and ingredients: the evidence that a decision would be about. */
  evidenceIds: string[] | null;
  impact: number;
  scanCount: number;
  revision: number;
  openedAt: Date;
  closedAt: Date | null;
  closedById: string | null;
  note: string | null;
  /** The imports whose reports count it. */
  importIds: number[];
}

/** A curator may overrule an automatic resolution, but not another person. */
export function isDecidable({ status, isMoot }: Pick<Conflict, "status" | "isMoot">): boolean {
  return status === "OPEN" || (status === "AUTO_RESOLVED" && !isMoot);
}

export const CONFLICT_COLUMNS = Prisma.sql`
  id, product_id AS "productId", field, severity, status, claims, countries, is_moot AS "isMoot",
  is_served_in_error AS "isServedInError", evidence_ids AS "evidenceIds",
  impact, scan_count AS "scanCount", revision, opened_at AS "openedAt", closed_at AS "closedAt",
  closed_by_id AS "closedById", note, import_ids AS "importIds"`;

const IDS_PER_EVENT = 500;

export function conflictsOfProducts(
  db: Queryable,
  productIds: readonly number[],
): Promise<Conflict[]> {
  return db.$queryRaw`
    SELECT ${CONFLICT_COLUMNS} FROM provenance.conflict WHERE product_id = ANY(${productIds}::int[])`;
}

export function conflictsWithIds(db: Queryable, ids: readonly number[]): Promise<Conflict[]> {
  return db.$queryRaw`SELECT ${CONFLICT_COLUMNS} FROM provenance.conflict WHERE id = ANY(${ids}::int[])`;
}

export async function publishConflictChanges(
  tx: Transaction,
  ids: readonly number[],
): Promise<void> {
  for (const conflictIds of chunksOf(ids, IDS_PER_EVENT)) {
    await publish(tx, "conflicts.changed", { conflictIds });
  }
}

/** A product has one conflict for each field, which reopens in place. */
export async function saveConflicts(
  tx: Transaction,
  conflicts: readonly (Omit<Conflict, "id"> & { changesQueue: boolean })[],
): Promise<void> {
  if (conflicts.length === 0) {
    return;
  }
  // Scans raise `scan_count` without the catalog lock, so a count read earlier must not lower it.
  const saved = await tx.$queryRaw<Pick<Conflict, "id" | "productId" | "field">[]>`
    INSERT INTO provenance.conflict AS c (product_id, field, severity, status, claims, countries,
      is_moot, impact, scan_count, revision, opened_at, closed_at, closed_by_id, note,
      is_served_in_error, evidence_ids, import_ids)
    SELECT * FROM jsonb_to_recordset(${jsonRows(conflicts)}) AS r("productId" int, field text,
      severity int, status text, claims jsonb, countries text[], "isMoot" boolean, impact int,
      "scanCount" int, revision int, "openedAt" timestamptz, "closedAt" timestamptz,
      "closedById" uuid, note text, "isServedInError" boolean, "evidenceIds" jsonb, "importIds" int[])
    ON CONFLICT (product_id, field) DO UPDATE SET
      (severity, status, claims, countries, is_moot, impact, revision, opened_at, closed_at,
       closed_by_id, note, is_served_in_error, evidence_ids, import_ids, scan_count) =
      (excluded.severity, excluded.status, excluded.claims, excluded.countries, excluded.is_moot,
       excluded.impact, excluded.revision, excluded.opened_at, excluded.closed_at,
       excluded.closed_by_id, excluded.note, excluded.is_served_in_error, excluded.evidence_ids,
       excluded.import_ids, GREATEST(c.scan_count, excluded.scan_count))
    RETURNING id, product_id AS "productId", field`;

  const keyOf = ({ productId, field }: Pick<Conflict, "productId" | "field">): string =>
    `${productId} ${field}`;
  const changedKeys = new Set(conflicts.filter(({ changesQueue }) => changesQueue).map(keyOf));
  await publishConflictChanges(
    tx,
    saved.filter((conflict) => changedKeys.has(keyOf(conflict))).map(({ id }) => id),
  );
}
