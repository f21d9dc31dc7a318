import type { NutritionInput, ProductInput, QualifierInput } from "../api/index.ts";
import { requireNumber } from "../ui/index.ts";
import { hedged, NUTRIENTS, SIGNS } from "./nutrients.ts";
import { fieldOf, fieldsOf, type Product } from "./product.ts";

/** What the edit form holds, by field path. Lists are joined by commas. */
export type Texts = Partial<Record<string, string>>;

export const TABLES = ["nutrition", "preparedNutrition"] as const;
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
    for (const { key, nutrient } of NUTRIENTS) {
      const value = table?.values.find((each) => each.nutrient === nutrient);
      const isStated = value && fieldOf(product, `${name}.${key}`);
      texts[`${name}.${key}`] = isStated ? hedged(String(value.amount), value.qualifier) : "";
    }
  }
  return { ...texts, allergens: declared(product, "DECLARED"), traces: declared(product, "DECLARED_TRACE") };
}

function tableInput(name: TableName, changed: Texts, served: Texts): NutritionInput | undefined {
  const basis = changed[`${name}.basis`];
  const input: Record<string, unknown> = {};
  const qualifiers: QualifierInput[] = [];
  for (const { key, nutrient } of NUTRIENTS) {
    const path = `${name}.${key}`;
    // A new basis restates every amount.
    const text = (changed[path] ?? ((basis && served[path]) || undefined))?.trim();
    if (text === undefined) {
      continue;
    }
    const [qualifier] = Object.entries(SIGNS).find(([, sign]) => text.startsWith(sign)) ?? [];
    const isTraces = /^traces?$/i.test(text);
    input[key] = isTraces ? 0 : requireNumber(qualifier ? text.slice(1) : text, key);
    if (isTraces || qualifier) {
      qualifiers.push({ nutrient, qualifier: (qualifier ?? "TRACES") as QualifierInput["qualifier"] });
    }
  }
  const isChanged = Object.keys(input).length > 0;
  return isChanged ? { ...input, qualifiers, basis: basis as NutritionInput["basis"] } : undefined;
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
  return PLAIN[path]?.[0] ?? path.split(".").at(-1);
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
    ingredientTexts: under("ingredients.texts.", changed).map(([language, text]) => ({ language, text })),
    images: under("images.", changed).map(([kind, url]) => ({ kind: kind.toUpperCase(), url: asText(url) })),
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
