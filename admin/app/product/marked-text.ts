/** Emphasis, which the API's entries lack and a printed list may have anywhere. */
const EMPHASIS = "(?:[_*]|</?[a-z][^<>]*>)*";
/** An entry also lacks the percentage that stood between its words. */
const BETWEEN_WORDS = String.raw`(?:[^\p{L},;<]|(?<=\d),(?=\d)|</?[a-z][^<>]*>)+?`;

export interface TextPart {
  text: string;
  start: number;
  isMarked: boolean;
}

function patternOf(entry: string): string {
  const words = entry.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.map((word) => Array.from(word).join(EMPHASIS)).join(BETWEEN_WORDS);
}

/** Splits an ingredient list at these entries, wherever they stand as whole words. */
export function splitAtEntries(text: string, entries: readonly string[]): TextPart[] {
  const patterns = entries
    .toSorted((a, b) => b.length - a.length)
    .map(patternOf)
    .filter(Boolean);
  const anyEntry = new RegExp(String.raw`(?<!\p{L})(${patterns.join("|")})(?!\p{L})`, "u");
  let end = 0;
  return (patterns.length > 0 ? text.split(anyEntry) : [text])
    .map((part, index) => {
      end += part.length;
      return { text: part, start: end - part.length, isMarked: index % 2 === 1 };
    })
    .filter((part) => part.text !== "");
}
