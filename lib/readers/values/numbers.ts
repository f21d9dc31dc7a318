import { removeFloatNoise } from "../../base/index.ts";

export type DecimalMark = "point" | "comma";

/** A number as written. `1,234` has two readings, and most numbers have one. */
export type Numeral = Partial<Record<DecimalMark, number>>;

const FORMS: Record<DecimalMark, { shape: RegExp; groups: RegExp }> = {
  point: {
    shape:
      /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
    groups: /[, '’]/g,
  },
  comma: {
    shape: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
    groups: /[. '’]/g,
  },
};

/** Full-width digits, no-break spaces and the minus sign as ASCII. Fractions and powers stay. */
export function plainSigns(text: string): string {
  return /[^ -~]/.test(text)
    ? text.replace(/[\s\uff01-\uff5e]/g, (sign) => sign.normalize("NFKC")).replaceAll("−", "-")
    : text;
}

function readingOf(text: string, mark: DecimalMark): number | undefined {
  const { shape, groups } = FORMS[mark];
  const value = shape.test(text) ? Number(text.replace(groups, "").replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export function numeralOf(text: string): Numeral {
  return { point: readingOf(text, "point"), comma: readingOf(text, "comma") };
}

export function isAmbiguous({ point, comma }: Numeral): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** The decimal mark that a number gives away by having one reading only. */
export function markShownBy({ point, comma }: Numeral): DecimalMark | undefined {
  if (point === undefined) {
    return comma === undefined ? undefined : "comma";
  }
  return comma === undefined ? "point" : undefined;
}

/** The reading in which a lone mark is the decimal one. */
export function withoutThousands({ point, comma }: Numeral): number | undefined {
  if (point === undefined || comma === undefined) {
    return point ?? comma;
  }
  return Math.abs(point) < Math.abs(comma) ? point : comma;
}

/** A fourth decimal keeps 1.125 from looking like a number with a thousands mark. */
export function unambiguousNumber(value: number): string {
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

/** A number that a program wrote, as a number or as text, and so without thousands marks. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === "string") {
    return withoutThousands(numeralOf(value.trim()));
  }
  const number = typeof value === "bigint" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** `exact`, for numbers of any size and without a negative zero. */
export function withoutNoise(value: number): number {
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
