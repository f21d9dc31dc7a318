import { unambiguousNumber } from "../../../base/index.ts";

/** One of the parts between a format's semicolons, reduced to what bears on a number's meaning. */
interface Section {
  /** Such as `[<0.5]`. */
  condition?: (value: number) => boolean;
  before: string;
  after: string;
  /** False if fixed text stands in place of the number. */
  showsNumber: boolean;
  /** 100 for a percentage, and 0.001 for a number that is shown in thousands. */
  scale: number;
  /** A whole number is padded with zeros to this length. */
  minDigits: number;
}

export type NumberFormat = "date" | Section[];

const MAX_CODE_LENGTH = 255;

/** Quoted text, a bracket, an escape or padding, a part of the number, or any other character. */
const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|e[+-]0+|(?<=[?#0])\/\d+|[^]/gi;
const NUMBER_PART = /^(?:[0#?]|general|standard|e[+-]0+|\/\d+)$/i;

const COMPARISONS: Record<string, (value: number, limit: number) => boolean> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
  "=": (value, limit) => value === limit,
  "<>": (value, limit) => value !== limit,
};

function conditionOf(tokens: string[]): Section["condition"] {
  for (const token of tokens) {
    const [, operator = "", limit] = /^\[([<>=]+) ?(-?[\d.]+)\]$/.exec(token) ?? [];
    const compare = COMPARISONS[operator];
    if (compare) {
      return (value) => compare(value, Number(limit));
    }
  }
  return undefined;
}

/** What a token shows. Of the brackets only a currency, such as `[$zł-415]`, shows anything. */
function shownText(token: string): string {
  switch (token.charAt(0)) {
    case '"':
      return token.slice(1, -1);
    case "\\":
      return token.slice(1);
    case "[":
      return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? "";
    case "_":
    case "*":
    case "@":
      return "";
    default:
      return token;
  }
}

function parseSection(tokens: string[]): Section {
  const first = tokens.findIndex((token) => NUMBER_PART.test(token));
  const last = tokens.findLastIndex((token) => NUMBER_PART.test(token));
  const start = first - Number(tokens[first - 1] === ".");
  let end = last + 1;
  while (first >= 0 && (tokens[end] === "," || tokens[end] === ".")) {
    end++;
  }
  const number = first < 0 ? [] : tokens.slice(start, end);
  const thousands = tokens.slice(last + 1, end).filter((token) => token === ",").length;
  return {
    condition: conditionOf(tokens),
    before: tokens.slice(0, Math.max(start, 0)).map(shownText).join(""),
    after: tokens.slice(end).map(shownText).join(""),
    showsNumber: first >= 0,
    scale: (tokens.includes("%") ? 100 : 1) / 1000 ** thousands,
    minDigits: number.includes(".") ? 0 : number.filter((token) => token === "0").length,
  };
}

function isDateCode(code: string): boolean {
  const placeholders = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, "");
  return /[dmyh]/i.test(placeholders) && !/[0#]/.test(placeholders.replace(/s\.0+/i, ""));
}

function parseCode(code: string): NumberFormat {
  if (isDateCode(code)) {
    return "date";
  }
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ";") {
      sections.push([]);
    } else {
      sections.at(-1)?.push(token);
    }
  }
  return sections.filter((tokens) => !tokens.includes("@")).map(parseSection);
}

/** A format with no code is built in. The built-in currencies depend on who opens the file. */
export function numberFormatOf(id: number, code: string | undefined): NumberFormat {
  if (code !== undefined) {
    return parseCode(code.slice(0, MAX_CODE_LENGTH));
  }
  const isDate =
    (id >= 14 && id <= 22) ||
    (id >= 27 && id <= 36) ||
    (id >= 45 && id <= 47) ||
    (id >= 50 && id <= 58);
  if (isDate) {
    return "date";
  }
  return id === 9 || id === 10 ? parseCode("0%") : [];
}

/** Without conditions, the sections are for positive numbers, negative numbers and zero. */
function sectionFor(value: number, sections: Section[]): Section | undefined {
  const [positive, negative = positive, zero = positive] = sections;
  if (sections.some(({ condition }) => condition)) {
    return sections.find(({ condition }) => condition?.(value) ?? true);
  }
  if (value === 0) {
    return zero;
  }
  return value > 0 ? positive : negative;
}

/** A spreadsheet shows 15 digits, and what follows them is binary noise. */
function roundTo15Digits(value: number): number {
  return Number(value.toPrecision(15));
}

/**
 * A number with the sign, unit, currency or leading zeros that its format adds, such as `<0.5` or
 * `12 mg`. It stays a number if the format adds none, and is never rounded to the digits shown.
 */
export function formatNumber(value: number, sections: Section[]): string | number {
  const section = sectionFor(value, sections);
  if (!section) {
    return roundTo15Digits(value);
  }
  if (!section.showsNumber) {
    // An empty section or a dash only hides the number, while "traces" says something else.
    return /[\p{L}\d]/u.test(section.after) ? section.after.trim() : roundTo15Digits(value);
  }
  const number = roundTo15Digits(value * section.scale);
  const plain = unambiguousNumber(number);
  const digits = /^\d+$/.test(plain) ? plain.padStart(section.minDigits, "0") : plain;
  const framed = `${section.before}${digits}${section.after}`;
  // Accountants put a loss in brackets, and a dash for nothing. The number has its own sign.
  const withoutMarks = (text: string): string => text.replace(/[-–−()]/g, "");
  const shown =
    value > 0 ? framed : `${withoutMarks(section.before)}${digits}${withoutMarks(section.after)}`;
  return shown.trim() === plain ? number : shown.trim();
}
