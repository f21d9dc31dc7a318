import { decodeHTMLStrict } from "entities";
import { languageCode } from "../../../base/index.ts";
import type { LocalisedText } from "../../values/facts.ts";
import { type JsonObject, objectsIn, textOf } from "../../values/text.ts";

export const TEXT_FIELDS = ["product_name", "generic_name", "ingredients_text"] as const;
type TextField = (typeof TEXT_FIELDS)[number];

export const TRANSLATED_FIELD = /^(product_name|generic_name|ingredients_text)_([a-z]{2})$/;

const languages = new Map<string, string | undefined>();

/** A cached `languageCode`, which is called several times for each of millions of products. */
export function cachedLanguageCode(value: unknown): string | undefined {
  if (typeof value !== "string" || !/^[a-z]{2}$/.test(value)) {
    return languageCode(textOf(value) ?? "");
  }
  if (!languages.has(value)) {
    languages.set(value, languageCode(value));
  }
  return languages.get(value);
}

/** Decodes HTML entities. Some texts were escaped twice, as in `&amp;quot;`. */
export function decodeText(value: unknown): string | undefined {
  const hasEntity = typeof value === "string" && value.includes("&");
  return textOf(hasEntity ? decodeHTMLStrict(decodeHTMLStrict(value)) : value);
}

/** Allergens are marked `_milk_` in most exports, and with a `span` in Parquet. */
function ingredientsText(value: unknown): string | undefined {
  return decodeText(
    typeof value === "string"
      ? value
          .replace(/<span class="allergen">|<\/span>/g, "")
          .replace(/_{1,4}([^_]{1,80})_{1,4}/g, "$1")
      : value,
  );
}

function addText(wording: LocalisedText, field: TextField, code: unknown, value: unknown): void {
  const text = field === "ingredients_text" ? ingredientsText(value) : decodeText(value);
  const language = cachedLanguageCode(code);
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
function dropRedundantMain(
  { main, byLanguage }: LocalisedText,
  language: string | undefined,
): LocalisedText {
  const isRedundant =
    language !== undefined &&
    (byLanguage.has(language) || [...byLanguage.values()].some((text) => text === main));
  return { main: isRedundant ? undefined : main, byLanguage };
}

/** From `product_name` and `product_name_pl`, or from Parquet's lists of `{ lang, text }`. */
export function wordingsOf(
  product: JsonObject,
  language: string | undefined,
): Record<TextField, LocalisedText> {
  const readField = (field: TextField): LocalisedText => {
    const wording: LocalisedText = { main: undefined, byLanguage: new Map() };
    addText(wording, field, undefined, product[field]);
    for (const { lang, text } of objectsIn(product[field])) {
      addText(wording, field, lang, text);
    }
    return wording;
  };
  const wordings = {
    product_name: readField("product_name"),
    generic_name: readField("generic_name"),
    ingredients_text: readField("ingredients_text"),
  };

  for (const key of Object.keys(product)) {
    const parts = key.at(-3) === "_" ? TRANSLATED_FIELD.exec(key) : null;
    if (parts) {
      const field = parts[1] as TextField;
      addText(wordings[field], field, parts[2], product[key]);
    }
  }
  for (const field of TEXT_FIELDS) {
    wordings[field] = dropRedundantMain(wordings[field], language);
  }
  return wordings;
}
