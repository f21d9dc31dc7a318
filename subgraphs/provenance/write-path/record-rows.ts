// The log of records. Each distinct content is one row, and each write lists the rows that it brought.
import { hash } from "node:crypto";
import { stringify } from "safe-stable-stringify";
import { jsonRows, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import type { ObservationKey, RecordContent, SourceRecord } from "../../../lib/resolve/index.ts";

export interface NewRecord {
  key: ObservationKey;
  record: SourceRecord;
}

export interface StoredRecord extends SourceRecord {
  recordId: number;
  batchId: number;
  productId: number;
  source: string;
  /** Its import is being undone. */
  isUndone: boolean;
}

interface ContentRow {
  productId: number;
  source: string;
  digest: string;
}

function identityOf({ productId, source, digest }: ContentRow): string {
  return `${productId} ${source} ${digest}`;
}

/** Stores the contents that are new, and returns the id of each record's. */
async function saveContents(tx: Transaction, records: readonly NewRecord[]): Promise<number[]> {
  const rows = records.map(({ key: { productId, source }, record }) => {
    const { facts, completeFor, submissionId } = record;
    const content: RecordContent = { facts, completeFor, submissionId };
    const digest = hash("sha256", stringify(content), "base64url").slice(0, 22);
    return { productId, source, digest, content };
  });
  const stored = await tx.$queryRaw<(ContentRow & { id: number })[]>`
    SELECT id, product_id AS "productId", source_key AS source, digest FROM provenance.record
    WHERE product_id = ANY(${rows.map(({ productId }) => productId)}::int[])`;
  const ids = new Map(stored.map((row) => [identityOf(row), row.id]));

  const missing = new Map(
    rows.filter((row) => !ids.has(identityOf(row))).map((row) => [identityOf(row), row]),
  );
  if (missing.size > 0) {
    const added = await tx.$queryRaw<typeof stored>`
      INSERT INTO provenance.record (product_id, source_key, digest, content)
      SELECT * FROM jsonb_to_recordset(${jsonRows([...missing.values()])})
        AS r("productId" int, source text, digest text, content jsonb)
      RETURNING id, product_id AS "productId", source_key AS source, digest`;
    added.forEach((row) => ids.set(identityOf(row), row.id));
  }
  return rows.map((row) => ids.get(identityOf(row)) as number);
}

/** Appends records to the log. Returns the id of each one's content. */
export async function saveRecords(
  tx: Transaction,
  records: readonly NewRecord[],
): Promise<Map<SourceRecord, number>> {
  if (records.length === 0) {
    return new Map();
  }
  const ids = await saveContents(tx, records);
  const arrivals = records.map(({ record }, index) => ({ record, id: ids[index] as number }));
  // A new variant's copies have arrived with several earlier writes, whose order they keep.
  const inOrder = arrivals.toSorted(
    ({ record: a }, { record: b }) =>
      a.receivedAt - b.receivedAt || (a.importId ?? 0) - (b.importId ?? 0),
  );
  const writes = Map.groupBy(inOrder, ({ record }) => `${record.receivedAt} ${record.importId}`);
  const batches = [...writes.values()].map((batch) => ({
    importId: batch[0]?.record.importId,
    receivedAt: new Date(batch[0]?.record.receivedAt ?? 0),
    recordIds: batch.map(({ id }) => id),
    times: batch.map(({ record }) => record.observedAt),
    lines: batch.map(({ record }) => record.line ?? null),
  }));
  await tx.$executeRaw`
    INSERT INTO provenance.record_batch (import_id, received_at, record_ids, observed_times, lines)
    SELECT * FROM jsonb_to_recordset(${jsonRows(batches)}) AS r("importId" int,
      "receivedAt" timestamptz, "recordIds" int[], times float8[], lines int[])`;
  return new Map(arrivals.map(({ record, id }) => [record, id]));
}

/** Returns all the records about these rows of the catalog, in the order of their arrival. */
export async function recordsOf(
  db: Queryable,
  productIds: readonly number[],
): Promise<StoredRecord[]> {
  const contents = await db.$queryRaw<
    { id: number; productId: number; source: string; content: RecordContent }[]
  >`
    SELECT id, product_id AS "productId", source_key AS source, content
    FROM provenance.record WHERE product_id = ANY(${productIds}::int[])`;
  const contentsById = new Map(
    contents.map(({ id, content, ...key }) => [id, { ...key, ...content }]),
  );
  const ids = [...contentsById.keys()];

  // One probe of the index for each id. An overlap of two long arrays is slow if it gets no index.
  const arrivals = await db.$queryRaw<
    (Omit<StoredRecord, keyof RecordContent | "importId" | "file" | "line"> &
      Record<"importId" | "line", number | null> & { file: string | null })[]
  >`
    SELECT a.record_id AS "recordId", b.id AS "batchId", b.import_id AS "importId",
           i.fingerprint AS file, a.line, a.observed_at AS "observedAt",
           (extract(epoch FROM b.received_at) * 1000)::float8 AS "receivedAt",
           COALESCE(i.status IN ('UNDOING', 'UNDONE'), false) AS "isUndone"
    FROM provenance.record_batch b
    LEFT JOIN provenance.import i ON i.id = b.import_id,
    unnest(b.record_ids, b.observed_times, b.lines) WITH ORDINALITY AS a(record_id, observed_at, line, place)
    WHERE a.record_id = ANY(${ids}::int[]) AND b.id = ANY(ARRAY(
      SELECT DISTINCT unnest(ARRAY(SELECT id FROM provenance.record_batch WHERE record_ids @> ARRAY[wanted]))
      FROM unnest(${ids}::int[]) AS wanted))
    ORDER BY b.id, a.place`;
  return arrivals.flatMap(({ importId, file, line, ...arrival }) => {
    const content = contentsById.get(arrival.recordId);
    const origin = {
      importId: importId ?? undefined,
      file: file ?? undefined,
      line: line ?? undefined,
    };
    return content ? { ...arrival, ...origin, ...content } : [];
  });
}

/** Returns an import's latest batches, with about `size` records in all, and those records' products. */
export async function lastBatchesOf(
  db: Queryable,
  importId: number,
  size: number,
): Promise<{ batchIds: number[]; productIds: number[] }> {
  const batches = await db.$queryRaw<{ id: number; recordIds: number[] }[]>`
    SELECT id, record_ids AS "recordIds" FROM (
      SELECT id, record_ids, sum(cardinality(record_ids)) OVER (ORDER BY id DESC) - cardinality(record_ids) AS before
      FROM (SELECT * FROM provenance.record_batch WHERE import_id = ${importId} ORDER BY id DESC LIMIT ${size}) AS latest
    ) AS counted WHERE before < ${size}`;
  const records = await db.record.findMany({
    where: { id: { in: batches.flatMap(({ recordIds }) => recordIds) } },
    select: { productId: true },
  });
  return {
    batchIds: batches.map(({ id }) => id),
    productIds: [...new Set(records.map(({ productId }) => productId))],
  };
}

/** Deletes batches, and of `records` the contents that no other batch has brought. */
export async function deleteBatches(
  tx: Transaction,
  batchIds: number[],
  records: readonly StoredRecord[],
): Promise<void> {
  const idsWhere = (isDeleted: boolean): Set<number> =>
    new Set(
      records
        .filter(({ batchId }) => batchIds.includes(batchId) === isDeleted)
        .map(({ recordId }) => recordId),
    );
  await tx.recordBatch.deleteMany({ where: { id: { in: batchIds } } });
  await tx.record.deleteMany({
    where: { id: { in: [...idsWhere(true).difference(idsWhere(false))] } },
  });
}

/** Deletes these contents, and the batches that brought nothing else. */
export async function deleteRecords(
  tx: Transaction,
  records: readonly StoredRecord[],
): Promise<void> {
  const ids = records.map(({ recordId }) => recordId);
  await tx.$executeRaw`
    DELETE FROM provenance.record_batch
    WHERE id = ANY(${records.map(({ batchId }) => batchId)}::int[]) AND record_ids <@ ${ids}::int[]`;
  await tx.record.deleteMany({ where: { id: { in: ids } } });
}
