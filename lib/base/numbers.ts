import { removeFloatNoise } from "./decimal.ts";

export type DecimalMark = "point" | "comma";

/** The number that a text means with each decimal mark. `1,234` is valid with both. */
export type NumberCandidates = Partial<Record<DecimalMark, number>>;

const NUMBER_FORMATS: Record<DecimalMark, { pattern: RegExp; thousandsSeparators: RegExp }> = {
  point: {
    pattern:
      /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
    thousandsSeparators: /[, '’]/g,
  },
  comma: {
    pattern:
      /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
    thousandsSeparators: /[. '’]/g,
  },
};

/**
 * Converts full-width characters, no-break spaces and the minus sign to ASCII. Fractions and
 * superscripts are left as they are.
 */
export function normaliseNumberText(text: string): string {
  return /[^ -~]/.test(text)
    ? text.replace(/[\s\uff01-\uff5e]/g, (sign) => sign.normalize("NFKC")).replaceAll("−", "-")
    : text;
}

function parseWithMark(text: string, mark: DecimalMark): number | undefined {
  const { pattern, thousandsSeparators } = NUMBER_FORMATS[mark];
  const value = pattern.test(text)
    ? Number(text.replace(thousandsSeparators, "").replace(",", "."))
    : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export function numberCandidatesOf(text: string): NumberCandidates {
  // Most numbers in a file are this simple, and need none of the slower patterns.
  if (/^\d{1,15}(?:\.\d\d?)?$/.test(text)) {
    return { point: Number(text), comma: text.includes(".") ? undefined : Number(text) };
  }
  return { point: parseWithMark(text, "point"), comma: parseWithMark(text, "comma") };
}

export function isAmbiguous({ point, comma }: NumberCandidates): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** Returns the decimal mark if the number is valid with only one of the two. */
export function impliedDecimalMark({ point, comma }: NumberCandidates): DecimalMark | undefined {
  if (point === undefined) {
    return comma === undefined ? undefined : "comma";
  }
  return comma === undefined ? "point" : undefined;
}

/** Picks the candidate in which a single mark is the decimal mark, not a thousands separator. */
export function preferDecimalMark({ point, comma }: NumberCandidates): number | undefined {
  if (point === undefined || comma === undefined) {
    return point ?? comma;
  }
  return Math.abs(point) < Math.abs(comma) ? point : comma;
}

/**
 * Formats a number, writing 1.125 as 1.1250 so that its point is not read as a thousands separator.
 */
export function unambiguousNumber(value: number): string {
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

/**
 * Parses a number or numeric text that a program wrote, and that so has no thousands separators.
 */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === "string") {
    return preferDecimalMark(numberCandidatesOf(value.trim()));
  }
  const number = typeof value === "bigint" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** Removes floating-point error as `exact` does, but accepts any size and never returns -0. */
export function withoutFloatError(value: number): number {
  return (Math.abs(value) < 1e6 ? removeFloatNoise(value) : value) + 0;
}

/** The decimal that a 32-bit float was made from: 9.8 for 9.800000190734863. */
export function fromFloat32(value: number): number {
  if (Number.isInteger(value) || Math.fround(value) !== value) {
    return value;
  }
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) {
      return short;
    }
  }
  return value;
}
