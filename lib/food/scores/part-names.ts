import type { ComponentKey } from "./nutri-score/points.ts";
import type { RiskPartKey } from "./risk.ts";
import type { FactorKey } from "./unhealthiness.ts";

/** The English name of each part of a score, and the unit of its input. */
export const SCORE_PART_NAMES: Record<
  ComponentKey | FactorKey | RiskPartKey,
  [name: string, unit: string | null]
> = {
  ENERGY: ["Energy", "kJ"],
  CALORIES: ["Energy", "kcal"],
  ENERGY_FROM_SATURATES: ["Energy from saturates", "kJ"],
  SUGARS: ["Sugars", "g"],
  FAT: ["Fat", "g"],
  SATURATED_FAT: ["Saturates", "g"],
  SATURATES_RATIO: ["Saturates as a share of fat", "%"],
  TRANS_FAT: ["Trans fat", "g"],
  SALT: ["Salt", "g"],
  SODIUM: ["Sodium", "g"],
  NET_CARBOHYDRATES: ["Carbohydrates less fibre and sugars", "g"],
  SWEETENERS: ["Non-nutritive sweeteners", null],
  ADDITIVES: ["Additives", null],
  INGREDIENT_CONCERN: ["Additives of concern", null],
  PREPARATION_METHOD: ["Preparation method", null],
  CONTROVERSIES: ["Disputed ingredients", null],
  PROTEIN: ["Protein", "g"],
  FIBRE: ["Fibre", "g"],
  FRUIT_VEGETABLES_LEGUMES: ["Fruit, vegetables and legumes", "%"],
  FRUIT_VEGETABLES_NUTS: ["Fruit, vegetables and nuts", "%"],
};
