// Whether the carbohydrates count the fibre, as in the Americas. Those of a European label do not.
import { quote } from "../../../../base/index.ts";
import { type Amounts, MAX_GRAMS_PER_100 } from "../../../../food/index.ts";
import { isPerHundred } from "../layout.ts";
import { type Draft, type NutrientColumn, nutrientColumns } from "./draft.ts";
import { amountsIn, gramsOf, tableOf } from "./figures.ts";
import { isRoundedLikeUsLabel, looksLikeUsLabel } from "./us-label.ts";

/** A sum of rounded figures may be this many grams too high. */
const ROUNDING_GRAMS = 2;

/** It takes this many rows with no room for their fibre, and as many for each row that speaks against. */
const MIN_CROWDED_ROWS = 3;

function hasNoRoomForFibre(amounts: Amounts): boolean {
  const grams = gramsOf(amounts);
  return grams <= 100 && grams + (amounts.fibre ?? 0) > MAX_GRAMS_PER_100 + ROUNDING_GRAMS;
}

function hasFibreApart({ carbohydrates = Infinity, fibre = 0, sugars = 0 }: Amounts): boolean {
  return fibre + sugars > carbohydrates + ROUNDING_GRAMS;
}

function doValuesCountFibre(draft: Draft, { meaning }: NutrientColumn): boolean {
  const table = tableOf(draft, meaning);
  if (!isPerHundred(meaning.basis ?? { per: "100" }) || !table.some(isOf("fibre"))) {
    return false;
  }
  const rows = amountsIn(draft, table);
  const against = Math.max(1, rows.filter(hasFibreApart).length);
  return rows.filter(hasNoRoomForFibre).length >= MIN_CROWDED_ROWS * against;
}

function isOf(nutrient: string): (column: NutrientColumn) => boolean {
  return ({ meaning }) => meaning.nutrient === nutrient;
}

export function settleFibre(draft: Draft): void {
  const columns = nutrientColumns(draft).filter(({ meaning }) => !meaning.isPrepared);
  const isUsLabel = looksLikeUsLabel(draft, columns);
  for (const column of columns.filter(isOf("carbohydrates"))) {
    const isPerServing = column.meaning.basis?.per === "serving";
    if (isUsLabel || (isPerServing && isRoundedLikeUsLabel(draft, columns))) {
      column.meaning.includesFibre = true;
      column.reason += " As on a US label it counts the fibre, which is taken off.";
    } else if (!draft.hasBarcodes && doValuesCountFibre(draft, column)) {
      const cause =
        "counts the fibre, or some rows would weigh over 100 g. The fibre is taken off.";
      column.meaning.includesFibre = true;
      column.reason += ` It ${cause}`;
      draft.warnings.push(`The column ${quote(column.header)} ${cause}`);
    }
  }
}
