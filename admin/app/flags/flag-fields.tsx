import type { ReactNode } from "react";
import type { FlagType } from "../../api/index.ts";
import {
  Button,
  Choices,
  countryName,
  formatPercent,
  optionsOf,
  Section,
  Select,
  TextArea,
  TextField,
} from "../../components/ui/index.ts";
import { FIRST_VARIANTS, type Flag, ROLES, TYPES } from "./flag.ts";
import { itemsIn, type Rules } from "./form-values.ts";

interface RuleFieldsProps {
  flag: Flag;
  rules: Rules;
  edit: (changes: Partial<Rules>) => void;
}

type Variant = Rules["variants"][number];

function Variants({ rules: { variants }, edit }: RuleFieldsProps): ReactNode {
  const total = variants.reduce((sum, { weight }) => sum + (Number(weight) || 0), 0);
  const change = (place: number, changes: Partial<Variant>): void =>
    edit({ variants: variants.map((each, at) => (at === place ? { ...each, ...changes } : each)) });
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
      {variants.map(({ name, weight }, place) => (
        <div key={place} className="variant">
          <TextField
            label={`Variant ${place + 1}`}
            value={name}
            onValue={(text) => change(place, { name: text })}
            required
          />
          <TextField
            label="Weight"
            aria-label={`Weight of variant ${place + 1}`}
            inputMode="numeric"
            value={weight}
            onValue={(text) => change(place, { weight: text })}
            required
          />
          <span className="number muted">
            {total > 0 && formatPercent((Number(weight) || 0) / total)}
          </span>
          <Button
            variant="quiet"
            aria-label={`Remove variant ${place + 1}`}
            isBusy={variants.length === 1}
            onClick={() => edit({ variants: variants.toSpliced(place, 1) })}
          >
            Remove
          </Button>
        </div>
      ))}
    </Section>
  );
}

function Targeting({ rules, edit }: RuleFieldsProps): ReactNode {
  const countries = itemsIn(rules.countries).map(countryName).join(", ");
  return (
    <Section title="Targeting">
      <div className="grid fields">
        <TextField
          label="Countries"
          name="countries"
          placeholder="All"
          hint={countries || "Codes, such as PL, DE"}
          value={rules.countries}
          onValue={(text) => edit({ countries: text })}
        />
        <TextField
          label="Environments"
          name="environments"
          placeholder="All"
          value={rules.environments}
          onValue={(environments) => edit({ environments })}
        />
        <TextField
          label="Depends on flags"
          name="dependsOn"
          placeholder="None"
          value={rules.dependsOn}
          onValue={(dependsOn) => edit({ dependsOn })}
        />
      </div>
      <Choices
        label="Roles"
        options={optionsOf(ROLES)}
        hint="Any one is enough. With none ticked, it is for everyone."
        value={rules.roles}
        onValue={(roles) => edit({ roles })}
      />
    </Section>
  );
}

export function RuleFields(props: RuleFieldsProps): ReactNode {
  const { flag, rules, edit } = props;
  const { type, rollout } = rules;

  function changeType(to: FlagType): void {
    const first = FIRST_VARIANTS.map(({ name, weight }) => ({ name, weight: String(weight) }));
    edit(
      to === "VARIANT" && rules.variants.length === 0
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
          value={rules.description}
          onValue={(description) => edit({ description })}
        />
        <div className="grid fields flag-kind">
          <Select
            label="Type"
            name="type"
            options={TYPES.filter(([each]) => each !== "VARIANT" || !flag.isBuiltIn)}
            value={type}
            onValue={(to) => changeType(to as FlagType)}
          />
          <TextField
            label="Expires"
            name="expiresAt"
            type="datetime-local"
            value={rules.expiresAt}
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
