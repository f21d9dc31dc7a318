import { wordsOf } from "../../../base/index.ts";
import {
  COLUMN_NAMES,
  type ColumnName,
  NUTRIENTS,
  nutrientToEnum,
  NUTRIENT_FIELDS,
  NUTRIENT_NAMES,
  type NutrientUnit,
  wordsInAnyLanguage,
} from "../../../food/index.ts";

export type { ColumnName };

/** Normalises a header for look-up, ignoring case, accents, spaces and punctuation. */
export function normaliseHeader(header: string): string {
  return wordsOf(header).join("");
}

/** A vague header counts only when no other column has the same meaning. */
export const COLUMNS_BY_HEADER = new Map<string, { name: ColumnName; isVague: boolean }>();
for (const name of COLUMN_NAMES) {
  const clear = wordsInAnyLanguage(({ columnHeaders }) => columnHeaders?.columns?.[name]);
  const vague = wordsInAnyLanguage(({ columnHeaders }) => columnHeaders?.vagueColumns?.[name]);
  for (const header of [name, ...clear, ...vague]) {
    COLUMNS_BY_HEADER.set(normaliseHeader(header), { name, isVague: vague.includes(header) });
  }
}

/** `energy` needs a unit, from its header or its cells. */
export const NUTRIENTS_BY_HEADER = new Map(
  [...NUTRIENT_NAMES, "energy" as const].flatMap((nutrient) => {
    const names = wordsInAnyLanguage(({ columnHeaders }) => columnHeaders?.nutrients?.[nutrient]);
    return [nutrient, ...names].map((header) => [normaliseHeader(header), nutrient] as const);
  }),
);

const UNIT_SUFFIXES: Partial<Record<NutrientUnit, string>> = { mg: "_mg", µg: "_ug" };

/** The nutrients' own column names, such as `saturated_fat`, `prepared_energy_kj` and `iron_mg`. */
export const NUTRIENT_COLUMNS = new Map(
  [...NUTRIENT_FIELDS].map(([field, nutrient]) => {
    const prefix = field.startsWith("prepared") ? "prepared_" : "";
    const suffix = UNIT_SUFFIXES[NUTRIENTS[nutrient].unit] ?? "";
    return [prefix + nutrientToEnum(nutrient).toLowerCase() + suffix, field] as const;
  }),
);
