import { InputError } from "./errors.ts";
import { quote } from "./text.ts";

const ENGLISH_NAMES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** Caches whether a two-letter code is a language. `Intl` is slow, and imports check every name. */
const isLanguage = new Map<string, boolean>();

/** The two-letter ISO 639-1 code of a tag such as `pl`, `PL` or `pl-PL`. */
export function languageCode(text: string): string | undefined {
  const code = /^([a-z]{2})(?:[-_][a-z0-9]+)*$/.exec(text.trim().toLowerCase())?.[1];
  if (code && !isLanguage.has(code)) {
    isLanguage.set(code, ENGLISH_NAMES.of(code) !== undefined);
  }
  return code && isLanguage.get(code) ? code : undefined;
}

/** Validates a language argument. Returns null if it is absent or empty. */
export function parseLanguage(
  text: string | null | undefined,
  field = ["language"],
): string | null {
  if (!text?.trim()) {
    return null;
  }
  const code = languageCode(text);
  if (!code) {
    const message = `${quote(text)} is not an ISO 639-1 language code, such as pl.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return code;
}
