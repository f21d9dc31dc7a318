import { quote } from "../../base/index.ts";
import { patternInAnyLanguage } from "../../food/index.ts";

export type JsonObject = Record<string, unknown>;

function cellPattern(purpose: "notAvailable" | "none" | "yes" | "no"): string {
  return patternInAnyLanguage(({ cellValues }) => cellValues?.[purpose]);
}

const PLACEHOLDER = new RegExp(
  `^(?:|[-–—?]|--|(?:[a-z]{2}:)?(?:null|unknown)|${cellPattern("notAvailable")})$`,
  "i",
);
const NONE = new RegExp(`^(?:[a-z]{2}:)?${cellPattern("none")}$`, "i");
const YES = new RegExp(`^(?:1(?:[.,]0+)?|x|${cellPattern("yes")})$`, "i");
const NO = new RegExp(`^(?:0(?:[.,]0+)?|${cellPattern("no")})$`, "i");
// oxlint-disable-next-line no-control-regex -- Text that was copied from a terminal holds these.
const TERMINAL_COLOUR = /\u001b\[[\d;]{0,20}m/g;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function objectsIn(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/**
 * Trims a text, normalises it to NFC, replaces lone surrogates, and removes control characters
 * other than tabs and line feeds.
 */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) {
    return text.trim();
  }
  return text
    .toWellFormed()
    .replace(TERMINAL_COLOUR, "")
    .replace(/\r\n?|[\v\f]/g, "\n")
    .replace(/[^\P{Cc}\t\n]|[\u200b\ufeff]/gu, "")
    .normalize("NFC")
    .trim();
}

/** Returns a string or number as clean text, or undefined for a placeholder such as `n/a`. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "number" || typeof value === "bigint") {
    return String(value);
  }
  if (typeof value !== "string") {
    return undefined;
  }
  const text = cleanText(value);
  return PLACEHOLDER.test(text) ? undefined : text;
}

/** The distinct items of an array, or of a text with separators. */
export function listOf(value: unknown, separator: RegExp | string, read = textOf): string[] {
  const items: unknown[] = Array.isArray(value) ? value : (read(value)?.split(separator) ?? []);
  const texts = items.map((item) => (Array.isArray(value) ? read(item) : textOf(item)));
  return [...new Set(texts.filter((text) => text !== undefined))];
}

export function undefinedIfEmpty(items: string[]): string[] | undefined {
  return items.length > 0 ? items : undefined;
}

/**
 * Reads a list of allergens or traces. "none" gives an empty list, while no terms at all give
 * undefined, which means unknown.
 */
export function allergenListOf(terms: string[]): string[] | undefined {
  return undefinedIfEmpty(terms)?.filter((term) => !NONE.test(term));
}

export function httpUrlOf(text: string): string | undefined {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? text : undefined;
}

export function booleanOf(text: string): boolean | undefined {
  if (YES.test(text)) {
    return true;
  }
  return NO.test(text) ? false : undefined;
}

/** Describes any value for use in an error message. */
export function describeValue(value: unknown): string {
  if (value instanceof Date) {
    return `the date ${value.toJSON()?.slice(0, 10)}`;
  }
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "a list" : "an object";
  }
  return quote(String(value));
}

/**
 * Serialises a value as one line of JSON. Parquet's 64-bit integers become strings, to keep their
 * digits.
 */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
}
