import { normaliseNumberText, numberCandidatesOf } from "../../base/index.ts";
import {
  isExtraNutrient,
  type Nutrient,
  NUTRIENTS,
  patternInAnyLanguage,
  wordsInAnyLanguage,
} from "../../food/index.ts";
import {
  isPlainNumber,
  splitAmount,
  unitFactorOf,
  type ValueBasis,
  type WrittenAmount,
} from "./amounts.ts";

const MAX_CELL_LENGTH = 160;

const NOT_MEASURED = wordsInAnyLanguage(({ cellValues }) => cellValues?.notMeasured)
  .map((abbreviation) => abbreviation.replaceAll(".", String.raw`\.? ?`))
  .join("|");

/** How R, pandas and laboratories write a missing number. Elsewhere "NA" is a country. */
const MISSING_NUMBER = new RegExp(`^(?:na|nan|<na>|< ?lo[dq]|[-–—.]+|${NOT_MEASURED})$`, "i");
const ZERO = new RegExp(`^${patternInAnyLanguage(({ cellValues }) => cellValues?.zero)}$`, "i");

const PER = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.per);
const PER_HUNDRED = new RegExp(String.raw` ?(?:/| ${PER} ) ?100 ?(g|ml)\b`, "gi");

/** What may follow an amount: a share of the daily intake, a tolerance, or a footnote's mark. */
const REMARK =
  /(?:(?<=[\dgjl]) ?\([<\d][\d.,]* ?%[^()]{0,6}\)|(?<=g|kcal|kj) \d+ ?%| ?(?:±|\+\/-) ?[\d.,]+|[*†]+$)/gi;

const ENERGY = /([<>~≤] ?)?(?:\d{1,3}(?:[ '’]\d{3})+(?![\d.,])|\d+(?:[.,]\d+)*)/g;
const BETWEEN_ENERGIES = /[\s/\\|()[\];,:=–-]+/;

/** Labels convert each nutrient's energy on its own, so the ratio is not always 4.184. */
const KJ_PER_KCAL = { min: 4.05, max: 4.35 };

function areSameEnergy(kj: number, kcal: number): boolean {
  return kj >= (kcal - 0.5) * KJ_PER_KCAL.min && kj <= (kcal + 0.5) * KJ_PER_KCAL.max;
}

function energyUnitOf(word: string): "kJ" | "kcal" | undefined {
  if (unitFactorOf("energyKj", word)) {
    return "kJ";
  }
  return unitFactorOf("energyKcal", word) ? "kcal" : undefined;
}

/** The two amounts as kJ and kcal, if they agree. That also settles what `1.046` means. */
function asEnergyPair(kj: WrittenAmount, kcal: WrittenAmount): WrittenAmount[] | undefined {
  const valuesOf = ({ number }: WrittenAmount): number[] =>
    Object.values(numberCandidatesOf(number)).filter((value) => value !== undefined);
  const [value, other] = new Set(
    valuesOf(kj).filter((each) => valuesOf(kcal).some((second) => areSameEnergy(each, second))),
  );
  if (value === undefined) {
    return undefined;
  }
  const number = other === undefined && Number.isInteger(value) ? String(value) : kj.number;
  return [
    { ...kj, number, unit: "kJ" },
    { ...kcal, unit: "kcal" },
  ];
}

/** Reads `1046 kJ (250 kcal)`, `kcal 250, kJ 1046`, `1046/250 kJ/kcal` or a bare `1046/250`. */
function energyPairIn(text: string): WrittenAmount[] | undefined {
  const [first, second, third] = (text.match(ENERGY) ?? []).map(splitAmount);
  const words = text.replace(ENERGY, " ").split(BETWEEN_ENERGIES).filter(Boolean);
  const units = words.map(energyUnitOf);
  if (!first || !second || third || units.includes(undefined) || units.length > 2) {
    return undefined;
  }
  const [firstUnit, secondUnit] = units;
  if (!firstUnit || !secondUnit) {
    // In "120/500 kcal" the unit is that of both, as they are for a serving and for 100 g.
    const pair = asEnergyPair(first, second) ?? asEnergyPair(second, first);
    const stated = pair?.find(({ unit }) => unit === firstUnit);
    const owner = /\p{L}\)?$/u.test(text) ? second : first;
    return !stated || stated.number === owner.number ? pair : undefined;
  }
  if (firstUnit === secondUnit) {
    return undefined;
  }
  const asWritten = [
    { ...first, unit: firstUnit },
    { ...second, unit: secondUnit },
  ];
  return (
    (firstUnit === "kJ" ? asEnergyPair(first, second) : asEnergyPair(second, first)) ?? asWritten
  );
}

/** Removes the "/100 g" of "12 g/100 g", unless the column has another basis. */
function withoutBasis(text: string, { basis, isUnitAssumed }: ValueBasis): string {
  return text.replace(PER_HUNDRED, (written, unit: string) => {
    const agrees = basis === `PER_100${unit.toUpperCase()}`;
    return agrees || (isUnitAssumed && basis !== "PER_SERVING") ? "" : written;
  });
}

/** Sodium, vitamins and the amounts in a serving are given in percent of a daily intake instead. */
function isGivenInPercentOfMass(nutrient: Nutrient | "energy", { basis }: ValueBasis): boolean {
  return (
    basis !== "PER_SERVING" &&
    nutrient !== "energy" &&
    nutrient !== "sodium" &&
    !isExtraNutrient(nutrient) &&
    NUTRIENTS[nutrient].unit === "g"
  );
}

/** Whether a nutrient's cell says that the amount is not known. Python writes that as "None". */
export function isMissingAmount(text: string): boolean {
  return text === "None" || MISSING_NUMBER.test(text);
}

/** The amount in a nutrient's cell, or two if it has both energies. Undefined if it is not read. */
export function amountsInCell(
  written: string,
  nutrient: Nutrient | "energy",
  per: ValueBasis,
): WrittenAmount[] | undefined {
  if (written.length > MAX_CELL_LENGTH) {
    return undefined;
  }
  if (isPlainNumber(written)) {
    return [{ qualifier: undefined, number: written, unit: "" }];
  }
  const text = withoutBasis(normaliseNumberText(written), per).replace(REMARK, "").trim();
  const mayBePair = nutrient === "energy" || (nutrient.startsWith("energy") && /k/i.test(text));
  const pair = mayBePair ? energyPairIn(text) : undefined;
  if (pair) {
    return pair;
  }
  const amount =
    splitAmount(ZERO.test(text) ? "0" : text) ??
    splitAmount(text.replace(/^(\p{L}+)[.:]? ?([\d.,]+)$/u, "$2 $1"));
  const isGrams = amount?.unit === "%" && isGivenInPercentOfMass(nutrient, per);
  return amount && [isGrams ? { ...amount, unit: "g" } : amount];
}
