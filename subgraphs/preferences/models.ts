import type { DietaryFacts } from "./suitability.ts";

export type { Preferences } from "./preferences.ts";

/** A product as the gateway passes it here. */
export interface Product {
  id: string;
  dietaryFacts?: DietaryFacts | null;
}
