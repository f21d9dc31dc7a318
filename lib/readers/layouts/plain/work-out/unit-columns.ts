// What a column that is only named "Unit" or "Per" is the unit of.
import { isEnergy, isNutrientUnit } from "../headers/nutrient-header.ts";
import { hasRole, termsOf } from "../headers/terms.ts";
import {
  type Draft,
  type DraftColumn,
  leaveUnread,
  type NamedColumn,
  namedColumns,
  nutrientColumns,
  readAs,
  shareOf,
} from "./draft.ts";

function holdsNutrientUnits(column: DraftColumn, isOfEnergy: boolean): boolean {
  const isUnit = (text: string): boolean => {
    const [term, other] = termsOf(text);
    return (
      term !== undefined &&
      !other &&
      isNutrientUnit(term) &&
      term.text.startsWith("k") === isOfEnergy
    );
  };
  return shareOf(column, isUnit) >= 0.8;
}

/** A unit that follows a serving size or a nutrient is that column's. */
export function findUnitColumns(draft: Draft): void {
  for (const column of draft.columns) {
    const { meaning, index, isChosen } = column;
    const before = draft.columns[index - 1]?.meaning;
    const isBareUnit =
      meaning?.kind === "named" && meaning.name === "quantity_unit" && meaning.isVague;
    const mayBeUnit =
      !isChosen &&
      (isBareUnit ||
        (!meaning && termsOf(column.header).some((term) => term.column?.name === "quantity_unit")));
    if (before?.kind === "named" && before.name === "serving_size" && isBareUnit) {
      readAs(column, "serving_size_unit", "It follows the serving size.");
    } else if (
      before?.kind === "nutrient" &&
      mayBeUnit &&
      holdsNutrientUnits(column, isEnergy(before.nutrient))
    ) {
      readAs(column, "nutrient_unit", "It follows a nutrient, and holds units.");
    }
  }
  for (const { meaning, index } of namedColumns(draft, "nutrient_unit")) {
    meaning.number = index;
    const before = draft.columns[index - 1]?.meaning;
    if (before?.kind === "nutrient") {
      before.hasUnitColumn = true;
    }
  }
}

function mayBePriceUnit(draft: Draft, column: NamedColumn): boolean {
  const { name, isVague } = column.meaning;
  if (!isVague) {
    return name === "price_unit";
  }
  if (name === "basis") {
    return nutrientColumns(draft).length === 0;
  }
  const hasBareSizes = namedColumns(draft, "quantity").some(
    (sizes) => !sizes.meaning.unit && shareOf(sizes, (text) => /\p{L}/u.test(text)) < 1,
  );
  const saysPer = (text: string): boolean => text.includes("/") || hasRole(termsOf(text)[0], "per");
  return !hasBareSizes || [...new Set(column.texts())].some(saysPer);
}

/** Beside a pack's price and a unit price that is not read, the unit is the second one's. */
export function findPriceUnit(draft: Draft, hasUnreadUnitPrice: boolean): void {
  for (const column of namedColumns(draft, "quantity_unit", "basis", "price_unit")) {
    if (column.isChosen || !mayBePriceUnit(draft, column)) {
      continue;
    }
    if (hasUnreadUnitPrice) {
      leaveUnread(column, "It belongs to a price that is not read.");
    } else {
      readAs(column, "price_unit", "It says what the price is per.");
    }
  }
}
