import "./label.css";
import { type ReactNode, useState } from "react";
import type { NutritionBasis } from "../../api/index.ts";
import { Button, NumberField, type Option, Select } from "../ui/index.ts";
import {
  NUTRIENT_NAMES,
  type NutrientName,
  NUTRIENTS,
  type TypedNutrition,
} from "./nutrition-values.ts";

const BASES: Option<NutritionBasis>[] = [
  ["PER_100G", "100 g"],
  ["PER_100ML", "100 ml"],
  ["PER_SERVING", "Serving"],
];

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
    (name) => areAllShown || !NUTRIENTS[name].isRare || value[name] !== undefined,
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
          label={`${NUTRIENTS[name].label} (${NUTRIENTS[name].unit})`}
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
