import {
  type Amounts,
  type NutriScoreGrade,
  Prisma,
  round,
  SALT_PER_SODIUM,
} from "../../common/index.ts";
import type { Facts } from "../facts.ts";
import { checkedTable, portionOf } from "../nutrition/label.ts";
import { type Measure, readMeasure } from "../quantity.ts";
import { listedIn } from "./filter.ts";

/** What a shopper reads on a pack. Thousands are read at once, so it is far less than a product. */
export interface ShelfRow<Test extends string = string> {
  productId: number;
  name?: string;
  category: string;
  tags: string[];
  nutriScore?: NutriScoreGrade;
  isDemo: boolean;
  isListedInCountry: boolean;
  /** The first of the caller's tests that it fails. */
  failedTest?: Test;
  quantity?: string;
  servingSize?: string;
  isPerMillilitre?: boolean;
  perHundred: Amounts;
  /** Only where the listing does not tell all: for a label per serving, or with doubtful sodium. */
  facts?: Facts;
}

/** A subquery of `ShelfRow`s, whose nulls the caller strips. Tests are conditions on a listing `l`. */
export function shelfRows(country: string, tests: readonly [string, Prisma.Sql][]): Prisma.Sql {
  const cases = tests.map(([name, passes]) => Prisma.sql`WHEN NOT (${passes}) THEN ${name}::text`);
  return Prisma.sql`
    SELECT l.product_id AS "productId", f.name, l.category, l.tags, l.nutri_score AS "nutriScore",
      l.is_demo AS "isDemo", ${listedIn(country)} AS "isListedInCountry",
      CASE ${Prisma.join(cases, " ")} END AS "failedTest", f.quantity, f."servingSize",
      f."nutrition.energyKcal"->>'basis' = 'PER_100ML' AS "isPerMillilitre",
      json_build_object('energyKcal', l.energy_kcal, 'fat', l.fat, 'saturatedFat', l.saturated_fat,
        'sugars', l.sugars, 'fibre', l.fibre, 'protein', l.protein, 'salt', l.salt,
        'sodium', sodium) AS "perHundred",
      CASE WHEN l.energy_kcal IS NULL OR NOT COALESCE(abs(l.salt - sodium * ${SALT_PER_SODIUM}::float8) < 0.1, false)
        THEN product.facts END AS facts
    FROM catalog.listing l
    JOIN catalog.product product ON product.id = l.product_id
    CROSS JOIN jsonb_to_record(product.facts) AS f(name text, quantity text, "servingSize" text,
      "nutrition.energyKcal" jsonb, "nutrition.sodium" jsonb)
    CROSS JOIN LATERAL (SELECT (f."nutrition.sodium"->'amount')::float8 AS sodium) stated`;
}

/** The amounts in a pack or a serving. */
export function amountsIn(perHundred: Amounts, { amount }: Measure): Amounts {
  const amounts: Amounts = {};
  for (const nutrient of Object.keys(perHundred) as (keyof Amounts)[]) {
    amounts[nutrient] = round(((perHundred[nutrient] ?? 0) * amount) / 100, 5);
  }
  return amounts;
}

/** The same portion as `portionOf` gives: a serving, or 100 g or ml where that is unknown. */
export function portionOnShelf(row: ShelfRow): Amounts {
  if (row.facts) {
    return portionOf(checkedTable({ facts: row.facts, profile: row }), row.servingSize).portion;
  }
  const serving = readMeasure(row.servingSize);
  const unit = row.isPerMillilitre ? "MILLILITRE" : "GRAM";
  return serving?.unit === unit ? amountsIn(row.perHundred, serving) : row.perHundred;
}
