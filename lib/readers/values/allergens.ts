import { LRUCache } from "lru-cache";
import { wordsOf } from "../../base/index.ts";
import {
  completeAllergenTerms,
  type CompletedTerm,
  type Facts,
  type ListedTerm,
  readAllergenTerm,
  readDeclaredTerm,
  wordsInAnyLanguage,
} from "../../food/index.ts";
import { splitAmount } from "./amounts.ts";
import { listCell, parseBracketedList, parseListCell } from "./lists.ts";
import { allergenListOf, booleanOf, listOf, textOf } from "./text.ts";

/** What a cell says of one allergen. Under a header such as "Gluten free", "yes" means absent. */
export type AllergenMark = "yes" | "no" | "contains" | "mayContain" | "absent";

/** A cell's text, or the items of a JSON list. */
export type AllergenCell = string | string[] | undefined;

/** No real statement is longer. A longer cell is only split into terms. */
const MAX_STATEMENT_LENGTH = 1500;

const SYMBOLS: [RegExp, AllergenMark][] = [
  [/^[✓✔☑✅√●•■+×]\ufe0f?$/u, "yes"],
  [/^(?:\([x✓✔+]\)|\+\/-|±|\?)$/iu, "mayContain"],
];

const MARKS_BY_WORDS = new Map<string, AllergenMark>(
  (["contains", "mayContain", "absent"] as const).flatMap((mark) =>
    wordsInAnyLanguage(({ columnHeaders }) => columnHeaders?.allergenMarks?.[mark]).map(
      (words) => [wordsOf(words).join(" "), mark] as const,
    ),
  ),
);

/** Reads a cell of a column for one allergen. Undefined if the words are not known. */
export function allergenMarkOf(text: string): AllergenMark | undefined {
  const mark =
    SYMBOLS.find(([symbol]) => symbol.test(text))?.[1] ??
    MARKS_BY_WORDS.get(wordsOf(text).join(" "));
  if (mark) {
    return mark;
  }
  const isYes = booleanOf(text);
  if (isYes !== undefined) {
    return isYes ? "yes" : "no";
  }
  if (splitAmount(text)?.qualifier === "TRACES") {
    return "mayContain";
  }
  return allergenListOf([text])?.length === 0 ? "absent" : undefined;
}

/** One letter in brackets is no mark: on Austrian menus, "(N)" is the code of sesame. */
const NAME_AND_MARK = /^([^:=()]+?) ?(?:[:=] ?([^:=()]+)|\(([^:=()]{2,})\))$/;
const WORDS_FOR_MARK: Partial<Record<AllergenMark, string>> = {
  yes: "Contains",
  contains: "Contains",
  mayContain: "May contain",
  no: "Free from",
  absent: "Free from",
};

/** Turns "Egg: no" or "Nuts (traces)" into a sentence, which says nothing of its neighbours. */
function markedTermAsSentence(text: string): string {
  const [, name = "", afterColon, inBrackets] = NAME_AND_MARK.exec(text) ?? [];
  const mark =
    readAllergenTerm(name).length === 1 && allergenMarkOf(afterColon ?? inBrackets ?? "");
  const isPlainName = !/\s\S+\s/.test(name) && readDeclaredTerm(name).traces.length === 0;
  return mark && isPlainName ? `. ${WORDS_FOR_MARK[mark]} ${name}.` : text;
}

function termsIn(cell: string | string[]): ListedTerm[] {
  const items = typeof cell === "string" ? parseBracketedList(cell) : cell;
  const statements = listOf(items ?? [cell], ",").flatMap((item) => item.split(/[;|\n]/));
  return statements.flatMap((statement) =>
    statement.split(",").flatMap((part, index) => {
      const text = textOf(part);
      return text === undefined
        ? []
        : { text: markedTermAsSentence(text), standsApart: index === 0 };
    }),
  );
}

function readTermsIn(cell: string | string[]): CompletedTerm[] {
  const isStatement = String(cell).length <= MAX_STATEMENT_LENGTH;
  const completed = isStatement ? completeAllergenTerms(termsIn(cell)) : undefined;
  const listed = Array.isArray(cell) ? cell : parseListCell(cell);
  return completed ?? listed.map((text) => ({ text, isSaidToBeContained: false }));
}

/** A file repeats a few lists many times, and the lexicon is slow. */
const recentCells = new LRUCache<string, CompletedTerm[]>({
  max: 2000,
  memoMethod: (cell) => readTermsIn(cell),
});

function completedTermsIn(cell: AllergenCell): CompletedTerm[] {
  if (cell === undefined) {
    return [];
  }
  const isShortText = typeof cell === "string" && cell.length <= MAX_STATEMENT_LENGTH;
  return isShortText ? recentCells.memo(cell) : readTermsIn(cell);
}

function listFrom(terms: CompletedTerm[]): string[] | undefined {
  return allergenListOf([...new Set(terms.map(({ text }) => text))]);
}

/**
 * Reads a row's cells of allergens and of traces. Words such as "free from" or "may contain" hold
 * for the whole list that follows them, and "contains" among the traces is no trace.
 */
export function allergenFactsOf(
  allergens: AllergenCell,
  traces: AllergenCell,
): Pick<Facts, "allergens" | "traces"> {
  const { contained = [], possible = [] } = Object.groupBy(completedTermsIn(traces), (term) =>
    term.isSaidToBeContained ? "contained" : "possible",
  );
  return {
    allergens: listFrom([...completedTermsIn(allergens), ...contained]),
    traces: listFrom(possible),
  };
}

/** Ends each term with a full stop, if the words of one would otherwise be read with another. */
export function asSeparateTerms(terms: string[]): string[] {
  const isUnchanged = [terms, listCell(terms)].every(
    (cell) => listFrom(completedTermsIn(cell))?.join() === terms.join(),
  );
  return isUnchanged ? terms : terms.map((term) => `${term}.`);
}
