import type { Facts } from "../facts.ts";
import type { Profile } from "../profile.ts";
import type { Amounts, NutritionBasis } from "./nutrients.ts";
import {
  amountsOf,
  BASIS_NAMES,
  type NutritionTable,
  perServing,
  type TableName,
  nutritionTableOf,
} from "./nutrition-table.ts";
import {
  type CheckContext,
  type FailedCheck,
  failedChecks,
  possibleValues,
} from "./plausibility.ts";

/** A nutrition table together with what checking it found. */
export interface CheckedTable extends NutritionTable {
  checks: FailedCheck[];
  /** What scores, filters and limits may rely on: the table without its impossible values. */
  possible: NutritionTable;
  /** The basis of the table that this one was scaled from. */
  printedBasis?: NutritionBasis;
}

interface ProductToCheck {
  facts: Facts;
  profile: Pick<Profile, "category" | "tags">;
}

const ALL_ZERO_CATEGORIES = ["drinks", "coffee-tea", "spices-seasonings"];
const HIDDEN_ENERGY_TAGS = [
  "en:sugar-substitutes",
  "en:tabletop-sweeteners",
  "en:chewing-gum",
  "en:sugar-free-candies",
  "en:dietary-supplements",
  "en:food-additives",
  "en:vinegars",
];

function checkContextOf({ facts, profile: { category, tags } }: ProductToCheck): CheckContext {
  const isTaggedHidden = HIDDEN_ENERGY_TAGS.some((tag) => tags.includes(tag));
  return {
    servingSize: facts.servingSize,
    mayBeAllZero: isTaggedHidden || ALL_ZERO_CATEGORIES.includes(category),
    hasHiddenEnergy: isTaggedHidden || (category === "alcohol" && !facts["nutrition.alcohol"]),
  };
}

export function checkedTable(
  product: ProductToCheck,
  name: TableName = "nutrition",
): CheckedTable | null {
  const table = nutritionTableOf(product.facts, name);
  if (!table) {
    return null;
  }
  const checks = failedChecks(table, checkContextOf(product));
  return { ...table, checks, possible: possibleValues(table, checks) };
}

/** A checked table for one serving. It keeps the checks of the table that it was scaled from. */
export function checkedPerServing(
  table: CheckedTable | null,
  servingSize?: string,
): CheckedTable | null {
  if (!table) {
    return null;
  }
  const scaled = perServing(table, servingSize);
  const possible = perServing(table.possible, servingSize);
  if (!scaled || !possible) {
    return null;
  }
  return { ...scaled, checks: table.checks, possible, printedBasis: table.basis };
}

/** The possible amounts per 100 g or ml. There are none for a label that cannot be converted. */
export function amountsPerHundred(table: CheckedTable | null): Amounts {
  return table && table.basis !== "PER_SERVING" ? amountsOf(table.possible) : {};
}

/** The amounts that health limits apply to: a serving, or 100 g or ml if its size is unknown. */
export function portionOf(
  table: CheckedTable | null,
  servingSize: string | undefined,
): { portion: Amounts; portionName: string } {
  const portion = table && (perServing(table.possible, servingSize) ?? table.possible);
  return {
    portion: portion ? amountsOf(portion) : {},
    portionName: BASIS_NAMES[portion?.basis ?? "PER_100G"],
  };
}
