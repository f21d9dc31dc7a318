import { InputError, serialId } from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import {
  CURSOR_INTEGER,
  fromJson,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  readPaging,
} from "../../../lib/platform/index.ts";
import type { ImportReport } from "./report.ts";

export type ImportStatus = "RUNNING" | "INTERRUPTED" | "FAILED" | "FINISHED" | "UNDOING" | "UNDONE";

/** A decision that ended when the import that it had picked from was undone. */
export interface ReopenedDecision {
  productId: number;
  field: Field;
}

export interface Import extends Omit<
  Prisma.ImportModel,
  "report" | "status" | "reopenedDecisions"
> {
  reopenedDecisions: ReopenedDecision[];
  status: ImportStatus;
  report: ImportReport;
}

/**
 * A running import holds the advisory lock with this class and its id, for as long as its process
 * lives.
 */
export const IMPORT_LOCK_CLASS = 7_001;

async function toImports(db: Queryable, rows: Prisma.ImportModel[]): Promise<Import[]> {
  const locks = rows.some(({ status }) => status === "RUNNING")
    ? await db.$queryRaw<{ id: number }[]>`
        SELECT objid::int AS id FROM pg_locks
        WHERE locktype = 'advisory' AND classid = ${IMPORT_LOCK_CLASS}::int AND objsubid = 2
          AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`
    : [];
  return rows.map((row) => {
    const isOrphan = row.status === "RUNNING" && !locks.some(({ id }) => id === row.id);
    return {
      ...row,
      status: isOrphan ? "INTERRUPTED" : (row.status as ImportStatus),
      report: fromJson(row.report),
      reopenedDecisions: fromJson(row.reopenedDecisions),
    };
  });
}

export async function findImports(
  db: Queryable,
  where: Prisma.ImportWhereInput,
  take?: number,
): Promise<Import[]> {
  return toImports(db, await db.import.findMany({ where, orderBy: { id: "desc" }, take }));
}

export async function isImportRunning(db: Queryable): Promise<boolean> {
  return (await findImports(db, { status: "RUNNING" })).some(({ status }) => status === "RUNNING");
}

export async function requireImport(db: Queryable, id: string | number): Promise<Import> {
  const [found] = await findImports(db, { id: serialId(id) ?? 0 });
  if (!found) {
    throw new InputError("NOT_FOUND", "No import has this id.", ["id"]);
  }
  return found;
}

export async function listImports(db: Queryable, page: PageArguments): Promise<Page<Import>> {
  const { after, take, pageOf } = readPaging(page, "imports", CURSOR_INTEGER);
  return pageOf(await findImports(db, { id: { lt: after } }, take), ({ id }) => id);
}
