import { type ReactNode, useState } from "react";
import { type Allergen, graphql, useLoad } from "../../api/index.ts";
import { AllergenChoices } from "../../components/label/allergen-choices.tsx";
import { GRADES, PREPARATION_METHODS } from "../../components/product/options.ts";
import { Effects } from "../../components/queue/index.ts";
import {
  CategorySelect,
  FormDialog,
  NumberField,
  type Option,
  optionsOf,
  parseNumber,
  requireNumber,
  Section,
  Select,
  TextArea,
  TextField,
  useDebounced,
} from "../../components/ui/index.ts";
import { type Conflict, isOnAllergens, titleOf } from "./conflict.ts";

const IMPACT = graphql(`
  query ImpactOfValue($id: ID!, $value: JSON!) {
    conflict(id: $id) {
      impactOf(value: $value) {
        ...EffectLine
      }
    }
  }
`);

/** The fields whose values come from a short list. */
const OPTIONS: Record<string, Option[]> = {
  preparationMethod: optionsOf(PREPARATION_METHODS),
  "scores.controversy": optionsOf(["NONE", "PALM_OIL", "MINOR", "MODERATE", "SERIOUS"]),
  "scores.nutriScore.publishedGrade": optionsOf(GRADES),
};

type Entered = string | Allergen[];

function isNumeric({ claims }: Conflict): boolean {
  return claims.some(({ value }) => typeof value === "number");
}

/** The field starts with the served value, unless that is a number, which is quicker to retype. */
function initialValueOf(conflict: Conflict): Entered {
  const { served } = conflict;
  if (isOnAllergens(conflict)) {
    return served?.allergens ?? [];
  }
  return typeof served?.value === "string" ? served.value : "";
}

interface ValueFieldProps {
  conflict: Conflict;
  value: Entered;
  onValue: (value: Entered) => void;
}

function ValueField({ conflict, value, onValue }: ValueFieldProps): ReactNode {
  const { field, label, claims } = conflict;
  if (typeof value !== "string") {
    return <AllergenChoices label={label} value={value} onValue={onValue} />;
  }
  const control = { label, name: "value", value, onValue, required: true };
  const options = OPTIONS[field];
  if (isNumeric(conflict)) {
    return (
      <NumberField {...control} hint={`Claimed: ${claims.map(({ text }) => text).join(", ")}`} />
    );
  }
  if (field === "category") {
    return <CategorySelect {...control} blank="Choose…" />;
  }
  if (options) {
    return <Select {...control} blank="Choose…" options={options} />;
  }
  return field.startsWith("ingredients.") ? <TextArea {...control} /> : <TextField {...control} />;
}

function Impact({ conflict, entered }: { conflict: Conflict; entered: Entered }): ReactNode {
  const debounced = useDebounced(entered);
  const value =
    typeof debounced === "string" && isNumeric(conflict) ? parseNumber(debounced) : debounced;
  const isPaused = value === null || value === "" || Number.isNaN(value);
  const { data, failure } = useLoad(IMPACT, { id: conflict.id, value }, { isPaused });
  const effects = data?.conflict?.impactOf;

  if (isPaused || failure || !effects) {
    return <p className="muted">{(!isPaused && failure?.message) || "Enter a value to see."}</p>;
  }
  return <Effects effects={effects} />;
}

interface ValueDialogProps {
  conflict: Conflict;
  onSubmit: (value: unknown) => Promise<void>;
}

export function ValueDialog({ conflict, onSubmit }: ValueDialogProps): ReactNode {
  const [entered, setEntered] = useState(() => initialValueOf(conflict));
  const submit = (): Promise<void> =>
    onSubmit(
      typeof entered === "string" && isNumeric(conflict)
        ? requireNumber(entered, "value")
        : entered,
    );

  return (
    <FormDialog title={titleOf(conflict)} submitLabel="Serve this value" onSubmit={submit}>
      <ValueField conflict={conflict} value={entered} onValue={setEntered} />
      <Section title="What it would change">
        <div className="value-impact">
          <Impact conflict={conflict} entered={entered} />
        </div>
      </Section>
    </FormDialog>
  );
}
