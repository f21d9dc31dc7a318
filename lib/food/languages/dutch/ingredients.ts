import type { IngredientTerms } from "../language.ts";

export const ingredients: IngredientTerms = {};
