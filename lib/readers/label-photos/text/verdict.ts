import { round } from "../../../base/index.ts";
import {
  type Amounts,
  nutrientToEnum,
  type Nutrient,
  NUTRIENT_NAMES,
  type NutrientEnum,
  NUTRIENTS,
} from "../../../food/index.ts";
import type { Amount } from "./amounts.ts";
import { type Check, checkColumn, checkProportions } from "./cross-checks.ts";
import type { LabelBasis } from "./headings.ts";
import type { Column, Table } from "./table.ts";

export interface ReadValue {
  nutrient: NutrientEnum;
  basis: LabelBasis;
  amount: number;
  unit: string;
  qualifier: "LESS_THAN" | null;
  confidence: number;
}

export interface ParsedLabel {
  values: ReadValue[];
  servingSize: string | null;
  /** Nutrients that the label seems to list, and for which no value is given. */
  doubtful: NutrientEnum[];
}

const BASES: LabelBasis[] = ["PER_100G", "PER_100ML", "PER_SERVING"];

/** One look alone, however sure, stays below the least confidence unless a check bears it out. */
const WORTH_OF_A_LOOK = 0.7;
const LEAST_CONFIDENCE = 0.75;
/** What is left of the doubt about a value that a check bears out. */
const DOUBT_AFTER_A_CHECK = 0.5;
/** With fewer values than this and no check passed, it may not be a table at all. */
const FEWEST_UNCHECKED = 4;

/** The reading that most looks gave, with a confidence that grows with them and falls with dissent. */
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
  const doubt = best.reduce((left, { confidence }) => left * (1 - WORTH_OF_A_LOOK * confidence), 1);
  return { ...best[0], confidence: ((1 - doubt) * weightOf(best)) / weightOf(votes) };
}

/** A heading that one look made out holds for every look that saw as many columns. */
function columnsOn(basis: LabelBasis, tables: readonly Table[]): Column[] {
  return tables.flatMap(({ columns }) => {
    const alike = tables.filter((table) => table.columns.length === columns.length);
    const isOnBasis = (_: Column, place: number): boolean => {
      const seen = alike.flatMap((table) => table.columns[place]?.basis ?? []);
      return seen.filter((each) => each === basis).length > seen.length / 2;
    };
    // A second column on the same basis is for the prepared food.
    return columns.find(isOnBasis) ?? [];
  });
}

/** Commas get lost and are hardly ever invented, so `118` is no evidence against `11.8`. */
function withoutLostCommas(votes: readonly Amount[]): Amount[] {
  const shifted = votes
    .filter(({ isWhole, value }) => !isWhole && !Number.isInteger(value))
    .map(({ value }) => Number(String(value).replace(".", "")));
  return votes.filter(({ isWhole, value }) => !isWhole || !shifted.includes(value));
}

function amountsOn(basis: LabelBasis, tables: readonly Table[]): Map<Nutrient, Amount> {
  const columns = columnsOn(basis, tables);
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
function valuesOf(amounts: Map<Nutrient, Amount>): Amounts {
  return Object.fromEntries(
    [...amounts].map(([name, { value, isUpperBound }]) => [name, isUpperBound ? value / 2 : value]),
  );
}

/** EU tables give salt to a decimal or two, and other amounts below 10 g to one. */
function mayHaveLostComma(nutrient: Nutrient, column: Map<Nutrient, Amount>): boolean {
  const { value = 0, isWhole = false } = column.get(nutrient) ?? {};
  const others = [...column].filter(([name, amount]) => name !== nutrient && amount.value >= 10);
  const hasDecimalsAboveTen = others.some(([, amount]) => !amount.isWhole);
  const isWeight = NUTRIENTS[nutrient].unit === "g" && nutrient !== "sodium";
  const isUnusual = nutrient === "salt" || nutrient === "fibre" || hasDecimalsAboveTen;
  return isWeight && isWhole && value >= 10 && isUnusual;
}

function confidenceIn(nutrient: Nutrient, column: Map<Nutrient, Amount>, checks: Check[]): number {
  const passes = (name: Nutrient): boolean =>
    checks.some(({ nutrients, isPassed }) => isPassed && nutrients.includes(name));
  // Of values that contradict each other, one is cleared if it is borne out and another is not.
  const isBlamed = checks.some(
    ({ nutrients, isPassed }) =>
      !isPassed && nutrients.includes(nutrient) && (!passes(nutrient) || nutrients.every(passes)),
  );
  const confidence = column.get(nutrient)?.confidence ?? 0;
  if (isBlamed) {
    return 0;
  }
  if (passes(nutrient)) {
    return 1 - (1 - confidence) * DOUBT_AFTER_A_CHECK;
  }
  const sure = [...column.values()].filter((amount) => amount.confidence >= LEAST_CONFIDENCE);
  const isTable = sure.length >= FEWEST_UNCHECKED || checks.some(({ isPassed }) => isPassed);
  return isTable && !mayHaveLostComma(nutrient, column) ? confidence : 0;
}

/** Weighs several looks at one photo, and keeps only what they and the cross-checks support. */
export function judge(tables: readonly Table[]): ParsedLabel {
  const isPanel = tables.some((table) => table.isPanel);
  const columns = new Map(BASES.map((basis) => [basis, amountsOn(basis, tables)]));
  const valuesOn = (basis: LabelBasis): Amounts =>
    valuesOf(new Map([...(columns.get(basis) ?? [])].filter(([, each]) => !each.isUpperBound)));
  const proportions = checkProportions(
    { ...valuesOn("PER_100ML"), ...valuesOn("PER_100G") },
    valuesOn("PER_SERVING"),
  );

  const values = [...columns]
    .flatMap(([basis, column]) => {
      const checks = [...checkColumn(valuesOf(column), basis, isPanel), ...proportions];
      return [...column].map(([nutrient, { value, isUpperBound }]): ReadValue => ({
        nutrient: nutrientToEnum(nutrient),
        basis,
        amount: value,
        unit: NUTRIENTS[nutrient].unit,
        qualifier: isUpperBound ? "LESS_THAN" : null,
        confidence: round(confidenceIn(nutrient, column, checks), 2),
      }));
    })
    .filter(({ confidence }) => confidence >= LEAST_CONFIDENCE);

  const size = vote(
    tables.flatMap(({ servingSize }) => servingSize ?? []),
    ({ text }) => text,
  );
  const seen = tables.flatMap((table) =>
    table.columns.flatMap(({ amounts }) => [...amounts.keys()]),
  );
  return {
    values,
    servingSize:
      values.length > 0 && size && size.confidence >= LEAST_CONFIDENCE ? size.text : null,
    doubtful: NUTRIENT_NAMES.filter((name) => seen.includes(name))
      .map(nutrientToEnum)
      .filter((constant) => !values.some(({ nutrient }) => nutrient === constant)),
  };
}
