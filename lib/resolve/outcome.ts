import { capitalise, enumInWords, sum } from "../base/index.ts";
import {
  ALLERGENS,
  computeRisk,
  NUTRI_SCORE_GRADES,
  presencesOf,
  type Profile,
  type ScoreInputs,
  scoreSummaryOf,
  type UnhealthinessModel,
} from "../food/index.ts";

type Finding = string | number | null;

/** The findings and scores that follow from a product's facts, by their path on `Product`. */
export type Outcome = Record<string, Finding>;

/** By subject: before and after. */
export type Effects = Record<string, [Finding, Finding]>;

export interface Effect {
  subject: string;
  label: string;
  before: Finding;
  after: Finding;
  message: string;
}

const GRADE = "scores.nutriScore.grade";

/** Each subject's name, and how much a change in it weighs when the queue is ordered. */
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

export function outcomeOf(
  profile: Profile,
  { inputs, model }: { inputs: ScoreInputs; model: UnhealthinessModel },
): Outcome {
  const keys = scoreSummaryOf(inputs, model);
  const presences = Object.entries(presencesOf(profile));
  return {
    ...Object.fromEntries(
      presences.map(([allergen, presence]) => [`allergens.${allergen}`, presence]),
    ),
    "ingredients.vegan": profile.vegan,
    "ingredients.vegetarian": profile.vegetarian,
    category: profile.category,
    [GRADE]: keys.nutriScore,
    "scores.unhealthiness.value": keys.unhealthiness,
    "scores.risk.value": computeRisk(inputs)?.value ?? null,
  };
}

export function effectsBetween(before: Outcome, after: Outcome): Effects {
  const changed = [...SUBJECTS.keys()].filter((subject) => before[subject] !== after[subject]);
  return Object.fromEntries(
    changed.map((subject) => [subject, [before[subject] ?? null, after[subject] ?? null]]),
  );
}

function shown(finding: Finding): string {
  return typeof finding === "string" && finding.length > 1
    ? enumInWords(finding).replaceAll("-", " ")
    : String(finding ?? "none");
}

/** The weightiest first. */
export function describeEffects(effects: Effects): Effect[] {
  return [...SUBJECTS].flatMap(([subject, [label]]) => {
    const [before, after] = effects[subject] ?? [];
    if (before === undefined || after === undefined) {
      return [];
    }
    return [
      { subject, label, before, after, message: `${label}: ${shown(before)} to ${shown(after)}` },
    ];
  });
}

/** How far a finding moves: in points, in grades, or else one step. */
function distanceOf(subject: string, [before, after]: [Finding, Finding]): number {
  if (subject === GRADE && before && after) {
    const placeOf = (grade: Finding): number =>
      NUTRI_SCORE_GRADES.findIndex((each) => each === grade);
    return Math.abs(placeOf(before) - placeOf(after));
  }
  return typeof before === "number" && typeof after === "number" ? Math.abs(before - after) : 1;
}

/** One number for how much these effects matter to a shopper. */
export function weightOf(effects: Effects): number {
  const weights = Object.entries(effects).map(
    ([subject, change]) => (SUBJECTS.get(subject)?.[1] ?? 0) * distanceOf(subject, change),
  );
  return Math.ceil(sum(weights));
}
