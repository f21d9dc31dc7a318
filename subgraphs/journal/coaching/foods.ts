import { nutrientToEnum } from "../../../lib/food/index.ts";
import { Prisma, type Queryable } from "../../../lib/platform/index.ts";
import {
  type ViewerContext,
  narrowSelection,
  pageOfProducts,
  type Product,
  productsWithIds,
  type Selection,
  selectProducts,
} from "../../catalog/index.ts";
import type { MealNutrient } from "../meals/food.ts";
import type { Need, FoodCriteria } from "./plan.ts";

interface FoodFilter {
  categories: string[];
  /** Per 100 g or ml. */
  ranges: Partial<Record<MealNutrient, { min?: number; max?: number }>>;
}

/** Where to look for each need. The upper bounds keep out powders, bran and other non-meals. */
const FILTERS_BY_NEED: Record<Need, FoodFilter> = {
  MORE_PROTEIN: {
    categories: ["dairy", "meat", "seafood-fish", "nuts-seeds-legumes", "plant-based-alternatives"],
    ranges: { protein: { min: 10, max: 35 } },
  },
  MORE_FIBRE: {
    categories: [
      "bread",
      "cereals",
      "nuts-seeds-legumes",
      "canned-goods",
      "frozen-vegetables",
      "fruit-vegetables",
    ],
    ranges: { fibre: { min: 5, max: 20 } },
  },
  MORE_ENERGY: {
    categories: ["pasta-rice", "ready-meals", "soups", "bread"],
    ranges: { energyKcal: { min: 80, max: 400 } },
  },
};

/** What EU labels may call low, in grams per 100 g. */
const LOW_CLAIM_LIMITS: Partial<Record<MealNutrient, number>> = {
  fat: 3,
  saturatedFat: 1.5,
  sugars: 5,
  salt: 0.3,
};

const SHORTLIST_SIZE = 30;
const PRODUCTS_PER_SUGGESTION = 3;

/**
 * Selects products for a need. The user did not ask for them, so any doubt about diet or allergens
 * excludes a product.
 */
async function selectForNeed(
  viewerContext: ViewerContext,
  { need, lowIn }: FoodCriteria,
): Promise<Selection> {
  const known = new Set((await viewerContext.categories()).map(({ slug }) => slug));
  const { categories, ranges } = FILTERS_BY_NEED[need];
  const bounds = [
    ...Object.entries(ranges),
    ...lowIn.map((nutrient) => [nutrient, { max: LOW_CLAIM_LIMITS[nutrient] }] as const),
  ];
  return selectProducts(viewerContext, {
    filter: {
      categories: categories.filter((slug) => known.has(slug)),
      nutrients: bounds.map(([name, range]) => ({
        nutrient: nutrientToEnum(name as MealNutrient),
        ...range,
      })),
      nutriScore: ["A", "B"],
      isDoubtful: false,
      strictDiet: true,
      strictAllergens: true,
      avoidTraces: true,
    },
  });
}

/**
 * Loads the healthiest products of a selection. Demo products are used only if there is no other.
 */
async function loadShortlist(
  db: Queryable,
  viewerContext: ViewerContext,
  selection: Selection,
): Promise<Product[]> {
  const { avoidIngredients } = await viewerContext.preferences();
  const isSuitable = (product: Product): boolean =>
    product.facts.name !== undefined &&
    (avoidIngredients.length === 0 || product.profile.isListWhole);

  for (const isDemo of [false, true]) {
    const narrowed = narrowSelection(selection, Prisma.sql`l.is_demo = ${isDemo}`);
    const { nodes } = await pageOfProducts(db, narrowed, { first: SHORTLIST_SIZE });
    const ids = nodes.map(({ productId }) => productId);
    const products = (await productsWithIds(db, ids)).filter(isSuitable);
    if (products.length > 0) {
      return products.sort((a, b) => a.id - b.id);
    }
  }
  return [];
}

/** Picks a few products that meet a need, from different categories. The choice rotates daily. */
export async function suggestFoods(
  db: Queryable,
  viewerContext: ViewerContext,
  criteria: FoodCriteria,
  dayNumber: number,
): Promise<Product[]> {
  const products = await loadShortlist(
    db,
    viewerContext,
    await selectForNeed(viewerContext, criteria),
  );
  const start = (dayNumber * PRODUCTS_PER_SUGGESTION) % products.length;
  const rotated = [...products.slice(start), ...products.slice(0, start)];
  const byCategory = Map.groupBy(rotated, ({ profile }) => profile.category);
  const oneOfEach = [...byCategory.values()].flatMap((each) => each.slice(0, 1));
  return [...new Set([...oneOfEach, ...rotated])].slice(0, PRODUCTS_PER_SUGGESTION);
}
