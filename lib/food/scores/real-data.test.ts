import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../../test/support/real-data.ts";
import { computeNutriScore, type FoodGroup } from "./nutri-score/points.ts";
import { riskPartsOf } from "./risk.ts";
import { computeUnhealthiness } from "./unhealthiness.ts";

function rowsOf(name: string) {
  return parse<Record<string, string>>(readFileSync(realFile("scores", name)), { columns: true });
}

const amount = (cell: string) => (cell === "" ? undefined : Number(cell));
const toEnumValue = (cell: string) => cell.toUpperCase().replace(/[ -]/g, "_");

const GROUPS: Record<string, FoodGroup> = {
  general: "GENERAL",
  beverage: "BEVERAGE",
  cheese: "CHEESE",
  red_meat: "RED_MEAT",
  fat_oil_nuts_seeds: "FATS_OILS_NUTS_SEEDS",
};

const COMPONENTS = {
  energy: "ENERGY",
  energy_from_saturated_fat: "ENERGY_FROM_SATURATES",
  sugars: "SUGARS",
  saturated_fat: "SATURATED_FAT",
  saturated_fat_ratio: "SATURATES_RATIO",
  salt: "SALT",
  non_nutritive_sweeteners: "SWEETENERS",
  proteins: "PROTEIN",
  fiber: "FIBRE",
  fruits_vegetables_legumes: "FRUIT_VEGETABLES_LEGUMES",
};

function groupOf(data): FoodGroup {
  const flags = [
    ["is_water", "WATER"],
    ["is_beverage", "BEVERAGE"],
    ["is_cheese", "CHEESE"],
    ["is_fat_oil_nuts_seeds", "FATS_OILS_NUTS_SEEDS"],
    ["is_red_meat_product", "RED_MEAT"],
  ] as const;
  return flags.find(([flag]) => Number(data[flag]))?.[1] ?? "GENERAL";
}

describe.skipIf(lacksRealData)("every published score is reproduced", () => {
  test("Nutri-Score's points and grade", () => {
    const rows = rowsOf("nutri-score-2023.csv");
    const wrong = rows.filter((row) => {
      const { grade, points } = computeNutriScore(GROUPS[row.kind_guessed], {
        energyKj: Number(row.energy_kj),
        sugars: Number(row.sugars_g),
        saturatedFat: Number(row.saturated_fat_g),
        fat: Number(row.fat_g),
        salt: Number(row.salt_g),
        protein: Number(row.proteins_g),
        fibre: Number(row.fiber_g),
        fruitVegetablesLegumes: Number(row.fruits_vegetables_legumes_pct),
        hasSweetener: Number(row.non_nutritive_sweeteners) > 0,
      });
      return grade !== toEnumValue(row.off_grade) || points !== Number(row.off_score);
    });

    expect(rows).toHaveLength(1029);
    expect(wrong).toEqual([]);
  });

  test("Nutri-Score's points for each component", () => {
    const text = readFileSync(realFile("scores", "nutri-score-2023-components.jsonl"), "utf8");
    const lines = text.trim().split("\n");
    expect(lines).toHaveLength(39);

    for (const line of lines) {
      const { data, grade, score } = JSON.parse(line).nutriscore_2023;
      const parts = [...data.components.negative, ...data.components.positive];
      const value = (id: string) => Number(parts.find((part) => part.id === id)?.value ?? 0);
      const saturatedFat = value("saturated_fat") || value("energy_from_saturated_fat") / 37;
      const group = groupOf(data);
      const result = computeNutriScore(group, {
        energyKj: value("energy"),
        sugars: value("sugars"),
        saturatedFat,
        fat: (saturatedFat / (value("saturated_fat_ratio") || 100)) * 100,
        salt: value("salt"),
        protein: value("proteins"),
        fibre: value("fiber"),
        fruitVegetablesLegumes: value("fruits_vegetables_legumes"),
        hasSweetener: value("non_nutritive_sweeteners") > 0,
      });

      const counted = result.components.filter(({ isCounted }) => isCounted);
      expect({
        grade: result.grade,
        points: result.points,
        parts: Object.fromEntries(counted.map((part) => [part.key, [part.points, part.maxPoints]])),
      }).toEqual({
        grade: toEnumValue(grade),
        points: group === "WATER" ? null : score,
        parts: Object.fromEntries(
          (group === "WATER" ? [] : parts).map((part) => [
            COMPONENTS[part.id],
            [part.points, part.points_max],
          ]),
        ),
      });
    }
  });

  test("unhealthiness, in both versions", () => {
    const rows = rowsOf("unhealthiness.csv");
    const wrong = rows.filter((row) => {
      const inputs = {
        amounts: {
          saturatedFat: amount(row.saturated_fat_g),
          sugars: amount(row.sugars_g),
          salt: amount(row.salt_g),
          energyKcal: amount(row.calories),
          transFat: amount(row.trans_fat_g),
          protein: amount(row.protein_g),
          fibre: amount(row.fibre_g),
        },
        additiveCount: amount(row.additives_count),
        ingredientConcern: amount(row.ingredient_concern_score),
        preparationMethod: toEnumValue(row.prep_method) as never,
        controversy: toEnumValue(row.controversies) as never,
      };
      return (
        computeUnhealthiness(inputs, "v3.3")?.value !== Number(row.score_v33) ||
        computeUnhealthiness(inputs, "v3.2")?.value !== Number(row.score_v32)
      );
    });

    expect(rows).toHaveLength(2552);
    expect(wrong).toEqual([]);
  });

  test("the risk score's components", () => {
    const rows = rowsOf("risk-components.csv");
    const wrong = rows.filter((row) => {
      const { penalties, bonuses } = riskPartsOf({
        amounts: {
          energyKcal: amount(row.energy_kcal),
          sugars: amount(row.sugars_g),
          sodium: amount(row.sodium_g),
          carbohydrates: amount(row.carbohydrates_g),
          fibre: amount(row.fiber_g),
        },
      });
      const points = new Map([
        ...penalties.map((part) => [part.key, -part.points] as const),
        ...bonuses.map((part) => [part.key, part.points] as const),
      ]);
      return (
        points.get("CALORIES") !== Number(row.pts_energy) ||
        points.get("SUGARS") !== Number(row.pts_sugars) ||
        points.get("SODIUM") !== Number(row.pts_sodium) ||
        points.get("NET_CARBOHYDRATES") !== Number(row.pts_net_carbs) ||
        points.get("FIBRE") !== Number(row.pts_fiber)
      );
    });

    expect(rows).toHaveLength(500);
    expect(wrong).toEqual([]);
  });
});
