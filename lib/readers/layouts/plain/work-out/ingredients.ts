// Ingredients that have a column each, as in "Ingredient 1, %, Ingredient 2, %".
import { quote } from "../../../../base/index.ts";
import { type Draft, leaveUnread, mapOption, namedColumns, readAs, refuse } from "./draft.ts";

/** A file with one row for each ingredient would leave each product with only one of them. */
function settleLoneColumn(draft: Draft): void {
  const [column, other] = namedColumns(draft, "ingredient");
  if (!column || other || column.isChosen || column.meaning.number !== undefined) {
    return;
  }
  const [key] = [...namedColumns(draft, "barcode"), ...namedColumns(draft, "name")];
  const keys = key?.texts() ?? [];
  if (new Set(keys).size < column.texts().length) {
    refuse(
      draft,
      [column],
      `The column ${quote(column.header)} seems to have a row for each ingredient. Put a product's ingredients in one row, or give ${mapOption(draft, column, "ignore")}.`,
    );
  }
}

/** Numbers the ingredients, and gives each percentage the number of its ingredient. */
export function numberIngredients(draft: Draft): void {
  settleLoneColumn(draft);
  const ingredients = namedColumns(draft, "ingredient");
  const isNumbered =
    new Set(ingredients.map(({ meaning }) => meaning.number ?? 0)).size === ingredients.length;
  ingredients.forEach(({ meaning, index }, place) => {
    meaning.number = isNumbered ? (meaning.number ?? 0) : place;
    const next = draft.columns[index + 1];
    if (next && !next.isChosen && next.parts.at(-1)?.text === "%") {
      readAs(next, "ingredient_percent", "It follows an ingredient.");
    }
  });
  for (const column of namedColumns(draft, "ingredient_percent")) {
    const owner =
      ingredients.find(({ meaning }) => isNumbered && meaning.number === column.meaning.number) ??
      ingredients.find(({ index }) => index === column.index - 1);
    if (owner) {
      column.meaning.number = owner.meaning.number;
    } else {
      leaveUnread(column, "It belongs to no column of one ingredient.");
    }
  }
}
