import { distance } from "fastest-levenshtein";
import { type LabelPhotoMeaning, LANGUAGES, splitWords } from "../../../food/index.ts";

/** Tesseract's name for its model of a language, such as `eng`. */
export type OcrLanguage = string;

export type WordMeaning = LabelPhotoMeaning;

export interface Term {
  meaning: WordMeaning;
  language: OcrLanguage;
}

const TERMS = LANGUAGES.flatMap(({ labelPhotos }) => labelPhotos ?? []).flatMap(
  ({ tesseractModel, words }) =>
    Object.entries(words).flatMap(([meaning, spellings]) =>
      splitWords(spellings).map((spelling) => ({
        spelling,
        term: { meaning: meaning as WordMeaning, language: tesseractModel },
      })),
    ),
);

/** One misread letter in five is allowed. */
function maxTypos(spelling: string): number {
  return spelling.length < 5 ? 0 : Math.round(spelling.length / 5);
}

/** The nearest known word, unless another meaning is as near. */
export function termFor(word: string): Term | undefined {
  const [best, ...others] = TERMS.map((each) => ({ ...each, typos: distance(word, each.spelling) }))
    .filter(({ spelling, typos }) => typos <= maxTypos(spelling))
    .sort((a, b) => a.typos - b.typos);
  const isTied = others.some(
    ({ typos, term }) => typos === best?.typos && term.meaning !== best.term.meaning,
  );
  return isTied ? undefined : best?.term;
}
