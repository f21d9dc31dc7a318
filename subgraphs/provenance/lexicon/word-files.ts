import { setImmediate } from "node:timers/promises";
import { InputError, optionalReason, quote, UserFacingError } from "../../../lib/base/index.ts";
import type { AddedTerm, Lexicon } from "../../../lib/food/index.ts";
import type { Actor, Queryable, Transaction } from "../../../lib/platform/index.ts";
import {
  type ByteSource,
  formatWordList,
  readWordList,
  type WordRow,
} from "../../../lib/readers/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../write-path/commit.ts";
import { queueRereads } from "../write-path/reread-rows.ts";
import { markLexiconChanged } from "./stored-lexicon.ts";
import { allTaughtWords, keyOf, rowOfWord, type TaughtWord } from "./taught-word-rows.ts";
import { auditWordChange, productIdsAffectedBy } from "./taught-words.ts";
import { readWord, requireReasonIfLowering, requireRoom } from "./word-input.ts";

interface ImportOptions {
  encoding?: string;
  isDryRun: boolean;
}

interface RowProblem {
  line: number;
  message: string;
}

export interface WordImportReport {
  addedCount: number;
  changedCount: number;
  unchangedCount: number;
  /** One for each refused row. */
  problems: RowProblem[];
  rereadCount: number;
}

interface FileWord {
  line: number;
  word: AddedTerm;
  reason: string | null;
}

interface FileChange {
  before: TaughtWord | null;
  after: AddedTerm;
  reason: string | null;
}

const MAX_ROWS = 25_000;

export async function exportWords(db: Queryable): Promise<{ count: number; csv: string }> {
  const words = await allTaughtWords(db);
  return { count: words.length, csv: formatWordList(words) };
}

/** Runs `work` for a row. If it refuses the input, that is the row's problem and not the file's. */
function tryRow(line: number, problems: RowProblem[], work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    problems.push({ line, message: error.message });
  }
}

function wordOfFileRow(row: WordRow): FileWord {
  const problem =
    row.problem ??
    (row.text === "" ? "The row has no word." : undefined) ??
    (row.meanings.length === 0 ? `${quote(row.text)} has no meaning.` : undefined);
  if (problem) {
    throw new InputError("INVALID_INPUT", problem);
  }
  return { line: row.line, word: readWord(row), reason: optionalReason(row.reason) };
}

async function readFileWords(
  rows: AsyncIterable<WordRow>,
  problems: RowProblem[],
): Promise<FileWord[]> {
  const words: FileWord[] = [];
  for await (const row of rows) {
    if (words.length + problems.length >= MAX_ROWS) {
      throw new UserFacingError(`The file has more than ${MAX_ROWS.toLocaleString("en")} rows.`);
    }
    tryRow(row.line, problems, () => words.push(wordOfFileRow(row)));
    // Checking a word takes a while, and other requests must not wait for a long file.
    await setImmediate();
  }
  return words;
}

function hasSameMeaning(a: AddedTerm, b: AddedTerm): boolean {
  return new Set(a.concepts).symmetricDifference(new Set(b.concepts)).size === 0;
}

/** Rows that disagree about a word are all refused, as either may be the one with the warning. */
function changesFor(
  words: FileWord[],
  stored: TaughtWord[],
  lexicon: Lexicon,
  problems: RowProblem[],
): FileChange[] {
  const storedByKey = new Map(stored.map((word) => [keyOf(word), word]));
  const rowsByKey = Map.groupBy(words, ({ word }) => keyOf(word));
  const changes = new Map<string, FileChange>();
  let taughtCount = stored.length;
  for (const { line, word: after, reason } of words) {
    tryRow(line, problems, () => {
      const key = keyOf(after);
      const other = rowsByKey.get(key)?.find(({ word }) => !hasSameMeaning(word, after));
      if (other) {
        const message = `Line ${other.line} gives ${quote(after.text)} another meaning.`;
        throw new InputError("INVALID_INPUT", message);
      }
      const before = storedByKey.get(key) ?? null;
      if (changes.has(key) || (before && hasSameMeaning(before, after))) {
        return;
      }
      requireReasonIfLowering({ before, after }, lexicon, reason);
      if (!before) {
        requireRoom(taughtCount++);
      }
      changes.set(key, { before, after, reason });
    });
  }
  return [...changes.values()];
}

async function storeChanges(tx: Transaction, actor: Actor, changes: FileChange[]): Promise<void> {
  const added = changes.filter(({ before }) => !before);
  await tx.taughtWord.createMany({ data: added.map(({ after }) => rowOfWord(after, actor)) });
  for (const change of changes) {
    const { before, after, reason } = change;
    if (before) {
      await tx.taughtWord.update({ where: { id: before.id }, data: rowOfWord(after, actor) });
    }
    await auditWordChange(tx, actor, change, reason);
  }
  await markLexiconChanged(tx);
}

/** Teaches the words of a file, and queues their products. Words that the file lacks stay. */
export async function importWords(
  services: Services,
  actor: Actor,
  source: ByteSource,
  { encoding, isDryRun }: ImportOptions,
): Promise<WordImportReport> {
  const problems: RowProblem[] = [];
  const words = await readFileWords(readWordList(source, encoding), problems);
  const rowCount = words.length + problems.length;
  return withWriter(services, async ({ tx, rules }) => {
    const changes = changesFor(words, await allTaughtWords(tx), rules.lexicon, problems);
    const productIds = changes.length > 0 ? await productIdsAffectedBy(tx, changes) : [];
    if (!isDryRun && changes.length > 0) {
      await storeChanges(tx, actor, changes);
      await queueRereads(tx, { productIds, actor, reason: "Imported a file of taught words." });
    }
    const changedCount = changes.filter(({ before }) => before).length;
    return {
      addedCount: changes.length - changedCount,
      changedCount,
      unchangedCount: rowCount - changes.length - problems.length,
      problems: problems.toSorted((a, b) => a.line - b.line),
      rereadCount: productIds.length,
    };
  });
}
