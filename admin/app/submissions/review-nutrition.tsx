import type { ReactNode } from "react";
import { send } from "../../api/index.ts";
import { NUTRIENT_NAMES, type NutrientName } from "../../components/label/nutrients.ts";
import { NutritionFields } from "../../components/label/nutrition-fields.tsx";
import {
  hintFrom,
  type PhotoReading,
  ReadingStatus,
  usePhotoReader,
} from "../../components/label/photo-reader.tsx";
import { Button, Notice, Section } from "../../components/ui/index.ts";
import { type Review, servedNutritionOf } from "./form-values.ts";
import type { Submission } from "./submission.ts";

export interface ReviewFieldsProps {
  submission: Submission;
  proposed: Review;
  review: Review;
  edit: (changes: Partial<Review>) => void;
}

/** Those that the submitter said show the table, else all. */
function photosToRead({ photos }: Submission): Submission["photos"] {
  const tables = photos.filter(({ kind }) => kind === "NUTRITION");
  return tables.length > 0 ? tables : photos;
}

/** The proposed table. A photo can fill its gaps, and never overwrites what a person typed. */
export function ReviewNutrition({
  submission,
  proposed,
  review,
  edit,
}: ReviewFieldsProps): ReactNode {
  const { nutrition } = review;
  const served = servedNutritionOf(submission);
  const typed = NUTRIENT_NAMES.filter((name) => nutrition[name]?.trim());
  const isBasisOpen = typed.length === 0 && !served.basis;
  const basis = isBasisOpen ? undefined : (nutrition.basis ?? "PER_100G");
  const fits = (reading: PhotoReading): boolean => !basis || reading.nutrition.basis === basis;

  function fillGaps(reading: PhotoReading): void {
    const gaps = NUTRIENT_NAMES.filter(
      (name) => reading.nutrition[name] && !typed.includes(name) && !served[name],
    );
    if (fits(reading) && gaps.length > 0) {
      const filled = Object.fromEntries(gaps.map((name) => [name, reading.nutrition[name]]));
      edit({ nutrition: { ...nutrition, ...filled, basis: reading.nutrition.basis } });
    }
    if (reading.servingSize && !review.servingSize && submission.kind === "NEW_PRODUCT") {
      edit({ servingSize: reading.servingSize });
    }
  }
  const reader = usePhotoReader(fillGaps, basis);
  const reading = reader.reading && fits(reader.reading) ? reader.reading : undefined;

  function hintFor(name: NutrientName): string | undefined {
    const submitted = proposed.nutrition[name];
    if (reading?.nutrition[name]) {
      return hintFrom(reading, nutrition, name) ?? `Photo: ${reading.nutrition[name]}`;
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
      onClick={() => reader.read(async () => (await send(photo.url, {})).blob())}
    >
      {length > 1 ? `Read photo ${submission.photos.indexOf(photo) + 1}` : "Read from photo"}
    </Button>
  ));

  return (
    <Section title="Nutrition" actions={buttons}>
      <ReadingStatus {...reader} />
      {reader.reading?.nutrition.basis && !reading && (
        <Notice tone="warning">The form is on another basis, so no amount was filled in.</Notice>
      )}
      <NutritionFields
        value={nutrition}
        onChange={(changes) => edit({ nutrition: { ...nutrition, ...changes } })}
        hintFor={hintFor}
        emptyMeans={submission.kind === "CORRECTION" ? "unchanged" : "unknown"}
      />
    </Section>
  );
}
