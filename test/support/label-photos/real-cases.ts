import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import type { Nutrient } from "../../../lib/food/index.ts";
import { realFile } from "../real-data.ts";
import type { LabelCase } from "./accuracy.ts";

const COLUMNS: Record<string, Nutrient> = {
  kcal: "energyKcal",
  kj: "energyKj",
  fat_g: "fat",
  saturated_fat_g: "saturatedFat",
  carbohydrate_g: "carbohydrates",
  sugars_g: "sugars",
  fiber_g: "fibre",
  protein_g: "protein",
  sodium_mg: "sodium",
  salt_g: "salt",
};

/** The optional real photos. Their expected values cover one column of each, without trans fat. */
export function realCases(): LabelCase[] {
  const expectedCsv = readFileSync(realFile("images", "labels", "expected.csv"));
  return parse<Record<string, string>>(expectedCsv, { columns: true }).map(
    ({ file = "", ...row }) => {
      const amounts = Object.entries(COLUMNS).flatMap(([column, nutrient]) => {
        const cell = row[column] ?? "";
        const amount = cell.startsWith("<")
          ? cell
          : Number(cell) / (nutrient === "sodium" ? 1000 : 1);
        return cell ? [[nutrient, amount]] : [];
      });
      return {
        name: file,
        image: () => readFile(realFile("images", "labels", file)),
        expected: {
          [row["basis"] === "100g" ? "PER_100G" : "PER_SERVING"]: Object.fromEntries(amounts),
        },
      };
    },
  );
}
