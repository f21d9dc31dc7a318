// The units that headers leave open: grams or milligrams, kJ or kcal, and what "%" is of.
import { quote } from "../../../../base/index.ts";
import {
  type Amounts,
  KJ_PER_KCAL,
  MAX_GRAMS_PER_100,
  NUTRIENTS,
  SALT_PER_SODIUM,
} from "../../../../food/index.ts";
import { isSimilarEnergy, MIN_TELLING_KJ, statedKjOf, suppliedKjOf } from "../energy.ts";
import { isPerHundred, type NutrientMeaning } from "../layout.ts";
import { meaningNameOf } from "../meanings.ts";
import {
  type Draft,
  type DraftColumn,
  leaveUnread,
  mapOption,
  nutrientColumns,
  refuse,
} from "./draft.ts";
import { amountsIn, figuresIn, gramsOf, tableOf } from "./figures.ts";

type NutrientColumn = DraftColumn<NutrientMeaning>;

/** Nutrients add up to a little over 100 g on real labels. */
const MAX_TOTAL_GRAMS = 110;

/** The column's numbers that have no unit and are above 0, by row. */
function bareNumbersIn(draft: Draft, column: NutrientColumn): Map<number, number> {
  return new Map(
    figuresIn(draft, column).flatMap((figure, row) =>
      figure?.unit === "" && figure.number > 0 ? [[row, figure.number] as const] : [],
    ),
  );
}

function settle(column: NutrientColumn, change: Partial<NutrientMeaning>, reason: string): void {
  Object.assign(column.meaning, change);
  column.reason = reason;
  column.isSettledByValues = true;
}

function unitOptions(draft: Draft, column: NutrientColumn, units: string[]): string {
  const name = meaningNameOf(column.meaning);
  return units.map((unit) => mapOption(draft, column, `${name}:${unit}`)).join(" or ");
}

/** What one figure of sodium or salt shows. `salt` is the row's, where this is its sodium. */
function weightUnitShownBy(
  grams: number,
  asSalt: number,
  others: Amounts | undefined,
  salt?: number,
): "g" | "mg" | undefined {
  if (salt && asSalt > 300 * salt) {
    return "mg";
  }
  if (salt && asSalt < 3 * salt && asSalt <= MAX_GRAMS_PER_100) {
    return "g";
  }
  const rest = others ? gramsOf(others) : 0;
  if (
    asSalt > MAX_GRAMS_PER_100 ||
    (grams >= 5 && rest <= 100 && rest + asSalt > MAX_TOTAL_GRAMS)
  ) {
    return "mg";
  }
  // Labels print no fractions of a milligram, and few foods hold whole grams.
  return grams < 1 || (grams < 3 && !Number.isInteger(grams)) ? "g" : undefined;
}

function settleWeightUnit(draft: Draft, column: NutrientColumn): void {
  const { nutrient, basis } = column.meaning;
  const numbers = bareNumbersIn(draft, column);
  const table = tableOf(draft, column.meaning);
  const saltColumn = table.find(
    ({ meaning }) => meaning.nutrient === "salt" && meaning.unit !== "mg",
  );
  const salts = nutrient === "sodium" && saltColumn ? bareNumbersIn(draft, saltColumn) : undefined;
  const needsOthers =
    nutrient === "sodium" &&
    (!basis || isPerHundred(basis)) &&
    numbers.values().some((number) => number >= 5);
  const rows = needsOthers ? amountsIn(draft, table) : [];
  const shown = Map.groupBy(numbers, ([row, number]) =>
    weightUnitShownBy(
      number,
      nutrient === "salt" ? number : number * SALT_PER_SODIUM,
      rows[row],
      salts?.get(row),
    ),
  );
  const [inMg = 0, inGrams = 0] = (["mg", "g"] as const).map(
    (unit) => shown.get(unit)?.length ?? 0,
  );
  const header = quote(column.header);
  const options = unitOptions(draft, column, ["mg", "g"]);
  const example = shown.get("mg")?.[0]?.[1];

  if (inMg > inGrams * 4) {
    settle(column, { unit: "mg" }, `It is in mg, since its ${example} cannot be grams.`);
    draft.warnings.push(
      `The column ${header} is read in mg, since its ${example} cannot be grams.`,
    );
  } else if (inGrams >= inMg && inGrams > 0 && (inGrams >= numbers.size / 2 || inMg === 0)) {
    // A few impossible figures among plain grams are mistakes, which the product's checks report.
  } else if (inMg > 0) {
    refuse(
      draft,
      [column],
      `The column ${header} has both figures that look like grams and ${example}, which cannot be. Give ${options}.`,
    );
  } else if (nutrient === "sodium") {
    const distinct = [...new Set(numbers.values())];
    if (distinct.length > 0 && distinct.every((number) => Number.isInteger(number) && number > 1)) {
      refuse(
        draft,
        [column],
        `The column ${header} has only whole numbers such as ${distinct[0]}, which may be mg or g. Give ${options}.`,
      );
    }
    column.meaning.maxBareAmount = draft.isWholeFile ? undefined : 1;
  }
}

function energyUnitShownBy(
  number: number,
  others: Amounts,
  isPer100: boolean,
): "kJ" | "kcal" | undefined {
  const supplied = suppliedKjOf(others);
  const kj = statedKjOf(others) ?? (supplied.isComplete ? supplied.kj : undefined);
  if (kj !== undefined && kj > MIN_TELLING_KJ) {
    if (isSimilarEnergy(number, kj)) {
      return "kJ";
    }
    return isSimilarEnergy(number * KJ_PER_KCAL, kj) ? "kcal" : undefined;
  }
  if (number < supplied.kj / 2) {
    return "kcal";
  }
  return isPer100 && number > (NUTRIENTS.energyKcal.maxPer100 ?? 0) ? "kJ" : undefined;
}

function settleEnergyUnit(draft: Draft, column: NutrientColumn): void {
  const numbers = bareNumbersIn(draft, column);
  if (numbers.size === 0 || numbers.size < column.texts().length / 2) {
    return;
  }
  const { basis } = column.meaning;
  const rows = amountsIn(
    draft,
    tableOf(draft, column.meaning).filter((other) => other !== column),
  );
  const shown = Map.groupBy(numbers, ([row, number]) =>
    energyUnitShownBy(number, rows[row] ?? {}, !basis || isPerHundred(basis)),
  );
  const [inKj = 0, inKcal = 0] = (["kJ", "kcal"] as const).map(
    (unit) => shown.get(unit)?.length ?? 0,
  );
  if (Math.max(inKj, inKcal) <= Math.min(inKj, inKcal) * 10) {
    const options = unitOptions(draft, column, ["kJ", "kcal"]);
    refuse(
      draft,
      [column],
      `The column ${quote(column.header)} may be kJ or kcal. Give ${options}.`,
    );
  }
  const nutrient = inKj > inKcal ? "energyKj" : "energyKcal";
  settle(
    column,
    { nutrient },
    `It is in ${NUTRIENTS[nutrient].unit}, as the other nutrients show.`,
  );
}

/** A laboratory's "Fat %" is grams in 100 g. Beside grams, it is a share of something else. */
export function settlePercentages(draft: Draft): void {
  const inGrams = nutrientColumns(draft).filter(
    ({ meaning }) => meaning.nutrient !== "energy" && NUTRIENTS[meaning.nutrient].unit === "g",
  );
  const percentages = inGrams.filter(({ meaning }) => meaning.unit === "%");
  if (percentages.length === 0) {
    return;
  }
  const others = inGrams.filter(
    ({ meaning }) => meaning.unit !== "%" && meaning.nutrient !== "sodium",
  );
  const totals = amountsIn(draft, percentages).map(gramsOf);
  const areSharesOfEnergy = totals.every((total) => Math.abs(total - 100) <= 2);
  const areGrams = others.length === 0 && percentages.length > 1 && !areSharesOfEnergy;
  for (const column of percentages) {
    const { basis = { per: "100g" } } = column.meaning;
    if (column.isChosen || (areGrams && isPerHundred(basis))) {
      Object.assign(column.meaning, { unit: "g", basis });
    } else {
      const option = mapOption(draft, column, `${meaningNameOf(column.meaning)}:g`);
      leaveUnread(
        column,
        `It may be a share of a daily amount. If it is grams in 100 g, give ${option}.`,
        true,
      );
    }
  }
}

export function settleUnits(draft: Draft): void {
  const bare = nutrientColumns(draft).filter(({ meaning }) => meaning.unit === "");
  // Salt is settled before the sodium that is compared with it.
  for (const nutrient of ["energy", "salt", "sodium"]) {
    for (const column of bare.filter(({ meaning }) => meaning.nutrient === nutrient)) {
      (nutrient === "energy" ? settleEnergyUnit : settleWeightUnit)(draft, column);
    }
  }
}
