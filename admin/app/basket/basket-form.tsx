import type { ReactNode } from "react";
import type { BasketSettingQuery } from "../../api/index.ts";
import { ALLERGENS, DIETS } from "../../components/product/options.ts";
import {
  Badge,
  Choices,
  CountrySelect,
  FailureNotice,
  Form,
  FormActions,
  inWords,
  Notice,
  NumberField,
  type Option,
  optionsOf,
  Select,
  SubmitButton,
  TextField,
  useReference,
} from "../../components/ui/index.ts";
import { useStoreOptions } from "../../components/use-store-options.ts";
import { type GoalName, GOALS, type Wishes, type WishesProps } from "./form-values.ts";
import { Picks } from "./product-rules.tsx";

const CONDITIONS = optionsOf(["DIABETES", "HYPERTENSION", "WEIGHT_LOSS"] as const);

const OBJECTIVES: Option<Wishes["objective"]>[] = [
  ["BALANCED", "A balanced diet"],
  ["WEIGHTED_SCORE", "NutriKart’s weighted score"],
];

const STRICTNESS: Option<Wishes["strictness"][number]>[] = [
  ["strictDiet", "Products that may not fit the diet"],
  ["strictAllergens", "Products whose allergens are unknown"],
  ["avoidTraces", "Products that may contain traces"],
];

type TextName = {
  [Name in keyof Wishes]-?: Wishes[Name] extends string | undefined ? Name : never;
}[keyof Wishes];

interface Binding {
  name: string;
  value: string;
  onValue: (value: string) => void;
}

function bind({ wishes, edit }: WishesProps, name: TextName): Binding {
  return { name, value: wishes[name] ?? "", onValue: (value) => edit({ [name]: value }) };
}

function Fold(props: { title: string; count: number; children: ReactNode }): ReactNode {
  return (
    <details className="basket-fold">
      <summary>
        {props.title} {props.count > 0 && <Badge tone="accent">{props.count} set</Badge>}
      </summary>
      <div className="stack">{props.children}</div>
    </details>
  );
}

function DietFields(props: WishesProps): ReactNode {
  const { wishes, edit } = props;
  const chosen = [...wishes.avoidAllergens, ...wishes.strictness, wishes.avoidIngredients];
  return (
    <Fold title="Allergens and ingredients" count={chosen.filter(Boolean).length}>
      <Choices
        label="Allergens to avoid"
        options={optionsOf(ALLERGENS)}
        value={wishes.avoidAllergens}
        onValue={(avoidAllergens) => edit({ avoidAllergens })}
      />
      <TextField
        label="Ingredients to avoid"
        hint="With commas between them."
        {...bind(props, "avoidIngredients")}
      />
      <div className="basket-long-choices">
        <Choices
          label="Also leave out"
          options={STRICTNESS}
          value={wishes.strictness}
          onValue={(strictness) => edit({ strictness })}
        />
      </div>
    </Fold>
  );
}

function ShelfFields(props: WishesProps & { country: string }): ReactNode {
  const { wishes, edit, country } = props;
  const stores = useStoreOptions(
    country,
    ({ id, productCount }) => productCount > 0 || wishes.storeIds.includes(id),
  );
  const chosen = [...wishes.storeIds, ...wishes.categories, wishes.minCategories];
  return (
    <Fold title="Stores and categories" count={chosen.filter(Boolean).length}>
      <FailureNotice failure={stores.failure} />
      <Choices
        label="Only these stores"
        options={stores.options}
        value={wishes.storeIds}
        onValue={(storeIds) => edit({ storeIds })}
      />
      <Choices
        label="Only these categories"
        options={useReference().categories}
        value={wishes.categories}
        onValue={(categories) => edit({ categories })}
      />
      <NumberField label="Fewest categories" {...bind(props, "minCategories")} />
    </Fold>
  );
}

function GoalFields(props: WishesProps): ReactNode {
  const names = Object.keys(GOALS) as GoalName[];
  return (
    <Fold title="Your own goals" count={names.filter((name) => props.wishes[name]).length}>
      <small>For one person and day. An empty one stays as usual.</small>
      <div className="grid fields">
        {names.map((name) => (
          <NumberField key={name} label={GOALS[name]} {...bind(props, name)} />
        ))}
      </div>
    </Fold>
  );
}

function SavedPreferences({ viewer }: BasketSettingQuery): ReactNode {
  const saved = viewer?.preferences;
  const rules = saved && [
    ...[saved.diet, ...saved.healthConditions].filter((each) => each !== "NONE").map(inWords),
    ...[...saved.avoidAllergens.map(inWords), ...saved.avoidIngredients].map(
      (each) => `no ${each}`,
    ),
  ];
  return (
    !!rules?.length && (
      <Notice>Your saved preferences always apply: {rules.join(", ").toLowerCase()}.</Notice>
    )
  );
}

interface WishesFormProps extends WishesProps {
  setting: BasketSettingQuery;
  onSubmit: () => unknown;
}

export function WishesForm({ setting, onSubmit, ...props }: WishesFormProps): ReactNode {
  const { wishes, edit } = props;
  const country = wishes.country || (setting.country?.code ?? "");
  const currency = setting.country?.currency;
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
      <Choices
        label="Health conditions"
        options={CONDITIONS}
        value={wishes.conditions}
        onValue={(conditions) => edit({ conditions })}
      />
      <SavedPreferences {...setting} />
      <div>
        <DietFields {...props} />
        <ShelfFields {...props} country={country} />
        <Fold title="Products to keep or leave out" count={wishes.picks.length}>
          <Picks {...props} country={country} />
        </Fold>
        {wishes.objective === "BALANCED" && <GoalFields {...props} />}
      </div>
      <FormActions>
        <SubmitButton>Plan basket</SubmitButton>
      </FormActions>
    </Form>
  );
}
