import {
  EXTRA_NUTRIENT_NAMES,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  nutrientToEnum,
  type NutrientUnit,
} from "../../lib/food/index.ts";

const UNIT_NAMES: Record<NutrientUnit, string> = {
  g: "Grams",
  mg: "Milligrams",
  µg: "Micrograms",
  kJ: "Kilojoules",
  kcal: "Kilocalories",
  "% vol": "Percent by volume",
};

function fieldFor(nutrient: Nutrient): string {
  const { unit, partOf, note } = NUTRIENTS[nutrient];
  const phrases = [UNIT_NAMES[unit], partOf && `part of \`${partOf}\``, note].filter(Boolean);
  return `"${phrases.join(", ")}." ${nutrient}: Float`;
}

const FIELDS = NUTRIENT_NAMES.map(fieldFor).join("\n");

const EXTRA_FIELDS = EXTRA_NUTRIENT_NAMES.map(fieldFor).join("\n");

const ENUM = `"One of the fields of \`Nutrition\`."
  enum Nutrient { ${NUTRIENT_NAMES.map(nutrientToEnum).join(" ")} }`;

/** Replaces the SDL's `# @nutrientFields` and similar comments with their definitions. */
export function expandNutrients(sdl: string): string {
  return sdl
    .replace(/# @nutrientFields.*/g, FIELDS)
    .replace(/# @extraNutrientFields.*/g, EXTRA_FIELDS)
    .replace(/# @nutrientEnum.*/g, ENUM);
}
