import type { ReactNode } from "react";
import type { Allergen } from "../../api/index.ts";
import { Choices, optionsOf } from "../ui/index.ts";

export const ALLERGENS: readonly Allergen[] = [
  "CELERY",
  "CRUSTACEANS",
  "EGGS",
  "FISH",
  "GLUTEN",
  "LUPIN",
  "MILK",
  "MOLLUSCS",
  "MUSTARD",
  "PEANUTS",
  "SESAME",
  "SOYBEANS",
  "SULPHITES",
  "TREE_NUTS",
];

interface AllergenChoicesProps {
  label: string;
  value: readonly Allergen[];
  onValue: (chosen: Allergen[]) => void;
}

export function AllergenChoices(props: AllergenChoicesProps): ReactNode {
  return <Choices options={optionsOf(ALLERGENS)} {...props} />;
}
