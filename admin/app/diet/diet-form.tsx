import type { ReactNode } from "react";
import { type Allergen, graphql, mutate, type RestrictionsFragment } from "../../api/index.ts";
import { AllergenChoices } from "../../components/label/allergen-choices.tsx";
import { ALLERGENS, DIETS, HEALTH_CONDITIONS } from "../../components/product/options.ts";
import {
  announce,
  Button,
  Checkbox,
  CheckboxGroup,
  Form,
  FormActions,
  optionsOf,
  Section,
  Select,
  splitAtCommas,
  SubmitButton,
  TextField,
  useDraft,
} from "../../components/ui/index.ts";

const SAVE = graphql(`
  mutation SaveDiet($input: PreferencesInput!, $revision: String!) {
    preferencesUpdate(input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

interface DietValues extends Omit<RestrictionsFragment, "avoidAllergens" | "avoidIngredients"> {
  /** Only the boxes that were changed, so that an allergen saved in another tab is never lost. */
  ticks: Partial<Record<Allergen, boolean>>;
  ingredients: string;
}

interface DietFormProps {
  userId: string;
  saved: RestrictionsFragment & { revision: string };
}

export function DietForm({ userId, saved }: DietFormProps): ReactNode {
  const { edits, edit, discard, send } = useDraft<DietValues>(`diet ${userId}`, saved.revision);
  const { ticks, ingredients, ...otherEdits } = edits;
  const values = { ...saved, ...otherEdits };
  const allergens = ALLERGENS.filter(
    (allergen) => ticks?.[allergen] ?? saved.avoidAllergens.includes(allergen),
  );

  function tick(chosen: Allergen[]): void {
    const changed = ALLERGENS.filter((each) => chosen.includes(each) !== allergens.includes(each));
    const changes = Object.fromEntries(changed.map((each) => [each, chosen.includes(each)]));
    // Someone who names a first allergy starts from the cautious choices.
    const caution = allergens.length === 0 && { avoidTraces: true, strictAllergens: true };
    edit({ ticks: { ...ticks, ...changes }, ...caution });
  }

  async function save(): Promise<void> {
    const input = {
      ...otherEdits,
      avoidAllergens: ticks && allergens,
      avoidIngredients: ingredients === undefined ? undefined : splitAtCommas(ingredients),
    };
    await send((revision) => mutate(SAVE, { input, revision }));
    discard();
    announce("Your diet and allergies are saved.");
  }

  return (
    <Form className="card diet-form" onSubmit={save}>
      <Section title="Allergies">
        <AllergenChoices label="Allergens to avoid" value={allergens} onValue={tick} />
        {allergens.length > 0 && (
          <>
            <Checkbox
              label="Leave out products that may contain traces of them"
              checked={values.avoidTraces}
              onValue={(avoidTraces) => edit({ avoidTraces })}
            />
            <Checkbox
              label="Leave out products whose allergens are unknown"
              checked={values.strictAllergens}
              onValue={(strictAllergens) => edit({ strictAllergens })}
            />
          </>
        )}
        <small>
          Any risk that is not left out is marked. The data can be wrong or old, so check each pack.
        </small>
      </Section>
      <Section title="Diet">
        <div className="grid fields">
          <Select
            label="Diet"
            options={[["NONE", "Any"], ...optionsOf(DIETS)]}
            value={values.diet}
            onValue={(diet) => edit({ diet: diet as DietValues["diet"] })}
          />
          <TextField
            label="Ingredients to avoid"
            name="avoidIngredients"
            hint="With commas between them."
            value={ingredients ?? saved.avoidIngredients.join(", ")}
            onValue={(text) => edit({ ingredients: text })}
          />
        </div>
        {values.diet !== "NONE" && (
          <Checkbox
            label="Leave out products that may not fit the diet"
            checked={values.strictDiet}
            onValue={(strictDiet) => edit({ strictDiet })}
          />
        )}
        <CheckboxGroup
          label="Health conditions"
          hint="Shopping filters, not medical advice."
          options={optionsOf(HEALTH_CONDITIONS)}
          value={values.healthConditions}
          onValue={(healthConditions) => edit({ healthConditions })}
        />
      </Section>
      <FormActions>
        {Object.keys(edits).length > 0 && (
          <>
            <span className="muted">Not saved yet.</span>
            <Button onClick={discard}>Discard changes</Button>
          </>
        )}
        <SubmitButton>Save</SubmitButton>
      </FormActions>
    </Form>
  );
}
