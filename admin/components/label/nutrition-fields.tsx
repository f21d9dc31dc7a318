import "./label.css";
import { type ReactNode, useState } from "react";
import {
  CORE_NUTRIENT_NAMES,
  EXTRA_NUTRIENT_NAMES,
} from "../../../lib/food/nutrients/nutrients.ts";
import type { NutritionBasis } from "../../api/index.ts";
import { Button, capitalise, NumberField, type Option, Select } from "../ui/index.ts";
import { amountWarning } from "./amount-warning.ts";
import { BASIS_LABELS, EXTRAS_TITLE, type NutrientName, NUTRIENTS } from "./nutrients.ts";
import { numberKindOf, type NutritionValues } from "./nutrition-values.ts";

const BASES = Object.entries(BASIS_LABELS).map(([basis, text]): Option => [
  basis,
  capitalise(text),
]);

interface NutritionFieldsProps {
  value: NutritionValues;
  /** Called with the changed values only. */
  onChange: (changes: NutritionValues) => void;
  /** The hint under an amount, such as its earlier value. */
  hintFor?: (name: NutrientName) => ReactNode;
  /** What an empty amount means, for the footnote. */
  emptyMeaning?: string;
  /** Leaves out vitamins and the other extra nutrients. */
  isCoreOnly?: boolean;
}

/** The fields of a nutrition table. Rare nutrients are hidden until they are set or asked for. */
export function NutritionFields(props: NutritionFieldsProps): ReactNode {
  const { value, onChange, hintFor, emptyMeaning = "unknown", isCoreOnly } = props;
  const [areAllShown, setAreAllShown] = useState(false);
  const isShown = (name: NutrientName): boolean =>
    areAllShown || NUTRIENTS[name].isAlwaysShown || value[name] !== undefined;
  const extras = isCoreOnly ? [] : EXTRA_NUTRIENT_NAMES.filter(isShown);
  const fieldFor = (name: NutrientName): ReactNode => (
    <NumberField
      key={name}
      name={name}
      kind={numberKindOf(name)}
      label={NUTRIENTS[name].labelWithUnit}
      hint={hintFor?.(name)}
      warning={amountWarning(value, name)}
      value={value[name] ?? ""}
      onValue={(text) => onChange({ [name]: text })}
    />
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
      {CORE_NUTRIENT_NAMES.filter(isShown).map(fieldFor)}
      {extras.length > 0 && (
        <fieldset className="nutrition-fields nutrition-extras">
          <legend>{EXTRAS_TITLE}</legend>
          {extras.map(fieldFor)}
        </fieldset>
      )}
      <div className="nutrition-fields-foot">
        <small>Empty is {emptyMeaning}. “&lt;0.5” and “traces” work too.</small>
        <Button variant="quiet" onClick={() => setAreAllShown(!areAllShown)}>
          {areAllShown ? "Fewer nutrients" : "More nutrients"}
        </Button>
      </div>
    </div>
  );
}
