import { wordsInAnyLanguage } from "../../../food/index.ts";
import type { Figure, Text, Token, Unit } from "./tokens.ts";
import type { Meaning } from "./vocabulary.ts";

/** The names of rows, in families. Within one, the first that a name holds says what it is. */
const FAMILIES = [
  ["energy", "calories"],
  ["transFat", "saturatedFat", "fat"],
  ["polyols", "sugars", "carbohydrates"],
  ["fibre"],
  ["protein"],
  ["salt"],
  ["sodium"],
] as const satisfies Meaning[][];

export type RowName = (typeof FAMILIES)[number][number];

/** A nutrient's name, and the figures that follow it. */
export interface LabelRow {
  name: RowName;
  /** The word that gave the name. */
  word: Text;
  line: number;
  /** Those that stand with the name, as in `Energy (kJ/kcal)`. */
  units: Unit[];
  figures: Figure[];
}

interface Phrase {
  words: Text[];
  figures: Figure[];
}

const PER_LETTERS = new Set(wordsInAnyLanguage(({ labelPhotos }) => labelPhotos?.perLetter));

/** As in `per 100 g`, which is no amount of anything. */
function isBasis(token: Token, before: Token | undefined): boolean {
  const isAfterPer =
    before?.kind === "text" && (before.meaning === "per" || PER_LETTERS.has(before.letters));
  return isAfterPer && token.kind === "figure" && token.digits.startsWith("100");
}

/** A table has one on each line, and running text has several. */
function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const [place, token] of tokens.entries()) {
    let phrase = phrases.at(-1);
    const isWord = token.kind === "text" && (token.letters.length > 2 || token.meaning);
    if (!phrase || (isWord && !token.unit && phrase.figures.length > 0)) {
      phrase = { words: [], figures: [] };
      phrases.push(phrase);
    }
    if (token.kind === "text") {
      phrase.words.push(token);
    } else if (token.unit !== "%" && !isBasis(token, tokens[place - 1])) {
      phrase.figures.push(token);
    }
  }
  return phrases;
}

/** Undefined when the words name nothing, a row that is not read, or two things at once. */
function nameIn(words: readonly Text[]): Pick<LabelRow, "name" | "word"> | undefined {
  const wordFor = (meaning: Meaning): Text | undefined =>
    words.find((word) => word.meaning === meaning);
  const [named, second] = FAMILIES.flatMap((family) =>
    family
      .flatMap((name) => [wordFor(name) ?? []].flat().map((word) => ({ name, word })))
      .slice(0, 1),
  );
  const isWholeAndPart = wordFor("carbohydrates") && named?.name !== "carbohydrates";
  return second || isWholeAndPart || wordFor("other") ? undefined : named;
}

function isEnergy({ figures, words }: Phrase): boolean {
  return [...figures, ...words].some(({ unit }) => unit === "kj" || unit === "kcal");
}

/** Whether it has no name of its own, so that it may finish what the line above began. */
function isSequel({ words }: Phrase): boolean {
  return words.every(({ letters, meaning, unit }) =>
    meaning ? meaning === "filler" || meaning === "fat" : unit || letters.length < 3,
  );
}

/** Where a phrase takes its name from, if not from itself: a neighbouring line. */
function wordsNaming(phrase: Phrase, above?: Phrase, below?: Phrase): Text[] {
  if (!isSequel(phrase)) {
    return phrase.words;
  }
  if (isEnergy(phrase)) {
    // Kilojoules and kilocalories often take a line each, beside one name.
    const isNamedEnergy = (other?: Phrase): boolean =>
      nameIn(other?.words ?? [])?.name === "energy";
    return [above, below].find(isNamedEnergy)?.words ?? [];
  }
  const begun = above?.figures.length === 0 ? above.words : [];
  const isFat = phrase.words.some(({ meaning }) => meaning === "fat");
  const isKindOfFat = begun.some(({ meaning }) => meaning === "saturatedFat");
  return isFat && !isKindOfFat ? phrase.words : [...begun, ...phrase.words];
}

/** Every named row, even one whose figures were not made out. */
export function rowsOf(lines: readonly (readonly Token[])[]): LabelRow[] {
  const phrases = lines.map(phrasesOf);
  const rows: LabelRow[] = [];
  for (const [line, onLine] of phrases.entries()) {
    for (const [place, phrase] of onLine.entries()) {
      // A US panel's footnote has a table of daily allowances, under the same names.
      if (rows.length > 2 && phrase.words.some(({ meaning }) => meaning === "footnote")) {
        return rows;
      }
      const words =
        place === 0
          ? wordsNaming(phrase, phrases[line - 1]?.at(-1), phrases[line + 1]?.[0])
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
