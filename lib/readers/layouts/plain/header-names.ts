import { wordsOf } from "../../../base/index.ts";
import {
  type ColumnName,
  NUTRIENTS,
  nutrientToEnum,
  NUTRIENT_FIELDS,
  type NutrientUnit,
} from "../../../food/index.ts";

export type { ColumnName };

/** Normalises a header for look-up, ignoring case, accents, spaces and punctuation. */
export function normaliseHeader(header: string): string {
  return wordsOf(header).join("");
}

const UNIT_SUFFIXES: Partial<Record<NutrientUnit, string>> = { mg: "_mg", µg: "_ug" };

/** The nutrients' own column names, such as `saturated_fat`, `prepared_energy_kj` and `iron_mg`. */
export const NUTRIENT_COLUMNS = new Map(
  [...NUTRIENT_FIELDS].map(([field, nutrient]) => {
    const prefix = field.startsWith("prepared") ? "prepared_" : "";
    const suffix = UNIT_SUFFIXES[NUTRIENTS[nutrient].unit] ?? "";
    return [prefix + nutrientToEnum(nutrient).toLowerCase() + suffix, field] as const;
  }),
);
