import { isAmbiguous, numberCandidatesOf } from "../../../../base/index.ts";
import { type Facts, packSizeInName, readMeasure } from "../../../../food/index.ts";
import { setFact } from "../../../values/facts.ts";
import { type Column, MIN_BARE_SERVING, type NamedMeaning } from "../layout.ts";
import type { Cells } from "./cells.ts";

type SizeColumn = Column<NamedMeaning>;

const BARE_NUMBER = /^[\d., ]+$/;

/** A number of grams or millilitres that may have decimals or thousands, such as `8.000 g`. */
const AMBIGUOUS_SIZE = /^([1-9]\d{0,2}[.,]\d{3}) ?(g|ml)$/i;

/**
 * Rewrites such a size by the file's decimal mark. A label's `1.500 g` is a kilo and a half in any
 * file, so a pack has decimals only where the file's other numbers have three as well.
 */
function withSettledNumber(cells: Cells, column: SizeColumn, size: string): string | undefined {
  const [, written = "", unit] = AMBIGUOUS_SIZE.exec(size) ?? [];
  const candidates = numberCandidatesOf(written);
  const { decimalMark, hasThreeDecimals, options } = cells.notation;
  if (!isAmbiguous(candidates) || typeof cells.valueIn(column) === "number") {
    return size;
  }
  const asDecimal = Number(written.replace(",", "."));
  const isServing = column.name === "serving_size";
  const number = decimalMark ? candidates[decimalMark] : isServing && asDecimal >= 2 && asDecimal;
  if (!number || number === readMeasure(size)?.amount) {
    return size;
  }
  if (number !== asDecimal || isServing || hasThreeDecimals || options.decimal) {
    return `${number} ${unit}`;
  }
  if (!BARE_NUMBER.test(cells.textIn(column) ?? "")) {
    return size;
  }
  const cause = `may be ${number} ${unit} or a thousand times that. Give --decimal`;
  cells.warn(column, cause, "It is left out.");
  return undefined;
}

/** A bare number takes its unit from the header, as in `Net weight (g)`, or a column of units. */
function sizeOf(
  cells: Cells,
  name: "quantity" | "serving_size",
  pack?: string,
): string | undefined {
  const column = cells.layout.named.get(name);
  const text = column && cells.textIn(column);
  if (!column || text === undefined) {
    return undefined;
  }
  const isCount = Number(text.replace(",", ".")) < MIN_BARE_SERVING;
  const unitOfPack =
    column.hasUnitOfPack && !isCount && (readMeasure(pack)?.unit === "MILLILITRE" ? "ml" : "g");
  const unit = column.unit || cells.text(`${name}_unit`) || unitOfPack;
  const number = unitOfPack ? text.replace(/[.,]0{1,2}$/, "") : text;
  const size = unit && BARE_NUMBER.test(text) ? `${number} ${unit}` : text;
  // An export holds sizes as their sources wrote them.
  return cells.layout.named.has("derived_nutrients")
    ? size
    : withSettledNumber(cells, column, size);
}

export function setSizes(facts: Facts, cells: Cells): void {
  const isInName = cells.columns("name").some(({ holdsPackSize }) => holdsPackSize);
  const quantity = isInName ? packSizeInName(facts.name ?? "") : sizeOf(cells, "quantity");
  setFact(facts, "quantity", quantity);
  setFact(facts, "servingSize", sizeOf(cells, "serving_size", quantity));
}
