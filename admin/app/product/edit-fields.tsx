import type { ReactNode } from "react";
import type { Allergen, Controversy } from "../../api/index.ts";
import { NutritionFields } from "../../components/label/nutrition-fields.tsx";
import type { NutritionValues } from "../../components/label/nutrition-values.ts";
import { NOVA_GROUPS, PREPARATION_METHODS } from "../../components/product/options.ts";
import {
  CategorySelect,
  CheckboxGroup,
  CountryField,
  NumberField,
  type Option,
  optionsOf,
  Section,
  Select,
  SizeField,
  TextArea,
  TextField,
  UNKNOWN,
} from "../../components/ui/index.ts";
import {
  inputKeyOf,
  nutritionValuesOf,
  type ProductValues,
  splitList,
  type TableName,
} from "./edit-input.ts";
import { fieldsOf, type ProductProps } from "./product.ts";

const METHODS = ["RAW", ...PREPARATION_METHODS.filter((method) => method !== "RAW")];
const CONTROVERSIES: Controversy[] = ["NONE", "MINOR", "PALM_OIL", "MODERATE", "SERIOUS"];

interface EditFieldsProps extends ProductProps {
  values: ProductValues;
  onEdit: (changes: ProductValues) => void;
}

interface Binding {
  name: string | undefined;
  value: string;
  onValue: (text: string) => void;
}

function bindingOf({ values, onEdit }: EditFieldsProps, path: string): Binding {
  return {
    name: inputKeyOf(path),
    value: values[path] ?? "",
    onValue: (text) => onEdit({ [path]: text }),
  };
}

function ListChoices(props: {
  label: string;
  options: readonly Option[];
  binding: Binding;
}): ReactNode {
  const { label, options, binding } = props;
  return (
    <CheckboxGroup
      label={label}
      options={options}
      value={splitList(binding.value)}
      onValue={(chosen) => binding.onValue(chosen.toSorted().join(", "))}
    />
  );
}

function Amounts({ table, ...form }: EditFieldsProps & { table: TableName }): ReactNode {
  function edit(changes: NutritionValues): void {
    const entries = Object.entries(changes).map(
      ([key, text]) => [`${table}.${key}`, text] as const,
    );
    form.onEdit(Object.fromEntries(entries));
  }
  return <NutritionFields value={nutritionValuesOf(form.values, table)} onChange={edit} />;
}

function MoreFields(form: EditFieldsProps): ReactNode {
  const bind = (path: string): Binding => bindingOf(form, path);
  const extras = fieldsOf(form.product).filter(({ field }) =>
    /^(names|ingredients\.texts|images)\./.test(field),
  );
  return (
    <div className="stack">
      <div className="grid fields">
        <TextField label="Language of the name" hint="Such as pl." {...bind("language")} />
        <TextField label="Language of the ingredients" {...bind("ingredients.language")} />
        <Select
          label="NOVA group"
          blank={UNKNOWN}
          options={optionsOf(NOVA_GROUPS)}
          {...bind("scores.novaGroup")}
        />
        <Select
          label="Preparation method"
          blank={UNKNOWN}
          options={optionsOf(METHODS)}
          {...bind("preparationMethod")}
        />
        <Select
          label="Controversy"
          blank="Automatic"
          options={optionsOf(CONTROVERSIES)}
          {...bind("scores.controversy")}
        />
        <NumberField
          label="Fruit and vegetables (%)"
          {...bind("ingredients.fruitVegetablesLegumes")}
        />
      </div>
      <TextField label="Stores" hint="With commas between them." {...bind("stores")} />
      <TextField
        label="Labels"
        hint="With commas between them, such as en:organic."
        {...bind("labels")}
      />
      <CountryField isList label="Sold in" placeholder="Any country" {...bind("countries")} />
      {extras.map(({ field, label }) => (
        <TextArea key={field} label={label} {...bind(field)} />
      ))}
    </div>
  );
}

export function EditFields(form: EditFieldsProps): ReactNode {
  const bind = (path: string): Binding => bindingOf(form, path);
  const allergens = optionsOf<Allergen>(form.product.allergens.map(({ allergen }) => allergen));
  return (
    <div className="stack">
      <TextField label="Name" {...bind("name")} />
      <div className="grid fields">
        <TextField label="Brand" {...bind("brand")} />
        <CategorySelect blank="Automatic" {...bind("category")} />
        <SizeField kind="pack" label="Pack size" {...bind("quantity")} />
        <SizeField kind="serving" label="Serving size" {...bind("servingSize")} />
      </div>
      <Section title="Nutrition">
        <Amounts table="nutrition" {...form} />
      </Section>
      <TextArea label="Ingredients" {...bind("ingredients.text")} />
      <ListChoices label="Declared allergens" options={allergens} binding={bind("allergens")} />
      <ListChoices label="Declared traces" options={allergens} binding={bind("traces")} />
      <details>
        <summary>Nutrition as prepared</summary>
        <Amounts table="preparedNutrition" {...form} />
      </details>
      <details>
        <summary>Languages, countries, stores and more</summary>
        <MoreFields {...form} />
      </details>
    </div>
  );
}
