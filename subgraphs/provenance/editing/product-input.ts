import {
  InputError,
  enumInWords,
  optionalUrl,
  parseLanguage,
  requireCount,
  requireCountry,
  requireText,
} from "../../../lib/base/index.ts";
import {
  type Allergen,
  type Controversy,
  factEntries,
  type Facts,
  type Field,
  type FieldValue,
  type ImageKind,
  NUTRIENT_NAMES,
  type NutritionInput,
  type PreparationMethod,
  readNutritionInput,
  TABLE_NAMES,
  type TableName,
  nutritionTableOf,
} from "../../../lib/food/index.ts";
import { type Edits, fieldValueProblem, TRANSLATED_FIELDS } from "../../../lib/resolve/index.ts";
import { type Category, requireCategory } from "../../catalog/index.ts";

type Translations = readonly { language: string; text: string }[];

interface Given {
  name: string;
  language: string;
  names: Translations;
  brand: string;
  category: string;
  countries: readonly string[];
  stores: readonly string[];
  labels: readonly string[];
  quantity: string;
  servingSize: string;
  preparationMethod: PreparationMethod;
  nutrition: NutritionInput;
  preparedNutrition: NutritionInput;
  ingredients: string;
  ingredientsLanguage: string;
  ingredientTexts: Translations;
  allergens: readonly Allergen[];
  traces: readonly Allergen[];
  fruitVegetablesLegumes: number;
  novaGroup: number;
  controversy: Controversy;
  images: readonly { kind: Uppercase<ImageKind>; url?: string | null }[];
}

export type ProductInput = { [Key in keyof Given]?: Given[Key] | null };

/** What an input is read against. */
export interface Backdrop {
  /** The values that it changes. They supply a table's basis and the main languages. */
  facts: Facts;
  categories: readonly Category[];
  /** The name of the argument, for errors. */
  argument: string;
}

type Reader<Value> = (given: Value, path: string[], backdrop: Backdrop) => FieldValue | null;

const asText: Reader<string> = (text) => text.trim() || null;
const asIs: Reader<string | number> = (value) => value;
const asTexts: Reader<readonly string[]> = (texts) =>
  [...new Set(texts.map((text) => text.trim()).filter(Boolean))].sort();
const asAllergens: Reader<readonly Allergen[]> = (allergens) =>
  [...new Set(allergens.map(enumInWords))].sort();

/** The inputs that stand for one field each. */
const PLAIN: { [Key in keyof Given]?: [Field, Reader<Given[Key]>] } = {
  name: ["name", asText],
  language: ["language", (text, path) => parseLanguage(text, path)],
  brand: ["brand", asText],
  category: [
    "category",
    (text, path, { categories }) =>
      text.trim() ? requireCategory(categories, text, path).slug : null,
  ],
  countries: [
    "countries",
    (codes, path) => [...new Set(codes.map((code) => requireCountry(code, path)))].sort(),
  ],
  stores: ["stores", asTexts],
  labels: ["labels", asTexts],
  quantity: ["quantity", asText],
  servingSize: ["servingSize", asText],
  preparationMethod: ["preparationMethod", asIs],
  ingredients: ["ingredients.text", asText],
  ingredientsLanguage: ["ingredients.language", (text, path) => parseLanguage(text, path)],
  allergens: ["allergens", asAllergens],
  traces: ["traces", asAllergens],
  fruitVegetablesLegumes: ["ingredients.fruitVegetablesLegumes", asIs],
  novaGroup: ["scores.novaGroup", asIs],
  controversy: ["scores.controversy", asIs],
};

export function setChecked(
  edits: Edits,
  field: Field,
  value: FieldValue | null,
  path: string[],
): void {
  const fault = value === null ? undefined : fieldValueProblem(field, value);
  if (fault) {
    throw new InputError("INVALID_INPUT", fault, path);
  }
  edits.set(field, value);
}

function readPlain<Key extends keyof Given>(
  edits: Edits,
  key: Key,
  given: Given[Key] | null | undefined,
  backdrop: Backdrop,
): void {
  const [field, read] = PLAIN[key] ?? [];
  const path = [backdrop.argument, key];
  if (field && read && given !== undefined) {
    setChecked(edits, field, given === null ? null : read(given, path, backdrop), path);
  }
}

function readTable(
  edits: Edits,
  table: TableName,
  input: NutritionInput | null,
  { facts, argument }: Backdrop,
): void {
  const path = [argument, table];
  const current = nutritionTableOf(facts, table);
  const amounts = factEntries(
    readNutritionInput(input ?? {}, table, { basis: current?.basis ?? "PER_100G" }, path),
  );
  if (current && input?.basis && input.basis !== current.basis && amounts.length === 0) {
    throw new InputError("INVALID_INPUT", "A new basis needs the amounts on that basis.", [
      ...path,
      "basis",
    ]);
  }
  for (const nutrient of NUTRIENT_NAMES.filter((each) => input === null || input[each] === null)) {
    edits.set(`${table}.${nutrient}`, null);
  }
  amounts.forEach(([field, value]) => edits.set(field, value));
}

function readTranslations(edits: Edits, input: ProductInput, { facts, argument }: Backdrop): void {
  for (const [field, languageField, prefix] of TRANSLATED_FIELDS) {
    const key = field === "name" ? "names" : "ingredientTexts";
    const path = [argument, key];
    const main = edits.get(languageField) ?? facts[languageField];
    for (const { language, text } of requireCount(input[key] ?? [], [0, 50], path)) {
      const code = parseLanguage(requireText(language, 20, path), path);
      if (code !== main) {
        setChecked(edits, `${prefix}${code}`, text.trim() || null, path);
      } else if (!edits.has(field)) {
        setChecked(edits, field, text.trim() || null, path);
      }
    }
  }
}

/** Checks what someone typed, and gives it by field. */
export function readProductInput(input: ProductInput, backdrop: Backdrop): Edits {
  const edits: Edits = new Map();
  for (const key of Object.keys(PLAIN) as (keyof Given)[]) {
    readPlain(edits, key, input[key], backdrop);
  }
  for (const table of TABLE_NAMES) {
    const given = input[table];
    if (given !== undefined) {
      readTable(edits, table, given, backdrop);
    }
  }
  readTranslations(edits, input, backdrop);
  for (const { kind, url } of input.images ?? []) {
    const field = `images.${kind.toLowerCase() as ImageKind}` as const;
    // An uploaded photo has a path on this server, which may be kept and not made up.
    const isKept = url != null && url === backdrop.facts[field];
    edits.set(field, isKept ? url : optionalUrl(url, [backdrop.argument, "images"]));
  }
  return edits;
}
