import { round } from "../../../lib/base/index.ts";
import {
  type Amounts,
  checkedTable,
  type Facts,
  type FoodKind,
  kindOfFood,
  type Measure,
  type Nutrient,
  type NutriScoreGrade,
  portionOf,
  readMeasure,
  readServingSize,
  SALT_PER_SODIUM,
} from "../../../lib/food/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import { listedIn } from "./filter.ts";

/**
 * The main values on a product's pack. It is much smaller than a `Product`, because thousands are
 * read at once.
 */
export interface ProductSummaryRow<Test extends string = string> {
  productId: number;
  name: string | null;
  category: string;
  tags: string[];
  /** Null until a product from an earlier release has been worked out again. */
  kind: FoodKind | null;
  nutriScore: NutriScoreGrade | null;
  isDemo: boolean;
  isListedInCountry: boolean;
  /** The name of the first of the caller's tests that the product fails. */
  failedTest: Test | null;
  quantity: string | null;
  servingSize: string | null;
  isPerMillilitre: boolean | null;
  /**
   * The amounts of `SUMMARY_NUTRIENTS` per 100 g or ml. PostgreSQL builds an array much faster than
   * an object.
   */
  amounts: (number | null)[];
  /**
   * Set only when the listing is not enough: the label is per serving, or its sodium is missing or
   * does not match its salt.
   */
  facts: Facts | null;
}

export interface ProductSummary {
  kind: FoodKind;
  perHundred: Amounts;
  /** As `portionOf` gives it: a serving, or 100 g or ml where that is unknown. */
  portion: Amounts;
  pack: Measure | null;
  /** The nutrients in the whole pack, counting a millilitre as a gram. */
  contents: Amounts;
}

const SUMMARY_NUTRIENTS: Nutrient[] = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "sugars",
  "fibre",
  "protein",
  "salt",
  "sodium",
];

/** A subquery of `ProductSummaryRow`s. Each test is a name, and a condition on a listing `l`. */
export function productSummaryRows(
  country: string,
  tests: readonly [string, Prisma.Sql][],
): Prisma.Sql {
  const cases = tests.map(([name, passes]) => Prisma.sql`WHEN NOT (${passes}) THEN ${name}::text`);
  return Prisma.sql`
    SELECT l.product_id AS "productId", f.name, l.category, l.tags, l.nutri_score AS "nutriScore",
      product.profile->'kind' AS kind, l.is_demo AS "isDemo", ${listedIn(country)} AS "isListedInCountry",
      CASE ${Prisma.join(cases, " ")} END AS "failedTest", f.quantity, f."servingSize",
      f."nutrition.energyKcal"->>'basis' = 'PER_100ML' AS "isPerMillilitre",
      ARRAY[l.energy_kcal, l.fat, l.saturated_fat, l.sugars, l.fibre, l.protein, l.salt, sodium] AS amounts,
      CASE WHEN l.energy_kcal IS NULL OR (abs(l.salt - sodium * ${SALT_PER_SODIUM}::float8) < 0.1) IS NOT TRUE
        THEN product.facts END AS facts
    FROM catalog.listing l
    JOIN catalog.product product ON product.id = l.product_id
    CROSS JOIN jsonb_to_record(product.facts) AS f(name text, quantity text, "servingSize" text,
      "nutrition.energyKcal" jsonb, "nutrition.sodium" jsonb)
    CROSS JOIN LATERAL (SELECT (f."nutrition.sodium"->'amount')::float8 AS sodium) stated`;
}

function amountsIn({ amounts }: ProductSummaryRow, grams: number): Amounts {
  const scaled: Amounts = {};
  SUMMARY_NUTRIENTS.forEach((nutrient, index) => {
    const amount = amounts[index];
    if (amount != null) {
      scaled[nutrient] = grams === 100 ? amount : round((amount * grams) / 100, 5);
    }
  });
  return scaled;
}

function cached(read: typeof readMeasure): (text: string | null) => Measure | null {
  const measures = new Map<string | null, Measure | null>();
  return (text) => {
    if (!measures.has(text)) {
      measures.set(text, read(text ?? undefined));
    }
    return measures.get(text) ?? null;
  };
}

/** Creates a reader that caches parsed sizes, because many rows have the same size text. */
export function createProductSummaryReader(): (row: ProductSummaryRow) => ProductSummary {
  const packOf = cached(readMeasure);
  const servingOf = cached(readServingSize);

  function portionIn(row: ProductSummaryRow): Amounts {
    const { facts } = row;
    if (facts) {
      return portionOf(checkedTable({ facts, profile: row }), facts.servingSize).portion;
    }
    const serving = servingOf(row.servingSize);
    const unit = row.isPerMillilitre ? "MILLILITRE" : "GRAM";
    return amountsIn(row, serving?.unit === unit ? serving.amount : 100);
  }

  return (row) => {
    const pack = packOf(row.quantity);
    const contents = pack ? amountsIn(row, pack.amount) : {};
    const perHundred = amountsIn(row, 100);
    const kind = row.kind ?? kindOfFood({ ...row, amounts: perHundred });
    return { kind, perHundred, portion: portionIn(row), pack, contents };
  };
}
