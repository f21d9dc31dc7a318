import type { ReactNode } from "react";
import type { Allergen } from "../../api/index.ts";
import { ALLERGENS } from "../product/options.ts";
import { CheckboxGroup, optionsOf } from "../ui/index.ts";

interface AllergenChoicesProps {
  label: string;
  value: readonly Allergen[];
  onValue: (chosen: Allergen[]) => void;
}

export function AllergenChoices(props: AllergenChoicesProps): ReactNode {
  return <CheckboxGroup options={optionsOf(ALLERGENS)} {...props} />;
}
