import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { asyncBufferFromFile, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { realFile } from "../../../../test/support/real-data.ts";
import type { Allergen } from "../../allergens.ts";
import type { IngredientText } from "../types.ts";

export interface RealProduct {
  texts: IngredientText[];
  declared: Allergen[];
  traces: Allergen[];
}

/** The tags are not read with the lexicon, so that it cannot affect the expected answers. */
const TAGS: Record<string, Allergen> = {
  "en:gluten": "GLUTEN",
  "en:crustaceans": "CRUSTACEANS",
  "en:eggs": "EGGS",
  "en:fish": "FISH",
  "en:peanuts": "PEANUTS",
  "en:soybeans": "SOYBEANS",
  "en:milk": "MILK",
  "en:nuts": "TREE_NUTS",
  "en:celery": "CELERY",
  "en:mustard": "MUSTARD",
  "en:sesame-seeds": "SESAME",
  "en:sulphur-dioxide-and-sulphites": "SULPHITES",
  "en:lupin": "LUPIN",
  "en:molluscs": "MOLLUSCS",
};
export const SUPPORTED = ["en", "pl", "de", "fr", "es", "it", "pt", "nl"];

export function allergensOf(tags: string | string[] | null | undefined): Allergen[] {
  const list = typeof tags === "string" ? tags.split(",") : (tags ?? []);
  return [...new Set(list.flatMap((tag) => TAGS[tag.trim()] ?? []))];
}

/** Texts that the file places in a supported language, or in none, without their emphasis. */
function productOf(texts, allergens, traces): RealProduct {
  return {
    texts: texts
      .filter(({ text, language }) => text?.trim() && (!language || SUPPORTED.includes(language)))
      .map(({ text, language }) => ({ text: text.replace(/_|<\/?span[^>]*>/g, ""), language })),
    declared: allergensOf(allergens),
    traces: allergensOf(traces),
  };
}

function fromColumns(row): RealProduct {
  const texts = SUPPORTED.map((language) => ({
    language,
    text: row[`ingredients_text_${language}`],
  }));
  return productOf(texts, row.allergens_tags, row.traces_tags);
}

function fromLists(row): RealProduct {
  const texts = (row.ingredients_text ?? []).map(({ lang, text }) => ({ language: lang, text }));
  return productOf(texts, row.allergens_tags, row.traces_tags);
}

function fromOneColumn(row): RealProduct {
  const texts = [{ text: row.ingredients_text, language: null }];
  return productOf(texts, row.allergens_tags || row.allergens, row.traces_tags);
}

function jsonLines(content: Buffer) {
  return content
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

function tsv(name: string, quote: string | false) {
  const options = { delimiter: "\t", columns: true, relax_column_count: true, relax_quotes: true };
  const content = readFileSync(realFile(name));
  const text = name.endsWith(".gz") ? gunzipSync(content) : content;
  return parse<Record<string, string>>(text, { ...options, quote });
}

export const REAL_FILES: Record<string, (name: string) => RealProduct[]> = {
  "off/search_poland_2022.tsv": (name) => tsv(name, '"').map(fromColumns),
  "off/search_italy.tsv.gz": (name) => tsv(name, '"').map(fromOneColumn),
  "off/dump_2026-03.tsv": (name) => tsv(name, false).map(fromOneColumn),
  "off/products_2025-06.jsonl": (name) => jsonLines(readFileSync(realFile(name))).map(fromColumns),
  "prices/open_prices_2025_products.jsonl.gz": (name) =>
    jsonLines(gunzipSync(readFileSync(realFile(name)))).map(fromLists),
};

/** The products of the full export again, with the tags that Open Food Facts read from the texts. */
export async function parquetProducts(): Promise<RealProduct[]> {
  const file = await asyncBufferFromFile(realFile("off/dump_2026-03.parquet"));
  const columns = ["ingredients_text", "allergens_tags", "traces_tags"];
  return (await parquetReadObjects({ file, compressors, columns })).map(fromLists);
}
