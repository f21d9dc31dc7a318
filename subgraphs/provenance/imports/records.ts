import { listInWords, quote } from "../../../lib/base/index.ts";
import { jsonRows, type Transaction } from "../../../lib/platform/index.ts";
import { claimsIn, type Observation, type StoredClaims } from "../../../lib/resolve/index.ts";
import { commit, type Committed, type WriteContext, type Writer } from "../writing/commit.ts";
import { observationIn, observe } from "../writing/dossier.ts";
import { outrankedNotices } from "../writing/notices.ts";
import { addressRecords } from "./addressing.ts";
import type { RowStatus } from "./report.ts";
import type { ProductRecord } from "./vetting.ts";

export interface ImportContext extends WriteContext {
  sourceKey: string;
  /** Tells one file from another, so that its rows are known when it comes again. */
  fingerprint?: string;
}

export interface RecordOutcome {
  productId: number;
  status: RowStatus;
  conflicts: number;
  warnings: string[];
}

/** Keeps, for each product, the claims as they were before the import's first row on it. */
async function noteReplaced(
  tx: Transaction,
  importId: number,
  replaced: Map<number, StoredClaims>,
): Promise<void> {
  const rows = [...replaced].map(([id, claims]) => ({
    id,
    claims: Object.fromEntries(claimsIn(claims).filter(([, [, , by]]) => by !== importId)),
  }));
  await tx.$executeRaw`
    INSERT INTO provenance.imported_product AS known (import_id, product_id, replaced)
    SELECT ${importId}, id, claims FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id int, claims jsonb)
    ON CONFLICT (import_id, product_id) DO UPDATE SET replaced = excluded.replaced || known.replaced`;
}

const OUTDATED = "The row is older than what its source has said since, and the newer values stay.";

function isOutdated({ facts, observedAt }: ProductRecord, { claims }: Observation): boolean {
  const time = observedAt?.getTime() ?? Infinity;
  return claimsIn(claims).some(([field, [, at]]) => at > time && field in facts);
}

function warningsOn(
  record: ProductRecord,
  source: string,
  committed: Committed,
  writer: Writer,
): string[] {
  const { unrecognisedAllergens } = committed.product.profile;
  const declared = [...(record.facts.allergens ?? []), ...(record.facts.traces ?? [])];
  const unknown = unrecognisedAllergens.filter((term) => declared.includes(term));
  return [
    ...(unknown.length > 0
      ? [`Not among the 14 allergens, and kept as written: ${listInWords(unknown.map(quote))}.`]
      : []),
    ...(committed.isNew ? [] : outrankedNotices(record.facts, source, committed, writer.rules)),
  ];
}

/** Files one source's records as observations, and commits the products that this changes. */
export async function writeRecords(
  writer: Writer,
  records: readonly ProductRecord[],
  delivery: ImportContext,
): Promise<RecordOutcome[]> {
  const { sourceKey, importId, fingerprint = null } = delivery;
  const addresses = await addressRecords(writer.tx, records);
  const replaced = new Map<number, StoredClaims>();

  const filed = addresses.map(({ dossier, productId }, index) => {
    const record = records[index] as ProductRecord;
    const { facts, observedAt, line = null } = record;
    const known = dossier.observations.length;
    const observation = observationIn(dossier, sourceKey, productId);
    const isAdded = dossier.observations.length > known;

    // A file that names a barcode twice has already had its later row stored.
    const twinLine = fingerprint && observation.lastFile === fingerprint && observation.lastLine;
    const isOvertaken = Boolean(twinLine && line && line < twinLine);
    const notes = [
      ...(twinLine && line && line > twinLine ? [`The barcode is on line ${twinLine} too.`] : []),
      ...(!isOvertaken && isOutdated(record, observation) ? [OUTDATED] : []),
    ];
    const sighting = {
      facts: isOvertaken ? {} : facts,
      at: observedAt?.getTime() ?? writer.rules.now,
      isDated: observedAt !== null,
      importId,
    };
    const absorbed = observe(dossier, observation, sighting);
    if (absorbed.isTouched || isAdded) {
      Object.assign(observation, { lastFile: fingerprint, lastLine: line });
      replaced.set(productId, { ...absorbed.replaced, ...replaced.get(productId) });
    }
    const whenKnown = isAdded || absorbed.changed.length > 0 ? "updated" : "unchanged";
    return { record, dossier, notes, status: known === 0 ? "created" : whenKnown } as const;
  });

  const touched = [...new Set(filed.map(({ dossier }) => dossier))].filter(
    (dossier) => dossier.touched.size > 0,
  );
  const committed = new Map(
    (await commit(writer, touched, delivery)).map((each) => [each.dossier, each]),
  );
  if (importId && replaced.size > 0) {
    await noteReplaced(writer.tx, importId, replaced);
  }

  // A product's conflicts and warnings go to the last of its rows, whose values are the ones stored.
  const lastRows = new Map(filed.map(({ dossier }, index) => [dossier, index]));
  return filed.map(({ record, dossier, notes, status }, index) => {
    const result = lastRows.get(dossier) === index ? committed.get(dossier) : undefined;
    return {
      productId: dossier.productId,
      status,
      conflicts: result?.raisedConflicts ?? 0,
      warnings: result ? [...notes, ...warningsOn(record, sourceKey, result, writer)] : notes,
    };
  });
}
