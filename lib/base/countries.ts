import isoCountries from "i18n-iso-countries";
import { InputError } from "./errors.ts";
import { quote, slugOf } from "./text.ts";

/** Later languages win where two of them use one name for different countries. */
const NAME_LANGUAGES = ["nl", "pt", "it", "cs", "ro", "es", "fr", "de", "pl", "en"];

const OTHER_NAMES: Record<string, string> = {
  england: "GB",
  scotland: "GB",
  wales: "GB",
  "northern-ireland": "GB",
  "republic-of-macedonia": "MK",
  swaziland: "SZ",
};

export const COUNTRY_CODES: ReadonlySet<string> = new Set(
  Object.keys(isoCountries.getAlpha2Codes()),
);

let codesByName: Map<string, string> | undefined;

function indexNames(): Map<string, string> {
  const index = new Map(Object.entries(OTHER_NAMES));
  for (const language of NAME_LANGUAGES) {
    const commonNames = new Intl.DisplayNames(language, { type: "region" });
    const officialNames = isoCountries.getNames(language, { select: "all" });
    for (const code of COUNTRY_CODES) {
      for (const name of [commonNames.of(code) ?? code, ...(officialNames[code] ?? [])]) {
        index.set(slugOf(name), code);
      }
    }
  }
  return index;
}

/** The ISO 3166-1 alpha-2 code in upper case, if the text is one. */
export function countryCode(text: string): string | undefined {
  const code = text.trim().toUpperCase();
  return COUNTRY_CODES.has(code) ? code : undefined;
}

/** Finds a country's code from any form that files use: `PL`, `POL`, `Polska` or `en:poland`. */
export function findCountry(text: string): string | undefined {
  const name = text.trim().replace(/^[a-z]{2}:/i, "");
  codesByName ??= indexNames();
  const alpha3 = name.length === 3 ? isoCountries.alpha3ToAlpha2(name.toUpperCase()) : undefined;
  return countryCode(name) ?? codesByName.get(slugOf(name)) ?? alpha3;
}

/** Reads a country argument, in any form that `findCountry` takes. Null if it is absent or empty. */
export function parseCountry(text: string | null | undefined, field = ["country"]): string | null {
  if (!text?.trim()) {
    return null;
  }
  const code = findCountry(text);
  if (!code) {
    const message = `${quote(text)} is not a country's name or a country code, such as Poland or PL.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return code;
}

export function requireCountry(text: string | null | undefined, field = ["country"]): string {
  const code = parseCountry(text, field);
  if (!code) {
    throw new InputError(
      "INVALID_INPUT",
      `${field.at(-1)} needs a country, such as Poland or PL.`,
      field,
    );
  }
  return code;
}

export function countryName(code: string, language = "en"): string {
  return new Intl.DisplayNames(language, { type: "region" }).of(code) ?? code;
}

/** The language that most of the country speaks. */
export function mainLanguageOf(code: string): string {
  return new Intl.Locale(`und-${code}`).maximize().language;
}
