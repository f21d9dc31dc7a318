import type { Language } from "../../languages/language.ts";
import { LANGUAGES_AND_OTHER } from "../../languages/words.ts";

/** A set of languages as one number, with a bit for each. Every word of a text is tested by these. */
export type LanguageBits = number;

export function languageBitsOf(sources: readonly { language: Language }[]): LanguageBits {
  return sources.reduce(
    (bits, { language }) => bits | (1 << LANGUAGES_AND_OTHER.indexOf(language)),
    0,
  );
}

export function languagesIn(bits: LanguageBits): Language[] {
  return LANGUAGES_AND_OTHER.filter((_, index) => bits & (1 << index));
}
