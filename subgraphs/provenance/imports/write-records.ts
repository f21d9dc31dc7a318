import { listInWords, quote, sum } from "../../../lib/base/index.ts";
import { withEquivalents, withServings } from "../../../lib/food/index.ts";
import {
  claimEntries,
  factsIn,
  isEarlierLineOfLastFile,
  type Observation,
  type SourceRecord,
  updateCommonProducts,
} from "../../../lib/resolve/index.ts";
import {
  commit,
  type CommittedUpdate,
  type WriteContext,
  type Writer,
} from "../write-path/commit.ts";
import { findObservation, saveEvidence } from "../write-path/draft.ts";
import { notServedNotices } from "../write-path/notices.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import { addRecordTo, matchRecords, type RecordTarget } from "./match-records.ts";
import { allergensOnlyIn, contradictedFields, describeRepeat } from "./repeated-rows.ts";
import type { RowStatus } from "./report.ts";
import type { ProductRecord } from "./validate-rows.ts";

export interface ImportContext extends WriteContext {
  sourceKey: string;
  /** Identifies the file, so that its rows are recognised when it is imported again. */
  fingerprint?: string;
}

export interface RecordOutcome {
  productId: number;
  status: RowStatus;
  conflicts: number;
  warnings: string[];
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

/** Says what a row changes of an earlier line of its file, such as one of another date. */
function repeatNotes(record: ProductRecord, line: number, observation: Observation): string[] {
  const earlier = factsIn(observation);
  const fields = contradictedFields(withServings(withEquivalents(record.facts)), earlier);
  if (fields.length === 0) {
    return [];
  }
  const [older, newer] = isOutdated(record, observation)
    ? [record.facts, earlier]
    : [earlier, record.facts];
  const allergens = allergensOnlyIn(older, { ...older, ...newer });
  const note =
    allergens.length > 0 ? ` Only the older row warns of ${listInWords(allergens)}.` : "";
  return [`${describeRepeat(record, line, fields)}.${note}`];
}

/** Notes what is odd about a row, given what its source has said before. */
function notesOn(
  record: ProductRecord,
  sourceRecord: SourceRecord,
  observation: Observation | undefined,
): string[] {
  if (!observation || isEarlierLineOfLastFile(observation, sourceRecord)) {
    return [];
  }
  const { lastFile, lastLine } = observation;
  const isRepeat = lastFile === sourceRecord.file && lastLine && (record.line ?? 0) > lastLine;
  return [
    ...(isRepeat ? repeatNotes(record, lastLine, observation) : []),
    ...(isOutdated(record, observation) ? [OUTDATED_WARNING] : []),
  ];
}

/** Adds one source's records to the log, and commits the products that they change. */
export async function writeRecords(
  writer: Writer,
  records: readonly ProductRecord[],
  context: ImportContext,
): Promise<RecordOutcome[]> {
  const { sourceKey, importId, fingerprint: file } = context;
  const { targets, drafts } = await matchRecords(writer.tx, records);

  const results = records.map((record, index) => {
    const { facts, completeFor, observedAt, line } = record;
    const times = { observedAt: observedAt?.getTime() ?? null, receivedAt: writer.rules.now };
    const sourceRecord = { facts, completeFor, ...times, importId, file, line };
    const reached = targets[index] ?? [];
    const { row, draft } = reached[0] as RecordTarget;
    const isNew = draft.observations.length === 0;
    const notes = notesOn(
      record,
      sourceRecord,
      findObservation(draft, observationKeyOf(row, sourceKey)),
    );
    const applied = reached.map((target) => addRecordTo(target, sourceKey, sourceRecord));
    const statusIfExisting = applied.some(({ hasNewValue }) => hasNewValue)
      ? "updated"
      : "unchanged";
    return { record, draft, notes, status: isNew ? "created" : statusIfExisting } as const;
  });

  const modified = drafts.filter(({ modifiedObservations }) => modifiedObservations.size > 0);
  const toCommit = new Set([...modified, ...updateCommonProducts(drafts, writer.rules.lexicon)]);
  // A repeat changes no product, but is logged: it must stay if an earlier import is undone.
  await saveEvidence(writer.tx, drafts);
  const committed = new Map(
    (await commit(writer, [...toCommit], context)).map((each) => [each.draft, each]),
  );

  // A product's conflicts and warnings go to its last row, whose values are the ones stored.
  const lastRows = new Map(results.map(({ draft }, index) => [draft, index]));
  // A row can reach further products, such as variants. Their conflicts go to the first row.
  const furtherConflicts = sum(
    [...committed.values()].map((each) => (lastRows.has(each.draft) ? 0 : each.raisedConflicts)),
  );
  return results.map(({ record, draft, notes, status }, index) => {
    const result = lastRows.get(draft) === index ? committed.get(draft) : undefined;
    return {
      productId: draft.productId,
      status,
      conflicts: (result?.raisedConflicts ?? 0) + (index === 0 ? furtherConflicts : 0),
      warnings: result ? [...notes, ...warningsFor(record, sourceKey, result, writer)] : notes,
    };
  });
}
