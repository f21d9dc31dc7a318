import { gramsWithMisreadUnit } from "./amounts.ts";
import { centreOf, type Figure, type Token } from "./tokens.ts";
import type { WordMeaning } from "./vocabulary.ts";

export type LabelBasis = "PER_100G" | "PER_100ML" | "PER_SERVING";

/** A column's heading. A column for the whole container has no basis. */
export interface Heading {
  basis: LabelBasis | undefined;
  x: number;
}

export interface ServingSize {
  /** The size with its unit, such as `30 g`. */
  text: string;
  confidence: number;
}

type Line = readonly Token[];

export function mentions(line: Line, meaning: WordMeaning): boolean {
  return line.some((token) => token.kind === "text" && token.meaning === meaning);
}

function isHundred({ digits, unit }: Figure): boolean {
  return unit ? digits === "100" && (unit === "g" || unit === "ml") : digits === "1009";
}

function isMeasure(token: Token): token is Figure {
  return token.kind === "figure" && (token.unit === "g" || token.unit === "ml");
}

export function headingsIn(line: Line): Heading[] {
  // `Serving size 100 g` and `8 servings per container` are not column headings.
  if (mentions(line, "size") || mentions(line, "servings")) {
    return [];
  }
  const hasHundred = line.some((token) => token.kind === "figure" && isHundred(token));
  return line.flatMap((token): Heading[] => {
    const x = centreOf(token);
    if (token.kind === "figure" && isHundred(token)) {
      return [{ basis: token.unit === "ml" ? "PER_100ML" : "PER_100G", x }];
    }
    if (token.kind === "figure") {
      return hasHundred && isMeasure(token) ? [{ basis: "PER_SERVING", x }] : [];
    }
    if (token.meaning === "serving") {
      return [{ basis: "PER_SERVING", x }];
    }
    return token.meaning === "container" ? [{ basis: undefined, x }] : [];
  });
}

function sizeOf(figure: Figure): ServingSize | undefined {
  if (figure.unit === "g" || figure.unit === "ml") {
    const isValid = !/^0\d/.test(figure.digits) && Number(figure.digits) > 0;
    const text = `${Number(figure.digits)} ${figure.unit}`;
    return isValid ? { text, confidence: figure.confidence } : undefined;
  }
  const grams = figure.unit ? undefined : gramsWithMisreadUnit(figure);
  return grams && { text: `${grams.value} g`, confidence: grams.confidence };
}

/**
 * Finds the serving size in the lines above a table: the figure after `serving size`, or else the
 * only measure that is not 100 g.
 */
export function servingSizeIn(lines: readonly Line[]): ServingSize | undefined {
  const stated = lines.find((line) => mentions(line, "size"));
  if (stated) {
    const start = stated.findIndex((token) => mentions([token], "size"));
    const figures = stated.slice(start).filter((token) => token.kind === "figure");
    return figures.map(sizeOf).find((size) => size !== undefined);
  }
  const start = lines.findIndex((line) => headingsIn(line).length > 0);
  if (start < 0) {
    return undefined;
  }
  const headingTokens = lines.slice(start, start + 2).flat();
  const measures = headingTokens.filter(isMeasure);
  const [only, another] = measures.filter((figure) => !isHundred(figure));
  return only && !another ? sizeOf(only) : undefined;
}
