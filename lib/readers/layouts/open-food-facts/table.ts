import { quote } from "../../../base/index.ts";
import type { FileContents, ReadOptions, RowContent } from "../../rows.ts";
import { headersIn, readTableRows, type Table } from "../../table.ts";
import type { JsonObject } from "../../values/text.ts";
import { namesOnlyOtherCountries } from "./countries.ts";
import { areOffFields, toOffFieldName, isProductField } from "./fields.ts";
import { timeOfUnixSeconds } from "./modified-time.ts";
import { isNutrimentKey } from "./nutriments.ts";
import { readOffFields } from "./product.ts";
import { inputSetsReader, isSetColumn } from "./set-columns.ts";
import { unreadNutritionWarnings } from "./unread-columns.ts";

/** The search export has figures as entered and a column per language. The full one has neither. */
export function isSearchExport(names: string[]): boolean {
  return names.some(
    (name) =>
      name === "lc" || name.endsWith("_value") || name.startsWith("off:") || isSetColumn(name),
  );
}

/** Both tabular exports flatten the JSON product, so a row is read by putting that together again. */
function offRowReader(
  names: string[],
  country: string | undefined,
): (cells: unknown[], warnings: string[]) => RowContent {
  const countriesColumn = names.lastIndexOf("countries_tags");
  const timeColumn = names.lastIndexOf("last_modified_t");
  const columnsWhere = (isRead: (name: string) => boolean): [number, string][] =>
    [...names.entries()].filter(([, name]) => isRead(name));
  const [fields, nutriments] = [columnsWhere(isProductField), columnsWhere(isNutrimentKey)];
  const readInputSets = inputSetsReader(names);

  function pickCells(columns: [number, string][], cells: unknown[]): JsonObject {
    const picked: JsonObject = {};
    for (const [index, name] of columns) {
      if (cells[index] !== "" && cells[index] !== undefined) {
        picked[name] = cells[index];
      }
    }
    return picked;
  }

  return (cells, warnings) => {
    const tags = cells[countriesColumn];
    if (country && typeof tags === "string" && namesOnlyOtherCountries(tags.split(","), country)) {
      return { kind: "skipped", observedAt: timeOfUnixSeconds(cells[timeColumn]) };
    }
    const product = pickCells(fields, cells);
    product["nutriments"] = pickCells(nutriments, cells);
    if (readInputSets) {
      product["nutrition"] = { input_sets: readInputSets(cells) };
    }
    return readOffFields(product, warnings);
  };
}

export function offColumnNames(cells: unknown[]): string[] | undefined {
  const names = headersIn(cells).map((header) => header.toLowerCase());
  return areOffFields(names) ? names.map(toOffFieldName) : undefined;
}

export function readOffTable(table: Table, { country }: ReadOptions): FileContents | undefined {
  const names = offColumnNames(table.header.cells);
  if (!names) {
    return undefined;
  }
  const repeated = names.find((name, index) => name !== "" && names.indexOf(name) < index);
  return {
    format: `Open Food Facts ${isSearchExport(names) ? "search" : "full"} export`,
    defaultSource: "open_food_facts",
    warnings: [
      ...(repeated ? [`The column ${quote(repeated)} is there twice. The later one counts.`] : []),
      ...unreadNutritionWarnings(names),
    ],
    heading: table.header.asText(),
    rows: readTableRows(table.rows, offRowReader(names, country)),
  };
}
