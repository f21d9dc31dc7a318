import type { Token } from "./tokens.ts";

const JOINING_KINDS: Token["kind"][] = ["comma", "colon", "open", "line"];

function isUnknownWord({ word }: Token): boolean {
  return word !== null && !word.isKnown && word.lemmas.length === 0;
}

/** Whether the text has more line breaks than commas. Unknown entries do not change the answer. */
function hasOneEntryPerLine(tokens: Token[]): boolean {
  const known = tokens.filter((token) => !isUnknownWord(token));
  const isBetweenEntries = (index: number): boolean =>
    !JOINING_KINDS.includes(known[index - 1]?.kind ?? "comma") &&
    (known[index + 1]?.kind ?? "line") !== "line";
  const commas = known.filter(({ kind }, index) => kind === "comma" && isBetweenEntries(index));
  return commas.length < tokens.filter(({ kind }) => kind === "line").length;
}

function startsSentence(text: string, line: Token[]): boolean {
  return [line[0], line.find((token) => !isUnknownWord(token))].some(
    (token) => token && /^\p{Lu}\p{Ll}/u.test(text.slice(token.start, token.end)),
  );
}

/**
 * Line breaks separate ingredients in a text that has more of them than commas. In other texts they
 * only wrap lines, unless the next line starts like a sentence.
 */
export function resolveLineBreaks(text: string, tokens: Token[]): Token[] {
  if (!tokens.some(({ kind }) => kind === "line")) {
    return tokens;
  }
  const areSeparators = hasOneEntryPerLine(tokens);
  return tokens.flatMap((token, index): Token[] => {
    if (token.kind !== "line") {
      return [token];
    }
    const previous = tokens[index - 1];
    const role = previous?.word?.parts[0]?.[0]?.concept.role;
    const isUnfinished = role === "and" || role === "or" || role === "link" || role === "with";
    if (!previous || isUnfinished || JOINING_KINDS.includes(previous.kind)) {
      return [];
    }
    if (areSeparators) {
      return [{ ...token, kind: "comma" }];
    }
    return startsSentence(text, tokens.slice(index + 1, index + 3))
      ? [{ ...token, kind: "stop" }]
      : [];
  });
}
