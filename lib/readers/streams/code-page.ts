export const CODE_PAGES = ["windows-1250", "windows-1252"] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** Signs that no word holds, and whole words of accents, which is how other scripts come out. */
const NEVER = [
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

export interface Spelling {
  /** The words that have bytes outside ASCII, one character for each byte. */
  words: string[];
  /** The pages in which those words are spelt like words. With two, the text leaves it open. */
  fitting: CodePage[];
  /** A word that the pages read differently. */
  disputed: string | undefined;
}

export function readAs(page: CodePage, word: string): string {
  return new TextDecoder(page).decode(Buffer.from(word, "latin1"));
}

function misspeltIn(page: CodePage, words: string[]): number {
  const rules = [...NEVER, ...MISSPELLINGS[page]];
  const read = readAs(page, words.join(" ")).toLowerCase().split(" ");
  return read.filter((word) => rules.some((rule) => rule.test(word))).length;
}

/** Judges text, given as one character for each byte, that is not UTF-8. */
export function judgeSpelling(raw: string): Spelling {
  const all = raw.match(/[A-Za-z0-9\u0080-\u00ff]{1,60}/g) ?? [];
  const words = [...new Set(all.filter((word) => /[\u0080-\u00ff]/.test(word)))];
  const faults = CODE_PAGES.map((page) => ({ page, count: misspeltIn(page, words) }));
  const fewest = Math.min(...faults.map(({ count }) => count));
  const fitting = faults
    .filter(({ count }) => count <= fewest * 2 && count <= words.length / 10)
    .map(({ page }) => page);
  const disputed = words.find(
    (word) => readAs("windows-1250", word) !== readAs("windows-1252", word),
  );
  return { words, fitting, disputed };
}
