import { InputError, listInWords, optionalReason, quote } from "../../../lib/base/index.ts";
import { type AddedTerm, findMeaning, unknownWordsMatching } from "../../../lib/food/index.ts";
import {
  type Actor,
  audit,
  defineRevisions,
  type Queryable,
  type Transaction,
} from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import { productIdsWithWords } from "../write-path/product-word-rows.ts";
import { queueRereads } from "../write-path/reread-rows.ts";
import { MAX_RESOLVE_IN_REQUEST_MS, rereadProducts } from "../write-path/resolve-due-products.ts";
import { markLexiconChanged } from "./stored-lexicon.ts";
import {
  ANY_LANGUAGE,
  requireTaughtWord,
  rowOfWord,
  type TaughtWord,
  termOf,
  wordOfRow,
} from "./taught-word-rows.ts";
import {
  readWord,
  requireReasonIfLowering,
  requireRoom,
  type WordChange,
  type WordInput,
} from "./word-input.ts";

interface WordArguments {
  id: string;
  input: WordInput;
  reason?: string | null;
  revision?: string | null;
}

interface WordResult {
  taughtWord: TaughtWord;
  rereadCount: number;
}

function meaningNamesOf({ concepts }: Pick<AddedTerm, "concepts">): string[] {
  return concepts.map((id) => findMeaning(id)?.name ?? id);
}

export const wordRevisions = defineRevisions<Pick<AddedTerm, "text" | "language" | "concepts">>(
  "word",
  {
    text: "its spelling",
    language: "its language",
    concepts: { label: "its meaning", describe: (_, word) => listInWords(meaningNamesOf(word)) },
  },
);

export async function auditWordChange(
  tx: Transaction,
  actor: Actor,
  { before, after }: WordChange,
  reason: string | null,
): Promise<void> {
  const describe = (term: AddedTerm | null): object | undefined =>
    term ? { word: term.text, language: term.language, meaning: meaningNamesOf(term) } : undefined;
  const actionOnExisting = after ? "taughtWordUpdate" : "taughtWordDelete";
  const action = before ? actionOnExisting : "taughtWordCreate";
  await audit(tx, actor, action, ["word", (after ?? before)?.text ?? ""], {
    before: describe(before),
    after: describe(after),
    reason,
  });
}

export function productIdsAffectedBy(db: Queryable, changes: WordChange[]): Promise<number[]> {
  const terms = changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  return productIdsWithWords(db, terms.flatMap(unknownWordsMatching));
}

/** For the history of the products. */
function describeChange({ before, after }: WordChange, reason: string | null): string {
  const what = after
    ? `Taught ${quote(after.text)}: ${listInWords(meaningNamesOf(after)).toLowerCase()}.`
    : `Undid the teaching of ${quote(before?.text ?? "")}.`;
  return reason ? `${what} ${reason}` : what;
}

/** Refuses a word that is taught already, unless it is the one that is being changed. */
export async function requireNewWord(
  db: Queryable,
  word: AddedTerm,
  ownId?: number,
): Promise<void> {
  const key = { term: termOf(word.text), language: word.language ?? ANY_LANGUAGE };
  const existing = await db.taughtWord.findUnique({ where: { term_language: key } });
  if (existing && existing.id !== ownId) {
    const message = `${quote(existing.text)} is taught already. Change that word instead.`;
    throw new InputError("ALREADY_EXISTS", message, ["input", "text"]);
  }
}

/** Reads products again for as long as a request may wait. A job does the rest. */
export function startRereading(services: Services): Promise<void> {
  return rereadProducts(services, AbortSignal.timeout(MAX_RESOLVE_IN_REQUEST_MS));
}

/** Stores a change under the catalog lock, so that no write can miss both it and the queue. */
async function changeWord(
  services: Services,
  actor: Actor,
  givenReason: string | null | undefined,
  store: (writer: Writer) => Promise<WordChange & { taughtWord: TaughtWord }>,
): Promise<WordResult> {
  const reason = optionalReason(givenReason);
  const result = await withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const { taughtWord, ...change } = await store(writer);
    requireReasonIfLowering(change, rules.lexicon, reason);
    await auditWordChange(tx, actor, change, reason);
    await markLexiconChanged(tx);
    const rereadCount = await queueRereads(tx, {
      productIds: await productIdsAffectedBy(tx, [change]),
      actor,
      reason: describeChange(change, reason),
    });
    return { taughtWord, rereadCount };
  });
  await startRereading(services);
  return result;
}

export function createTaughtWord(
  services: Services,
  actor: Actor,
  { input, reason }: Omit<WordArguments, "id">,
): Promise<WordResult> {
  return changeWord(services, actor, reason, async ({ tx }) => {
    const after = readWord(input);
    await requireNewWord(tx, after);
    requireRoom(await tx.taughtWord.count());
    const row = await tx.taughtWord.create({ data: rowOfWord(after, actor) });
    return { before: null, after, taughtWord: wordOfRow(row) };
  });
}

export function updateTaughtWord(
  services: Services,
  actor: Actor,
  { id, input, reason, revision }: WordArguments,
): Promise<WordResult> {
  return changeWord(services, actor, reason, async ({ tx }) => {
    const before = await requireTaughtWord(tx, id);
    wordRevisions.requireUnchanged(revision, before);
    const after = readWord(input);
    await requireNewWord(tx, after, before.id);
    const data = rowOfWord(after, actor);
    const row = await tx.taughtWord.update({ where: { id: before.id }, data });
    return { before, after, taughtWord: wordOfRow(row) };
  });
}

export function deleteTaughtWord(
  services: Services,
  actor: Actor,
  { id, reason, revision }: Omit<WordArguments, "input">,
): Promise<WordResult> {
  return changeWord(services, actor, reason, async ({ tx }) => {
    const before = await requireTaughtWord(tx, id);
    wordRevisions.requireUnchanged(revision, before);
    await tx.taughtWord.delete({ where: { id: before.id } });
    return { before, after: null, taughtWord: before };
  });
}
