import { patternInAnyLanguage } from "../../languages/words.ts";

/** Exports and forms cut texts at 255 characters, and tidying then adds or drops a few. */
const NEAR_FIELD_LIMIT = { min: 251, max: 260 };

const ET_CETERA = patternInAnyLanguage(({ grammar }) => grammar.etCetera);
const DANGLING_LETTER = patternInAnyLanguage(({ grammar }) => grammar.danglingLetters);
const DANGLING_WORD = patternInAnyLanguage(({ grammar }) => grammar.danglingWords);

const UNFINISHED_ENDINGS = [
  /(?:(?:\.{3}|…)[)\]"”]?|[([{:,;&/–-])$/,
  new RegExp(String.raw`\b${ET_CETERA}\.?$`, "i"),
  new RegExp(String.raw`\s${DANGLING_LETTER}$`),
  new RegExp(String.raw`\s${DANGLING_WORD}$`, "i"),
];

/** Only this much of a text's end is searched. It must be longer than any dangling word. */
const ENDING_LENGTH = 30;

function hasOpenBracket(text: string): boolean {
  const count = (brackets: RegExp): number => text.match(brackets)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g);
}

/**
 * Whether the end of the list may be missing, so that the product may have more than the text
 * names. A last comma counts: it is often a misread full stop, but nothing tells the two apart.
 */
export function isCutOff(text: string): boolean {
  // Emphasis marks are added after the cut.
  const trimmed = text.replaceAll("_", "").trimEnd();
  const ending = trimmed.slice(-ENDING_LENGTH);
  if (UNFINISHED_ENDINGS.some((pattern) => pattern.test(ending))) {
    return true;
  }
  const { min, max } = NEAR_FIELD_LIMIT;
  const isAtLimit = trimmed.length >= min && trimmed.length <= max;
  const isOpen = hasOpenBracket(trimmed);
  // A cut may happen to fall on a full stop, as the one in "1.5%".
  const isClosed = trimmed.endsWith(".") && !(isAtLimit && (isOpen || /\d\.$/.test(ending)));
  return !isClosed && (isAtLimit || isOpen);
}
