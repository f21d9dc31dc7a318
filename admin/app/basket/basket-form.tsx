import type { ReactNode } from "react";
import type { BasketSettingQuery } from "../../api/index.ts";
import { ALLERGENS, DIETS } from "../../components/product/options.ts";
import {
  Badge,
  CheckboxGroup,
  CountrySelect,
  FailureNotice,
  Form,
  FormActions,
  humanise,
  Notice,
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
  type GoalName,
} from "./form-values.ts";
import { ProductRules } from "./product-rules.tsx";

const CONDITIONS = optionsOf(["DIABETES", "HYPERTENSION", "WEIGHT_LOSS"] as const);

const OBJECTIVES: Option<BasketValues["objective"]>[] = [
  ["BALANCED", "A balanced diet"],
  ["WEIGHTED_SCORE", "NutriKart’s weighted score"],
];

const STRICTNESS: Option<BasketValues["strictness"][number]>[] = [
  ["strictDiet", "Products that may not fit the diet"],
  ["strictAllergens", "Products whose allergens are unknown"],
  ["avoidTraces", "Products that may contain traces"],
];

type TextName = {
  [Name in keyof BasketValues]-?: BasketValues[Name] extends string | undefined ? Name : never;
}[keyof BasketValues];

interface Binding {
  name: string;
  value: string;
  onValue: (value: string) => void;
}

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

function DietFields(props: BasketValuesProps): ReactNode {
  const { values, edit } = props;
  const chosen = [...values.avoidAllergens, ...values.strictness, values.avoidIngredients];
  return (
    <Collapsible title="Allergens and ingredients" count={chosen.filter(Boolean).length}>
      <CheckboxGroup
        label="Allergens to avoid"
        options={optionsOf(ALLERGENS)}
        value={values.avoidAllergens}
        onValue={(avoidAllergens) => edit({ avoidAllergens })}
      />
      <TextField
        label="Ingredients to avoid"
        hint="With commas between them."
        {...bind(props, "avoidIngredients")}
      />
      <div className="basket-long-choices">
        <CheckboxGroup
          label="Also leave out"
          options={STRICTNESS}
          value={values.strictness}
          onValue={(strictness) => edit({ strictness })}
        />
      </div>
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
      <NumberField label="Fewest categories" {...bind(props, "minCategories")} />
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
          <NumberField key={name} label={GOAL_LABELS[name]} {...bind(props, name)} />
        ))}
      </div>
    </Collapsible>
  );
}

function SavedPreferences({ viewer }: BasketSettingQuery): ReactNode {
  const saved = viewer?.preferences;
  const rules = saved && [
    ...[saved.diet, ...saved.healthConditions].filter((each) => each !== "NONE").map(humanise),
    ...[...saved.avoidAllergens.map(humanise), ...saved.avoidIngredients].map(
      (each) => `no ${each}`,
    ),
  ];
  return (
    !!rules?.length && (
      <Notice>Your saved preferences always apply: {rules.join(", ").toLowerCase()}.</Notice>
    )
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
        <NumberField label="People" required {...bind(props, "householdSize")} />
        <NumberField label="Days" required {...bind(props, "days")} />
        <Select
          label="Diet"
          options={[["NONE", "Any"], ...optionsOf(DIETS)]}
          {...bind(props, "diet")}
        />
        <Select label="Aim for" options={OBJECTIVES} {...bind(props, "objective")} />
      </div>
      <CheckboxGroup
        label="Health conditions"
        options={CONDITIONS}
        value={values.conditions}
        onValue={(conditions) => edit({ conditions })}
      />
      <SavedPreferences {...defaults} />
      <div>
        <DietFields {...props} />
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
