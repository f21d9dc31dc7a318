import { foldText } from "../../../lib/base/index.ts";
import {
  type Amounts,
  type FoodKind,
  isUsuallyOutsideDiet,
  unmetLimits,
} from "../../../lib/food/index.ts";
import {
  createProductSummaryReader,
  type ProductSummary,
  type ProductSummaryRow,
} from "../../catalog/index.ts";
import type { Offer } from "../../stores/index.ts";
import { isTooLarge, shareUsedOf } from "./allowances.ts";
import { foodGroupOf, isMealFood } from "./food-groups.ts";
import { REQUIRED_NUTRIENTS } from "./goals.ts";
import type { BasketRequest, Item } from "./problem.ts";
import { createScorer } from "./weighted-score.ts";

/** Why a product is no candidate. Each is counted under the first reason that applies. */
export const LEFT_OUT_REASONS = {
  NO_PRICE: "no price in these stores",
  OTHER_CURRENCY: "priced only in another currency",
  PRICE_TOO_OLD: "price too old",
  EXCLUDED: "left out on request",
  CATEGORY: "not in the chosen categories",
  DIET: "does not fit the diet",
  ALLERGEN: "ruled out by an avoided allergen",
  INGREDIENT: "has an avoided ingredient",
  DOUBTFUL: "its nutrition table cannot be right",
  HEALTH_LIMIT: "over a health condition's limit",
  NUTRITION_UNKNOWN: "a nutrient that matters is unknown",
  NOT_A_STAPLE: "alcohol, baby food, an ingredient, a sauce or a seasoning",
  PACK_SIZE_UNKNOWN: "pack size unknown",
  PACK_TOO_LARGE: "pack too large for this household and period",
};

export type LeftOutReason = keyof typeof LEFT_OUT_REASONS;

export type OfferedProduct = ProductSummaryRow<LeftOutReason> & Offer;

export interface ScreenedProducts {
  candidates: Item[];
  /** Every product with a usable price, candidate or not. */
  priced: Map<number, Item>;
  /** For every product with any price that is no candidate. */
  reasons: Map<number, LeftOutReason>;
  /** How many of the country's products have no price at all. */
  unpriced: number;
}

/** Of a food of unknown kind, only its name says what it is like. */
function foodKeyOf({ id, variety = "" }: FoodKind, name: string): string {
  return `${id} ${id === "unknown" ? foldText(name) : variety}`;
}

function scale(amounts: Amounts, factor: number): Amounts {
  return Object.fromEntries(Object.entries(amounts).map(([key, amount]) => [key, amount * factor]));
}

function itemOf(
  request: BasketRequest,
  row: OfferedProduct,
  { kind, pack, contents }: ProductSummary,
): Omit<Item, "score"> {
  const name = row.name ?? `product ${row.productId}`;
  const shareUsed = shareUsedOf(request, kind, pack?.amount);
  return {
    productId: row.productId,
    name,
    category: row.category,
    group: foodGroupOf(kind),
    kind,
    foodKey: foodKeyOf(kind, name),
    nutriScore: row.nutriScore,
    isDemo: row.isDemo,
    storeId: row.storeId,
    price: row.minorUnits,
    priceDate: row.date,
    shareUsed,
    grams: pack ? pack.amount * shareUsed : undefined,
    contents: shareUsed < 1 ? scale(contents, shareUsed) : contents,
  };
}

/** The listing says only that a product fails a condition; it may be over a limit, or unknown. */
function healthReasonOf({ conditions }: BasketRequest, portion: Amounts): LeftOutReason {
  const unmet = conditions.flatMap((condition) => unmetLimits(condition, portion));
  return unmet.some(({ amount }) => amount !== undefined) ? "HEALTH_LIMIT" : "NUTRITION_UNKNOWN";
}

function objectiveReasonOf(
  request: BasketRequest,
  summary: ProductSummary,
  item: Item,
): LeftOutReason | undefined {
  if (request.objective === "WEIGHTED_SCORE") {
    return item.score === undefined ? "NUTRITION_UNKNOWN" : undefined;
  }
  if (request.keep.some(({ productId }) => productId === item.productId)) {
    return undefined;
  }
  if (isUsuallyOutsideDiet(item.kind, request.restrictions.diet)) {
    return "DIET";
  }
  if (!isMealFood(item.kind)) {
    return "NOT_A_STAPLE";
  }
  if (REQUIRED_NUTRIENTS.some((nutrient) => summary.perHundred[nutrient] === undefined)) {
    return "NUTRITION_UNKNOWN";
  }
  if (item.grams === undefined) {
    return "PACK_SIZE_UNKNOWN";
  }
  return isTooLarge(request, item) ? "PACK_TOO_LARGE" : undefined;
}

/** Sorts the offered products into those that a basket may hold and those that it may not. */
export function screenProducts(
  request: BasketRequest,
  rows: readonly OfferedProduct[],
  productsInCountry: number,
): ScreenedProducts {
  const summaryOf = createProductSummaryReader();
  const scoreOf = createScorer(request.conditions);
  const unpriced = productsInCountry - rows.filter((row) => row.isListedInCountry).length;
  const screened: ScreenedProducts = {
    candidates: [],
    priced: new Map(),
    reasons: new Map(),
    unpriced,
  };

  // In a fixed order, so that the same request gives the same basket.
  for (const row of rows.toSorted((a, b) => a.productId - b.productId)) {
    if (row.problem) {
      screened.reasons.set(row.productId, row.problem);
      continue;
    }
    const summary = summaryOf(row);
    const item = { ...itemOf(request, row, summary), score: scoreOf(summary.portion) };
    const reason =
      row.failedTest === "HEALTH_LIMIT"
        ? healthReasonOf(request, summary.portion)
        : (row.failedTest ?? objectiveReasonOf(request, summary, item));
    screened.priced.set(item.productId, item);
    if (reason) {
      screened.reasons.set(item.productId, reason);
    } else {
      screened.candidates.push(item);
    }
  }
  return screened;
}

export interface LeftOut {
  reason: LeftOutReason;
  count: number;
  description: string;
}

export function countLeftOut({ reasons, unpriced }: ScreenedProducts): LeftOut[] {
  const byReason = Map.groupBy(reasons.values(), (reason) => reason);
  return (Object.entries(LEFT_OUT_REASONS) as [LeftOutReason, string][])
    .map(([reason, description]) => ({
      reason,
      description,
      count: reason === "NO_PRICE" ? unpriced : (byReason.get(reason)?.length ?? 0),
    }))
    .filter(({ count }) => count > 0);
}
