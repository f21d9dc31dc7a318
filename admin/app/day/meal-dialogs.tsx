import { type ReactNode, useState } from "react";
import {
  Failure,
  graphql,
  type MealEntryFragment,
  type MealNutritionInput,
  type MealUnit,
  type MealUpdateInput,
  mutate,
  type ProductNameFragment,
} from "../../api/index.ts";
import { logMeal } from "../../api/meal-outbox.ts";
import { JOURNAL_NUTRIENTS, NUTRIENTS } from "../../components/label/nutrients.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { ProductPicker } from "../../components/product/product-picker.tsx";
import {
  announce,
  FormDialog,
  type FormValues,
  NumberField,
  PastDayField,
  Select,
  TextField,
  todayIn,
  useRevision,
  useViewer,
} from "../../components/ui/index.ts";
import { fromFieldTime, toFieldTime } from "./dates.ts";

const UPDATE = graphql(`
  mutation UpdateMeal($id: ID!, $input: MealUpdateInput!, $revision: String) {
    mealUpdate(id: $id, input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const UNIT_FIELDS = { GRAM: "grams", MILLILITRE: "millilitres", SERVING: "servings" } as const;

/**
 * A meal's amount and unit. The amount's field is named for its unit, to match the server's errors.
 */
function AmountFields({ meal }: { meal?: MealEntryFragment }): ReactNode {
  const [unit, setUnit] = useState<MealUnit>(meal?.unit ?? "GRAM");
  return (
    <>
      <NumberField label="Amount" name={UNIT_FIELDS[unit]} defaultValue={meal?.amount} required />
      <Select
        label="Unit"
        value={unit}
        onValue={(value) => setUnit(value as MealUnit)}
        options={Object.entries(UNIT_FIELDS)}
      />
    </>
  );
}

function parseAmount(values: FormValues): MealUpdateInput {
  return Object.fromEntries(Object.values(UNIT_FIELDS).map((name) => [name, values.number(name)]));
}

function FreeEntryFields({ meal }: { meal?: MealEntryFragment }): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={meal?.name} maxLength={200} required />
      <p className="muted">What it held in all. Leave out what you do not know.</p>
      <div className="grid fields">
        {JOURNAL_NUTRIENTS.map((name) => (
          <NumberField
            key={name}
            label={NUTRIENTS[name].labelWithUnit}
            name={name}
            defaultValue={meal?.nutrition[name] ?? ""}
          />
        ))}
      </div>
    </>
  );
}

function parseFreeEntry(values: FormValues): { name: string; nutrition: MealNutritionInput } {
  const nutrition = Object.fromEntries(
    JOURNAL_NUTRIENTS.map((name) => [name, values.number(name)]),
  );
  return { name: values.text("name"), nutrition };
}

function TimeField({ value, zone }: { value: string; zone: string }): ReactNode {
  return (
    <PastDayField
      label="Eaten at"
      name="eatenAt"
      type="datetime-local"
      zone={zone}
      defaultValue={value}
    />
  );
}

interface LogProps {
  date: string;
  zone: string;
  recent: readonly ProductNameFragment[];
}

export function LogMealDialog({ date, zone, recent }: LogProps): ReactNode {
  const userId = useViewer()?.id ?? "";
  const [isFree, setIsFree] = useState(false);
  const [product, setProduct] = useState<ProductNameFragment>();
  const [time] = useState(() =>
    date === todayIn(zone) ? toFieldTime(zone, Date.now()) : `${date}T12:00`,
  );

  async function log(values: FormValues): Promise<void> {
    if (!isFree && !product) {
      throw new Failure([{ message: "Choose a product, or log a free entry." }]);
    }
    const name = isFree || !product ? values.text("name") : nameOf(product);
    const food = isFree
      ? parseFreeEntry(values)
      : { productId: product?.id, ...parseAmount(values) };
    const eatenAt = fromFieldTime(zone, values.text("eatenAt"));
    const isStored = await logMeal(userId, name, { ...food, eatenAt });
    announce(isStored ? `Logged ${name}.` : `${name} will be sent when the connection is back.`);
  }

  return (
    <FormDialog title="Log a meal" submitLabel="Log meal" onSubmit={log}>
      <Select
        label="Kind of entry"
        onValue={(kind) => setIsFree(kind === "free")}
        options={[
          ["product", "A product from the catalog"],
          ["free", "A free entry"],
        ]}
      />
      {isFree ? (
        <FreeEntryFields />
      ) : (
        <>
          <ProductPicker
            suggestions={{ label: "This week's products", products: recent }}
            emptyHint="A free entry can hold it."
            value={product}
            onValue={setProduct}
          />
          <div className="grid fields">
            <AmountFields />
          </div>
        </>
      )}
      <TimeField value={time} zone={zone} />
    </FormDialog>
  );
}

export function EditMealDialog(props: { meal: MealEntryFragment; zone: string }): ReactNode {
  const [{ meal, zone }] = useState(props);
  const send = useRevision(props.meal.revision);
  const time = toFieldTime(zone, meal.eatenAt);

  async function save(values: FormValues): Promise<void> {
    const typed = values.text("eatenAt");
    const eatenAt = typed === time ? undefined : fromFieldTime(zone, typed);
    const food = meal.isFreeEntry ? parseFreeEntry(values) : parseAmount(values);
    const input = { ...food, eatenAt };
    await send((revision) => mutate(UPDATE, { id: meal.id, input, revision }));
    announce(`Saved ${meal.name}.`);
  }

  return (
    <FormDialog title={`Edit ${meal.name}`} submitLabel="Save" onSubmit={save}>
      {meal.isFreeEntry ? (
        <FreeEntryFields meal={meal} />
      ) : (
        <div className="grid fields">
          <AmountFields meal={meal} />
        </div>
      )}
      <TimeField value={time} zone={zone} />
    </FormDialog>
  );
}
