import { removeFloatNoise } from "../base/index.ts";
import { patternInAnyLanguage } from "./languages/words.ts";
import {
  type MeasureUnit,
  normaliseSizeText,
  sizeWord,
  type StatedAmount,
  statedAmountsIn,
} from "./stated-amounts.ts";

export interface Measure {
  amount: number;
  unit: MeasureUnit;
}

const SEVERAL = String.raw`(?<![\d/.,])(?:[2-9]|[1-9]\d+)(?![.,/]?\d)`;

/** `6-pack`, `4 pots` or `x6` beside an amount, which may then be of one item or of all. */
const PACKS = new RegExp(
  String.raw`${SEVERAL}(?:-|er[ -]?)?${sizeWord("packs")}|${SEVERAL} ${sizeWord("packs")}(?! ?\()` +
    String.raw`|(?<![a-z\d])x ?${SEVERAL}`,
);
const PACK_OF = new RegExp(`${sizeWord("packs")} ${sizeWord("of")} ${SEVERAL}`, "g");

const DRAINED = new RegExp(sizeWord("drained"));
const BETWEEN_CHOICES = new RegExp(String.raw`^\.? ?(?:[-–/,;]|${sizeWord("orTo")})? ?$`);
const AFTER_EXTRA = new RegExp(String.raw`^\.? ?(?:$|[(=+]|${sizeWord("free")})`);
const PERCENT_EXTRA = /^ ?\+ ?\d+ ?%/;

/** A label rounds when it gives an amount in both systems. */
const ROUNDING = 0.05;

function totalOf({ size, count = 1 }: StatedAmount): number {
  return size * count;
}

function isAbout(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * b;
}

/** The first metric amount wins over ounces, and the net weight over the drained one. */
function mainAmountOf(amounts: StatedAmount[], text: string): StatedAmount | undefined {
  const first = amounts.find(({ isImperial }) => !isImperial) ?? amounts[0];
  if (!first || !DRAINED.test(text)) {
    return first;
  }
  const isLarger = (other: StatedAmount): boolean =>
    other.unit === first.unit && totalOf(other) > totalOf(first) * (1 + ROUNDING);
  const larger = amounts.filter(isLarger);
  return larger.find(({ isImperial }) => !isImperial) ?? larger[0] ?? first;
}

/** Whether the text counts packs without saying that the amount is of each. */
function hasLooseCount(text: string, amounts: StatedAmount[]): boolean {
  // The 6 of "pack of 6 330 ml" was taken for thousands, and that of "pack of 250 g" is no count.
  const isInAmount = (index: number): boolean =>
    amounts.some(({ start, end }) => index >= start && index < end) &&
    !/^\d \d{3}/.test(text.slice(index));
  return (
    PACKS.test(text) ||
    text.matchAll(PACK_OF).some((match) => !isInAmount(match.index + match[0].length - 1))
  );
}

/** The main amount with what its neighbours add to it. NaN if they leave it open. */
function wholeAmountOf(main: StatedAmount, amounts: StatedAmount[], text: string): number {
  const alike = amounts.filter((other) => other !== main && other.unit === main.unit);
  const isUncounted = amounts.every(({ count }) => count === undefined);
  const isOnlySize = alike.every(({ size }) => isAbout(size, main.size));
  if (isUncounted && isOnlySize && hasLooseCount(text, amounts)) {
    return NaN;
  }
  // In "6 x 12 fl oz (355 ml)", the count stands with the ounces.
  const inOunces = alike.find(({ size, isImperial }) => isImperial && isAbout(size, main.size));
  let total = main.size * (main.count ?? inOunces?.count ?? 1);
  let end = main.end;
  for (const next of alike.filter(({ start }) => start >= main.end)) {
    const between = text.slice(end, next.start);
    if (between.trim() === "+" && AFTER_EXTRA.test(text.slice(next.end))) {
      total += totalOf(next);
      end = next.end;
    } else if (BETWEEN_CHOICES.test(between) && totalOf(next) > total * (1 + ROUNDING)) {
      return NaN;
    }
  }
  return PERCENT_EXTRA.test(text.slice(end)) ? NaN : total;
}

/**
 * The weight or volume in a size, such as `2 biscuits (25 g)` or `6 bars of 25 g`. Null when there
 * is none, as a cup or a slice is no measure, and when the text leaves it open, as
 * `200-250 g` and `6-pack 330 ml` do.
 */
export function readMeasure(written: string | undefined): Measure | null {
  const text = normaliseSizeText(written ?? "");
  const amounts = statedAmountsIn(text);
  const main = mainAmountOf(amounts, text);
  const amount = main ? removeFloatNoise(wholeAmountOf(main, amounts, text)) : 0;
  return main && amount > 0 && Number.isFinite(amount) ? { amount, unit: main.unit } : null;
}

const SERVINGS_OF = new RegExp(String.raw`\d+ ${sizeWord("servings")},? (?:x|${sizeWord("of")})`);

/** Like `readMeasure`, but `4 portions of 125 g` is the size of one portion. */
export function readServingSize(written: string | undefined): Measure | null {
  return readMeasure(normaliseSizeText(written ?? "").replace(SERVINGS_OF, ""));
}

const MAX_SIZE_WORDS = 7;
const LAST_BRACKET = /\([^()]*\)$/;
const PER = patternInAnyLanguage(({ columnHeaders }) => columnHeaders?.per);
/** An amount after one of these is a basis or a part of the pack. */
const BEFORE_PART = new RegExp(String.raw`(?:\b${PER}|[+/]) ?$`);

function sizeAtEnd(name: string): string | undefined {
  const starts = [...name.matchAll(/(?<=^|[\s([]|\p{L}[,-])[\d¼-¾]/gu)].map(({ index }) => index);
  for (const start of starts.slice(-MAX_SIZE_WORDS)) {
    const size = name.slice(start).replace(/(?: [e℮])?[.)\]]*$/, "");
    const text = normaliseSizeText(size);
    const [amount] = statedAmountsIn(text);
    // The 3 of "Omega 3 500 g" is a part of the name.
    if (amount?.start === 0 && amount.end === text.length && !/^\d+ (?!000)\d{3}/.test(text)) {
      const before = normaliseSizeText(name.slice(0, start));
      const isPart =
        amount.symbol === "mg" || BEFORE_PART.test(before) || /\d ?[-–x]$/.test(before);
      return isPart || !readMeasure(size) ? undefined : size;
    }
  }
  return undefined;
}

/**
 * The pack size at the end of a product's name, as written: the `1 kg` of "Rolled oats 1 kg". A
 * remark in brackets may follow it. Undefined if the name may be of several such packs.
 */
export function packSizeInName(name: string): string | undefined {
  const end = name.trim().slice(-200);
  const size = sizeAtEnd(end.replace(LAST_BRACKET, "").trim()) ?? sizeAtEnd(end);
  const rest = size && normaliseSizeText(end.replace(size, " "));
  return rest && hasLooseCount(rest, []) ? undefined : size;
}
