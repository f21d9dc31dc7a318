// The file of an import's refused rows, which loads once they are corrected.
import type { Queryable, Transaction } from "../../../lib/platform/index.ts";
import { MIB, type Row } from "../../../lib/readers/index.ts";

/** Once an import has kept this much, it keeps no more. `--rejected` has no such limit. */
export const MAX_REFUSED_BYTES = 16 * MIB;

/** Without the byte-order mark, Excel would open a table in a legacy code page. */
export function refusedRowsHeading(heading: string): string {
  return heading && `\ufeff${heading}\n`;
}

export function refusedRowLine(row: Pick<Row, "asText">): string {
  return `${row.asText()}\n`;
}

export async function keptRefusedRowsOf(
  db: Queryable,
  importId: number,
): Promise<{ count: number; bytes: number }> {
  const [kept] = await db.$queryRaw<[{ count: number; bytes: number }]>`
    SELECT COALESCE(sum(row_count), 0)::int AS count, COALESCE(sum(octet_length(text)), 0)::int AS bytes
    FROM provenance.refused_rows WHERE import_id = ${importId}`;
  return kept;
}

/** Adds one batch's refused rows to the file. */
export async function keepRefusedRows(
  tx: Transaction,
  importId: number,
  heading: string,
  rows: readonly Row[],
): Promise<void> {
  if (rows.length === 0) {
    return;
  }
  const { count, bytes } = await keptRefusedRowsOf(tx, importId);
  if (bytes < MAX_REFUSED_BYTES) {
    const start = count === 0 ? refusedRowsHeading(heading) : "";
    const text = Buffer.from(start + rows.map(refusedRowLine).join(""));
    await tx.refusedRows.create({
      data: { importId, rowsBefore: count, rowCount: rows.length, text },
      select: { importId: true },
    });
  }
}

export async function refusedRowsFileOf(db: Queryable, importId: number): Promise<Buffer> {
  const parts = await db.refusedRows.findMany({
    where: { importId },
    orderBy: { rowsBefore: "asc" },
  });
  return Buffer.concat(parts.map(({ text }) => text));
}
