import { demoProducts } from "../../../cli/demo/products/index.ts";
import { capitalise, round } from "../../../lib/base/index.ts";
import type { Facts } from "../../../lib/food/index.ts";
import { exampleBarcode } from "../harness/server.ts";
import {
  BRANDS,
  pickZipf,
  pickUniform,
  NAME_WORDS,
  type Random,
  seededRandom,
  STORES,
  VARIETIES,
} from "./vocabulary.ts";

/** The demo's foods, shuffled. They supply the nouns, categories, nutrients and ingredients. */
export const FOODS = demoProducts()
  .map(({ facts }, index) => ({ facts, order: seededRandom(index)() }))
  .sort((a, b) => a.order - b.order)
  .map(({ facts }) => facts);

/** Countries in order of their share of the catalog, from about a third down to a few percent. */
const MARKETS = [
  ["united-states", "en"],
  ["germany", "de"],
  ["united-kingdom", "en"],
  ["poland", "pl"],
  ["austria", "de"],
  ["canada", "en"],
  ["switzerland", "de"],
  ["ireland", "en"],
] as const;

const NUTRIENTS = {
  "energy-kj": "energyKj",
  "energy-kcal": "energyKcal",
  fat: "fat",
  "saturated-fat": "saturatedFat",
  carbohydrates: "carbohydrates",
  sugars: "sugars",
  fiber: "fibre",
  proteins: "protein",
  salt: "salt",
} as const;

const FIRST_EDIT_SECONDS = Date.UTC(2024, 0) / 1000;
const EDITING_SECONDS = 2 * 365 * 86_400;

function nameFor(food: string, random: Random): string {
  const words = Array.from({ length: 1 + Math.floor(random() * 3) }, () =>
    pickZipf(NAME_WORDS, random),
  );
  const noun = food.split(" ").at(-1) ?? "";
  const forms = [
    [food],
    [food, ...words],
    [food, ...words],
    [...words, noun],
    [noun, ...words],
    words,
  ];
  return capitalise(pickUniform(forms, random).join(" "));
}

function nutrimentsFor(food: Facts, random: Random): Record<string, number> {
  const overallFactor = 0.6 + random() * 0.4;
  const nutriments: Record<string, number> = {};
  for (const [key, nutrient] of Object.entries(NUTRIENTS)) {
    const amount = food[`nutrition.${nutrient}`]?.amount;
    const share = ["sugars", "saturatedFat", "salt"].includes(nutrient) ? 0.4 + random() * 0.6 : 1;
    if (amount !== undefined) {
      nutriments[`${key}_100g`] = round(amount * overallFactor * share, 2);
    }
  }
  return nutriments;
}

/** The food's own list and the start of another's, so that lists are long and few are alike. */
function ingredientsFor(food: Facts, random: Random): string {
  const more = pickUniform(FOODS, random)["ingredients.text"]?.split(/[(.]/, 1)[0] ?? "salt";
  const own = food["ingredients.text"]?.replace(/\.$/, "") ?? "Water";
  return `${own}, ${more.trim().toLowerCase()} ${round(random() * 9, 1)}%.`;
}

/** A record as in Open Food Facts' JSONL export, with only the fields that Provender reads. */
export function generateProduct(serial: number): Record<string, unknown> {
  const random = seededRandom(serial);
  const sometimes = <Value>(share: number, value: Value): Value | undefined =>
    random() < share ? value : undefined;
  const food = pickZipf(FOODS, random, 20);
  const [country, language] = pickZipf(MARKETS, random, 1);
  const countries = [country, ...(sometimes(0.1, [pickUniform(MARKETS, random)[0]]) ?? [])];
  const tags = food.sourceCategories ?? [];
  const variety = sometimes(0.5, `${tags.at(-1)}-${pickZipf(VARIETIES, random)}`);

  return {
    code: exampleBarcode(serial),
    lang: language,
    product_name: nameFor(food[`names.${language}`] ?? food.name ?? "", random),
    product_name_en:
      language === "en" ? undefined : sometimes(0.2, nameFor(food.name ?? "", random)),
    brands: sometimes(0.9, capitalise(pickZipf(BRANDS, random, 5))),
    countries_tags: [...new Set(countries)].map((each) => `en:${each}`),
    categories_tags: sometimes(0.8, variety ? [...tags, variety] : tags),
    stores: sometimes(0.3, capitalise(pickZipf(STORES, random))),
    quantity: food.quantity,
    serving_size: sometimes(0.5, food.servingSize),
    ingredients_text_en: sometimes(0.7, ingredientsFor(food, random)),
    allergens_tags: sometimes(0.6, food.allergens),
    nova_group: sometimes(0.6, food["scores.novaGroup"]),
    nutriments: sometimes(0.9, nutrimentsFor(food, random)),
    last_modified_t: FIRST_EDIT_SECONDS + Math.floor(random() * EDITING_SECONDS),
  };
}
