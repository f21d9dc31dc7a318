import { InputError, parseLanguage, serialId, wordsOf } from "../../../lib/base/index.ts";
import type { AddedTerm } from "../../../lib/food/index.ts";
import {
  type Actor,
  CURSOR_INTEGER,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  readPaging,
} from "../../../lib/platform/index.ts";

export const ANY_LANGUAGE = "*";

export interface TaughtWord extends AddedTerm {
  id: number;
  actorId: string | null;
  taughtAt: Date;
}

export interface WordFilter extends PageArguments {
  search?: string | null;
  language?: string | null;
}

export function termOf(text: string): string {
  return wordsOf(text).join(" ");
}

/** Two words with the same key are the same word. */
export function keyOf({ text, language }: AddedTerm): string {
  return `${language ?? ANY_LANGUAGE} ${termOf(text)}`;
}

export function rowOfWord(
  { text, language, concepts }: AddedTerm,
  { userId }: Actor,
): Prisma.TaughtWordCreateInput {
  return {
    text,
    term: termOf(text),
    language: language ?? ANY_LANGUAGE,
    concepts,
    actorId: userId,
    taughtAt: new Date(),
  };
}

export function wordOfRow(row: Prisma.TaughtWordModel): TaughtWord {
  const { id, text, language, concepts, actorId, taughtAt } = row;
  return {
    id,
    text,
    language: language === ANY_LANGUAGE ? null : language,
    concepts: concepts as AddedTerm["concepts"],
    actorId,
    taughtAt,
  };
}

export async function allTaughtWords(db: Queryable): Promise<TaughtWord[]> {
  const rows = await db.taughtWord.findMany({ orderBy: [{ language: "asc" }, { term: "asc" }] });
  return rows.map(wordOfRow);
}

export async function requireTaughtWord(db: Queryable, id: string): Promise<TaughtWord> {
  const row = await db.taughtWord.findUnique({ where: { id: serialId(id) ?? 0 } });
  if (!row) {
    throw new InputError("NOT_FOUND", "No taught word has this id.", ["id"]);
  }
  return wordOfRow(row);
}

export async function listTaughtWords(
  db: Queryable,
  filter: WordFilter,
): Promise<Page<TaughtWord> & { totalCount: number }> {
  const { after, take, pageOf } = readPaging(filter, "taught-words", CURSOR_INTEGER);
  const language = parseLanguage(filter.language);
  const where = {
    term: { contains: termOf(filter.search ?? "") },
    language: language ? { in: [language, ANY_LANGUAGE] } : undefined,
  };
  const rows = await db.taughtWord.findMany({
    where: { ...where, id: { lt: after } },
    orderBy: { id: "desc" },
    take,
  });
  return {
    ...pageOf(rows.map(wordOfRow), ({ id }) => id),
    totalCount: await db.taughtWord.count({ where }),
  };
}
