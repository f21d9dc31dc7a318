import { round, sum } from "../../base/index.ts";
import type { Nutrient } from "../nutrients/nutrients.ts";

export const KEY_NUTRIENTS = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "salt",
] as const satisfies Nutrient[];

export interface ConfidenceInputs {
  /** Those of `KEY_NUTRIENTS` that are missing or fail a check. */
  doubtfulNutrients: Nutrient[];
  hasIngredientText: boolean;
  isListParsed: boolean;
  /** The base confidence of the nutrition's source; 0 without any nutrition. */
  sourceConfidence: number;
  hasValidBarcode: boolean;
  areAllergensKnown: boolean;
  hasServingSize: boolean;
}

export interface ConfidenceComponent {
  key: "NUTRITION" | "INGREDIENTS" | "SOURCE" | "BARCODE" | "ALLERGENS" | "SERVING_SIZE";
  points: number;
  maxPoints: number;
}

export interface Confidence {
  value: number;
  band: "HIGH" | "MEDIUM" | "LOW";
  components: ConfidenceComponent[];
  missing: string[];
  summary: string;
}

const BANDS = [
  [80, "HIGH", "The data is thorough, so the scores rest on little guesswork."],
  [50, "MEDIUM", "Some data is missing or doubtful, and the scores may shift when it arrives."],
] as const;
const LOWEST_BAND = [
  0,
  "LOW",
  "Little is known of this product; treat any score with care.",
] as const;

export function computeConfidence(inputs: ConfidenceInputs): Confidence {
  const { doubtfulNutrients, hasIngredientText, isListParsed } = inputs;
  const components: ConfidenceComponent[] = [
    {
      key: "NUTRITION",
      points: 5 * (KEY_NUTRIENTS.length - doubtfulNutrients.length),
      maxPoints: 30,
    },
    {
      key: "INGREDIENTS",
      points: (hasIngredientText ? 15 : 0) + (isListParsed ? 10 : 0),
      maxPoints: 25,
    },
    { key: "SOURCE", points: round(20 * inputs.sourceConfidence), maxPoints: 20 },
    { key: "BARCODE", points: inputs.hasValidBarcode ? 10 : 0, maxPoints: 10 },
    { key: "ALLERGENS", points: inputs.areAllergensKnown ? 10 : 0, maxPoints: 10 },
    { key: "SERVING_SIZE", points: inputs.hasServingSize ? 5 : 0, maxPoints: 5 },
  ];
  const present = {
    ingredients: hasIngredientText,
    readableIngredients: isListParsed || !hasIngredientText,
    validBarcode: inputs.hasValidBarcode,
    allergens: inputs.areAllergensKnown,
    servingSize: inputs.hasServingSize,
  };
  const missing = [
    ...doubtfulNutrients.map((nutrient) => (nutrient === "energyKcal" ? "energy" : nutrient)),
    ...Object.entries(present).flatMap(([name, isPresent]) => (isPresent ? [] : name)),
  ];

  const value = sum(components.map(({ points }) => points));
  const [, band, summary] = BANDS.find(([from]) => value >= from) ?? LOWEST_BAND;
  return { value, band, components, missing, summary };
}
