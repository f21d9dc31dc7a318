import type { GramShape } from "../image/gram-shapes.ts";
import type { OcrWord } from "./tokens.ts";

/** A figure in grams, including OCR's usual misreadings of digits, separators and the `g`. */
const FIGURE = /^(?<before>[<(]?)(?<figure>[\dOo][\dOo.,]*)[gq¢]*(?<after>[),.;]*)$/;
/** The digits that OCR may produce for a `g`. */
const MISREAD_G = /^[94]?9?$/;
/** A corrected figure gets at least this confidence, because its outline and the OCR text agree. */
const CORRECTED_CONFIDENCE = 0.75;

/**
 * Returns the corrected text, or undefined if it differs from the shape in more than the comma or
 * the `g`.
 */
function correctedText({ digits, decimals }: GramShape, text: string): string | undefined {
  const { before = "", figure = "", after = "" } = FIGURE.exec(text)?.groups ?? {};
  const ocrDigits = figure.replace(/o/gi, "0").replace(/\D/g, "");
  const whole = digits - decimals;
  const separatorAt = figure.search(/[.,]\d/);
  const isSeparatorAlike = separatorAt < 0 || (decimals > 0 && separatorAt === whole);
  if (ocrDigits.length < digits || !MISREAD_G.test(ocrDigits.slice(digits)) || !isSeparatorAlike) {
    return undefined;
  }
  const fraction = decimals > 0 ? `.${ocrDigits.slice(whole, digits)}` : "";
  return `${before}${ocrDigits.slice(0, whole)}${fraction}g${after}`;
}

function correctLine(line: OcrWord[], shape: GramShape): OcrWord[] {
  const height = shape.bottom - shape.top;
  const isWithin = ({ left, right, y }: OcrWord): boolean =>
    right > shape.left && left < shape.right && y > shape.top - height / 2 && y < shape.bottom;
  const words = line.filter(isWithin);
  const [first] = words;
  const text = correctedText(shape, words.map((word) => word.text).join(""));
  // Where a digit touches its comma, the shape stops short of the figure's start.
  const tolerance = height * (/^\d/.test(text ?? "") ? 0.45 : 1.4);
  if (!first || !text || first.left < shape.left - tolerance) {
    return line;
  }
  const confidence = Math.max(first.confidence, CORRECTED_CONFIDENCE);
  const corrected = { ...first, text, confidence, right: shape.right };
  return line.toSpliced(line.indexOf(first), words.length, corrected);
}

/** Rewrites the figures in grams whose outlines show a comma or a `g` that was misread. */
export function correctFigures(
  lines: readonly OcrWord[][],
  shapes: readonly GramShape[],
): OcrWord[][] {
  return lines.map((line) => shapes.reduce(correctLine, line));
}
