import { round } from "../../../lib/base/index.ts";
import {
  type Amounts,
  checkDigitOf,
  factEntries,
  type Facts,
  factsFromEntries,
  NUTRIENT_NAMES,
} from "../../../lib/food/index.ts";
import { type Food, foodsOf } from "./aisle.ts";
import { GRAINS } from "./grains.ts";
import { MEALS } from "./meals.ts";
import { PANTRY } from "./pantry.ts";
import { PRODUCE } from "./produce.ts";
import { PROTEINS } from "./proteins.ts";
import { TREATS } from "./treats.ts";

export interface DemoProduct {
  barcode: string;
  facts: Facts;
  /** `amount` is a decimal string in the country's currency. */
  prices: { store: string; country: string; amount: string }[];
}

/**
 * The stores are fictional, since the prices are. `rate` turns a price in PLN into the local one.
 */
const MARKETS = {
  PL: { rate: 1, stores: ["Tani Trzmiel", "Market Pod Żurawiem", "Sklepik Ważka"] },
  DE: { rate: 0.29, stores: ["Sparhummel", "Kranichmarkt", "Libellenladen"] },
};
type Market = keyof typeof MARKETS;

/** Premium products take these markets in turn. Budget products are sold in Poland only. */
const PREMIUM_BRAND_MARKETS: Market[][] = [["PL", "DE"], ["DE"], ["PL", "DE"], ["PL", "DE"]];
const PREMIUM_BRAND_MARKUP = 1.3;
const STORE_MARKUPS = [1, 1.06, 1.15];

/** The premium brand's recipe differs a little, so that no two labels are the same. */
function varyAmounts(amounts: Amounts, serial: number): Amounts {
  const factor = serial % 4 === 1 ? 0.97 : 1.02;
  const entries = Object.entries(amounts).map(([nutrient, amount]) => [
    nutrient,
    nutrient === "alcohol" ? amount : round(amount * factor, nutrient === "salt" ? 2 : 1),
  ]);
  return Object.fromEntries(entries) as Amounts;
}

/** Adds the energy by the factors of EU Regulation 1169/2011, with alcohol in % vol. */
function withEnergy(amounts: Amounts): Amounts {
  const { fat, carbohydrates = 0, protein = 0, fibre = 0, alcohol = 0 } = amounts;
  if (fat === undefined) {
    return amounts;
  }
  return {
    ...amounts,
    energyKj: round(37 * fat + 17 * (carbohydrates + protein) + 8 * fibre + 23 * alcohol),
    energyKcal: round(9 * fat + 4 * (carbohydrates + protein) + 2 * fibre + 5.5 * alcohol),
  };
}

function nutritionOf(food: Food, amounts: Amounts): Facts {
  const basis = food.quantity?.endsWith("l") ? "PER_100ML" : "PER_100G";
  const facts: Facts = {};
  for (const nutrient of NUTRIENT_NAMES) {
    const amount = amounts[nutrient];
    if (amount !== undefined) {
      facts[`nutrition.${nutrient}`] = { amount, basis };
    }
  }
  return facts;
}

/** Two or three stores carry each product, and one of them may have it on offer. */
function pricesIn(country: Market, pricePln: number, serial: number): DemoProduct["prices"] {
  const { rate, stores } = MARKETS[country];
  return stores.flatMap((store, index) => {
    const markup = (serial + index) % 7 === 0 ? 0.92 : (STORE_MARKUPS[index] ?? 1);
    const amount = (Math.ceil(pricePln * rate * markup * 10) / 10 - 0.01).toFixed(2);
    return serial % 5 === index ? [] : [{ store, country, amount }];
  });
}

function productOf(food: Food, brand: string, serial: number): DemoProduct {
  const isPremium = brand === food.brands[1];
  const marketsIndex = Math.floor(serial / 2) % PREMIUM_BRAND_MARKETS.length;
  const premiumMarkets = isPremium ? PREMIUM_BRAND_MARKETS[marketsIndex] : undefined;
  const countries: Market[] = premiumMarkets ?? ["PL"];
  const pricePln = food.pricePln * (isPremium ? PREMIUM_BRAND_MARKUP : 1);
  const prices = countries.flatMap((country) => pricesIn(country, pricePln, serial));
  const facts: Facts = {
    name: food.names.en,
    language: "en",
    "names.pl": food.names.pl,
    "names.de": food.names.de,
    brand,
    category: food.category,
    sourceCategories: food.tags,
    countries,
    stores: prices.map(({ store }) => store),
    quantity: food.quantity,
    servingSize: food.servingSize,
    "ingredients.text": food.ingredients,
    "ingredients.language": food.ingredients && "en",
    "ingredients.fruitVegetablesLegumes": food.fruitShare,
    allergens: food.allergens,
    "scores.novaGroup": food.novaGroup,
    isDemo: true,
    ...nutritionOf(food, withEnergy(isPremium ? varyAmounts(food.amounts, serial) : food.amounts)),
  };
  const body = `952${String(100_000_001 + serial)}`;
  return {
    barcode: `${body}${checkDigitOf(body)}`,
    facts: factsFromEntries(factEntries(facts)),
    prices,
  };
}

/** Returns invented products with typical nutrient values, the same on every call. */
export function demoProducts(): DemoProduct[] {
  return [...GRAINS, ...PRODUCE, ...PROTEINS, ...PANTRY, ...MEALS, ...TREATS]
    .flatMap(foodsOf)
    .flatMap((food) => food.brands.map((brand) => ({ food, brand })))
    .map(({ food, brand }, serial) => productOf(food, brand, serial));
}
