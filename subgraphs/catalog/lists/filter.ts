import {
  removeFloatNoise,
  InputError,
  requireCount,
  requireInRange,
} from "../../../lib/base/index.ts";
import {
  ALLERGENS,
  type CheckCode,
  CONFIDENCE_RANGES,
  type ConfidenceBand,
  EVERYWHERE,
  HEALTH_CONDITIONS,
  ingredientKeysMatching,
  isExtraNutrient,
  type Nutrient,
  type NutrientEnum,
  nutrientFromEnum,
  type NutriScoreGrade,
  ingredientPattern,
  SALT_PER_SODIUM,
} from "../../../lib/food/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import {
  overrideRestrictions,
  type Restrictions,
  type RestrictionsInput,
} from "../../preferences/index.ts";
import { type Category, requireCategory } from "../categories.ts";
import { searchKeyOf } from "../search/document.ts";
import { bitmaskOf } from "./listing-row.ts";

// Each condition here is on a row of `catalog.listing` that is named `l`.

interface NutrientRange {
  nutrient: NutrientEnum;
  min?: number | null;
  max?: number | null;
}

export interface ProductFilter extends RestrictionsInput {
  categories?: readonly string[] | null;
  brands?: readonly string[] | null;
  nutriScore?: readonly NutriScoreGrade[] | null;
  novaGroups?: readonly number[] | null;
  maxUnhealthiness?: number | null;
  nutrients?: readonly NutrientRange[] | null;
  confidence?: readonly ConfidenceBand[] | null;
  failedChecks?: readonly CheckCode[] | null;
  isDoubtful?: boolean | null;
  isVariant?: boolean | null;
}

const LIST_LENGTH_RANGE = [0, 100] as const;

/** The column that holds each nutrient, and the factor that converts a bound to its unit. */
const COLUMNS: Partial<Record<Nutrient, [Prisma.Sql, factor: number]>> = {
  energyKcal: [Prisma.sql`l.energy_kcal`, 1],
  energyKj: [Prisma.sql`l.energy_kj`, 1],
  fat: [Prisma.sql`l.fat`, 1],
  saturatedFat: [Prisma.sql`l.saturated_fat`, 1],
  carbohydrates: [Prisma.sql`l.carbohydrates`, 1],
  sugars: [Prisma.sql`l.sugars`, 1],
  fibre: [Prisma.sql`l.fibre`, 1],
  protein: [Prisma.sql`l.protein`, 1],
  salt: [Prisma.sql`l.salt`, 1],
  sodium: [Prisma.sql`l.salt`, SALT_PER_SODIUM],
};

/** A country's code sorts after the common products' `*`. Unlike `<>`, a range can use the index. */
const IS_VARIANT = Prisma.sql`
  EXISTS (SELECT FROM catalog.product p WHERE p.id = l.product_id AND p.market > ${EVERYWHERE})`;

export function allOf(conditions: readonly Prisma.Sql[]): Prisma.Sql {
  return conditions.length > 0 ? Prisma.join(conditions, ") AND (", "(", ")") : Prisma.sql`true`;
}

/** Null stands for any country. */
export function listedIn(country: string | Prisma.Sql | null): Prisma.Sql {
  return country === null
    ? Prisma.sql`true`
    : Prisma.sql`l.countries && ARRAY[${country}::text, ${EVERYWHERE}::text]`;
}

/**
 * This avoids `= 0`, which the planner estimates to match 1 row in 200. It would then sort every
 * row instead of reading one page from an index.
 */
function hasNoBits(column: Prisma.Sql, bits: number): Prisma.Sql {
  return Prisma.sql`NOT ((${column}) & ${bits}::int)::boolean`;
}

/**
 * The restrictions as SQL. Search, listings, store products, alternatives and baskets all use it.
 */
export function allowedBy(restrictions: Restrictions): Prisma.Sql {
  const conditions: Prisma.Sql[] = [];
  if (restrictions.diet !== "NONE") {
    const verdict = restrictions.diet === "VEGAN" ? Prisma.sql`l.vegan` : Prisma.sql`l.vegetarian`;
    conditions.push(
      restrictions.strictDiet ? Prisma.sql`${verdict} = 'YES'` : Prisma.sql`${verdict} <> 'NO'`,
    );
  }

  const avoided = bitmaskOf(ALLERGENS, restrictions.avoidAllergens);
  const allergenColumns = [Prisma.sql`l.allergens_present`];
  if (restrictions.avoidTraces) {
    allergenColumns.push(Prisma.sql`l.allergens_traced`);
  }
  if (restrictions.strictAllergens) {
    allergenColumns.push(Prisma.sql`l.allergens_unknown`);
  }
  if (avoided) {
    conditions.push(hasNoBits(Prisma.join(allergenColumns, " | "), avoided));
  }

  const required = bitmaskOf(HEALTH_CONDITIONS, restrictions.healthConditions);
  if (required) {
    conditions.push(hasNoBits(Prisma.sql`~l.conditions_met`, required));
  }

  if (restrictions.avoidIngredients.length > 0) {
    const pattern = restrictions.avoidIngredients.map(ingredientPattern).join("|");
    const keys = ingredientKeysMatching(new RegExp(pattern));
    conditions.push(Prisma.sql`
      SELECT (p.ingredient_words ~ ${pattern} OR p.profile->'ingredientKeys' ?| ${keys}::text[]) IS NOT TRUE
      FROM catalog.product p WHERE p.id = l.product_id`);
  }
  return allOf(conditions);
}

function withinRange({ nutrient, min, max }: NutrientRange): Prisma.Sql {
  const field = ["filter", "nutrients"];
  const name = nutrientFromEnum(nutrient);
  const [column, factor = 1] = isExtraNutrient(name)
    ? [Prisma.sql`(l.extra_nutrients->${name}::text)::float8`]
    : (COLUMNS[name] ?? []);
  if (!column) {
    const known = Object.keys(COLUMNS).join(", ");
    const extras = "vitamins, minerals, cholesterol, caffeine and addedSugars";
    const message = `Only these can be filtered by: ${known}, ${extras}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  if (min != null && max != null && min > max) {
    const message = `The range of ${name} has min ${min} above max ${max}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  const bound = (amount: number): number =>
    removeFloatNoise(requireInRange(amount, [0, 1_000_000], field) * factor);
  const upper = max == null ? Number.MAX_SAFE_INTEGER : bound(max);
  return Prisma.sql`${column} BETWEEN ${bound(min ?? 0)}::float8 AND ${upper}::float8`;
}

function withinBand(band: ConfidenceBand): Prisma.Sql {
  const { min, max } = CONFIDENCE_RANGES[band];
  return Prisma.sql`l.confidence BETWEEN ${min}::int AND ${max}::int`;
}

/**
 * Validates a filter and combines it with the viewer's preferences. An empty list filters nothing.
 */
export async function filterCondition(
  filter: ProductFilter,
  saved: Restrictions,
  loadCategories: () => Promise<Category[]>,
): Promise<Prisma.Sql> {
  const checkedList = <Item>(name: string, items?: readonly Item[] | null): readonly Item[] =>
    requireCount(items ?? [], LIST_LENGTH_RANGE, ["filter", name]);
  const conditions = [
    allowedBy(overrideRestrictions(saved, filter)),
    ...checkedList("nutrients", filter.nutrients).map(withinRange),
  ];

  if (filter.categories?.length) {
    const categories = await loadCategories();
    const slugs = checkedList("categories", filter.categories).map(
      (text) => requireCategory(categories, text, ["filter", "categories"]).slug,
    );
    // With one value, the planner can read the category's index in the order of scores.
    conditions.push(Prisma.sql`l.category IN (${Prisma.join(slugs)})`);
  }
  if (filter.brands?.length) {
    const keys = checkedList("brands", filter.brands).map(searchKeyOf);
    conditions.push(Prisma.sql`l.brand_key = ANY(${keys}::text[])`);
  }
  if (filter.nutriScore?.length) {
    conditions.push(Prisma.sql`l.nutri_score = ANY(${[...new Set(filter.nutriScore)]}::text[])`);
  }
  if (filter.novaGroups?.length) {
    const groups = checkedList("novaGroups", filter.novaGroups).map((group) =>
      requireInRange(group, [1, 4], ["filter", "novaGroups"]),
    );
    conditions.push(Prisma.sql`l.nova_group = ANY(${groups}::int[])`);
  }
  if (filter.maxUnhealthiness != null) {
    const max = requireInRange(filter.maxUnhealthiness, [0, 100], ["filter", "maxUnhealthiness"]);
    conditions.push(Prisma.sql`l.unhealthiness <= ${max}::int`);
  }
  if (filter.confidence?.length) {
    const bands = [...new Set(filter.confidence)].map(withinBand);
    conditions.push(Prisma.join(bands, " OR "));
  }
  if (filter.failedChecks?.length) {
    conditions.push(Prisma.sql`l.failed_checks && ${[...new Set(filter.failedChecks)]}::text[]`);
  }
  if (filter.isDoubtful != null) {
    conditions.push(filter.isDoubtful ? Prisma.sql`l.is_doubtful` : Prisma.sql`NOT l.is_doubtful`);
  }
  if (filter.isVariant != null) {
    conditions.push(filter.isVariant ? IS_VARIANT : Prisma.sql`NOT ${IS_VARIANT}`);
  }
  return allOf(conditions);
}
