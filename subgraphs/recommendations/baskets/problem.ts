import type {
  Amounts,
  FoodKind,
  HealthCondition,
  NutriScoreGrade,
} from "../../../lib/food/index.ts";
import type { Restrictions } from "../../preferences/index.ts";
import type { FoodGroup } from "./food-groups.ts";
import type { DailyGoals } from "./goals.ts";
import type { Programme } from "./programme.ts";

/** A checked `BasketInput`. Money is in minor units of `currency`. */
export interface BasketRequest {
  objective: "BALANCED" | "WEIGHTED_SCORE";
  country: string;
  currency: string;
  budget: number;
  householdSize: number;
  days: number;
  conditions: HealthCondition[];
  /** The viewer's and the input's together. */
  restrictions: Restrictions;
  goals: DailyGoals;
  minCategories: number;
  /** Null for any number. */
  maxStores: number | null;
  /** Without a quantity, at least one pack. */
  keep: { productId: number; quantity: number | null }[];
}

/** One pack of a product, at one store's price. */
export interface Item {
  productId: number;
  name: string;
  category: string;
  group: FoodGroup;
  kind: FoodKind;
  /** The same for near-duplicates, such as two brands of oats. A basket holds one of them. */
  foodKey: string;
  nutriScore: NutriScoreGrade | null;
  isDemo: boolean;
  storeId: number;
  price: number;
  priceDate: string;
  /** The share of the pack that the plan uses. It is 1 unless the pack outlasts the plan. */
  shareUsed: number;
  /** Of that share. A millilitre counts as a gram. Undefined when the pack's size is unknown. */
  grams: number | undefined;
  /** What that share holds. */
  contents: Amounts;
  /** Its weighted score, unless a nutrient for that is unknown. */
  score: number | undefined;
}

export interface Line {
  item: Item;
  quantity: number;
}

/** A way to compare baskets that are made from the same candidates. */
export interface Objective {
  maxPacksOf: (item: Item) => number;
  /** Adds its costs and rows to a programme whose first columns are the packs of these candidates. */
  addToProgramme: (programme: Programme, items: readonly Item[]) => void;
  /** `Basket.objectiveValue`, worked out from the lines alone. */
  evaluate: (lines: readonly Line[]) => number;
  isHigherBetter: boolean;
}

export function totalOf(lines: readonly Line[], perPack: (item: Item) => number): number {
  return lines.reduce((total, { item, quantity }) => total + quantity * perPack(item), 0);
}

export function costOf(lines: readonly Line[]): number {
  return totalOf(lines, ({ price }) => price);
}

export function storesOf(lines: readonly Line[]): number[] {
  return [...new Set(lines.map(({ item }) => item.storeId))];
}

/** The fewest packs of an item that the request allows. */
export function keptPacksOf({ keep }: BasketRequest, item: Item): number {
  const kept = keep.find(({ productId }) => productId === item.productId);
  return kept ? (kept.quantity ?? 1) : 0;
}

export function keptLinesOf(request: BasketRequest, candidates: readonly Item[]): Line[] {
  return candidates
    .map((item) => ({ item, quantity: keptPacksOf(request, item) }))
    .filter(({ quantity }) => quantity > 0);
}
