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
import type { Need, Wanted } from "./plan.ts";

interface Shelf {
  categories: string[];
  /** Per 100 g or ml. */
  ranges: Partial<Record<MealNutrient, { min?: number; max?: number }>>;
}

/** Where to look for each need. The upper bounds keep out powders, bran and other non-meals. */
const SHELVES: Record<Need, Shelf> = {
  MORE_PROTEIN: {
    categories: ["dairy", "meat", "seafood-fish", "nuts-seeds-legumes", "plant-based-alternatives"],
    ranges: { protein: { min: 10, max: 35 } },
  },
  MORE_FIBRE: {
    categories: ["bread", "cereals", "nuts-seeds-legumes", "canned-goods", "frozen-vegetables"],
    ranges: { fibre: { min: 5, max: 20 } },
  },
  MORE_ENERGY: {
    categories: ["pasta-rice", "ready-meals", "soups", "bread"],
    ranges: { energyKcal: { min: 80, max: 400 } },
  },
};

/** What EU labels may call low, in grams per 100 g. */
const LOW: Partial<Record<MealNutrient, number>> = {
  fat: 3,
  saturatedFat: 1.5,
  sugars: 5,
  salt: 0.3,
};

const SHORTLIST = 30;
const SHOWN = 3;

/** Nobody asked for these products, so a doubt about diet or allergens is enough to leave one out. */
async function shelfFor(audience: ViewerContext, { need, lowIn }: Wanted): Promise<Selection> {
  const known = new Set((await audience.categories()).map(({ slug }) => slug));
  const { categories, ranges } = SHELVES[need];
  const bounds = [
    ...Object.entries(ranges),
    ...lowIn.map((nutrient) => [nutrient, { max: LOW[nutrient] }] as const),
  ];
  return selectProducts(audience, {
    filter: {
      categories: categories.filter((slug) => known.has(slug)),
      nutrients: bounds.map(([name, range]) => ({
        nutrient: nutrientToEnum(name as MealNutrient),
        ...range,
      })),
      nutriScore: ["A", "B"],
      strictDiet: true,
      strictAllergens: true,
      avoidTraces: true,
    },
  });
}

/** The least unhealthy of a shelf. The demo's invented products serve only where there is no other. */
async function shortlist(
  db: Queryable,
  audience: ViewerContext,
  shelf: Selection,
): Promise<Product[]> {
  const { avoidIngredients } = await audience.preferences();
  const isFit = (product: Product): boolean =>
    product.facts.name !== undefined &&
    (avoidIngredients.length === 0 || product.profile.isListWhole);

  for (const isDemo of [false, true]) {
    const selection = narrowSelection(shelf, Prisma.sql`l.is_demo = ${isDemo}`);
    const { nodes } = await pageOfProducts(db, selection, { first: SHORTLIST });
    const ids = nodes.map(({ productId }) => productId);
    const products = (await productsWithIds(db, ids)).filter(isFit);
    if (products.length > 0) {
      return products.sort((a, b) => a.id - b.id);
    }
  }
  return [];
}

/** A few products that meet a need: from different categories, and others each day. */
export async function foodsFor(
  db: Queryable,
  audience: ViewerContext,
  wanted: Wanted,
  dayNumber: number,
): Promise<Product[]> {
  const products = await shortlist(db, audience, await shelfFor(audience, wanted));
  const start = (dayNumber * SHOWN) % products.length;
  const rotated = [...products.slice(start), ...products.slice(0, start)];
  const byCategory = Map.groupBy(rotated, ({ profile }) => profile.category);
  const oneOfEach = [...byCategory.values()].flatMap((each) => each.slice(0, 1));
  return [...new Set([...oneOfEach, ...rotated])].slice(0, SHOWN);
}
