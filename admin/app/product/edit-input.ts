import { EQUIVALENT_NUTRIENTS } from "../../../lib/food/nutrients/nutrients.ts";
import type { NutritionInput, ProductInput } from "../../api/index.ts";
import { findNutrient, NUTRIENT_NAMES } from "../../components/label/nutrients.ts";
import {
  formatAmount,
  type NutritionValues,
  parseNutrition,
} from "../../components/label/nutrition-values.ts";
import { requireNumber, splitCountries } from "../../components/ui/index.ts";
import { fieldOf, fieldsOf, type Product } from "./product.ts";

/** The values of the edit form, by field path. Lists are joined by commas. */
export type ProductValues = Partial<Record<string, string>>;

const TABLES = ["nutrition", "preparedNutrition"] as const;
export type TableName = (typeof TABLES)[number];

export function splitList(text: string | undefined): string[] {
  return (text ?? "").split(",").flatMap((item) => item.trim() || []);
}

export function servedValues(product: Product): ProductValues {
  const values: ProductValues = {};
  for (const { field, served } of fieldsOf(product)) {
    values[field] = (served?.allergens?.toSorted() ?? [served?.value].flat()).join(", ");
  }
  for (const name of TABLES) {
    const table = product[name];
    values[`${name}.basis`] = table?.basis ?? "PER_100G";
    for (const key of NUTRIENT_NAMES) {
      const value = findNutrient(table?.values, key);
      if (value && fieldOf(product, `${name}.${key}`)) {
        values[`${name}.${key}`] = formatAmount(value.amount, value.qualifier);
      }
    }
  }
  return values;
}

/** The typed values that differ from those that the form was filled with. */
export function changedValues(typed: ProductValues, seen: ProductValues): ProductValues {
  return Object.fromEntries(
    Object.entries(typed).filter(([path, text]) => text !== (seen[path] ?? "")),
  );
}

/** Carries changes over to newer values. A list keeps what others have added and removed since. */
export function rebasedChanges(
  changed: ProductValues,
  seen: ProductValues,
  latest: ProductValues,
): ProductValues {
  const rebased = { ...changed };
  for (const path of Object.keys(changed).filter(isList)) {
    const [before, typed] = [splitList(seen[path]), splitList(changed[path])];
    const added = typed.filter((item) => !before.includes(item));
    const removed = before.filter((item) => !typed.includes(item));
    const kept = splitList(latest[path]).filter((item) => !removed.includes(item));
    rebased[path] = [...new Set([...kept, ...added])].sort().join(", ");
  }
  return rebased;
}

export function nutritionValuesOf(values: ProductValues, name: TableName): NutritionValues {
  return Object.fromEntries(entriesUnder(`${name}.`, values));
}

/** The served amounts under the typed ones. Sodium is left to follow a typed salt, and so on. */
function wholeTable(typed: NutritionValues, served: NutritionValues): NutritionValues {
  const untouched = { ...served };
  for (const [first, second] of EQUIVALENT_NUTRIENTS) {
    if (typed[first] !== undefined || typed[second] !== undefined) {
      delete untouched[first];
      delete untouched[second];
    }
  }
  return { ...untouched, ...typed };
}

function tableInput(
  typed: NutritionValues,
  served: NutritionValues,
  isWhole: boolean,
): NutritionInput | undefined {
  if (Object.keys(typed).length === 0) {
    return undefined;
  }
  // A change of basis sends every amount again.
  return parseNutrition(isWhole || typed.basis ? wholeTable(typed, served) : typed);
}

const asText = (text: string): string | null => text.trim() || null;

/** The fields that map to one input key each, with that key and the parser of the typed text. */
const SIMPLE_FIELDS: Record<string, [keyof ProductInput, (text: string, key: string) => unknown]> =
  {
    name: ["name", asText],
    language: ["language", asText],
    brand: ["brand", asText],
    category: ["category", asText],
    quantity: ["quantity", asText],
    servingSize: ["servingSize", asText],
    preparationMethod: ["preparationMethod", asText],
    countries: ["countries", splitCountries],
    stores: ["stores", splitList],
    labels: ["labels", splitList],
    allergens: ["allergens", splitList],
    traces: ["traces", splitList],
    "ingredients.text": ["ingredients", asText],
    "ingredients.language": ["ingredientsLanguage", asText],
    "ingredients.fruitVegetablesLegumes": ["fruitVegetablesLegumes", requireNumber],
    "scores.novaGroup": ["novaGroup", requireNumber],
    "scores.controversy": ["controversy", asText],
  };

export function inputKeyOf(path: string): string | undefined {
  return SIMPLE_FIELDS[path]?.[0];
}

function isList(path: string): boolean {
  return [splitList, splitCountries].some((read) => read === SIMPLE_FIELDS[path]?.[1]);
}

function entriesUnder(prefix: string, changed: ProductValues): [string, string][] {
  return Object.entries(changed)
    .filter(([path]) => path.startsWith(prefix))
    .map(([path, text = ""]) => [path.slice(prefix.length), text]);
}

/**
 * Builds the input from the changed fields only, so that a save keeps others' edits to the rest.
 * With `isWholeTable`, a changed table is sent whole, which the API takes even if it fails a check.
 */
export function inputOf(
  changed: ProductValues,
  served: ProductValues,
  isWholeTable = false,
): ProductInput {
  const input: Record<string, unknown> = {
    names: entriesUnder("names.", changed).map(([language, text]) => ({ language, text })),
    ingredientTexts: entriesUnder("ingredients.texts.", changed).map(([language, text]) => ({
      language,
      text,
    })),
    images: entriesUnder("images.", changed).map(([kind, url]) => ({
      kind: kind.toUpperCase(),
      url: asText(url),
    })),
  };
  for (const [path, [key, read]] of Object.entries(SIMPLE_FIELDS)) {
    const text = changed[path];
    input[key] = text === undefined ? undefined : read(text, key);
  }
  for (const name of TABLES) {
    input[name] = tableInput(
      nutritionValuesOf(changed, name),
      nutritionValuesOf(served, name),
      isWholeTable,
    );
  }
  return input;
}
