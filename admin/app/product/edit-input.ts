import type { NutritionInput, ProductInput } from "../../api/index.ts";
import { findNutrient, NUTRIENT_NAMES } from "../../components/label/nutrients.ts";
import {
  readNutrition,
  typedAmount,
  type TypedNutrition,
} from "../../components/label/nutrition-values.ts";
import { requireNumber } from "../../components/ui/index.ts";
import { fieldOf, fieldsOf, type Product } from "./product.ts";

/** What the edit form holds, by field path. Lists are joined by commas. */
export type Texts = Partial<Record<string, string>>;

const TABLES = ["nutrition", "preparedNutrition"] as const;
export type TableName = (typeof TABLES)[number];

export function listIn(text: string | undefined): string[] {
  return (text ?? "").split(",").flatMap((item) => item.trim() || []);
}

function declared({ allergens }: Product, kind: string): string {
  const found = allergens.filter(({ evidence }) => evidence.some((each) => each.kind === kind));
  return found.map(({ allergen }) => allergen).join(", ");
}

export function servedTexts(product: Product): Texts {
  const texts: Texts = {};
  for (const { field, served } of fieldsOf(product)) {
    texts[field] = [served?.value].flat().join(", ");
  }
  for (const name of TABLES) {
    const table = product[name];
    texts[`${name}.basis`] = table?.basis ?? "PER_100G";
    for (const key of NUTRIENT_NAMES) {
      const value = findNutrient(table?.values, key);
      if (value && fieldOf(product, `${name}.${key}`)) {
        texts[`${name}.${key}`] = typedAmount(value.amount, value.qualifier);
      }
    }
  }
  return {
    ...texts,
    allergens: declared(product, "DECLARED"),
    traces: declared(product, "DECLARED_TRACE"),
  };
}

export function tableIn(texts: Texts, name: TableName): TypedNutrition {
  return Object.fromEntries(under(`${name}.`, texts));
}

function tableInput(name: TableName, changed: Texts, served: Texts): NutritionInput | undefined {
  const typed = tableIn(changed, name);
  if (Object.keys(typed).length === 0) {
    return undefined;
  }
  // A new basis restates every amount.
  return readNutrition(typed.basis ? { ...tableIn(served, name), ...typed } : typed);
}

const asText = (text: string): string | null => text.trim() || null;

/** The fields that are one input each: its key, and how to read what was typed. */
const PLAIN: Record<string, [keyof ProductInput, (text: string, key: string) => unknown]> = {
  name: ["name", asText],
  language: ["language", asText],
  brand: ["brand", asText],
  category: ["category", asText],
  quantity: ["quantity", asText],
  servingSize: ["servingSize", asText],
  preparationMethod: ["preparationMethod", asText],
  countries: ["countries", listIn],
  stores: ["stores", listIn],
  labels: ["labels", listIn],
  allergens: ["allergens", listIn],
  traces: ["traces", listIn],
  "ingredients.text": ["ingredients", asText],
  "ingredients.language": ["ingredientsLanguage", asText],
  "ingredients.fruitVegetablesLegumes": ["fruitVegetablesLegumes", requireNumber],
  "scores.novaGroup": ["novaGroup", requireNumber],
  "scores.controversy": ["controversy", asText],
};

export function inputKeyOf(path: string): string | undefined {
  return PLAIN[path]?.[0];
}

function under(prefix: string, changed: Texts): [string, string][] {
  return Object.entries(changed)
    .filter(([path]) => path.startsWith(prefix))
    .map(([path, text = ""]) => [path.slice(prefix.length), text]);
}

/** Only what was changed, so that a save leaves alone what others did meanwhile. */
export function inputOf(changed: Texts, served: Texts): ProductInput {
  const input: Record<string, unknown> = {
    names: under("names.", changed).map(([language, text]) => ({ language, text })),
    ingredientTexts: under("ingredients.texts.", changed).map(([language, text]) => ({
      language,
      text,
    })),
    images: under("images.", changed).map(([kind, url]) => ({
      kind: kind.toUpperCase(),
      url: asText(url),
    })),
  };
  for (const [path, [key, read]] of Object.entries(PLAIN)) {
    const text = changed[path];
    input[key] = text === undefined ? undefined : read(text, key);
  }
  for (const name of TABLES) {
    input[name] = tableInput(name, changed, served);
  }
  return input;
}
