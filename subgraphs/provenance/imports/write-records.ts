import { listInWords, quote } from "../../../lib/base/index.ts";
import { jsonRows, type Transaction } from "../../../lib/platform/index.ts";
import { claimEntries, type Observation, type StoredClaims } from "../../../lib/resolve/index.ts";
import {
  commit,
  type CommittedUpdate,
  type WriteContext,
  type Writer,
} from "../write-path/commit.ts";
import { applyRecordToDraft, findOrAddObservation } from "../write-path/draft.ts";
import { notServedNotices } from "../write-path/notices.ts";
import { matchRecords } from "./match-records.ts";
import type { RowStatus } from "./report.ts";
import type { ProductRecord } from "./validate-rows.ts";

export interface ImportContext extends WriteContext {
  sourceKey: string;
  /** Identifies the file, so that its rows are recognised when it is imported again. */
  fingerprint?: string;
}

interface RecordOutcome {
  productId: number;
  status: RowStatus;
  conflicts: number;
  warnings: string[];
}

/** Saves each product's claims as they were before the import's first row on it, for undo. */
async function saveReplacedClaims(
  tx: Transaction,
  importId: number,
  replaced: Map<number, StoredClaims>,
): Promise<void> {
  const rows = [...replaced].map(([id, claims]) => ({
    id,
    claims: Object.fromEntries(
      claimEntries(claims).filter(([, [, , claimImportId]]) => claimImportId !== importId),
    ),
  }));
  await tx.$executeRaw`
    INSERT INTO provenance.imported_product AS known (import_id, product_id, replaced)
    SELECT ${importId}, id, claims FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id int, claims jsonb)
    ON CONFLICT (import_id, product_id) DO UPDATE SET replaced = excluded.replaced || known.replaced`;
}

const OUTDATED_WARNING =
  "The row is older than what its source has said since, and the newer values stay.";

function isOutdated({ facts, observedAt }: ProductRecord, { claims }: Observation): boolean {
  const time = observedAt?.getTime() ?? Infinity;
  return claimEntries(claims).some(([field, [, at]]) => at > time && field in facts);
}

function warningsFor(
  record: ProductRecord,
  source: string,
  committed: CommittedUpdate,
  writer: Writer,
): string[] {
  const { unrecognisedAllergens } = committed.product.profile;
  const declared = [...(record.facts.allergens ?? []), ...(record.facts.traces ?? [])];
  const unknown = unrecognisedAllergens.filter((term) => declared.includes(term));
  const warnings: string[] = [];
  if (unknown.length > 0) {
    warnings.push(
      `Not among the 14 allergens, and kept as written: ${listInWords(unknown.map(quote))}.`,
    );
  }
  if (!committed.isNew) {
    warnings.push(...notServedNotices(record.facts, source, committed, writer.rules));
  }
  return warnings;
}

/** Applies one source's records to its observations, and commits the products that changed. */
export async function writeRecords(
  writer: Writer,
  records: readonly ProductRecord[],
  context: ImportContext,
): Promise<RecordOutcome[]> {
  const { sourceKey, importId, fingerprint = null } = context;
  const targets = await matchRecords(writer.tx, records);
  const replaced = new Map<number, StoredClaims>();

  const results = targets.map(({ draft, productId }, index) => {
    const record = records[index] as ProductRecord;
    const { facts, observedAt, line = null } = record;
    const observationCount = draft.observations.length;
    const observation = findOrAddObservation(draft, sourceKey, productId);
    const isAdded = draft.observations.length > observationCount;

    // When a file has a barcode twice, the later row wins, also if the file is imported again.
    const isSameFile = fingerprint !== null && observation.lastFile === fingerprint;
    const storedLine = isSameFile ? observation.lastLine : null;
    const isSuperseded = Boolean(storedLine && line && line < storedLine);
    const notes: string[] = [];
    if (storedLine && line && line > storedLine) {
      notes.push(`The barcode is on line ${storedLine} too.`);
    }
    if (!isSuperseded && isOutdated(record, observation)) {
      notes.push(OUTDATED_WARNING);
    }
    const sourceRecord = {
      facts: isSuperseded ? {} : facts,
      at: observedAt?.getTime() ?? writer.rules.now,
      isDated: observedAt !== null,
      importId,
    };
    const applied = applyRecordToDraft(draft, observation, sourceRecord);
    if (applied.isModified || isAdded) {
      Object.assign(observation, { lastFile: fingerprint, lastLine: line });
      replaced.set(productId, { ...applied.replaced, ...replaced.get(productId) });
    }
    const statusIfExisting = isAdded || applied.changed.length > 0 ? "updated" : "unchanged";
    return {
      record,
      draft,
      notes,
      status: observationCount === 0 ? "created" : statusIfExisting,
    } as const;
  });

  const modified = [...new Set(results.map(({ draft }) => draft))].filter(
    (draft) => draft.modifiedObservations.size > 0,
  );
  const committed = new Map(
    (await commit(writer, modified, context)).map((each) => [each.draft, each]),
  );
  if (importId && replaced.size > 0) {
    await saveReplacedClaims(writer.tx, importId, replaced);
  }

  // A product's conflicts and warnings go to its last row, whose values are the ones stored.
  const lastRows = new Map(results.map(({ draft }, index) => [draft, index]));
  return results.map(({ record, draft, notes, status }, index) => {
    const result = lastRows.get(draft) === index ? committed.get(draft) : undefined;
    return {
      productId: draft.productId,
      status,
      conflicts: result?.raisedConflicts ?? 0,
      warnings: result ? [...notes, ...warningsFor(record, sourceKey, result, writer)] : notes,
    };
  });
}
