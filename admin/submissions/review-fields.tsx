import type { ReactNode } from "react";
import type { Allergen } from "../api/index.ts";
import { AllergenChoices } from "../label/allergen-choices.tsx";

import { NutritionFields } from "../label/nutrition-fields.tsx";
import type { NutrientName, TypedNutrition } from "../label/typed-nutrition.ts";
import { CategorySelect, Facts, inWords, Section, TextArea, TextField } from "../ui/index.ts";
import { hasOwnInput, type Review, servedNutritionOf, type TextName } from "./review.ts";
import type { Submission } from "./submission.ts";

interface ReviewFieldsProps {
  submission: Submission;
  proposed: Review;
  review: Review;
  edit: (changes: Partial<Review>) => void;
}

interface DeclaredProps {
  label: string;
  value: readonly Allergen[] | undefined;
  onValue: (chosen: Allergen[]) => void;
}

function Declared({ label, value, onValue }: DeclaredProps): ReactNode {
  return (
    <details className="declared">
      <summary>
        <span className="muted">{label}:</span>{" "}
        {value ? value.map(inWords).join(", ") || "None declared" : "Not stated"}
      </summary>
      <AllergenChoices
        label={`${label}, as the label says`}
        value={value ?? []}
        onValue={onValue}
      />
    </details>
  );
}

function LabelTexts({ submission, proposed, review, edit }: ReviewFieldsProps): ReactNode {
  // A correction is about the fields that it names. Curators edit the others.
  const has = (name: keyof Review): boolean =>
    submission.kind === "NEW_PRODUCT" || proposed[name] !== undefined;
  const bind = (
    name: TextName,
  ): { name: string; value: string; onValue: (text: string) => void } => ({
    name,
    value: review[name] ?? "",
    onValue: (text) => edit({ [name]: text }),
  });
  const others = submission.values.filter(({ field }) => !hasOwnInput(field));

  return (
    <div className="label-texts">
      {has("name") && <TextField label="Name" {...bind("name")} />}
      {has("brand") && <TextField label="Brand" {...bind("brand")} />}
      {has("category") && <CategorySelect blank="Unknown" {...bind("category")} />}
      {has("quantity") && <TextField label="Pack size" {...bind("quantity")} />}
      {has("servingSize") && <TextField label="Serving size" {...bind("servingSize")} />}
      {has("ingredients") && <TextArea label="Ingredients" {...bind("ingredients")} />}
      {has("allergens") && (
        <Declared
          label="Contains"
          value={review.allergens}
          onValue={(allergens) => edit({ allergens })}
        />
      )}
      {has("traces") && (
        <Declared
          label="May contain"
          value={review.traces}
          onValue={(traces) => edit({ traces })}
        />
      )}
      {others.length > 0 && <Facts pairs={others.map(({ label, text }) => [label, text])} />}
    </div>
  );
}

/** What was proposed, for the moderator to mend. */
export function ReviewFields(props: ReviewFieldsProps): ReactNode {
  const { submission, proposed, review, edit } = props;
  const served = servedNutritionOf(submission);
  const editNutrition = (changes: TypedNutrition): void =>
    edit({ nutrition: { ...review.nutrition, ...changes } });

  function hintFor(name: NutrientName): string | undefined {
    const submitted = proposed.nutrition[name];
    if (submitted !== undefined && submitted !== review.nutrition[name]) {
      return `Submitted: ${submitted}`;
    }
    const isComparable = served.basis === review.nutrition.basis;
    return isComparable && served[name] ? `Now: ${served[name]}` : undefined;
  }

  return (
    <>
      <LabelTexts {...props} />
      <Section title="Nutrition">
        <NutritionFields value={review.nutrition} onChange={editNutrition} hintFor={hintFor} />
      </Section>
    </>
  );
}
