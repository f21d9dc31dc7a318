import { capitalise, enumInWords, sum } from "../base/index.ts";
import {
  type Allergen,
  ALLERGENS,
  computeRisk,
  NUTRI_SCORE_GRADES,
  presencesOf,
  type Profile,
  type ScoreInputs,
  scoreSummaryOf,
  type UnhealthinessModel,
} from "../food/index.ts";

type DerivedValue = string | number | null;

/** The findings and scores that follow from a product's facts, by their path on `Product`. */
export type DerivedValues = Record<string, DerivedValue>;

/** The derived values that changed, by subject: before and after. */
export type Effects = Record<string, [DerivedValue, DerivedValue]>;

export interface Effect {
  subject: string;
  label: string;
  before: DerivedValue;
  after: DerivedValue;
  message: string;
}

const GRADE = "scores.nutriScore.grade";

/** Each subject's label, and the weight of a change in it when conflicts are ordered. */
const SUBJECTS = new Map<string, [label: string, weight: number]>([
  ...ALLERGENS.map((allergen): [string, [string, number]] => [
    `allergens.${allergen}`,
    [capitalise(enumInWords(allergen)), 100],
  ]),
  ["ingredients.vegan", ["Vegan", 50]],
  ["ingredients.vegetarian", ["Vegetarian", 50]],
  [GRADE, ["Nutri-Score", 20]],
  ["category", ["Category", 10]],
  ["scores.unhealthiness.value", ["Unhealthiness", 1]],
  ["scores.risk.value", ["Risk score", 0.25]],
]);

export function derivedValuesOf(
  profile: Profile,
  { inputs, model }: { inputs: ScoreInputs; model: UnhealthinessModel },
): DerivedValues {
  const scores = scoreSummaryOf(inputs, model);
  const presences = Object.entries(presencesOf(profile));
  return {
    ...Object.fromEntries(
      presences.map(([allergen, presence]) => [`allergens.${allergen}`, presence]),
    ),
    "ingredients.vegan": profile.vegan,
    "ingredients.vegetarian": profile.vegetarian,
    category: profile.category,
    [GRADE]: scores.nutriScore,
    "scores.unhealthiness.value": scores.unhealthiness,
    "scores.risk.value": computeRisk(inputs)?.value ?? null,
  };
}

export function effectsBetween(before: DerivedValues, after: DerivedValues): Effects {
  const changed = [...SUBJECTS.keys()].filter((subject) => before[subject] !== after[subject]);
  return Object.fromEntries(
    changed.map((subject) => [subject, [before[subject] ?? null, after[subject] ?? null]]),
  );
}

function formatValue(value: DerivedValue): string {
  return typeof value === "string" && value.length > 1
    ? enumInWords(value).replaceAll("-", " ")
    : String(value ?? "none");
}

/** Describes the effects in words, the most important first. */
export function describeEffects(effects: Effects): Effect[] {
  return [...SUBJECTS].flatMap(([subject, [label]]) => {
    const [before, after] = effects[subject] ?? [];
    if (before === undefined || after === undefined) {
      return [];
    }
    return [
      {
        subject,
        label,
        before,
        after,
        message: `${label}: ${formatValue(before)} to ${formatValue(after)}`,
      },
    ];
  });
}

/** Measures how far a value moves: in points, in grades, or else as one step. */
function distanceOf(subject: string, [before, after]: [DerivedValue, DerivedValue]): number {
  if (subject === GRADE && before && after) {
    const positionOf = (grade: DerivedValue): number =>
      NUTRI_SCORE_GRADES.findIndex((each) => each === grade);
    return Math.abs(positionOf(before) - positionOf(after));
  }
  return typeof before === "number" && typeof after === "number" ? Math.abs(before - after) : 1;
}

/** Scores how much these effects matter to a shopper. */
export function impactScoreOf(effects: Effects): number {
  const weights = Object.entries(effects).map(
    ([subject, change]) => (SUBJECTS.get(subject)?.[1] ?? 0) * distanceOf(subject, change),
  );
  return Math.ceil(sum(weights));
}

/** The allergens whose finding becomes less cautious. */
export function loweredAllergens(effects: Effects): Allergen[] {
  return ALLERGENS.filter((allergen) => {
    const [before, after] = effects[`allergens.${allergen}`] ?? [];
    return before === "CONTAINS" || (before === "MAY_CONTAIN" && after !== "CONTAINS");
  });
}
