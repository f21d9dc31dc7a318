import type { ReactNode } from "react";
import type { BasketSettingQuery, RestrictionsFragment } from "../../api/index.ts";
import { AllergenChoices } from "../../components/label/allergen-choices.tsx";
import { DIETS, HEALTH_CONDITIONS } from "../../components/product/options.ts";
import { SavedDiet } from "../../components/product/saved-diet.tsx";
import {
  Badge,
  type Binding,
  Checkbox,
  CheckboxGroup,
  CountrySelect,
  FailureNotice,
  Form,
  FormActions,
  NumberField,
  type Option,
  optionsOf,
  Select,
  SubmitButton,
  TextField,
  useReferenceLists,
} from "../../components/ui/index.ts";
import { useStoreOptions } from "../../components/use-store-options.ts";
import {
  type BasketValues,
  type BasketValuesProps,
  GOAL_LABELS,
  goalKindOf,
  type GoalName,
} from "./form-values.ts";
import { ProductRules } from "./product-rules.tsx";

const OBJECTIVES: Option<BasketValues["objective"]>[] = [
  ["BALANCED", "A balanced diet"],
  ["WEIGHTED_SCORE", "NutriKart’s weighted score"],
];

const STORE_LIMITS: Option[] = [
  ["1", "One store"],
  ["2", "Up to 2 stores"],
  ["3", "Up to 3 stores"],
  ["", "Any stores"],
];

type TextName = {
  [Name in keyof BasketValues]-?: BasketValues[Name] extends string | undefined ? Name : never;
}[keyof BasketValues];

function bind({ values, edit }: BasketValuesProps, name: TextName): Binding {
  return { name, value: values[name] ?? "", onValue: (value) => edit({ [name]: value }) };
}

function Collapsible(props: { title: string; count: number; children: ReactNode }): ReactNode {
  return (
    <details className="basket-collapsible">
      <summary>
        {props.title} {props.count > 0 && <Badge tone="accent">{props.count} set</Badge>}
      </summary>
      <div className="stack">{props.children}</div>
    </details>
  );
}

type DietFieldsProps = BasketValuesProps & { saved: RestrictionsFragment | null | undefined };

/** A saved preference cannot be relaxed here, so its risk is not offered. */
function AllowedRisks({ values, edit, saved }: DietFieldsProps): ReactNode {
  const options: Option<BasketValues["allowedRisks"][number]>[] = [];
  if (!saved?.avoidTraces) {
    options.push(["MAY_CONTAIN", "Products that may contain traces"]);
  }
  if (!saved?.strictAllergens) {
    options.push(["UNKNOWN", "Products whose allergens are unknown"]);
  }
  if (options.length === 0) {
    return <small>Your saved diet leaves out traces and unknown allergens.</small>;
  }
  return (
    <div className="basket-long-choices">
      <CheckboxGroup
        label="Allow, with a warning"
        hint="Traces and unknown allergens are otherwise left out."
        options={options}
        value={values.allowedRisks}
        onValue={(allowedRisks) => edit({ allowedRisks })}
      />
    </div>
  );
}

function DietFields(props: DietFieldsProps): ReactNode {
  const { values, edit, saved } = props;
  const chosen = [...values.avoidAllergens, values.avoidIngredients, values.strictDiet];
  const avoidsAllergens = values.avoidAllergens.length > 0 || !!saved?.avoidAllergens.length;
  return (
    <Collapsible title="Allergens and ingredients" count={chosen.filter(Boolean).length}>
      <AllergenChoices
        label="Allergens to avoid"
        value={values.avoidAllergens}
        onValue={(avoidAllergens) => edit({ avoidAllergens })}
      />
      {avoidsAllergens && <AllowedRisks {...props} />}
      <TextField
        label="Ingredients to avoid"
        hint="With commas between them."
        {...bind(props, "avoidIngredients")}
      />
      <Checkbox
        label="Leave out products that may not fit the diet"
        checked={values.strictDiet}
        onValue={(strictDiet) => edit({ strictDiet })}
      />
    </Collapsible>
  );
}

function StoreFields(props: BasketValuesProps & { country: string }): ReactNode {
  const { values, edit, country } = props;
  const stores = useStoreOptions(
    country,
    ({ id, productCount }) => productCount > 0 || values.storeIds.includes(id),
  );
  const chosen = [...values.storeIds, ...values.categories, values.minCategories];
  return (
    <Collapsible title="Stores and categories" count={chosen.filter(Boolean).length}>
      <FailureNotice failure={stores.failure} />
      <CheckboxGroup
        label="Only these stores"
        options={stores.options}
        value={values.storeIds}
        onValue={(storeIds) => edit({ storeIds })}
      />
      <CheckboxGroup
        label="Only these categories"
        options={useReferenceLists().categories}
        value={values.categories}
        onValue={(categories) => edit({ categories })}
      />
      <NumberField label="Fewest categories" kind="whole" {...bind(props, "minCategories")} />
    </Collapsible>
  );
}

function GoalFields(props: BasketValuesProps): ReactNode {
  const names = Object.keys(GOAL_LABELS) as GoalName[];
  return (
    <Collapsible title="Your own goals" count={names.filter((name) => props.values[name]).length}>
      <small>For one person and day. An empty one stays as usual.</small>
      <div className="grid fields">
        {names.map((name) => (
          <NumberField
            key={name}
            label={GOAL_LABELS[name]}
            kind={goalKindOf(name)}
            {...bind(props, name)}
          />
        ))}
      </div>
    </Collapsible>
  );
}

interface BasketFormProps extends BasketValuesProps {
  defaults: BasketSettingQuery;
  onSubmit: () => unknown;
}

export function BasketForm({ defaults, onSubmit, ...props }: BasketFormProps): ReactNode {
  const { values, edit } = props;
  const country = values.country || (defaults.country?.code ?? "");
  const currency = defaults.country?.currency;
  return (
    <Form className="card basket-form" onSubmit={onSubmit}>
      <div className="grid fields">
        <NumberField
          label={currency ? `Budget (${currency})` : "Budget"}
          required
          {...bind(props, "budget")}
        />
        <CountrySelect value={country} onValue={(to) => edit({ country: to, storeIds: [] })} />
        <NumberField label="People" kind="whole" required {...bind(props, "householdSize")} />
        <NumberField label="Days" kind="whole" required {...bind(props, "days")} />
        <Select
          label="Diet"
          options={[["NONE", "Any"], ...optionsOf(DIETS)]}
          {...bind(props, "diet")}
        />
        <Select label="Shop at" options={STORE_LIMITS} {...bind(props, "maxStores")} />
      </div>
      <Select label="Aim for" options={OBJECTIVES} {...bind(props, "objective")} />
      <CheckboxGroup
        label="Health conditions"
        options={optionsOf(HEALTH_CONDITIONS)}
        value={values.conditions}
        onValue={(conditions) => edit({ conditions })}
      />
      <SavedDiet />
      <div>
        <DietFields {...props} saved={defaults.viewer?.preferences} />
        <StoreFields {...props} country={country} />
        <Collapsible title="Products to keep or leave out" count={values.picks.length}>
          <ProductRules {...props} country={country} />
        </Collapsible>
        {values.objective === "BALANCED" && <GoalFields {...props} />}
      </div>
      <FormActions>
        <SubmitButton>Plan basket</SubmitButton>
      </FormActions>
    </Form>
  );
}
