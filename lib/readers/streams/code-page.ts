export const CODE_PAGES = ["windows-1250", "windows-1252"] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/**
 * Patterns that are wrong in every code page: symbols inside a word, and words made only of
 * accented letters, which is how other scripts decode.
 */
const ALWAYS_MISSPELT = [
  /[\u0080-\u009f]/u,
  /\p{L}[±¶¦¬¤¢¨¸÷ˇ˘˛˙˝‡‰ƒˆ˜]|[¶¦¬¤¨¸÷ˇ˘˛˙˝‡‰ƒˆ˜]\p{L}/u,
  /^(?!żół)[^ -~]{3,}$/u,
];

/**
 * Spellings, in lower case, that the languages of each code page do not have. They are what the
 * other page's words turn into: "masło" into "mas³o", and "crème" into "crčme".
 */
const MISSPELLINGS: Record<CodePage, RegExp[]> = {
  "windows-1250": [
    /[ŕĺ]|ń[aeiouáéíó]|ś[ui]|[ăő][oe]|ł\d|\dş|^nş|oů|^č$|ţţ|aď[sv]/u,
    /[bcdfghlmnprstvz]č(?:[bcdfgmrstvz]|$)|č(?:res?|ges?|ves?|mes?|ces?|s)$/u,
    /[bdfghklmnprst]ř[bdglmnrs]|^řl|[bdfghlmnprstv]ć[bdgklnrst]|ęch?es?$|ęt(?:es?|re)$/u,
  ],
  "windows-1252": [
    /(?<!(?:^|\d)[cd]?m)[³¹](?<=\p{L}.)|[³¹¿¯£¥¾¼]\p{L}|\p{L}[¿¯£¥¾¼]|\p{L}[ºª]\p{L}/u,
    /œ(?![ui])|ñ(?![aeiouáéíóú])|[aeiouyó]æ|[ÿþ]|iê(?!n)|ê$(?<![cbtv]ê)|ê[dkz]/u,
    /ø[aeiíáé]|ì\p{L}|ù\p{L}|è[aeiouíáék]|(?<!irm|maç|manh|rom|avel|hortel)ã$/u,
  ],
};

export interface CodePageGuess {
  /** The words that have bytes outside ASCII, one character for each byte. */
  words: string[];
  /**
   * The code pages in which those words are plausibly spelt. Two mean that the text is ambiguous.
   */
  plausiblePages: CodePage[];
  /** A word that the two code pages decode differently. */
  ambiguousWord: string | undefined;
}

export function decodeAs(page: CodePage, word: string): string {
  return new TextDecoder(page).decode(Buffer.from(word, "latin1"));
}

function countMisspelt(page: CodePage, words: string[]): number {
  const rules = [...ALWAYS_MISSPELT, ...MISSPELLINGS[page]];
  const decoded = decodeAs(page, words.join(" ")).toLowerCase().split(" ");
  return decoded.filter((word) => rules.some((rule) => rule.test(word))).length;
}

/** Guesses the code page of text that is not UTF-8. `raw` has one character for each byte. */
export function guessCodePage(raw: string): CodePageGuess {
  const all = raw.match(/[A-Za-z0-9\u0080-\u00ff]{1,60}/g) ?? [];
  const words = [...new Set(all.filter((word) => /[\u0080-\u00ff]/.test(word)))];
  const misspellings = CODE_PAGES.map((page) => ({ page, count: countMisspelt(page, words) }));
  const minCount = Math.min(...misspellings.map(({ count }) => count));
  const plausiblePages = misspellings
    .filter(({ count }) => count <= minCount * 2 && count <= words.length / 10)
    .map(({ page }) => page);
  const ambiguousWord = words.find(
    (word) => decodeAs("windows-1250", word) !== decodeAs("windows-1252", word),
  );
  return { words, plausiblePages, ambiguousWord };
}
