import { foldText } from "../base/index.ts";
import type { SizeUnit, SizeWords } from "./languages/language.ts";
import { patternInAnyLanguage, wordsInAnyLanguage } from "./languages/words.ts";

export type MeasureUnit = "GRAM" | "MILLILITRE";

/** One weight or volume in a text, such as the `2 x 4 x 100 g` or the `1 lb 4 oz`. */
export interface StatedAmount {
  /** Of one item, in grams or millilitres. NaN if it is not one amount, as in `200-250 g`. */
  size: number;
  /** The number of items, if the text multiplies them. */
  count: number | undefined;
  unit: MeasureUnit;
  symbol: SizeUnit;
  isImperial: boolean;
  start: number;
  end: number;
}

const UNITS: [symbol: SizeUnit, unit: MeasureUnit, factor: number, tradeCode?: string][] = [
  ["g", "GRAM", 1, "grm"],
  ["kg", "GRAM", 1000, "kgm"],
  ["dag", "GRAM", 10],
  ["mg", "GRAM", 0.001],
  ["ml", "MILLILITRE", 1, "mlt"],
  ["cl", "MILLILITRE", 10, "clt"],
  ["dl", "MILLILITRE", 100],
  ["l", "MILLILITRE", 1000, "ltr"],
  ["oz", "GRAM", 28.3495, "onz"],
  ["lb", "GRAM", 453.592, "lbr"],
  ["floz", "MILLILITRE", 29.5735, "oza"],
];

const IMPERIAL = new Set<SizeUnit>(["oz", "lb", "floz"]);

/** The units whose remainder may follow in a smaller one: `1 kg 500 g`. */
const LARGE_UNITS = new Set<SizeUnit>(["kg", "l", "lb"]);

const UNITS_BY_SPELLING = new Map(
  UNITS.flatMap(([symbol, unit, factor, tradeCode = symbol]) => {
    const words = wordsInAnyLanguage(({ units }) => units?.sizes?.[symbol]);
    return [symbol, tradeCode, ...words].map((word) => [word, { symbol, unit, factor }] as const);
  }),
);

/** The source of a pattern for whole words that have this purpose in any language. */
export function sizeWord(purpose: keyof SizeWords): string {
  const words = patternInAnyLanguage(({ units }) => units?.sizeWords?.[purpose]);
  return `(?<![a-z])${words}(?![a-z])`;
}

const UNIT = String.raw`(?:${[...UNITS_BY_SPELLING.keys()].join("|")})(?:(?=x ?\d)|(?!\p{L}))`;
const FLUID = `(?:fl|${patternInAnyLanguage(({ units }) => units?.fluid)})`;
const OUNCES = `(?:oz|${patternInAnyLanguage(({ units }) => units?.sizes?.oz)})`;
const FLUID_OUNCES = new RegExp(
  String.raw`${FLUID}\.? ?${OUNCES}|${OUNCES}\.? ${FLUID}\b(?!\.? ?oz)`,
  "g",
);

const FRACTION = String.raw`(?:\d{1,3}[ -])?\d\d?/\d\d?`;
const NUMBER = String.raw`(?<![\d/,]|\d\.)(?:${FRACTION}|\d{1,3}(?:[ '’]\d{3})+|\d*[.,]?\d+)`;
const AMOUNT = new RegExp(String.raw`(${NUMBER})[ -]?(${UNIT})`, "gu");
const UNIT_FIRST = new RegExp(String.raw`(?<!\p{L})(\p{L}+)\.? ?(\d+(?:[.,]\d+)?)`, "gu");

/** Such as `6`, `1/2`, or the `4+2` of an offer. */
const COUNT = String.raw`(?<![\d/.,+])(\d{1,4}(?: ?\+ ?\d\d?)?|\d/\d|\d[.,]\d+)\)?`;
const ITEMS = String.raw`(?:[ -]?(?!${UNIT}|x )\p{L}+\.?(?: (?!${sizeWord("whole")})\p{L}+){0,2})`;
const ABOUT = String.raw`(?:(?:~|${sizeWord("about")}\.?) ?)?`;
const TIMES_BEFORE = new RegExp(String.raw`${COUNT}${ITEMS}?? ?[x@] ?\(?${ABOUT}$`, "u");
const ITEMS_OF = new RegExp(String.raw`${COUNT}(${ITEMS})?,? \(?${sizeWord("of")} ${ABOUT}$`, "u");
const ITEMS_BEFORE = new RegExp(String.raw`${COUNT}${ITEMS}[ ,:(-]+${ABOUT}$`, "u");
const EACH_AFTER = new RegExp(String.raw`^\.?[ /]?${sizeWord("each")}`);
const TIMES_AFTER = new RegExp(
  String.raw`^\.?\)?(?: \p{L}+)?? ?x ?(\d{1,4})(?![.,]?\d| ?(?:${UNIT}|[cm]m\b))`,
  "u",
);

const RANGE_BEFORE = new RegExp(String.raw`\d ?(?:[-–]|${sizeWord("orTo")}) ?$`);
/** Pints, quarts and gallons differ between countries, so `1 pt 8 fl oz` has no known size. */
const PINTS_BEFORE = /\d ?(?:pt|pints?|qt|quarts?|gal|gallons?)\.? $/;
const BEFORE_REMAINDER = new RegExp(String.raw`^\.? ?(?:${sizeWord("and")} |& )?$`);

const MAX_TEXT_LENGTH = 200;

/** Lower case without accents, and one way to write each fraction, sign and order of words. */
export function normaliseSizeText(text: string): string {
  const folded = foldText(text.slice(0, MAX_TEXT_LENGTH).replace(/[¼-¾⅐-⅞]|[¹²³⁵⁷]⁄/g, " $&"))
    .replace(/\s+/g, " ")
    .trim()
    .replaceAll("⁄", "/")
    .replace(/[×*✕]/g, "x")
    .replace(/(?<=[a-z]{2})\.(?=\d)/g, ". ")
    .replace(FLUID_OUNCES, "floz")
    .replace(/^(\d)([.,]) (?=\d\d? ?(?:l|kg)\b)/, "$1$2")
    // The French write the unit in place of the comma: "1kg500", "1l5".
    .replace(/(?<![\d.,])(\d\d?) ?(kg|l)(?:(\d{1,3})| (\d\d0))$/, "$1.$3$4 $2");
  // Italians write the unit first: "gr. 400".
  return folded.search(AMOUNT) >= 0
    ? folded
    : folded.replace(UNIT_FIRST, (written, word: string, number: string) =>
        UNITS_BY_SPELLING.has(word) ? `${number} ${word} ` : written,
      );
}

/** NaN for what only looks like a fraction, such as the `6/12 oz` of six cans. */
function parseFraction(text: string): number {
  const [denominator = 0, numerator = 0, whole = 0] = text.split(/[ /-]/).map(Number).reverse();
  const isUsual = numerator === 1 ? denominator <= 8 : [3, 4, 8, 16].includes(denominator);
  const isReduced = numerator % 2 === 1 || denominator === 3;
  return isUsual && isReduced && numerator < denominator ? whole + numerator / denominator : NaN;
}

function parseNumber(text: string, hasThousands = false): number {
  return text.includes("/")
    ? parseFraction(text)
    : Number(text.replace(/[ '’]/g, "").replace(/[.,]/, hasThousands ? "" : "."));
}

function parseCount(text: string): number {
  return text.split("+").reduce((sum, part) => sum + parseNumber(part), 0);
}

/** Multiplies by every count that leads up to the amount: `2 packs of 6 x 25 g`. */
function takeCountsBefore(amount: StatedAmount, number: number, text: string, from: number): void {
  for (;;) {
    const before = text.slice(from, amount.start);
    const isFirst = amount.count === undefined;
    const isEach = isFirst && EACH_AFTER.test(text.slice(amount.end));
    const itemsOf = ITEMS_OF.exec(before);
    const match =
      TIMES_BEFORE.exec(before) ?? itemsOf ?? (isEach ? ITEMS_BEFORE.exec(before) : null);
    if (!match) {
      if (isFirst && (RANGE_BEFORE.test(before) || PINTS_BEFORE.test(before))) {
        amount.size = NaN;
      }
      return;
    }
    const count = parseCount(match[1] ?? "");
    // "6 à 25 g" is six items, but "20 à 25 g" is a range.
    const isRange = match === itemsOf && !match[2] && number > count && number <= 3 * count;
    amount.count = isRange ? NaN : count * (amount.count ?? 1);
    amount.start = from + match.index;
  }
}

function takeCountsAfter(amount: StatedAmount, text: string): void {
  for (let match; (match = TIMES_AFTER.exec(text.slice(amount.end)));) {
    amount.count = Number(match[1]) * (amount.count ?? 1);
    amount.end += match[0].length;
  }
}

function isRemainderOf(large: StatedAmount, small: StatedAmount, text: string): boolean {
  const between = text.slice(large.end, small.start);
  const factor = UNITS_BY_SPELLING.get(large.symbol)?.factor ?? 1;
  return (
    LARGE_UNITS.has(large.symbol) &&
    large.size >= factor &&
    small.size < factor &&
    small.symbol !== large.symbol &&
    small.unit === large.unit &&
    small.isImperial === large.isImperial &&
    BEFORE_REMAINDER.test(large.isImperial ? between.replace(",", "") : between)
  );
}

/** The amounts in a text from `normaliseSizeText`, in order. */
export function statedAmountsIn(text: string): StatedAmount[] {
  const amounts: StatedAmount[] = [];
  for (const { 0: written, 1: digits = "", 2: word = "", index } of text.matchAll(AMOUNT)) {
    const sizeUnit = UNITS_BY_SPELLING.get(word);
    const previous = amounts.at(-1);
    if (!sizeUnit) {
      continue;
    }
    const { symbol, unit, factor } = sizeUnit;
    // "1.500 g" is a kilo and a half, while "1.500 kg" and "56.699 g", two ounces, have decimals.
    const number = parseNumber(digits, factor === 1 && /^[1-9][.,]\d\d0$/.test(digits));
    const amount: StatedAmount = {
      size: number * factor,
      count: undefined,
      unit,
      symbol,
      isImperial: IMPERIAL.has(symbol),
      start: index,
      end: index + written.length,
    };
    if (previous && isRemainderOf(previous, amount, text)) {
      previous.size += amount.size;
      previous.end = amount.end;
      takeCountsAfter(previous, text);
    } else if (number !== 0) {
      takeCountsBefore(amount, number, text, previous?.end ?? 0);
      takeCountsAfter(amount, text);
      amounts.push(amount);
    }
  }
  return amounts;
}
