import { patternInAnyLanguage } from "../../../food/index.ts";
import { textOf } from "../../values/text.ts";

const ERROR_CODE = patternInAnyLanguage(({ cellValues }) => cellValues?.spreadsheetErrors);
const SPREADSHEET_ERROR = new RegExp(`^(?:${ERROR_CODE}|#{4,})$`);

/** A spreadsheet that expects another separator starts a new cell after any of these too. */
const CELL_START = String.raw`(^|[;\t\n])`;
const FORMULA = String.raw`[ "]*[=+\-@＝＋－＠]`;

const BEFORE_FORMULA = new RegExp(`${CELL_START}(?='*${FORMULA})`, "g");
const BEFORE_ESCAPED_FORMULA = new RegExp(`${CELL_START}(?='+${FORMULA})`, "g");
const FORMULA_ESCAPE = new RegExp(`${CELL_START}'(?='*${FORMULA})`, "g");

/** Text that a spreadsheet would round, strip of its zeros or turn into a date. */
const NUMERIC = /^'*\d[\d .,:/%eE+-]*$/;

export function isSpreadsheetError(text: string): boolean {
  return text.startsWith("#") && SPREADSHEET_ERROR.test(text);
}

/** Whether the text, such as `n/a` or `#REF!`, is read as plain text only when it is escaped. */
function isReserved(text: string): boolean {
  const unescaped = text.replace(/^'+/, "");
  return unescaped !== "" && (textOf(unescaped) === undefined || isSpreadsheetError(unescaped));
}

/**
 * Puts an apostrophe before anything that `unescapeCell` or the reader would change. For a
 * spreadsheet, it also escapes anything that would run as a formula or be read as a number.
 */
export function escapeCell(text: string, isForSpreadsheet: boolean): string {
  const isNumeric = NUMERIC.test(text) && (isForSpreadsheet || text.startsWith("'"));
  return isNumeric || isReserved(text)
    ? `'${text}`
    : text.replace(isForSpreadsheet ? BEFORE_FORMULA : BEFORE_ESCAPED_FORMULA, "$1'");
}

export function unescapeCell(text: string): string {
  if (!text.includes("'")) {
    return text;
  }
  const isWholeCellEscaped = text.startsWith("'") && (NUMERIC.test(text) || isReserved(text));
  return isWholeCellEscaped ? text.slice(1) : text.replace(FORMULA_ESCAPE, "$1");
}
