import {
  enumInWords,
  InputError,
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
  nutritionTableOf,
  type PreparationMethod,
  readNutritionInput,
  TABLE_NAMES,
  type TableName,
} from "../../../lib/food/index.ts";
import { type Edits, fieldValueProblem, TRANSLATED_FIELDS } from "../../../lib/resolve/index.ts";
import { type Category, requireCategory } from "../../catalog/index.ts";

type Translations = readonly { language: string; text: string }[];

interface InputValues {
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

export type ProductInput = { [Key in keyof InputValues]?: InputValues[Key] | null };

/** What is needed to read a `ProductInput`. */
interface EditContext {
  /** The product's current values. They supply a table's basis and the main languages. */
  facts: Facts;
  categories: readonly Category[];
  /** The URLs of the uploaded photos that may become images. */
  photoUrls?: readonly string[];
  /** The name of the argument, for errors. */
  argument: string;
}

type ValueReader<Value> = (given: Value, path: string[], context: EditContext) => FieldValue | null;

const readText: ValueReader<string> = (text) => text.trim() || null;
const readUnchanged: ValueReader<string | number> = (value) => value;
const readTextList: ValueReader<readonly string[]> = (texts) =>
  [...new Set(texts.map((text) => text.trim()).filter(Boolean))].sort();
const readAllergens: ValueReader<readonly Allergen[]> = (allergens) =>
  [...new Set(allergens.map(enumInWords))].sort();

/** The inputs that stand for one field each. */
const SINGLE_FIELD_INPUTS: { [Key in keyof InputValues]?: [Field, ValueReader<InputValues[Key]>] } =
  {
    name: ["name", readText],
    language: ["language", (text, path) => parseLanguage(text, path)],
    brand: ["brand", readText],
    category: [
      "category",
      (text, path, { categories }) =>
        text.trim() ? requireCategory(categories, text, path).slug : null,
    ],
    countries: [
      "countries",
      (codes, path) => [...new Set(codes.map((code) => requireCountry(code, path)))].sort(),
    ],
    stores: ["stores", readTextList],
    labels: ["labels", readTextList],
    quantity: ["quantity", readText],
    servingSize: ["servingSize", readText],
    preparationMethod: ["preparationMethod", readUnchanged],
    ingredients: ["ingredients.text", readText],
    ingredientsLanguage: ["ingredients.language", (text, path) => parseLanguage(text, path)],
    allergens: ["allergens", readAllergens],
    traces: ["traces", readAllergens],
    fruitVegetablesLegumes: ["ingredients.fruitVegetablesLegumes", readUnchanged],
    novaGroup: ["scores.novaGroup", readUnchanged],
    controversy: ["scores.controversy", readUnchanged],
  };

export function setValidated(
  edits: Edits,
  field: Field,
  value: FieldValue | null,
  path: string[],
): void {
  const problem = value === null ? undefined : fieldValueProblem(field, value);
  if (problem) {
    throw new InputError("INVALID_INPUT", problem, path);
  }
  edits.set(field, value);
}

function readSingleField<Key extends keyof InputValues>(
  edits: Edits,
  key: Key,
  given: InputValues[Key] | null | undefined,
  context: EditContext,
): void {
  const [field, read] = SINGLE_FIELD_INPUTS[key] ?? [];
  const path = [context.argument, key];
  if (field && read && given !== undefined) {
    setValidated(edits, field, given === null ? null : read(given, path, context), path);
  }
}

function readTable(
  edits: Edits,
  table: TableName,
  input: NutritionInput | null,
  { facts, argument }: EditContext,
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

function readTranslations(
  edits: Edits,
  input: ProductInput,
  { facts, argument }: EditContext,
): void {
  for (const [field, languageField, prefix] of TRANSLATED_FIELDS) {
    const key = field === "name" ? "names" : "ingredientTexts";
    const path = [argument, key];
    const mainLanguage = edits.get(languageField) ?? facts[languageField];
    for (const { language, text } of requireCount(input[key] ?? [], [0, 50], path)) {
      const code = parseLanguage(requireText(language, 20, path), path);
      if (code !== mainLanguage) {
        setValidated(edits, `${prefix}${code}`, text.trim() || null, path);
      } else if (!edits.has(field)) {
        setValidated(edits, field, text.trim() || null, path);
      }
    }
  }
}

/** Validates a `ProductInput`, and returns its values by field. */
export function readProductInput(input: ProductInput, context: EditContext): Edits {
  const edits: Edits = new Map();
  for (const key of Object.keys(SINGLE_FIELD_INPUTS) as (keyof InputValues)[]) {
    readSingleField(edits, key, input[key], context);
  }
  for (const table of TABLE_NAMES) {
    const given = input[table];
    if (given !== undefined) {
      readTable(edits, table, given, context);
    }
  }
  readTranslations(edits, input, context);
  for (const { kind, url } of input.images ?? []) {
    const field = `images.${kind.toLowerCase() as ImageKind}` as const;
    // An uploaded photo's URL is a path on this server, which only its moderator may set.
    const isAllowedPath =
      url != null && (url === context.facts[field] || context.photoUrls?.includes(url));
    edits.set(field, isAllowedPath ? url : optionalUrl(url, [context.argument, "images"]));
  }
  return edits;
}
