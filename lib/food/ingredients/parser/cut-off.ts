import { foldText } from "../../../base/index.ts";
import { patternInAnyLanguage } from "../../languages/words.ts";
import type { Role } from "../lexicon/traits.ts";
import { startsKnownWord } from "./dictionary.ts";
import { isFood, type Item } from "./items.ts";

/** Exports and forms cut texts at 255 characters, and tidying then adds or drops a few. */
const NEAR_FIELD_LIMIT = { min: 251, max: 260 };
const OTHER_FIELD_LIMITS = [100, 200, 250, 500, 512, 1000, 1024, 2000, 2048, 4000];

const ET_CETERA = patternInAnyLanguage(({ grammar }) => grammar.etCetera);
const UNFINISHED_ENDINGS = [
  /(?:(?:\.{3}|…)[)\]"”]?|[([{:,;&/–-])$/,
  new RegExp(String.raw`\b${ET_CETERA}\.?$`, "i"),
];

/** Only this much of a text's end is searched. */
const ENDING_LENGTH = 30;

/** No sentence ends in a word with one of these roles. */
const OPENING_ROLES = new Set<Role | null>([
  "and",
  "or",
  "link",
  "with",
  "without",
  "freeFrom",
  "contains",
  "precaution",
  "separator",
  "heading",
]);

function hasOpenBracket(text: string): boolean {
  const count = (brackets: RegExp): number => text.match(brackets)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g);
}

/** Whether the last words are half a word, half a sentence, or an adjective without its food. */
function endsMidEntry(text: string, items: Item[]): boolean {
  const last = items.at(-1);
  if (last?.kind !== "word") {
    return false;
  }
  const written = text.slice(last.start, last.end);
  // A capital letter names a vitamin or a grade.
  if (/^\p{Lu}$/u.test(written) || items.at(-2)?.concept?.id === "vitamin") {
    return false;
  }
  const lastWords = items.slice(items.findLastIndex(({ kind }) => kind !== "word") + 1);
  const separator = items.at(-lastWords.length - 1);
  const isNamedAlready = last.concept?.id === "traces" && lastWords.some(isFood);
  const lacksFood =
    separator?.kind === "comma" &&
    last.zone === "list" &&
    lastWords.every(({ role }) => role === "descriptor");
  const isHalfWord = last.concept === null && startsKnownWord(foldText(written));
  const followsNumber = items.at(-2)?.kind === "number";
  return (
    (OPENING_ROLES.has(last.role) && !isNamedAlready) || lacksFood || (isHalfWord && !followsNumber)
  );
}

/**
 * Whether the end of the list may be missing, so that the product may have more than the text
 * names. A last comma counts: it is often a misread full stop, but nothing tells the two apart.
 */
export function isCutOff(text: string, items: Item[]): boolean {
  // Emphasis marks are added after the cut.
  const trimmed = text.replaceAll("_", "").trimEnd();
  const ending = trimmed.slice(-ENDING_LENGTH);
  if (
    UNFINISHED_ENDINGS.some((pattern) => pattern.test(ending)) ||
    items.some((item) => item.concept?.id === "continued") ||
    endsMidEntry(text, items)
  ) {
    return true;
  }
  const { length } = trimmed;
  const isAtLimit =
    (length >= NEAR_FIELD_LIMIT.min && length <= NEAR_FIELD_LIMIT.max) ||
    OTHER_FIELD_LIMITS.includes(length);
  const isOpen = hasOpenBracket(trimmed);
  // A cut may happen to fall on a full stop, as the one in "1.5%".
  const isClosed = trimmed.endsWith(".") && !(isAtLimit && (isOpen || /\d\.$/.test(ending)));
  return !isClosed && (isAtLimit || isOpen);
}
