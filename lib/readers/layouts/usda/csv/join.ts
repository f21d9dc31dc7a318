import { sum, UserFacingError } from "../../../../base/index.ts";
import type { ArchiveMember } from "../../../streams/archive.ts";
import { DiskGroups } from "../../../streams/disk-groups.ts";
import type { JsonObject } from "../../../values/text.ts";
import { brandedBarcodeOf, lastingNumberOf, revisionTimeOf } from "../food.ts";
import { isKeptNutrientCode } from "../nutrients.ts";
import { readUsdaTable, type TableName } from "./tables.ts";

type Cells = Record<string, string>;

/** What one row of a table adds to the food with its `fdc_id`. */
type Part =
  | [kind: "food" | "details" | "portion", fields: JsonObject]
  | [kind: "nutrient", code: string, amount: string]
  | [kind: "superseded"];

/** A food as the JSON download has it, or the reason that a table's row cannot be read. */
export type JoinedFood = { food: JsonObject; problem?: never } | { problem: string };

/** Each type of food that is read, which is also the name of the table with its details. */
const FOOD_TYPES = [
  "branded_food",
  "foundation_food",
  "sr_legacy_food",
  "survey_fndds_food",
] as const satisfies TableName[];

/** Further damaged rows show that a table is not what it should be. */
const MAX_DAMAGED_ROWS = 10_000;

const JSON_NAMES: Cells = {
  household_serving_fulltext: "householdServingFullText",
  seq_num: "sequenceNumber",
};

/** The JSON download has the same fields as the tables, in camel case. */
function toJsonFields(cells: Cells): JsonObject {
  const jsonNameOf = (name: string): string =>
    JSON_NAMES[name] ?? name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(cells).map(([name, text]) => [jsonNameOf(name), text]));
}

/** What all revisions of a food share. One with no such key is its own only revision. */
function revisionKeyOf(details: JsonObject): string {
  const number = lastingNumberOf(details);
  try {
    return number ? `number ${number}` : brandedBarcodeOf(details["gtinUpc"]).code;
  } catch {
    return `id ${String(details["fdcId"])}`;
  }
}

function newestFirst(revisions: JsonObject[]): JsonObject[] {
  return revisions
    .map((details) => ({ details, time: revisionTimeOf(details)?.getTime() ?? 0 }))
    .sort((a, b) => b.time - a.time || Number(b.details["fdcId"]) - Number(a.details["fdcId"]))
    .map(({ details }) => details);
}

/**
 * Joins the tables of the CSV download on `fdc_id`, and keeps each food's newest revision. The
 * tables are too large for memory and not sorted alike, so their rows are grouped on disk.
 */
export class UsdaJoin {
  /** How many foods were left out for a newer revision. */
  supersededCount = 0;
  readonly #tables: Map<TableName, ArchiveMember>;
  readonly #encoding: string | undefined;
  readonly #problems: string[] = [];
  #parts: DiskGroups<Part> | undefined;

  constructor(tables: Map<TableName, ArchiveMember>, encoding: string | undefined) {
    this.#tables = tables;
    this.#encoding = encoding;
  }

  /** From 0 to 1: how many of the foods have been given. */
  progress(): number {
    return this.#parts?.progress() ?? 0;
  }

  async *foods(): AsyncIterable<JoinedFood> {
    await using parts = await DiskGroups.open<Part>(this.#sizeOf([...this.#tables.keys()]));
    this.#parts = parts;
    await this.#addNewestDetails(parts);
    await this.#addFoods(parts);
    await this.#addPortions(parts);
    await this.#addNutrients(parts);

    yield* this.#problems.map((problem) => ({ problem }));
    for await (const group of parts.groups()) {
      const joined = this.#foodOf(group);
      if (joined) {
        yield joined;
      }
    }
  }

  #sizeOf(tables: readonly TableName[]): number {
    return sum(tables.map((table) => this.#tables.get(table)?.size ?? 0));
  }

  async #forEachRow(table: TableName, visit: (cells: Cells) => unknown): Promise<void> {
    const member = this.#tables.get(table);
    for await (const row of member ? readUsdaTable(table, member, this.#encoding) : []) {
      if (row.problem === undefined) {
        await visit(row.cells);
      } else if (this.#problems.push(row.problem) > MAX_DAMAGED_ROWS) {
        throw new UserFacingError(`Over ${MAX_DAMAGED_ROWS} rows are damaged. ${row.problem}`);
      }
    }
  }

  async #namesById(table: TableName, id: string, name: string): Promise<Map<unknown, unknown>> {
    const names = new Map<unknown, unknown>();
    await this.#forEachRow(table, (cells) => names.set(cells[id], cells[name]));
    return names;
  }

  async #addNewestDetails(parts: DiskGroups<Part>): Promise<void> {
    await using revisions = await DiskGroups.open<JsonObject>(this.#sizeOf(FOOD_TYPES));
    for (const table of FOOD_TYPES) {
      await this.#forEachRow(table, (cells) => {
        const details = toJsonFields(cells);
        return revisions.add(revisionKeyOf(details), details);
      });
    }
    for await (const group of revisions.groups()) {
      for (const [place, details] of newestFirst(group).entries()) {
        const part: Part = place === 0 ? ["details", details] : ["superseded"];
        await parts.add(String(details["fdcId"]), part);
      }
    }
  }

  async #addFoods(parts: DiskGroups<Part>): Promise<void> {
    const groups = await this.#namesById("food_category", "id", "description");
    const surveyGroups = await this.#namesById(
      "wweia_food_category",
      "wweia_food_category",
      "wweia_food_category_description",
    );
    await this.#forEachRow("food", ({ food_category_id: groupId, ...cells }) => {
      const names = cells["data_type"] === "survey_fndds_food" ? surveyGroups : groups;
      const food = { ...toJsonFields(cells), foodCategory: names.get(groupId) };
      return parts.add(cells["fdc_id"] ?? "", ["food", food]);
    });
  }

  async #addPortions(parts: DiskGroups<Part>): Promise<void> {
    const units = await this.#namesById("measure_unit", "id", "name");
    await this.#forEachRow("food_portion", ({ fdc_id: id = "", measure_unit_id: unit, ...cells }) =>
      parts.add(id, [
        "portion",
        { ...toJsonFields(cells), measureUnit: { name: units.get(unit) } },
      ]),
    );
  }

  #addNutrients(parts: DiskGroups<Part>): Promise<void> {
    return this.#forEachRow(
      "food_nutrient",
      ({ fdc_id: id = "", nutrient_id: code = "", amount }) =>
        amount && isKeptNutrientCode(code) && parts.add(id, ["nutrient", code, amount]),
    );
  }

  /** Gives nothing for a lab sample or an older revision. */
  #foodOf(parts: Part[]): JoinedFood | undefined {
    const fieldsOf = (kind: "food" | "details" | "portion"): JsonObject[] =>
      parts.flatMap((part) => (part[0] === kind ? [part[1]] : []));
    const [[food], [details]] = [fieldsOf("food"), fieldsOf("details")];
    if (!food) {
      return details && { problem: `food.csv lacks the fdc_id ${String(details["fdcId"])}.` };
    }
    const type = FOOD_TYPES.find((each) => each === food["dataType"]);
    if (!type) {
      return undefined;
    }
    // foundation_food.csv lists only the current revisions, while food.csv has them all.
    const isUnlisted = type === "foundation_food" && this.#tables.has(type);
    if (!details && (isUnlisted || parts.some(([kind]) => kind === "superseded"))) {
      this.supersededCount++;
      return undefined;
    }
    if (!details && type === "branded_food") {
      return { problem: `branded_food.csv lacks the fdc_id ${String(food["fdcId"])}.` };
    }
    const foodNutrients = parts.flatMap((part) =>
      part[0] === "nutrient" ? [{ nutrientId: part[1], amount: part[2] }] : [],
    );
    return { food: { ...food, ...details, foodNutrients, foodPortions: fieldsOf("portion") } };
  }
}
