// Whether a bare figure of sodium or salt is in grams or in milligrams.
import { quote } from "../../../../base/index.ts";
import { MAX_GRAMS_PER_100, SALT_PER_SODIUM } from "../../../../food/index.ts";
import { isPerHundred } from "../layout.ts";
import { type Draft, type NutrientColumn, refuse, settleByValues, unitOptions } from "./draft.ts";
import { amountsIn, bareNumbersIn, gramsOf, tableOf } from "./figures.ts";

type Unit = "g" | "mg";

/** Nutrients add up to a little over 100 g on real labels. */
const MAX_TOTAL_GRAMS = 110;

/** Less sodium than this, in grams, is not held against the row's other nutrients. */
const MUCH_SODIUM = 5;

/** Soy sauce and stock cubes aside, no food has this many grams of sodium. */
const MAX_USUAL_SODIUM = 10;

function unitOfSalt(salt: number): Unit | undefined {
  if (salt > MAX_GRAMS_PER_100) {
    return "mg";
  }
  return salt < 3 || !Number.isInteger(salt) ? "g" : undefined;
}

/** `salt` and `otherGrams` are the row's. Few foods hold a gram of sodium, or under a milligram. */
function unitOfSodium(
  sodium: number,
  salt: number | undefined,
  otherGrams: number,
): Unit | undefined {
  const asSalt = sodium * SALT_PER_SODIUM;
  if (salt && asSalt > 300 * salt) {
    return "mg";
  }
  if (salt && asSalt < 3 * salt && salt <= MAX_GRAMS_PER_100) {
    return "g";
  }
  const isOverTotal =
    sodium >= MUCH_SODIUM && otherGrams <= 100 && otherGrams + asSalt > MAX_TOTAL_GRAMS;
  if (asSalt > MAX_GRAMS_PER_100 || isOverTotal) {
    return "mg";
  }
  return sodium < 1 ? "g" : undefined;
}

/** The column's bare numbers, by the unit that each shows. */
function numbersByUnit(
  draft: Draft,
  column: NutrientColumn,
): Partial<Record<Unit | "either", number[]>> {
  const numbers = bareNumbersIn(draft, column);
  const { nutrient, basis } = column.meaning;
  if (nutrient === "salt") {
    return Object.groupBy(numbers.values(), (salt) => unitOfSalt(salt) ?? "either");
  }
  const table = tableOf(draft, column.meaning);
  const saltColumn = table.find(
    ({ meaning }) => meaning.nutrient === "salt" && meaning.unit !== "mg",
  );
  const salts = saltColumn && bareNumbersIn(draft, saltColumn);
  const hasMuch = numbers.values().some((sodium) => sodium >= MUCH_SODIUM);
  const totals =
    hasMuch && (!basis || isPerHundred(basis)) ? amountsIn(draft, table).map(gramsOf) : [];
  const units = [...numbers].map(([row, sodium]) =>
    unitOfSodium(sodium, salts?.get(row), totals[row] ?? 0),
  );
  return Object.groupBy(numbers.values(), (_, place) => units[place] ?? "either");
}

export function settleWeightUnit(draft: Draft, column: NutrientColumn): void {
  const { mg = [], g = [], either = [] } = numbersByUnit(draft, column);
  const header = quote(column.header);
  const isSodium = column.meaning.nutrient === "sodium";
  if (mg.length > g.length * 4) {
    const cause = `in mg, since its ${mg[0]} cannot be grams.`;
    settleByValues(column, { unit: "mg" }, `It is ${cause}`);
    draft.warnings.push(`The column ${header} is read ${cause}`);
    return;
  }
  // A few impossible figures among grams are mistakes, which the product's checks report.
  const isInGrams = isSodium ? g.length >= mg.length * 2 + either.length : g.length >= mg.length;
  // Labels give whole milligrams, so small figures with decimals are grams.
  const looksLikeGrams =
    draft.hasBarcodes &&
    mg.length === 0 &&
    either.every((number) => number < MAX_USUAL_SODIUM) &&
    [...g, ...either].some((number) => !Number.isInteger(number));
  if (!isInGrams && looksLikeGrams) {
    const option = unitOptions(draft, column, ["mg"]);
    draft.warnings.push(`The column ${header} is read in g. If it is in mg, give ${option}.`);
  } else if (!isInGrams) {
    const options = unitOptions(draft, column, ["mg", "g"]);
    refuse(
      draft,
      [column],
      `The column ${header} has ${mg[0] ?? either[0]}, and may be in mg or in g. Give ${options}.`,
    );
  }
  if (g.length === 0 && !draft.isWholeFile) {
    column.meaning.maxBareAmount = isSodium ? 1 : 10;
  }
}
