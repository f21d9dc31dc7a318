import { diffArrays } from "diff";
import type { ReactNode } from "react";

/** A number with its decimals, a word, or one other character. */
const TOKEN = /\d+(?:[.,]\d+)?|\p{L}[\p{L}\p{M}]*|[^]/gu;

const BETWEEN_SEPARATORS = /^([\s,.]*)([^]*[^\s,.])([\s,.]*)$/;

/** Texts that are further apart than this are simply different. */
const MOST_EDITS = 400;

interface DifferenceProps {
  text: string;
  from: string | null | undefined;
}

/** A text, in which the words that another text lacks are marked. */
export function Difference({ text, from }: DifferenceProps): ReactNode {
  const parts = diffArrays(from?.match(TOKEN) ?? [], text.match(TOKEN) ?? [], {
    comparator: (a, b) => a.toLowerCase() === b.toLowerCase(),
    maxEditLength: MOST_EDITS,
  }) ?? [{ added: true, removed: false, value: [text] }];

  return parts.map(({ added, removed, value }, place) => {
    const part = removed ? "" : value.join("");
    const [, before, words, after] = (added && BETWEEN_SEPARATORS.exec(part)) || [];
    return words ? [before, <mark key={place}>{words}</mark>, after] : part;
  });
}
