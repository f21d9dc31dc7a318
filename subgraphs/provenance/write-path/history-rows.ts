import { factEntries, type Facts, type Field, type FieldValue } from "../../../lib/food/index.ts";
import { jsonRows, Prisma, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import { type Effects, looksTheSame, type ResolvedProduct } from "../../../lib/resolve/index.ts";

export type ChangeCause =
  | "IMPORT"
  | "IMPORT_UNDO"
  | "LOOKUP"
  | "SUBMISSION"
  | "CONFLICT_DECISION"
  | "DECISION_UNDO"
  | "EDIT"
  | "REVERT"
  | "MERGE"
  | "SPLIT"
  | "REVIEW";

/** Whether the write took back an earlier one, so that no source or person gives its old values. */
export function isUndo(cause: ChangeCause): boolean {
  return cause === "IMPORT_UNDO" || cause === "DECISION_UNDO";
}

/** For each changed field: the old value, the new value, and the new value's source. */
export type FieldChanges = Partial<
  Record<Field, [FieldValue | null, FieldValue | null, string | null]>
>;

export interface Change {
  id: number;
  productId: number;
  at: Date;
  cause: ChangeCause;
  actorId: string | null;
  reason: string | null;
  importId: number | null;
  sourceKey: string | null;
  /** Null for a product's first entry. */
  fields: FieldChanges | null;
  effects: Effects | null;
}

export function changeEntries(fields: FieldChanges): [Field, NonNullable<FieldChanges[Field]>][] {
  return Object.entries(fields) as [Field, NonNullable<FieldChanges[Field]>][];
}

export function fieldChangesBetween(
  before: Facts,
  { facts: after, origins }: Pick<ResolvedProduct, "facts" | "origins">,
): FieldChanges {
  const changes: FieldChanges = {};
  for (const [field] of [...factEntries(before), ...factEntries(after)]) {
    if (!looksTheSame(field, before[field], after[field])) {
      changes[field] = [
        before[field] ?? null,
        after[field] ?? null,
        origins.get(field)?.source ?? null,
      ];
    }
  }
  return changes;
}

/** Stores history entries. Returns the entries' ids by product id. */
export async function saveChanges(
  tx: Transaction,
  changes: readonly Omit<Change, "id">[],
): Promise<Map<number, number>> {
  if (changes.length === 0) {
    return new Map();
  }
  const saved = await tx.$queryRaw<Pick<Change, "id" | "productId">[]>`
    INSERT INTO provenance.change (product_id, at, cause, actor_id, reason, import_id, source_key, fields, effects)
    SELECT * FROM jsonb_to_recordset(${jsonRows(changes)}) AS r("productId" int, at timestamptz,
      cause text, "actorId" uuid, reason text, "importId" int, "sourceKey" text, fields jsonb, effects jsonb)
    RETURNING id, product_id AS "productId"`;

  return new Map(saved.map(({ productId, id }) => [productId, id]));
}

const CHANGE_COLUMNS = Prisma.sql`
  id, product_id AS "productId", at, cause, actor_id AS "actorId", reason, import_id AS "importId",
  source_key AS "sourceKey", fields, effects`;

/** Returns the products' history entries, newest first. */
export function changesOfProducts(db: Queryable, productIds: readonly number[]): Promise<Change[]> {
  return db.$queryRaw`
    SELECT ${CHANGE_COLUMNS} FROM provenance.change
    WHERE product_id = ANY(${productIds}::int[]) ORDER BY id DESC`;
}

export function changesWithIds(db: Queryable, ids: readonly number[]): Promise<Change[]> {
  return db.$queryRaw`SELECT ${CHANGE_COLUMNS} FROM provenance.change WHERE id = ANY(${ids}::int[])`;
}
