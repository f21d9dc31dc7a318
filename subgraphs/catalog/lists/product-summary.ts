import { round } from "../../../lib/base/index.ts";
import {
  type Amounts,
  checkedTable,
  type Facts,
  type Measure,
  type Nutrient,
  type NutriScoreGrade,
  portionOf,
  readMeasure,
  SALT_PER_SODIUM,
} from "../../../lib/food/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import { listedIn } from "./filter.ts";

/** What a shopper reads on a pack. Thousands are read at once, so it is far less than a product. */
export interface ProductSummaryRow<Test extends string = string> {
  productId: number;
  name: string | null;
  category: string;
  tags: string[];
  nutriScore: NutriScoreGrade | null;
  isDemo: boolean;
  isListedInCountry: boolean;
  /** The first of the caller's tests that it fails. */
  failedTest: Test | null;
  quantity: string | null;
  servingSize: string | null;
  isPerMillilitre: boolean | null;
  /** Of `SHELF_NUTRIENTS`, per 100 g or ml. PostgreSQL writes an array much faster than an object. */
  amounts: (number | null)[];
  /** Only where the listing does not tell all: for a label per serving, or with doubtful sodium. */
  facts: Facts | null;
}

export interface ProductSummary {
  perHundred: Amounts;
  /** As `portionOf` gives it: a serving, or 100 g or ml where that is unknown. */
  portion: Amounts;
  pack: Measure | null;
  /** What the pack holds, with a millilitre taken for a gram. */
  contents: Amounts;
}

const SHELF_NUTRIENTS: Nutrient[] = [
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
      l.is_demo AS "isDemo", ${listedIn(country)} AS "isListedInCountry",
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
  SHELF_NUTRIENTS.forEach((nutrient, place) => {
    const amount = amounts[place];
    if (amount != null) {
      scaled[nutrient] = grams === 100 ? amount : round((amount * grams) / 100, 5);
    }
  });
  return scaled;
}

/** A reader for many rows, which remembers the sizes that it has read, as few of them differ. */
export function createProductSummaryReader(): (row: ProductSummaryRow) => ProductSummary {
  const measures = new Map<string | null, Measure | null>();
  function measureIn(text: string | null): Measure | null {
    if (!measures.has(text)) {
      measures.set(text, readMeasure(text ?? undefined));
    }
    return measures.get(text) ?? null;
  }

  function portionIn(row: ProductSummaryRow): Amounts {
    const { facts } = row;
    if (facts) {
      return portionOf(checkedTable({ facts, profile: row }), facts.servingSize).portion;
    }
    const serving = measureIn(row.servingSize);
    const unit = row.isPerMillilitre ? "MILLILITRE" : "GRAM";
    return amountsIn(row, serving?.unit === unit ? serving.amount : 100);
  }

  return (row) => {
    const pack = measureIn(row.quantity);
    const contents = pack ? amountsIn(row, pack.amount) : {};
    return { perHundred: amountsIn(row, 100), portion: portionIn(row), pack, contents };
  };
}
