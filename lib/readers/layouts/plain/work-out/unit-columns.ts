// Columns that hold the unit or the basis of others.
import { bulkUnitOf, readBasis } from "../headers/basis.ts";
import { isEnergy, isNutrientUnit } from "../headers/nutrient-header.ts";
import { hasRole, isServing, termsOf } from "../headers/terms.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  leaveUnread,
  type NamedColumn,
  namedColumns,
  nutrientColumns,
  openColumns,
  readAs,
  shareOf,
} from "./draft.ts";

const MAX_BASES = 50;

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

/** Under any header, "per serving" and "per 100 g" are bases. A size alone may be the pack's. */
export function findBasisColumn(draft: Draft): void {
  const nutrients = nutrientColumns(draft);
  if (hasColumn(draft, "basis") || nutrients.every(({ meaning }) => meaning.basis)) {
    return;
  }
  const quantities = namedColumns(draft, "quantity").filter(({ isChosen }) => !isChosen);
  const found = [...openColumns(draft), ...quantities].find((column) => {
    const texts = [...new Set(column.texts())].slice(0, MAX_BASES);
    const namesBasis = (text: string): boolean =>
      termsOf(text).some((term) => isServing(term) || hasRole(term, "per"));
    const isOfPrices = texts.some((text) => termsOf(text).some(bulkUnitOf));
    return texts.every(readBasis) && texts.some(namesBasis) && !isOfPrices;
  });
  if (found) {
    readAs(found, "basis", "Its values say what the nutrients are per.");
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
