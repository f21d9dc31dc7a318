// Whether a bare figure of energy is in kJ or in kcal.
import { quote } from "../../../../base/index.ts";
import { type Amounts, KJ_PER_KCAL, NUTRIENTS } from "../../../../food/index.ts";
import { isSimilarEnergy, MIN_TELLING_KJ, statedKjOf, suppliedKjOf } from "../energy.ts";
import { isPerHundred } from "../layout.ts";
import { type Draft, type NutrientColumn, refuse, settleByValues, unitOptions } from "./draft.ts";
import { amountsIn, bareNumbersIn, figuresIn, tableOf } from "./figures.ts";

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

/** Two columns that are both named "Energy" hold kJ and kcal if one is about 4.2 times the other. */
export function settleEnergyPair(draft: Draft, columns: NutrientColumn[]): void {
  const [first, second, third] = columns;
  if (!first || !second || third) {
    return;
  }
  const others = figuresIn(draft, second);
  const ratios = figuresIn(draft, first).flatMap((figure, row) => {
    const other = others[row]?.number;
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

export function settleEnergyUnit(draft: Draft, column: NutrientColumn): void {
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
  settleByValues(
    column,
    { nutrient },
    `It is in ${NUTRIENTS[nutrient].unit}, as the other nutrients show.`,
  );
}
