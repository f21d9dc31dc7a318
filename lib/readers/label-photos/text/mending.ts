import type { GramShape } from "../image/gram-shapes.ts";
import type { Word } from "./tokens.ts";

/** Digits, and what the recogniser makes of digits, separators and a `g`. */
const FIGURE = /^(?<before>[<(]?)(?<figure>[\dOo][\dOo.,]*)[gq¢]*(?<after>[),.;]*)$/;
/** What a `g` turns into, besides itself. */
const MISREAD_G = /^[94]?9?$/;
/** Outline and letters agree, which is better than either. */
const MENDED_CONFIDENCE = 0.75;

/** Undefined unless the text is the shape's digits, with nothing amiss but the comma or the `g`. */
function textFor({ digits, decimals }: GramShape, text: string): string | undefined {
  const { before = "", figure = "", after = "" } = FIGURE.exec(text)?.groups ?? {};
  const read = figure.replace(/o/gi, "0").replace(/\D/g, "");
  const whole = digits - decimals;
  const separatorAt = figure.search(/[.,]\d/);
  const isSeparatorAlike = separatorAt < 0 || (decimals > 0 && separatorAt === whole);
  if (read.length < digits || !MISREAD_G.test(read.slice(digits)) || !isSeparatorAlike) {
    return undefined;
  }
  const fraction = decimals > 0 ? `.${read.slice(whole, digits)}` : "";
  return `${before}${read.slice(0, whole)}${fraction}g${after}`;
}

function mend(line: Word[], shape: GramShape): Word[] {
  const height = shape.bottom - shape.top;
  const isWithin = ({ left, right, y }: Word): boolean =>
    right > shape.left && left < shape.right && y > shape.top - height / 2 && y < shape.bottom;
  const words = line.filter(isWithin);
  const [first] = words;
  const text = textFor(shape, words.map((word) => word.text).join(""));
  // Where a digit touches its comma, the shape stops short of the figure's start.
  const room = height * (/^\d/.test(text ?? "") ? 0.45 : 1.4);
  if (!first || !text || first.left < shape.left - room) {
    return line;
  }
  const confidence = Math.max(first.confidence, MENDED_CONFIDENCE);
  const mended = { ...first, text, confidence, right: shape.right };
  return line.toSpliced(line.indexOf(first), words.length, mended);
}

/** Rewrites the figures in grams whose outlines show a comma or a `g` that was misread. */
export function mendFigures(lines: readonly Word[][], shapes: readonly GramShape[]): Word[][] {
  return lines.map((line) => shapes.reduce(mend, line));
}
