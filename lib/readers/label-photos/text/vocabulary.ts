import { distance } from "fastest-levenshtein";
import { type LabelPhotoMeaning, LANGUAGES, splitWords } from "../../../food/index.ts";

/** Tesseract's name for its model of a language, such as `eng`. */
export type Language = string;

export type Meaning = LabelPhotoMeaning;

export interface Term {
  meaning: Meaning;
  language: Language;
}

const TERMS = LANGUAGES.flatMap(({ labelPhotos }) => labelPhotos ?? []).flatMap(
  ({ tesseractModel, words }) =>
    Object.entries(words).flatMap(([meaning, spellings]) =>
      splitWords(spellings).map((spelling) => ({
        spelling,
        term: { meaning: meaning as Meaning, language: tesseractModel },
      })),
    ),
);

/** One misread letter in five is forgiven. */
function slipsAllowedIn(spelling: string): number {
  return spelling.length < 5 ? 0 : Math.round(spelling.length / 5);
}

/** The nearest known word, unless another meaning is as near. */
export function termFor(word: string): Term | undefined {
  const [best, ...others] = TERMS.map((each) => ({ ...each, slips: distance(word, each.spelling) }))
    .filter(({ spelling, slips }) => slips <= slipsAllowedIn(spelling))
    .sort((a, b) => a.slips - b.slips);
  const isTied = others.some(
    ({ slips, term }) => slips === best?.slips && term.meaning !== best.term.meaning,
  );
  return isTied ? undefined : best?.term;
}
