import { foldText } from "../../../base/index.ts";
import { patternInAnyLanguage } from "../../languages/words.ts";
import type { Role } from "../lexicon/traits.ts";
import { startsKnownWord } from "./dictionary.ts";
import type { ListEntry } from "./entries.ts";
import { isFood, type Item } from "./items.ts";

/** Exports and forms cut texts at 255 characters, and tidying then adds or drops a few. */
const NEAR_FIELD_LIMIT = { min: 251, max: 260 };
const OTHER_FIELD_LIMITS = [200, 250, 500, 512, 1000, 1024, 2000, 2048, 4000];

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

/** "Salt, sugar, dried" has lost a food, but "pepper, ground" has not. */
function endsInAdjective(entries: ListEntry[]): boolean {
  const words = entries.at(-1)?.items ?? [];
  return entries.length > 2 && words.every(({ role }) => role === "descriptor");
}

/** Whether the list or a warning ends in half a word, half a sentence, or a lone adjective. */
function endsMidEntry(text: string, items: Item[], entries: ListEntry[]): boolean {
  const [previous, last] = [items.at(-2), items.at(-1)];
  if (last?.kind !== "word" || previous?.kind === "number" || previous?.concept?.id === "vitamin") {
    return false;
  }
  const written = text.slice(last.start, last.end);
  const isInList = entries.at(-1)?.items.at(-1) === last;
  // A capital letter names a vitamin or a grade, and "traces" can close a warning.
  if (
    /^\p{Lu}$/u.test(written) ||
    (last.concept?.id === "traces" && previous?.role !== "precaution")
  ) {
    return false;
  }
  if (isInList && /^\p{Ll}{1,2}$/u.test(written) && !isFood(last)) {
    return true;
  }
  if (OPENING_ROLES.has(last.role)) {
    return isInList || last.zone !== "list" || last.role !== "link";
  }
  const isHalfWord = last.concept === null && startsKnownWord(foldText(written));
  const isInWarning = last.zone === "precaution" || last.zone === "contains";
  return isInList ? isHalfWord || endsInAdjective(entries) : isHalfWord && isInWarning;
}

/**
 * Whether the end of the list may be missing, so that the product may have more than the text
 * names. A last comma counts: it is often a misread full stop, but nothing tells the two apart.
 */
export function isCutOff(text: string, items: Item[], entries: ListEntry[]): boolean {
  // Emphasis marks are added after the cut.
  const trimmed = text.replaceAll("_", "").trimEnd();
  const ending = trimmed.slice(-ENDING_LENGTH);
  if (
    UNFINISHED_ENDINGS.some((pattern) => pattern.test(ending)) ||
    items.some((item) => item.concept?.id === "continued") ||
    endsMidEntry(text, items, entries)
  ) {
    return true;
  }
  const { length } = trimmed;
  const isAtLimit =
    (length >= NEAR_FIELD_LIMIT.min && length <= NEAR_FIELD_LIMIT.max) ||
    OTHER_FIELD_LIMITS.includes(length);
  if (trimmed.endsWith(".") && !isAtLimit) {
    return false;
  }
  const isOpen = hasOpenBracket(trimmed);
  // A cut may happen to fall on a full stop, as the one in "1.5%".
  const isClosed = trimmed.endsWith(".") && !isOpen && !/\d\.$/.test(ending);
  return !isClosed && (isAtLimit || isOpen);
}
