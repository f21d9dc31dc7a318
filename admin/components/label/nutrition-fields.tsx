import "./label.css";
import { type ReactNode, useState } from "react";
import type { NutritionBasis } from "../../api/index.ts";
import { Button, capitalise, NumberField, type Option, Select } from "../ui/index.ts";
import { BASIS_LABELS, NUTRIENT_NAMES, type NutrientName, NUTRIENTS } from "./nutrients.ts";
import type { TypedNutrition } from "./nutrition-values.ts";

const BASES = Object.entries(BASIS_LABELS).map(([basis, text]): Option => [
  basis,
  capitalise(text),
]);

interface NutritionFieldsProps {
  value: TypedNutrition;
  /** Gets only what changed. */
  onChange: (changes: TypedNutrition) => void;
  /** Shown under an amount, such as what it was before. */
  hintFor?: (name: NutrientName) => ReactNode;
  /** What an empty amount is taken for. */
  emptyMeans?: string;
}

/** A label's nutrition table, to type into. Rare nutrients are folded away while they are unset. */
export function NutritionFields(props: NutritionFieldsProps): ReactNode {
  const { value, onChange, hintFor, emptyMeans = "unknown" } = props;
  const [areAllShown, setAreAllShown] = useState(false);
  const shown = NUTRIENT_NAMES.filter(
    (name) => areAllShown || NUTRIENTS[name].isAlwaysShown || value[name] !== undefined,
  );

  return (
    <div className="nutrition-fields">
      <Select
        label="Amounts per"
        name="basis"
        options={BASES}
        value={value.basis ?? "PER_100G"}
        onValue={(basis) => onChange({ basis: basis as NutritionBasis })}
      />
      {shown.map((name) => (
        <NumberField
          key={name}
          name={name}
          label={NUTRIENTS[name].labelWithUnit}
          hint={hintFor?.(name)}
          value={value[name] ?? ""}
          onValue={(text) => onChange({ [name]: text })}
        />
      ))}
      <div className="nutrition-fields-foot">
        <small>Empty is {emptyMeans}. “&lt;0.5” and “traces” work too.</small>
        <Button variant="quiet" onClick={() => setAreAllShown(!areAllShown)}>
          {areAllShown ? "Fewer nutrients" : "More nutrients"}
        </Button>
      </div>
    </div>
  );
}
