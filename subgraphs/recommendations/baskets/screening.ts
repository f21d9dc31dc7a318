import { type Amounts, unmetLimits } from "../../../lib/food/index.ts";
import {
  createProductSummaryReader,
  type ProductSummary,
  type ProductSummaryRow,
} from "../../catalog/index.ts";
import type { Offer } from "../../stores/index.ts";
import { isTooLarge } from "./allowances.ts";
import { foodGroupOf, kindOf } from "./food-groups.ts";
import { NEEDED_NUTRIENTS } from "./goals.ts";
import type { BasketRequest, Item } from "./problem.ts";
import { scorerFor } from "./weighted-score.ts";

/** Why a product is no candidate. Each is counted under the first reason that applies. */
export const REASONS = {
  NO_PRICE: "no price in these stores",
  OTHER_CURRENCY: "priced only in another currency",
  PRICE_TOO_OLD: "price too old",
  EXCLUDED: "left out on request",
  CATEGORY: "not in the chosen categories",
  DIET: "does not fit the diet",
  ALLERGEN: "ruled out by an avoided allergen",
  INGREDIENT: "has an avoided ingredient",
  HEALTH_LIMIT: "over a health condition's limit",
  NUTRITION_UNKNOWN: "a nutrient that matters is unknown",
  NOT_A_STAPLE: "alcohol, baby food, flour, sauce or seasoning",
  PACK_SIZE_UNKNOWN: "pack size unknown",
  PACK_TOO_LARGE: "pack too large for this household and period",
};

export type Reason = keyof typeof REASONS;

export type OfferedProduct = ProductSummaryRow<Reason> & Offer;

export interface Shelf {
  candidates: Item[];
  /** Every product with a usable price, candidate or not. */
  priced: Map<number, Item>;
  /** For every product with any price that is no candidate. */
  reasons: Map<number, Reason>;
  /** How many of the country's products have no price at all. */
  unpriced: number;
}

const NEVER_BALANCED = ["alcohol", "baby"];
const NOT_FOOD = ["en:non-food-products", "en:pet-food", "en:dietary-supplements"];

function itemOf(row: OfferedProduct, label: ProductSummary, score: number | undefined): Item {
  return {
    productId: row.productId,
    name: row.name ?? `product ${row.productId}`,
    category: row.category,
    tags: row.tags,
    group: foodGroupOf(row, label.perHundred),
    kind: kindOf(row),
    nutriScore: row.nutriScore,
    isDemo: row.isDemo,
    storeId: row.storeId,
    price: row.minorUnits,
    priceDate: row.date,
    grams: label.pack?.amount,
    contents: label.contents,
    score,
  };
}

/** The listing says only that a product fails a condition; it may be over a limit, or unknown. */
function healthReasonOf({ conditions }: BasketRequest, portion: Amounts): Reason {
  const unmet = conditions.flatMap((condition) => unmetLimits(condition, portion));
  return unmet.some(({ amount }) => amount !== undefined) ? "HEALTH_LIMIT" : "NUTRITION_UNKNOWN";
}

function objectiveReasonOf(
  request: BasketRequest,
  label: ProductSummary,
  item: Item,
): Reason | undefined {
  if (request.objective === "WEIGHTED_SCORE") {
    return item.score === undefined ? "NUTRITION_UNKNOWN" : undefined;
  }
  if (request.keep.some(({ productId }) => productId === item.productId)) {
    return undefined;
  }
  const isNoFood = item.tags.some((tag) => NOT_FOOD.includes(tag));
  if (isNoFood || item.group === "CUPBOARD" || NEVER_BALANCED.includes(item.category)) {
    return "NOT_A_STAPLE";
  }
  if (NEEDED_NUTRIENTS.some((nutrient) => label.perHundred[nutrient] === undefined)) {
    return "NUTRITION_UNKNOWN";
  }
  if (item.grams === undefined) {
    return "PACK_SIZE_UNKNOWN";
  }
  return isTooLarge(request, item) ? "PACK_TOO_LARGE" : undefined;
}

/** Sorts the offered products into those that a basket may hold and those that it may not. */
export function screen(
  request: BasketRequest,
  rows: readonly OfferedProduct[],
  productsInCountry: number,
): Shelf {
  const labelOf = createProductSummaryReader();
  const scoreOf = scorerFor(request.conditions);
  const unpriced = productsInCountry - rows.filter((row) => row.isListedInCountry).length;
  const shelf: Shelf = { candidates: [], priced: new Map(), reasons: new Map(), unpriced };

  // In a fixed order, so that the same request gives the same basket.
  for (const row of rows.toSorted((a, b) => a.productId - b.productId)) {
    if (row.flaw) {
      shelf.reasons.set(row.productId, row.flaw);
      continue;
    }
    const label = labelOf(row);
    const item = itemOf(row, label, scoreOf(label.portion));
    const reason =
      row.failedTest === "HEALTH_LIMIT"
        ? healthReasonOf(request, label.portion)
        : (row.failedTest ?? objectiveReasonOf(request, label, item));
    shelf.priced.set(item.productId, item);
    if (reason) {
      shelf.reasons.set(item.productId, reason);
    } else {
      shelf.candidates.push(item);
    }
  }
  return shelf;
}

export interface LeftOut {
  reason: Reason;
  count: number;
  description: string;
}

export function leftOutOf({ reasons, unpriced }: Shelf): LeftOut[] {
  const byReason = Map.groupBy(reasons.values(), (reason) => reason);
  return (Object.entries(REASONS) as [Reason, string][])
    .map(([reason, description]) => ({
      reason,
      description,
      count: reason === "NO_PRICE" ? unpriced : (byReason.get(reason)?.length ?? 0),
    }))
    .filter(({ count }) => count > 0);
}
