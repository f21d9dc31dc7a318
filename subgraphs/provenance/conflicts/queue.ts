import { z } from "zod";
import { InputError, parseCountry, serialId } from "../../../lib/base/index.ts";
import {
  CURSOR_INTEGER,
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
  readPaging,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { SEVERITIES, type Severity } from "../../../lib/resolve/index.ts";
import type { Events } from "../../contracts/index.ts";
import { conflictInCountry } from "../data-health/overview.ts";
import {
  type Conflict,
  CONFLICT_COLUMNS,
  type ConflictStatus,
  conflictsWithIds,
} from "../write-path/conflict-rows.ts";

export interface ConflictFilter {
  status?: ConflictStatus | null;
  productId?: string | null;
  importId?: string | null;
  country?: string | null;
  severities?: readonly Severity[] | null;
}

export interface ConflictList extends Page<Conflict> {
  totalCount: () => Promise<number>;
}

const CURSOR = z.tuple([CURSOR_INTEGER, CURSOR_INTEGER, CURSOR_INTEGER, CURSOR_INTEGER]);

export const QUEUE_ORDER = Prisma.sql`severity DESC, impact DESC, scan_count DESC, id DESC`;

/** Builds a condition on `provenance.conflict c`. A null status matches every status. */
export function conflictsWhere({
  status,
  productId,
  importId,
  country,
  severities,
}: ConflictFilter): Prisma.Sql {
  const conditions = [conflictInCountry(parseCountry(country))];
  if (status) {
    conditions.push(Prisma.sql`status = ${status}`);
  }
  if (productId != null) {
    conditions.push(Prisma.sql`product_id = ${serialId(productId) ?? 0}`);
  }
  if (importId != null) {
    conditions.push(Prisma.sql`${serialId(importId) ?? 0}::int = ANY(import_ids)`);
  }
  if (severities?.length) {
    const levels = [...new Set(severities)].map((severity) => SEVERITIES.indexOf(severity));
    conditions.push(Prisma.sql`severity = ANY(${levels}::int[])`);
  }
  return Prisma.join(conditions, " AND ");
}

export async function requireConflict(db: Queryable, id: string): Promise<Conflict> {
  const [conflict] = await conflictsWithIds(db, [serialId(id) ?? 0]);
  if (!conflict) {
    throw new InputError("NOT_FOUND", "No conflict has this id.", ["id"]);
  }
  return conflict;
}

export async function countConflicts(db: Queryable, where: Prisma.Sql): Promise<number> {
  const [{ count }] = await db.$queryRaw<[{ count: number }]>`
    SELECT count(*)::int FROM provenance.conflict c WHERE ${where}`;
  return count;
}

export async function listConflicts(
  db: Queryable,
  args: ConflictFilter & PageArguments,
): Promise<ConflictList> {
  const where = conflictsWhere(args);
  const { after, take, pageOf } = readPaging(args, "conflicts", CURSOR);
  const position = after && Prisma.join(after.map((key) => Prisma.sql`${key}::int`));
  const afterCursor = position
    ? Prisma.sql`(severity, impact, scan_count, id) < (${position})`
    : Prisma.sql`true`;
  const conflicts = await db.$queryRaw<Conflict[]>`
    SELECT ${CONFLICT_COLUMNS} FROM provenance.conflict c
    WHERE ${where} AND ${afterCursor} ORDER BY ${QUEUE_ORDER} LIMIT ${take}`;
  return {
    ...pageOf(conflicts, (each): z.infer<typeof CURSOR> => [
      each.severity,
      each.impact,
      each.scanCount,
      each.id,
    ]),
    totalCount: () => countConflicts(db, where),
  };
}

/** Moves a product's open conflicts up the queue. */
export async function countScan(
  tx: Transaction,
  { productId }: Events["scan.recorded"],
): Promise<void> {
  // Rows that a writer has locked are skipped: a shopper's scan must not wait for an import.
  if (productId !== null) {
    await tx.$executeRaw`
      UPDATE provenance.conflict SET scan_count = scan_count + 1 WHERE id IN (
        SELECT id FROM provenance.conflict WHERE product_id = ${productId} AND status = 'OPEN'
        FOR UPDATE SKIP LOCKED)`;
  }
}
