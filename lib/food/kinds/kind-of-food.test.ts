import { expect, test } from "vitest";
import { BUILT_IN_LEXICON } from "../ingredients/lexicon/lexicon.ts";
import { deriveProfile } from "../profile.ts";

/** The kind and variety of a product with this name, these tags and these amounts per 100 g. */
function kindOf(name: string, tags: string, amounts: Record<string, number>, list?: string) {
  const nutrition = Object.entries(amounts).map(([nutrient, amount]) => [
    `nutrition.${nutrient}`,
    { amount, basis: "PER_100G" },
  ]);
  const facts = {
    name,
    sourceCategories: tags.match(/\S+/g)?.map((tag) => `en:${tag}`),
    "ingredients.text": list,
    ...Object.fromEntries(nutrition),
  };
  return Object.values(deriveProfile(facts, [], BUILT_IN_LEXICON).kind ?? {}).join(" ");
}

test.for<[string, string, Record<string, number>, string]>([
  ["Twaróg chudy", "dairies cheeses", { fat: 0, protein: 19 }, "curd-cheese"],
  ["Serek wiejski", "dairies cottage-cheeses", { fat: 5, protein: 11 }, "curd-cheese"],
  ["Ricotta", "dairies cheeses", { fat: 11, protein: 8 }, "curd-cheese"],
  ["Ser Gouda", "dairies cheeses", { fat: 27, protein: 25 }, "cheese"],
  ["Bułka tarta", "breads", { energyKcal: 350 }, "breadcrumbs"],
  ["Pangrattato", "", { energyKcal: 350 }, "breadcrumbs"],
  ["Chleb żytni", "", { energyKcal: 220 }, "bread rye"],
  ["Soy lecithin", "cereals-and-their-products", { fat: 90 }, "additives"],
  ["Potato starch", "potatoes", { energyKcal: 330 }, "flour potato"],
  ["Rice cakes", "rices", { energyKcal: 380 }, "crispbread"],
  ["Choco rice", "breakfast-cereals", { energyKcal: 380, sugars: 30 }, "breakfast-cereal"],
  ["Oat drink", "beverages plant-milks", { energyKcal: 45 }, "plant-milk oat"],
  ["Soya yogurt", "dairy-substitutes non-dairy-yogurts", { energyKcal: 45 }, "plant-yoghurt"],
  ["Green beans", "legumes", { energyKcal: 30, protein: 2 }, "vegetables bean"],
  ["Red beans", "canned-vegetables", { energyKcal: 95, protein: 8 }, "pulses bean"],
  ["Tuńczyk w oleju", "fishes", { protein: 25 }, "fish tuna"],
  ["Apple purée", "baby-foods compotes", { energyKcal: 55 }, "baby-food"],
  ["Milk", "", { energyKcal: 500 }, "unknown"],
  ["Zorblax", "", {}, "unknown"],
])("%s, filed under %j with %j, is %s", ([name, tags, amounts, kind]) => {
  expect(kindOf(name, tags, amounts)).toBe(kind);
});

test("a list of one ingredient tells what a brand name does not", () => {
  expect(kindOf("Zorblax", "", { energyKcal: 340, protein: 24 }, "Red lentils")).toBe(
    "pulses lentil",
  );
});
