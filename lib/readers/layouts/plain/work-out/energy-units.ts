// Whether a bare figure of energy is in kJ or in kcal.
import { quote } from "../../../../base/index.ts";
import { type Amounts, KJ_PER_KCAL, NUTRIENTS } from "../../../../food/index.ts";
import { isSimilarEnergy, MIN_TELLING_KJ, statedKjOf, suppliedKjOf } from "../energy.ts";
import { isPerHundred } from "../layout.ts";
import { type Draft, type NutrientColumn, refuse, settleByValues, unitOptions } from "./draft.ts";
import { amountsIn, bareNumbersIn, figuresIn, tableOf } from "./figures.ts";

const MAX_KCAL = NUTRIENTS.energyKcal.maxPer100 ?? Infinity;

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
  return isPer100 && number > MAX_KCAL ? "kJ" : undefined;
}

function factorToKj(unit: string): number {
  return /^kj/i.test(unit) ? 1 : KJ_PER_KCAL;
}

/** Two columns that are both named "Energy" hold kJ and kcal if their cells say so, or one is about 4.2 times the other. */
export function settleEnergyPair(draft: Draft, columns: NutrientColumn[]): void {
  const [first, second, third] = columns;
  if (!first || !second || third) {
    return;
  }
  const others = figuresIn(draft, second);
  const ratios = figuresIn(draft, first).flatMap((figure, row) => {
    const other = others[row]?.number;
    if (figure?.unit && others[row]?.unit) {
      return factorToKj(others[row].unit) / factorToKj(figure.unit);
    }
    return figure?.number && other ? [figure.number / other] : [];
  });
  const isMostly = (ratio: number): boolean =>
    ratios.filter((each) => Math.abs(each / ratio - 1) < 0.04).length > ratios.length / 2;
  const [kj, kcal] = isMostly(KJ_PER_KCAL) ? [first, second] : [second, first];
  if (isMostly(KJ_PER_KCAL) || isMostly(1 / KJ_PER_KCAL)) {
    settleByValues(
      kj,
      { nutrient: "energyKj" },
      "It is in kJ, as the other column of energy shows.",
    );
    settleByValues(
      kcal,
      { nutrient: "energyKcal" },
      "It is in kcal, as the other column of energy shows.",
    );
  }
}

/** How many of the column's bare numbers show each unit. */
function countUnits(
  draft: Draft,
  column: NutrientColumn,
  numbers: Map<number, number>,
): [inKj: number, inKcal: number] {
  const { basis } = column.meaning;
  const others = tableOf(draft, column.meaning).filter((other) => other !== column);
  const rows = amountsIn(draft, others);
  const shown = Map.groupBy(numbers, ([row, number]) =>
    energyUnitShownBy(number, rows[row] ?? {}, !basis || isPerHundred(basis)),
  );
  return [shown.get("kJ")?.length ?? 0, shown.get("kcal")?.length ?? 0];
}

/** People say "calories" for any energy. A header that says kcal is left to the product's checks. */
export function settleCalories(draft: Draft, column: NutrientColumn): void {
  const numbers = bareNumbersIn(draft, column);
  const exceedsKcal = numbers.values().some((number) => number > MAX_KCAL);
  if (exceedsKcal && !column.isChosen && !/kcal/i.test(column.header)) {
    const [inKj, inKcal] = countUnits(draft, column, numbers);
    if (inKj > 1 && inKj > numbers.size / 2 && inKcal === 0) {
      settleByValues(column, { nutrient: "energyKj" }, "It is in kJ, as its values show.");
      draft.warnings.push(`The column ${quote(column.header)} is read in kJ, as its values show.`);
    }
  }
}

export function settleEnergyUnit(draft: Draft, column: NutrientColumn): void {
  const numbers = bareNumbersIn(draft, column);
  if (numbers.size === 0 || numbers.size < column.texts().length / 2) {
    return;
  }
  const [inKj, inKcal] = countUnits(draft, column, numbers);
  if (Math.max(inKj, inKcal) <= Math.min(inKj, inKcal) * 10) {
    const options = unitOptions(draft, column, ["kJ", "kcal"]);
    refuse(
      draft,
      [column],
      `The column ${quote(column.header)} may be kJ or kcal. Give ${options}.`,
    );
  }
  const nutrient = inKj > inKcal ? "energyKj" : "energyKcal";
  settleByValues(
    column,
    { nutrient },
    `It is in ${NUTRIENTS[nutrient].unit}, as the other nutrients show.`,
  );
}
