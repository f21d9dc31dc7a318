import { round } from "../../../base/index.ts";
import {
  type Amounts,
  nutrientToEnum,
  type Nutrient,
  NUTRIENT_NAMES,
  type NutrientEnum,
  NUTRIENTS,
} from "../../../food/index.ts";
import type { LabelAmount } from "./amounts.ts";
import { type CrossCheck, checkColumn, checkProportions } from "./cross-checks.ts";
import type { LabelBasis } from "./headings.ts";
import type { LabelColumn, LabelTable } from "./table.ts";

export interface LabelValue {
  nutrient: NutrientEnum;
  basis: LabelBasis;
  amount: number;
  unit: string;
  qualifier: "LESS_THAN" | null;
  confidence: number;
}

export interface ParsedLabel {
  values: LabelValue[];
  servingSize: string | null;
  /** Nutrients that the label seems to list, and for which no value is given. */
  doubtful: NutrientEnum[];
}

const BASES: LabelBasis[] = ["PER_100G", "PER_100ML", "PER_SERVING"];

/**
 * The weight of one OCR pass. One pass alone stays below `MIN_CONFIDENCE` unless a cross-check
 * confirms its value.
 */
const PASS_WEIGHT = 0.7;
const MIN_CONFIDENCE = 0.75;
/** The doubt about a value is multiplied by this when a cross-check confirms it. */
const CONFIRMED_DOUBT_FACTOR = 0.5;
/** With fewer values than this and no check passed, the text may not be a table at all. */
const MIN_UNCHECKED_VALUES = 4;

/**
 * Picks the value with the most support among the passes. Its confidence rises with each pass that
 * agrees, and falls with each that disagrees.
 */
function vote<Vote extends { confidence: number }>(
  votes: readonly Vote[],
  keyOf: (vote: Vote) => string,
): Vote | undefined {
  const weightOf = (some: readonly Vote[]): number =>
    some.reduce((sum, { confidence }) => sum + confidence, Number.EPSILON);
  const [best] = [...Map.groupBy(votes, keyOf).values()].sort((a, b) => weightOf(b) - weightOf(a));
  if (!best?.[0]) {
    return undefined;
  }
  const doubt = best.reduce((left, { confidence }) => left * (1 - PASS_WEIGHT * confidence), 1);
  return { ...best[0], confidence: ((1 - doubt) * weightOf(best)) / weightOf(votes) };
}

/**
 * Returns each pass's column for a basis. A heading that one pass read applies to every pass that
 * found the same number of columns.
 */
function columnsForBasis(basis: LabelBasis, tables: readonly LabelTable[]): LabelColumn[] {
  return tables.flatMap(({ columns }) => {
    const alike = tables.filter((table) => table.columns.length === columns.length);
    const isOnBasis = (_: LabelColumn, index: number): boolean => {
      const seen = alike.flatMap((table) => table.columns[index]?.basis ?? []);
      return seen.filter((each) => each === basis).length > seen.length / 2;
    };
    // A second column on the same basis is for the prepared food.
    return columns.find(isOnBasis) ?? [];
  });
}

/**
 * Drops votes such as `118` when another is `11.8`. OCR often loses a comma, and rarely adds one.
 */
function withoutLostCommas(votes: readonly LabelAmount[]): LabelAmount[] {
  const shifted = votes
    .filter(({ hasNoDecimals, value }) => !hasNoDecimals && !Number.isInteger(value))
    .map(({ value }) => Number(String(value).replace(".", "")));
  return votes.filter(({ hasNoDecimals, value }) => !hasNoDecimals || !shifted.includes(value));
}

function amountsForBasis(
  basis: LabelBasis,
  tables: readonly LabelTable[],
): Map<Nutrient, LabelAmount> {
  const columns = columnsForBasis(basis, tables);
  return new Map(
    NUTRIENT_NAMES.flatMap((nutrient) => {
      const votes = columns.flatMap(({ amounts }) => amounts.get(nutrient) ?? []);
      const best = vote(
        withoutLostCommas(votes),
        ({ value, isUpperBound }) => `${isUpperBound} ${value}`,
      );
      return best ? [[nutrient, best] as const] : [];
    }),
  );
}

/** For the checks, `<0.5 g` is taken as half of that. */
function valuesOf(amounts: Map<Nutrient, LabelAmount>): Amounts {
  return Object.fromEntries(
    [...amounts].map(([name, { value, isUpperBound }]) => [name, isUpperBound ? value / 2 : value]),
  );
}

/** EU tables give salt to a decimal or two, and other amounts below 10 g to one. */
function mayHaveLostComma(nutrient: Nutrient, column: Map<Nutrient, LabelAmount>): boolean {
  const { value = 0, hasNoDecimals = false } = column.get(nutrient) ?? {};
  const others = [...column].filter(([name, amount]) => name !== nutrient && amount.value >= 10);
  const hasDecimalsAboveTen = others.some(([, amount]) => !amount.hasNoDecimals);
  const isWeight = NUTRIENTS[nutrient].unit === "g" && nutrient !== "sodium";
  const isUnusual = nutrient === "salt" || nutrient === "fibre" || hasDecimalsAboveTen;
  return isWeight && hasNoDecimals && value >= 10 && isUnusual;
}

function confidenceIn(
  nutrient: Nutrient,
  column: Map<Nutrient, LabelAmount>,
  checks: CrossCheck[],
): number {
  const passes = (name: Nutrient): boolean =>
    checks.some(({ nutrients, isPassed }) => isPassed && nutrients.includes(name));
  // A failed check rejects all its values, except one that passes another check while a second
  // value in the failed check does not.
  const isRejected = checks.some(
    ({ nutrients, isPassed }) =>
      !isPassed && nutrients.includes(nutrient) && (!passes(nutrient) || nutrients.every(passes)),
  );
  const confidence = column.get(nutrient)?.confidence ?? 0;
  if (isRejected) {
    return 0;
  }
  if (passes(nutrient)) {
    return 1 - (1 - confidence) * CONFIRMED_DOUBT_FACTOR;
  }
  const confident = [...column.values()].filter((amount) => amount.confidence >= MIN_CONFIDENCE);
  const isTable =
    confident.length >= MIN_UNCHECKED_VALUES || checks.some(({ isPassed }) => isPassed);
  return isTable && !mayHaveLostComma(nutrient, column) ? confidence : 0;
}

/**
 * Combines several OCR passes over one photo, keeping only the values that the passes and the
 * cross-checks support.
 */
export function combinePasses(tables: readonly LabelTable[]): ParsedLabel {
  const isUsPanel = tables.some((table) => table.isUsPanel);
  const columns = new Map(BASES.map((basis) => [basis, amountsForBasis(basis, tables)]));
  const valuesForBasis = (basis: LabelBasis): Amounts =>
    valuesOf(new Map([...(columns.get(basis) ?? [])].filter(([, each]) => !each.isUpperBound)));
  const proportions = checkProportions(
    { ...valuesForBasis("PER_100ML"), ...valuesForBasis("PER_100G") },
    valuesForBasis("PER_SERVING"),
  );

  const values = [...columns]
    .flatMap(([basis, column]) => {
      const checks = [...checkColumn(valuesOf(column), basis, isUsPanel), ...proportions];
      return [...column].map(([nutrient, { value, isUpperBound }]): LabelValue => ({
        nutrient: nutrientToEnum(nutrient),
        basis,
        amount: value,
        unit: NUTRIENTS[nutrient].unit,
        qualifier: isUpperBound ? "LESS_THAN" : null,
        confidence: round(confidenceIn(nutrient, column, checks), 2),
      }));
    })
    .filter(({ confidence }) => confidence >= MIN_CONFIDENCE);

  const size = vote(
    tables.flatMap(({ servingSize }) => servingSize ?? []),
    ({ text }) => text,
  );
  const seen = tables.flatMap((table) =>
    table.columns.flatMap(({ amounts }) => [...amounts.keys()]),
  );
  return {
    values,
    servingSize: values.length > 0 && size && size.confidence >= MIN_CONFIDENCE ? size.text : null,
    doubtful: NUTRIENT_NAMES.filter((name) => seen.includes(name))
      .map(nutrientToEnum)
      .filter((constant) => !values.some(({ nutrient }) => nutrient === constant)),
  };
}
