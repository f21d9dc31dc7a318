import { UserFacingError } from "../../../../base/index.ts";
import { openDelimited } from "../../../formats/csv/delimited.ts";
import type { ArchiveMember } from "../../../streams/archive.ts";
import { readLines } from "../../../streams/read-lines.ts";
import { headersIn } from "../../../table.ts";

interface TableDefinition {
  /** The columns without which it cannot be joined. */
  required: string[];
  /** The other columns that are read. */
  optional?: string[];
  /** The columns that it is published with and that are not read. */
  unread?: string;
}

/** The tables of the CSV download that are read, by the name of their file. */
const TABLES = {
  food: {
    required: ["fdc_id", "data_type", "description"],
    optional: ["food_category_id", "publication_date"],
    unread: "market_country trade_channel microbe_data",
  },
  food_nutrient: {
    required: ["fdc_id", "nutrient_id", "amount"],
    unread:
      "id data_points derivation_id min max median loq footnote min_year_acquired percent_daily_value",
  },
  food_portion: {
    required: ["fdc_id", "gram_weight"],
    optional: ["seq_num", "amount", "measure_unit_id", "portion_description", "modifier"],
    unread: "id data_points footnote min_year_acquired",
  },
  branded_food: {
    required: ["fdc_id", "gtin_upc"],
    optional: [
      "brand_owner",
      "brand_name",
      "ingredients",
      "serving_size",
      "serving_size_unit",
      "household_serving_fulltext",
      "branded_food_category",
      "package_weight",
      "modified_date",
      "available_date",
      "market_country",
      "discontinued_date",
      "preparation_state_code",
    ],
    unread:
      "subbrand_name not_a_significant_source_of data_source trade_channel short_description material_code",
  },
  foundation_food: { required: ["fdc_id", "ndb_number"], unread: "footnote" },
  sr_legacy_food: { required: ["fdc_id", "ndb_number"] },
  survey_fndds_food: {
    required: ["fdc_id", "food_code"],
    unread: "wweia_category_code wweia_category_number start_date end_date",
  },
  food_category: { required: ["id", "description"] },
  wweia_food_category: { required: ["wweia_food_category", "wweia_food_category_description"] },
  measure_unit: { required: ["id", "name"] },
} satisfies Record<string, TableDefinition>;

export type TableName = keyof typeof TABLES;

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** A row's cells that are read and not empty, by column, or the reason that it cannot be read. */
export type UsdaRow = { cells: Record<string, string>; problem?: never } | { problem: string };

function columnNamesIn(cells: unknown[]): string[] {
  return headersIn(cells).map((header) => header.toLowerCase());
}

/** The table of foods that has these columns and no others. */
export function tableWithColumns(cells: string[]): TableName | undefined {
  const names = columnNamesIn(cells);
  return TABLE_NAMES.find((table) => {
    const { required, optional = [], unread = "" }: TableDefinition = TABLES[table];
    const published = [...required, ...optional, ...unread.split(" ")];
    return (
      names.includes("fdc_id") &&
      required.every((name) => names.includes(name)) &&
      names.every((name) => published.includes(name))
    );
  });
}

export async function* readUsdaTable(
  table: TableName,
  member: ArchiveMember,
  encoding: string | undefined,
): AsyncIterable<UsdaRow> {
  const { required, optional = [] }: TableDefinition = TABLES[table];
  const { header, rows } = await openDelimited(readLines({ bytes: member.read() }, encoding), {
    find: (candidates) =>
      candidates.find(({ cells }) => required.every((name) => columnNamesIn(cells).includes(name))),
    missingError: () =>
      new UserFacingError(`${table}.csv needs the columns ${required.join(", ")}.`),
  });
  const columns = [...columnNamesIn(header.cells).entries()].filter(
    ([, name]) => required.includes(name) || optional.includes(name),
  );
  for await (const row of rows) {
    if (row.problem) {
      yield { problem: `${table}.csv, line ${row.line}: ${row.problem}` };
      continue;
    }
    const cells: Record<string, string> = {};
    for (const [index, name] of columns) {
      const text = (row.cells[index] as string).trim();
      if (text !== "") {
        cells[name] = text;
      }
    }
    yield { cells };
  }
}
