import { isBlank } from "../../table.ts";
import type { JsonObject } from "../../values/text.ts";
import { FRUIT_ID, NUTRIENTS_BY_ID } from "./nutrient-ids.ts";

// Since 2026 the search export flattens the JSON's `nutrition.input_sets` into columns, and has only
// those that some row fills.

const SET_COLUMN =
  /^nutrition\.input_sets\.([^.]+)\.(as_sold|prepared)\.([^.]+)\.(?:nutrients\.([^.]+)\.(modifier|unit|value|value_string)|(per_quantity|per_unit|unspecified_nutrients|source_description|last_updated_t))$/;

interface SetColumn {
  index: number;
  set: { source: string; preparation: string; per: string };
  /** Absent for a column about the set itself, such as `per_unit`. */
  nutrientId: string | undefined;
  key: string;
}

export function isSetColumn(name: string): boolean {
  return SET_COLUMN.test(name);
}

function parseSetColumn(name: string, index: number): SetColumn | undefined {
  const [match, source = "", preparation = "", per = "", nutrientId, nutrientKey, setKey = ""] =
    SET_COLUMN.exec(name) ?? [];
  const isKept = !nutrientId || nutrientId === FRUIT_ID || NUTRIENTS_BY_ID.has(nutrientId);
  return match && isKept
    ? { index, set: { source, preparation, per }, nutrientId, key: nutrientKey ?? setKey }
    : undefined;
}

/** A set with no figure is left out: a unit alone, or a serving's size, states nothing. */
function setOf(columns: SetColumn[], cells: unknown[]): JsonObject | undefined {
  const set: JsonObject = { ...columns[0]?.set };
  const entries: Record<string, JsonObject> = {};
  for (const { index, nutrientId, key } of columns) {
    if (!isBlank(cells[index])) {
      const owner = nutrientId ? (entries[nutrientId] ??= {}) : set;
      owner[key] = cells[index];
    }
  }
  const nutrients = Object.entries(entries).flatMap(([id, entry]) => {
    const value = entry["value"] ?? entry["value_string"];
    return value === undefined ? [] : [[id, { ...entry, value }] as const];
  });
  return nutrients.length > 0 ? { ...set, nutrients: Object.fromEntries(nutrients) } : undefined;
}

/** Returns a function that rebuilds a row's `input_sets`, if the table has columns for any. */
export function inputSetsReader(names: string[]): ((cells: unknown[]) => JsonObject[]) | undefined {
  const columns = names.flatMap((name, index) => parseSetColumn(name, index) ?? []);
  const bySet = [...Map.groupBy(columns, ({ set }) => Object.values(set).join(".")).values()];
  if (bySet.length === 0) {
    return undefined;
  }
  return (cells) => bySet.map((each) => setOf(each, cells)).filter((set) => set !== undefined);
}
