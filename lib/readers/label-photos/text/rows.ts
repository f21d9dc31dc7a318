import { wordsInAnyLanguage } from "../../../food/index.ts";
import type { Figure, TextToken, Token, Unit } from "./tokens.ts";
import type { WordMeaning } from "./vocabulary.ts";

/** Row names, grouped in families. If a row's words match several of a family, the first wins. */
const FAMILIES = [
  ["energy", "calories"],
  ["transFat", "saturatedFat", "fat"],
  ["polyols", "sugars", "carbohydrates"],
  ["fibre"],
  ["protein"],
  ["salt"],
  ["sodium"],
] as const satisfies WordMeaning[][];

export type RowName = (typeof FAMILIES)[number][number];

/** A nutrient's name, and the figures that follow it. */
export interface LabelRow {
  name: RowName;
  /** The word that gave the name. */
  word: TextToken;
  line: number;
  /** The units printed with the name, as in `Energy (kJ/kcal)`. */
  units: Unit[];
  figures: Figure[];
}

interface Phrase {
  words: TextToken[];
  figures: Figure[];
}

const PER_LETTERS = new Set(wordsInAnyLanguage(({ labelPhotos }) => labelPhotos?.perLetter));

/** Whether the token is the figure in `per 100 g`, which is not a nutrient's amount. */
function isBasis(token: Token, before: Token | undefined): boolean {
  const isAfterPer =
    before?.kind === "text" && (before.meaning === "per" || PER_LETTERS.has(before.letters));
  return isAfterPer && token.kind === "figure" && token.digits.startsWith("100");
}

/** Splits a line into phrases. A table has one on each line, and running text has several. */
function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const [index, token] of tokens.entries()) {
    let phrase = phrases.at(-1);
    const isWord = token.kind === "text" && (token.letters.length > 2 || token.meaning);
    if (!phrase || (isWord && !token.unit && phrase.figures.length > 0)) {
      phrase = { words: [], figures: [] };
      phrases.push(phrase);
    }
    if (token.kind === "text") {
      phrase.words.push(token);
    } else if (token.unit !== "%" && !isBasis(token, tokens[index - 1])) {
      phrase.figures.push(token);
    }
  }
  return phrases;
}

/** Returns the row's name, or undefined if the words name no nutrient that we read, or name two. */
function nameIn(words: readonly TextToken[]): Pick<LabelRow, "name" | "word"> | undefined {
  const wordFor = (meaning: WordMeaning): TextToken | undefined =>
    words.find((word) => word.meaning === meaning);
  const [named, second] = FAMILIES.flatMap((family) =>
    family
      .flatMap((name) => {
        const word = wordFor(name);
        return word ? [{ name, word }] : [];
      })
      .slice(0, 1),
  );
  const isWholeAndPart = wordFor("carbohydrates") && named?.name !== "carbohydrates";
  return second || isWholeAndPart || wordFor("other") ? undefined : named;
}

function isEnergy({ figures, words }: Phrase): boolean {
  return [...figures, ...words].some(({ unit }) => unit === "kj" || unit === "kcal");
}

/** Whether the phrase has no name of its own, and so may continue the line above. */
function isContinuation({ words }: Phrase): boolean {
  return words.every(({ letters, meaning, unit }) =>
    meaning ? meaning === "filler" || meaning === "fat" : unit || letters.length < 3,
  );
}

/** Returns the words that name a phrase: its own, or those of a neighbouring line. */
function nameWordsOf(phrase: Phrase, above?: Phrase, below?: Phrase): TextToken[] {
  if (!isContinuation(phrase)) {
    return phrase.words;
  }
  if (isEnergy(phrase)) {
    // Kilojoules and kilocalories often take a line each, beside one name.
    const isNamedEnergy = (other?: Phrase): boolean =>
      nameIn(other?.words ?? [])?.name === "energy";
    return [above, below].find(isNamedEnergy)?.words ?? [];
  }
  const wordsAbove = above?.figures.length === 0 ? above.words : [];
  const isFat = phrase.words.some(({ meaning }) => meaning === "fat");
  const isKindOfFat = wordsAbove.some(({ meaning }) => meaning === "saturatedFat");
  return isFat && !isKindOfFat ? phrase.words : [...wordsAbove, ...phrase.words];
}

/** Returns every named row, even one whose figures could not be read. */
export function findLabelRows(lines: readonly (readonly Token[])[]): LabelRow[] {
  const phrases = lines.map(phrasesOf);
  const rows: LabelRow[] = [];
  for (const [line, onLine] of phrases.entries()) {
    for (const [index, phrase] of onLine.entries()) {
      // A US panel's footnote has a table of daily allowances, under the same names.
      if (rows.length > 2 && phrase.words.some(({ meaning }) => meaning === "footnote")) {
        return rows;
      }
      const words =
        index === 0
          ? nameWordsOf(phrase, phrases[line - 1]?.at(-1), phrases[line + 1]?.[0])
          : phrase.words;
      const named = nameIn(words);
      const own = phrase.words.flatMap(({ unit }) => unit ?? []);
      const units = own.length > 0 ? own : words.flatMap(({ unit }) => unit ?? []);
      if (named) {
        rows.push({ ...named, line, units, figures: phrase.figures });
      }
    }
  }
  return rows;
}
