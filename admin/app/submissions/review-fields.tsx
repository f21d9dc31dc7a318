import type { ReactNode } from "react";
import type { Allergen } from "../../api/index.ts";
import { AllergenChoices } from "../../components/label/allergen-choices.tsx";
import {
  CategorySelect,
  DescriptionList,
  SizeField,
  TextArea,
  TextField,
} from "../../components/ui/index.ts";
import { describeDeclared, hasOwnInput, type ReviewValues, type TextName } from "./form-values.ts";
import { ImageChoices } from "./image-choices.tsx";
import { type ReviewFieldsProps, ReviewNutrition } from "./review-nutrition.tsx";

interface DeclaredProps {
  label: string;
  value: readonly Allergen[] | undefined;
  onValue: (chosen: Allergen[]) => void;
}

function Declared({ label, value, onValue }: DeclaredProps): ReactNode {
  return (
    <details className="declared">
      <summary>
        <span className="muted">{label}:</span> {describeDeclared(value)}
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
  // A correction shows only the fields that it proposes. Curators edit the others.
  const has = (name: keyof ReviewValues): boolean =>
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
      {has("quantity") && <SizeField kind="pack" label="Pack size" {...bind("quantity")} />}
      {has("servingSize") && (
        <SizeField kind="serving" label="Serving size" {...bind("servingSize")} />
      )}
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
      {others.length > 0 && (
        <DescriptionList pairs={others.map(({ label, text }) => [label, text])} />
      )}
    </div>
  );
}

/** The proposed values, as fields that the moderator can correct. */
export function ReviewFields(props: ReviewFieldsProps): ReactNode {
  const { kind, photos } = props.submission;
  return (
    <>
      {kind === "CORRECTION" && photos.length > 0 && <ImageChoices {...props} />}
      <LabelTexts {...props} />
      <ReviewNutrition {...props} />
    </>
  );
}
