import { patternInAnyLanguage } from "../../../food/index.ts";
import { textOf } from "../../values/text.ts";

const ERROR_CODE = patternInAnyLanguage(({ cellValues }) => cellValues?.spreadsheetErrors);
const SPREADSHEET_ERROR = new RegExp(`^(?:${ERROR_CODE}|#{4,})$`);

/** A spreadsheet that expects another separator starts a new cell after any of these too. */
const CELL_START = String.raw`(^|[;\t\n])`;
const FORMULA = String.raw`[ "]*[=+\-@＝＋－＠]`;

const BEFORE_FORMULA = new RegExp(`${CELL_START}(?='*${FORMULA})`, "g");
const BEFORE_GUARD = new RegExp(`${CELL_START}(?='+${FORMULA})`, "g");
const GUARD = new RegExp(`${CELL_START}'(?='*${FORMULA})`, "g");

/** A spreadsheet would round such a text, drop its zeros or make a date of it. */
const NUMERIC = /^'*\d[\d .,:/%eE+-]*$/;

export function isSpreadsheetError(text: string): boolean {
  return text.startsWith("#") && SPREADSHEET_ERROR.test(text);
}

/** Such as `n/a` and `#REF!`, which are not read as texts unless they are guarded. */
function isReserved(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return bare !== "" && (textOf(bare) === undefined || isSpreadsheetError(bare));
}

/**
 * Puts an apostrophe before whatever `unguarded` or the reader would change, and for a spreadsheet
 * also before whatever it would run as a formula or take for a number.
 */
export function escapeCell(text: string, isForSpreadsheet: boolean): string {
  const isNumeric = NUMERIC.test(text) && (isForSpreadsheet || text.startsWith("'"));
  return isNumeric || isReserved(text)
    ? `'${text}`
    : text.replace(isForSpreadsheet ? BEFORE_FORMULA : BEFORE_GUARD, "$1'");
}

export function unescapeCell(text: string): string {
  if (!text.includes("'")) {
    return text;
  }
  const isWhollyGuarded = text.startsWith("'") && (NUMERIC.test(text) || isReserved(text));
  return isWhollyGuarded ? text.slice(1) : text.replace(GUARD, "$1");
}
