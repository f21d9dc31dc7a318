import { decodeHTMLStrict } from "entities";
import { languageCode } from "../../../base/index.ts";
import type { Wording } from "../../values/facts.ts";
import { type JsonObject, objectsIn, textOf } from "../../values/text.ts";

export const WORDED_FIELDS = ["product_name", "generic_name", "ingredients_text"] as const;
type WordedField = (typeof WORDED_FIELDS)[number];

export const TRANSLATED_FIELD = /^(product_name|generic_name|ingredients_text)_([a-z]{2})$/;

const languages = new Map<string, string | undefined>();

/** `languageCode`, remembered: it is asked several times for each of millions of products. */
export function languageOf(value: unknown): string | undefined {
  if (typeof value !== "string" || !/^[a-z]{2}$/.test(value)) {
    return languageCode(textOf(value) ?? "");
  }
  if (!languages.has(value)) {
    languages.set(value, languageCode(value));
  }
  return languages.get(value);
}

/** Some texts were escaped twice, as in `&amp;quot;`. */
export function offText(value: unknown): string | undefined {
  const hasEntity = typeof value === "string" && value.includes("&");
  return textOf(hasEntity ? decodeHTMLStrict(decodeHTMLStrict(value)) : value);
}

/** Allergens are marked `_milk_` in most exports, and with a `span` in Parquet. */
function ingredientsText(value: unknown): string | undefined {
  return offText(
    typeof value === "string"
      ? value
          .replace(/<span class="allergen">|<\/span>/g, "")
          .replace(/_{1,4}([^_]{1,80})_{1,4}/g, "$1")
      : value,
  );
}

function note(wording: Wording, field: WordedField, code: unknown, value: unknown): void {
  const text = field === "ingredients_text" ? ingredientsText(value) : offText(value);
  const language = languageOf(code);
  if (text !== undefined && language) {
    wording.byLanguage.set(language, text);
  } else {
    wording.main ??= text;
  }
}

/**
 * The API fills the unmarked field in the caller's language, or in any that it has. So that field
 * counts only when no marked one is the main language's or says the same.
 */
function settle({ main, byLanguage }: Wording, language: string | undefined): Wording {
  const isKnown =
    language !== undefined &&
    (byLanguage.has(language) || [...byLanguage.values()].some((text) => text === main));
  return { main: isKnown ? undefined : main, byLanguage };
}

/** From `product_name` and `product_name_pl`, or from Parquet's lists of `{ lang, text }`. */
export function wordingsOf(
  product: JsonObject,
  language: string | undefined,
): Record<WordedField, Wording> {
  const start = (field: WordedField): Wording => {
    const wording: Wording = { main: undefined, byLanguage: new Map() };
    note(wording, field, undefined, product[field]);
    for (const { lang, text } of objectsIn(product[field])) {
      note(wording, field, lang, text);
    }
    return wording;
  };
  const wordings = {
    product_name: start("product_name"),
    generic_name: start("generic_name"),
    ingredients_text: start("ingredients_text"),
  };

  for (const key of Object.keys(product)) {
    const parts = key.at(-3) === "_" ? TRANSLATED_FIELD.exec(key) : null;
    if (parts) {
      const field = parts[1] as WordedField;
      note(wordings[field], field, parts[2], product[key]);
    }
  }
  for (const field of WORDED_FIELDS) {
    wordings[field] = settle(wordings[field], language);
  }
  return wordings;
}
