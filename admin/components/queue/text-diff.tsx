import { diffArrays } from "diff";
import type { ReactNode } from "react";

/** A number with its decimals, a word, or one other character. */
const TOKEN = /\d+(?:[.,]\d+)?|\p{L}[\p{L}\p{M}]*|[^]/gu;

const BETWEEN_SEPARATORS = /^([\s,.]*)([^]*[^\s,.])([\s,.]*)$/;

/** Texts that need more edits than this are marked as wholly different. */
const MAX_EDITS = 400;

interface TextDiffProps {
  text: string;
  from: string | null | undefined;
}

/** Shows a text, and marks the words that are not in `from`. */
export function TextDiff({ text, from }: TextDiffProps): ReactNode {
  const parts = diffArrays(from?.match(TOKEN) ?? [], text.match(TOKEN) ?? [], {
    comparator: (a, b) => a.toLowerCase() === b.toLowerCase(),
    maxEditLength: MAX_EDITS,
  }) ?? [{ added: true, removed: false, value: [text] }];

  return parts.map(({ added, removed, value }, index) => {
    const part = removed ? "" : value.join("");
    const [, before, words, after] = (added && BETWEEN_SEPARATORS.exec(part)) || [];
    return words ? [before, <mark key={index}>{words}</mark>, after] : part;
  });
}
