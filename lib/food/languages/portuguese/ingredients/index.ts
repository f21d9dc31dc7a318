import type { IngredientTerms } from "../../language.ts";
import { animalFoods } from "./animal-foods.ts";
import { pantry } from "./pantry.ts";
import { plantFoods } from "./plant-foods.ts";

export const ingredients: IngredientTerms = { ...animalFoods, ...plantFoods, ...pantry };
