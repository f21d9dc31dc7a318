import { listInWords, UserFacingError } from "../../../../base/index.ts";
import { CsvRowParser } from "../../../formats/csv/row-parser.ts";
import type { ArchiveFormat, TextFormat } from "../../../formats/file-format.ts";
import { parseRow } from "../../../raw-row.ts";
import type { Row } from "../../../rows.ts";
import { type ArchiveMember, fileNameOf } from "../../../streams/archive.ts";
import { jsonLine } from "../../../values/text.ts";
import { readUsdaFood } from "../food.ts";
import { usda } from "../index.ts";
import { UsdaJoin } from "./join.ts";
import { TABLE_NAMES, type TableName, tableWithColumns } from "./tables.ts";

const REQUIRED_TABLES: TableName[] = ["food", "food_nutrient"];

/** Roughly the bytes of a food's rows. Measuring each would cost more than it tells. */
const FOOD_BYTES = 2000;

function tablesIn(members: ArchiveMember[]): Map<TableName, ArchiveMember> {
  const tables = new Map<TableName, ArchiveMember>();
  for (const table of TABLE_NAMES) {
    const [member, another] = members.filter(({ name }) => fileNameOf(name) === `${table}.csv`);
    if (another) {
      throw new UserFacingError(
        `There are several USDA downloads here, each with its ${table}.csv. Import one at a time.`,
      );
    }
    if (member) {
      tables.set(table, member);
    }
  }
  const missing = REQUIRED_TABLES.filter((table) => !tables.has(table));
  if (missing.length > 0) {
    const names = listInWords(missing.map((table) => `${table}.csv`));
    throw new UserFacingError(
      `The USDA download lacks ${names}. Import the whole zip file, as it was downloaded.`,
    );
  }
  return tables;
}

async function* rowsOf(join: UsdaJoin, fileWarnings: string[]): AsyncIterable<Row> {
  let line = 0;
  for await (const joined of join.foods()) {
    const food = "food" in joined ? joined.food : {};
    const raw = { line: ++line, problem: joined.problem, size: FOOD_BYTES };
    yield parseRow({ ...raw, asText: () => jsonLine(food) }, (warnings) =>
      readUsdaFood(food, warnings),
    );
  }
  if (join.supersededCount > 0) {
    const count = join.supersededCount.toLocaleString("en");
    fileWarnings.push(`Only each food's newest revision is read. Older ones: ${count}.`);
  }
}

/** USDA FoodData Central's CSV download: a zip file of tables, or the folder that it unpacks to. */
export const usdaDownload: ArchiveFormat = {
  kind: "archive",
  matches(names) {
    const files = names.map(fileNameOf);
    // Anyone may have a food.csv, so that name alone is not enough.
    return files.includes("food_nutrient.csv") || files.includes("branded_food.csv");
  },
  async read(members, { encoding }) {
    const join = new UsdaJoin(tablesIn(members), encoding);
    const warnings: string[] = [];
    return {
      format: `${usda.name} (CSV download)`,
      defaultSource: usda.defaultSource,
      warnings,
      heading: "",
      rows: rowsOf(join, warnings),
      progress: () => join.progress(),
    };
  },
};

/** Refuses one table of the download, which would give products with no name or no nutrition. */
export const loneUsdaTable: TextFormat = {
  kind: "text",
  read(start) {
    const [header = ""] = start.trimStart().split(/[\r\n]/, 1);
    const row = new CsvRowParser(/[,;\t|]/.exec(header)?.[0] ?? ",");
    row.parseLine(header);
    const table = tableWithColumns(row.cells);
    if (table) {
      throw new UserFacingError(
        `The file is ${table}.csv, one of several tables in a USDA download, and is not enough ` +
          "alone. Import the whole zip file, or the folder that it was unpacked to.",
      );
    }
    return undefined;
  },
};
