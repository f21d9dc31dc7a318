import { quote, UserFacingError } from "../../../../base/index.ts";
import { type Facts, isExtraNutrient, NUTRIENT_FIELDS } from "../../../../food/index.ts";
import { nutrientValue, splitAmount } from "../../../values/amounts.ts";
import type { Cells } from "./cells.ts";
import { NUTRIENT_COLUMNS } from "../header-names.ts";
import { basisIn, valueBasisOf } from "./nutrients.ts";

/**
 * Reads `estimated_nutrients`, a list such as `fibre=3.2; salt=0.1`. Estimates have no columns of
 * their own, so that nobody takes them for a label's figures.
 */
export function addEstimates(facts: Facts, cells: Cells): void {
  const { basis } = valueBasisOf(basisIn(cells, "estimated_basis") ?? { per: "100g" });
  for (const item of cells.list("estimated_nutrients")) {
    const [, name = "", text = ""] = /^(\w+) *=(.*)$/.exec(item) ?? [];
    const field = name.startsWith("prepared") ? undefined : NUTRIENT_COLUMNS.get(name);
    const nutrient = field && NUTRIENT_FIELDS.get(field);
    const written = splitAmount(text);
    const amount = Number(written?.number);
    if (
      !nutrient ||
      isExtraNutrient(nutrient) ||
      !written ||
      written.unit !== "" ||
      !Number.isFinite(amount)
    ) {
      throw new UserFacingError(
        `The column "estimated_nutrients" has ${quote(item)}, which is not an estimate such as fibre=3.2.`,
      );
    }
    const { qualifier } = written;
    facts[`estimatedNutrition.${nutrient}`] = nutrientValue(
      nutrient,
      { amount, qualifier },
      { basis },
    );
  }
}
