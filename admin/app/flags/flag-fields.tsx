import type { ReactNode } from "react";
import type { FlagType } from "../../api/index.ts";
import { FLAG_TYPES } from "../../components/flag/settings.ts";
import {
  Button,
  CheckboxGroup,
  CountryField,
  formatPercent,
  optionsOf,
  Section,
  Select,
  TextArea,
  TextField,
} from "../../components/ui/index.ts";
import { DEFAULT_VARIANTS, type Flag, ROLES } from "./flag.ts";
import type { FlagValues } from "./form-values.ts";

interface FlagFieldsProps {
  flag: Flag;
  values: FlagValues;
  edit: (changes: Partial<FlagValues>) => void;
}

type Variant = FlagValues["variants"][number];

function Variants({ values: { variants }, edit }: FlagFieldsProps): ReactNode {
  const total = variants.reduce((sum, { weight }) => sum + (Number(weight) || 0), 0);
  const change = (index: number, changes: Partial<Variant>): void =>
    edit({ variants: variants.map((each, at) => (at === index ? { ...each, ...changes } : each)) });
  const add = (
    <Button
      variant="quiet"
      onClick={() => edit({ variants: [...variants, { name: "", weight: "50" }] })}
    >
      Add a variant
    </Button>
  );

  return (
    <Section title="Variants" actions={add}>
      {variants.map(({ name, weight }, index) => (
        <div key={index} className="variant">
          <TextField
            label={`Variant ${index + 1}`}
            value={name}
            onValue={(text) => change(index, { name: text })}
            required
          />
          <TextField
            label="Weight"
            aria-label={`Weight of variant ${index + 1}`}
            inputMode="numeric"
            value={weight}
            onValue={(text) => change(index, { weight: text })}
            required
          />
          <span className="number muted">
            {total > 0 && formatPercent((Number(weight) || 0) / total)}
          </span>
          <Button
            variant="quiet"
            aria-label={`Remove variant ${index + 1}`}
            isBusy={variants.length === 1}
            onClick={() => edit({ variants: variants.toSpliced(index, 1) })}
          >
            Remove
          </Button>
        </div>
      ))}
    </Section>
  );
}

function Targeting({ values, edit }: FlagFieldsProps): ReactNode {
  return (
    <Section title="Targeting">
      <div className="grid fields">
        <CountryField
          isList
          label="Countries"
          name="countries"
          placeholder="All"
          value={values.countries}
          onValue={(text) => edit({ countries: text })}
        />
        <TextField
          label="Environments"
          name="environments"
          placeholder="All"
          value={values.environments}
          onValue={(environments) => edit({ environments })}
        />
        <TextField
          label="Depends on flags"
          name="dependsOn"
          placeholder="None"
          value={values.dependsOn}
          onValue={(dependsOn) => edit({ dependsOn })}
        />
      </div>
      <CheckboxGroup
        label="Roles"
        options={optionsOf(ROLES)}
        hint="Any one is enough. With none ticked, it is for everyone."
        value={values.roles}
        onValue={(roles) => edit({ roles })}
      />
    </Section>
  );
}

export function FlagFields(props: FlagFieldsProps): ReactNode {
  const { flag, values, edit } = props;
  const { type, rollout } = values;

  function changeType(to: FlagType): void {
    const first = DEFAULT_VARIANTS.map(({ name, weight }) => ({ name, weight: String(weight) }));
    edit(
      to === "VARIANT" && values.variants.length === 0
        ? { type: to, variants: first }
        : { type: to },
    );
  }

  return (
    <>
      <div className="stack">
        <TextArea
          label="Description"
          name="description"
          value={values.description}
          onValue={(description) => edit({ description })}
        />
        <div className="grid fields flag-kind">
          <Select
            label="Type"
            name="type"
            options={FLAG_TYPES.filter(([each]) => each !== "VARIANT" || !flag.isBuiltIn)}
            value={type}
            onValue={(to) => changeType(to as FlagType)}
          />
          <TextField
            label="Expires"
            name="expiresAt"
            type="datetime-local"
            value={values.expiresAt}
            onValue={(expiresAt) => edit({ expiresAt })}
          />
        </div>
        {type !== "BOOLEAN" && (
          <TextField
            label="Rollout"
            name="rollout"
            type="range"
            aria-valuetext={`${rollout}%`}
            hint={
              <>
                <strong>{rollout}%</strong> of those targeted. Whoever has it keeps it as this
                grows.
              </>
            }
            value={rollout}
            onValue={(text) => edit({ rollout: Number(text) })}
          />
        )}
      </div>
      {type === "VARIANT" && <Variants {...props} />}
      <Targeting {...props} />
    </>
  );
}
