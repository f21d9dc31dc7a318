import {
  factEntries,
  type Facts,
  type Field,
  nutrientEntries,
  nutritionTableOf,
} from "../../../lib/food/index.ts";
import {
  equivalentFieldOf,
  factsFromEdits,
  SUBMISSION_SOURCES,
} from "../../../lib/resolve/index.ts";
import type { Category } from "../../catalog/index.ts";
import { type ProductInput, readProductInput } from "../editing/product-input.ts";
import { type Photo, photoUrlOf } from "../photos/photos.ts";
import { factsOfNewProduct } from "./changes.ts";
import type { Submission } from "./submissions.ts";

/** A submission as a moderator would approve it. */
export interface Review {
  submission: Submission;
  photos: readonly Photo[];
  categories: readonly Category[];
  edits?: ProductInput | null;
  isPhotoChecked?: boolean | null;
}

export interface ReviewedValues {
  facts: Facts;
  editedFields: Field[];
  source: string;
}

/** A moderator who names a basis means that the submitter's amounts are on it. */
function withModeratorBasis(facts: Facts, { nutrition }: ProductInput): Facts {
  const table = nutritionTableOf(facts, "nutrition");
  const rebased = { ...facts };
  if (table && nutrition?.basis) {
    for (const [nutrient, value] of nutrientEntries(table)) {
      rebased[`nutrition.${nutrient}`] = { ...value, basis: nutrition.basis };
    }
  }
  return rebased;
}

/** Lays the moderator's edits over what the submitter proposed. `served` is what it corrects. */
export function reviewedValuesOf(review: Review, served: Facts = {}): ReviewedValues {
  const { submission, photos, categories, isPhotoChecked } = review;
  const input = review.edits ?? {};
  const proposed =
    submission.kind === "CORRECTION" ? submission.facts : factsOfNewProduct(submission, photos);
  const facts = withModeratorBasis(proposed, input);
  const edits = readProductInput(input, {
    facts: nutritionTableOf(facts, "nutrition") ? facts : { ...served, ...facts },
    categories,
    photoUrls: photos.map(photoUrlOf),
    argument: "edits",
  });
  // An edited amount replaces the submitter's figure for its equivalent too.
  const outdated = [...edits].flatMap(([field, value]) =>
    value === null ? [] : (equivalentFieldOf(field) ?? []),
  );
  const kept = factEntries(facts).filter(([field]) => !outdated.includes(field));
  return {
    facts: factsFromEdits(new Map([...kept, ...edits])),
    editedFields: [...edits.keys()],
    source: isPhotoChecked ? SUBMISSION_SOURCES.checked : SUBMISSION_SOURCES.unchecked,
  };
}
