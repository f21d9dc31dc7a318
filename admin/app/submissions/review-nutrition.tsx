import type { ReactNode } from "react";
import { type DecisionPreviewFragment, fetchRoute } from "../../api/index.ts";
import { NUTRIENT_NAMES, type NutrientName } from "../../components/label/nutrients.ts";
import { NutritionFields } from "../../components/label/nutrition-fields.tsx";
import {
  confidenceHint,
  type ParsedLabel,
  PhotoReaderStatus,
  usePhotoReader,
} from "../../components/label/photo-reader.tsx";
import { Button, Notice, Section } from "../../components/ui/index.ts";
import { type ReviewValues, servedNutritionOf } from "./form-values.ts";
import type { Submission } from "./submission.ts";

export interface ReviewFieldsProps {
  submission: Submission;
  proposed: ReviewValues;
  review: ReviewValues;
  edit: (changes: Partial<ReviewValues>) => void;
  preview: DecisionPreviewFragment | undefined;
}

/** The photos that the submitter marked as showing nutrition, else all of them. */
function photosToRead({ photos }: Submission): Submission["photos"] {
  const tables = photos.filter(({ kind }) => kind === "NUTRITION");
  return tables.length > 0 ? tables : photos;
}

/** The proposed nutrition. A photo can fill its gaps, and never overwrites what a person typed. */
export function ReviewNutrition({
  submission,
  proposed,
  review,
  edit,
  preview,
}: ReviewFieldsProps): ReactNode {
  const { nutrition } = review;
  const served = servedNutritionOf(submission);
  const typed = NUTRIENT_NAMES.filter((name) => nutrition[name]?.trim());
  const isBasisOpen = typed.length === 0 && !served.basis;
  const basis = isBasisOpen ? undefined : (nutrition.basis ?? "PER_100G");
  const matchesBasis = (parsed: ParsedLabel): boolean => !basis || parsed.nutrition.basis === basis;

  const wiped = (preview?.changes ?? [])
    .filter(({ field, after }) => field.startsWith("nutrition.") && !after)
    .map(({ label }) => label.toLowerCase());

  function fillGaps(parsed: ParsedLabel): void {
    const gaps = NUTRIENT_NAMES.filter(
      (name) => parsed.nutrition[name] && !typed.includes(name) && !served[name],
    );
    if (matchesBasis(parsed) && gaps.length > 0) {
      const filled = Object.fromEntries(gaps.map((name) => [name, parsed.nutrition[name]]));
      edit({ nutrition: { ...nutrition, ...filled, basis: parsed.nutrition.basis } });
    }
    if (parsed.servingSize && !review.servingSize && submission.kind === "NEW_PRODUCT") {
      edit({ servingSize: parsed.servingSize });
    }
  }
  const reader = usePhotoReader(fillGaps, basis);
  const parsed = reader.parsed && matchesBasis(reader.parsed) ? reader.parsed : undefined;

  function hintFor(name: NutrientName): string | undefined {
    const submitted = proposed.nutrition[name];
    if (parsed?.nutrition[name]) {
      return confidenceHint(parsed, nutrition, name) ?? `Photo: ${parsed.nutrition[name]}`;
    }
    if (submitted !== undefined && submitted !== nutrition[name]) {
      return `Submitted: ${submitted}`;
    }
    return served.basis === nutrition.basis && served[name] ? `Now: ${served[name]}` : undefined;
  }

  const buttons = photosToRead(submission).map((photo, _, { length }) => (
    <Button
      key={photo.id}
      variant="quiet"
      isBusy={reader.isBusy}
      onClick={() => reader.read(async () => (await fetchRoute(photo.url, {})).blob())}
    >
      {length > 1 ? `Read photo ${submission.photos.indexOf(photo) + 1}` : "Read from photo"}
    </Button>
  ));

  return (
    <Section title="Nutrition" actions={buttons}>
      <PhotoReaderStatus {...reader} />
      {reader.parsed?.nutrition.basis && !parsed && (
        <Notice tone="warning">The form is on another basis, so no amount was filled in.</Notice>
      )}
      <NutritionFields
        value={nutrition}
        onChange={(changes) => edit({ nutrition: { ...nutrition, ...changes } })}
        hintFor={hintFor}
        emptyMeaning={
          submission.kind === "CORRECTION" && wiped.length === 0 ? "unchanged" : "unknown"
        }
      />
      {wiped.length > 0 && (
        <Notice tone="warning">
          Approval wipes the product’s {wiped.join(", ")}. Enter the amounts that are to stay.
        </Notice>
      )}
    </Section>
  );
}
