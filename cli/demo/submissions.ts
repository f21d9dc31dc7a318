import {
  type Amounts,
  type Barcode,
  checkDigitOf,
  type Facts,
  readBarcode,
  readNutritionInput,
} from "../../lib/food/index.ts";
import type { Product } from "../../subgraphs/catalog/index.ts";
import type { SubmissionDraft } from "../../subgraphs/provenance/index.ts";

/** A barcode in the range for examples that no demo product has. */
export function unusedBarcode(serial: number): Barcode {
  const body = `952${200_000_001 + serial}`;
  return readBarcode(`${body}${checkDigitOf(body)}`);
}

function per100g(amounts: Amounts): Facts {
  return readNutritionInput(amounts, "nutrition", { basis: "PER_100G" }, []);
}

const NEW_PRODUCTS: { country: string; notes?: string; facts: Facts & { name: string } }[] = [
  {
    country: "PL",
    notes: "New on the shelf this week.",
    facts: {
      name: "Beetroot hummus",
      brand: "Zielona Czapla",
      category: "spreads-dips",
      quantity: "180 g",
      "ingredients.text":
        "Chickpeas 52%, beetroot 18%, rapeseed oil, sesame paste 8%, lemon juice, salt, garlic.",
      allergens: ["sesame"],
      ...per100g({
        energyKcal: 236,
        fat: 17,
        saturatedFat: 1.6,
        carbohydrates: 12,
        sugars: 2.4,
        fibre: 5.1,
        protein: 6.2,
        salt: 1.1,
      }),
    },
  },
  {
    country: "DE",
    facts: {
      name: "Spelt crackers with rosemary",
      brand: "Mühlenfink",
      category: "snacks",
      quantity: "150 g",
      "ingredients.text":
        "Wholemeal spelt flour 78%, sunflower oil, sea salt, yeast, rosemary 0.8%. May contain sesame.",
      ...per100g({
        energyKcal: 431,
        fat: 14,
        saturatedFat: 1.5,
        carbohydrates: 60,
        sugars: 1.8,
        fibre: 8.4,
        protein: 12,
        salt: 1.9,
      }),
    },
  },
  {
    country: "PL",
    notes: "The print is small, so check the saturates.",
    facts: {
      name: "Vanilla quark dessert",
      brand: "Łąka Czajki",
      category: "dairy",
      quantity: "150 g",
      "ingredients.text": "Quark (milk), sugar, cream, vanilla extract.",
      ...per100g({
        energyKcal: 136,
        fat: 3.5,
        saturatedFat: 24,
        carbohydrates: 17,
        sugars: 16,
        protein: 9,
        salt: 0.1,
      }),
    },
  },
  {
    country: "PL",
    facts: { name: "Sparkling rhubarb lemonade", category: "drinks", quantity: "330 ml" },
  },
  { country: "DE", notes: "just trying the app", facts: { name: "asdfgh" } },
];

function newProduct(
  serial: number,
  { facts, ...rest }: (typeof NEW_PRODUCTS)[number],
): SubmissionDraft {
  return {
    kind: "NEW_PRODUCT",
    barcode: unusedBarcode(serial),
    name: facts.name,
    facts: { ...facts, isDemo: true },
    ...rest,
  };
}

function correction(
  { id, barcode, facts: served }: Product,
  facts: Facts,
  notes: string,
): SubmissionDraft {
  const country = served.countries?.[0] ?? null;
  return {
    kind: "CORRECTION",
    barcode: readBarcode(barcode),
    name: served.name ?? barcode,
    productId: id,
    country,
    facts,
    notes,
  };
}

/**
 * Returns one of each kind of submission that a moderator meets: valid ones, a typo, junk, a
 * duplicate and corrections.
 */
export function demoSubmissions(products: readonly Product[]): SubmissionDraft[] {
  const drafts = NEW_PRODUCTS.map((each, serial) => newProduct(serial, each));
  const firstNamed = (name: string): Product[] =>
    products.filter(({ facts }) => facts.name === name).slice(0, 1);
  for (const product of firstNamed("Peanut butter")) {
    const { name = "", brand, category } = product.facts;
    drafts.push(
      newProduct(drafts.length, {
        country: "PL",
        facts: { name: `${name}, smooth`, brand, category },
      }),
    );
  }
  for (const product of firstNamed("Strawberry yogurt")) {
    drafts.push(
      correction(product, per100g({ sugars: 8.2 }), "The new pack says it has less sugar."),
    );
  }
  for (const product of firstNamed("Oat biscuits")) {
    drafts.push(correction(product, { traces: ["peanuts"] }, "The label now warns of peanuts."));
  }
  return drafts;
}
