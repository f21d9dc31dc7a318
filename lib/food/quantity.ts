import { exact, fold } from "../base/index.ts";

export interface Measure {
  amount: number;
  unit: "GRAM" | "MILLILITRE";
}

const UNITS: [spellings: string, unit: Measure["unit"], factor: number][] = [
  ["g gr grs gm gms gram grams gramm gramme grammes gramo gramos gramy gramow grm г гр", "GRAM", 1],
  ["kg kgs kilo kilos kilogram kilograms kilogramm кг", "GRAM", 1000],
  ["dag", "GRAM", 10],
  ["mg", "GRAM", 0.001],
  ["ml mlt millilitre millilitres milliliter milliliters mililitros cc мл", "MILLILITRE", 1],
  ["cl", "MILLILITRE", 10],
  ["dl", "MILLILITRE", 100],
  ["l lt ltr litr litry litra litre litres liter liters litro litros л", "MILLILITRE", 1000],
  ["oz ounce ounces onz", "GRAM", 28.3495],
  ["lb lbs pound pounds", "GRAM", 453.592],
  ["floz oza", "MILLILITRE", 29.5735],
];

const IMPERIAL = new Set("oz ounce ounces onz lb lbs pound pounds floz oza".split(" "));

const BY_SPELLING = new Map(
  UNITS.flatMap(([spellings, unit, factor]) =>
    spellings.split(" ").map((spelling) => [spelling, { unit, factor }] as const),
  ),
);

/** An optional count, then a number and a word, then an optional count: `3 x 80 g`, `80 g x 3`. */
const AMOUNT =
  /(?:(\d{1,3}) ?[x×*] ?)?(?<![\d/.,])(\d{1,3}(?: \d{3})+|\d*[.,]?\d+|\d\/\d) ?(\p{L}+)(?: ?[x×*] ?(\d{1,3})(?![\d.,]))?/gu;

const LONGEST_TEXT = 200;

function numberIn(text: string, factor: number): number {
  const [numerator = "", denominator = "1"] = text.replaceAll(" ", "").split("/");
  // "1.500 g" is a kilo and a half, while "1.500 kg" and "56.699 g", two ounces, have decimals.
  const hasThousands = factor === 1 && /^[1-9][.,]\d\d0$/.test(numerator);
  return Number(numerator.replace(/[.,]/, hasThousands ? "" : ".")) / Number(denominator);
}

/**
 * The weight or volume in a pack size or serving size, such as `2 biscuits (25 g)`. The first
 * metric amount wins over ounces. Null when there is none: a cup or a slice is no measure.
 */
export function readMeasure(text: string | undefined): Measure | null {
  const plain = fold(text?.slice(0, LONGEST_TEXT) ?? "")
    .replace(/\s+/g, " ")
    .replaceAll("⁄", "/")
    .replace(/fl(?:uid)?\.? ?(?:oz|ounces?)/g, "floz");

  const imperial: Measure[] = [];
  for (const [, before, number = "", word = "", after] of plain.matchAll(AMOUNT)) {
    const known = BY_SPELLING.get(word);
    const count = Number(before ?? after ?? 1);
    const amount = known ? exact(count * numberIn(number, known.factor) * known.factor) : 0;
    if (!known || !(amount > 0 && Number.isFinite(amount))) {
      continue;
    }
    if (!IMPERIAL.has(word)) {
      return { amount, unit: known.unit };
    }
    imperial.push({ amount, unit: known.unit });
  }

  const [first, second] = imperial;
  const isPoundsAndOunces = /(?:lbs?|pounds?)\.? ?[\d.]+ ?(?:oz|ounce)/.test(plain);
  if (first && second && isPoundsAndOunces) {
    return { amount: exact(first.amount + second.amount), unit: "GRAM" };
  }
  return first ?? null;
}
