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
  /** The messages of the checks that the table fails as errors. Set for a doubtful product. */
  tableErrors?: string[];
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

export type ConfidenceBand = "HIGH" | "MEDIUM" | "LOW";

export interface Confidence {
  value: number;
  band: ConfidenceBand;
  components: ConfidenceComponent[];
  missing: string[];
  summary: string;
}

export const CONFIDENCE_RANGES: Record<ConfidenceBand, { min: number; max: number }> = {
  HIGH: { min: 80, max: 100 },
  MEDIUM: { min: 50, max: 79 },
  LOW: { min: 0, max: 49 },
};

const SUMMARIES: Record<ConfidenceBand, string> = {
  HIGH: "The data is thorough, so the scores rest on little guesswork.",
  MEDIUM: "Some data is missing or doubtful, and the scores may shift when it arrives.",
  LOW: "Little is known of this product; treat any score with care.",
};
const DOUBTFUL_SUMMARY = "The nutrition table cannot be right, so do not rely on any score.";

function bandOf(value: number): ConfidenceBand {
  return (
    (["HIGH", "MEDIUM"] as const).find((band) => value >= CONFIDENCE_RANGES[band].min) ?? "LOW"
  );
}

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

  const total = sum(components.map(({ points }) => points));
  const { tableErrors } = inputs;
  const value = tableErrors ? Math.min(total, CONFIDENCE_RANGES.LOW.max) : total;
  const band = bandOf(value);
  const summary = tableErrors ? [DOUBTFUL_SUMMARY, ...tableErrors].join(" ") : SUMMARIES[band];
  return { value, band, components, missing, summary };
}
