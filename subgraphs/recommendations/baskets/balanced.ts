import { NUTRI_SCORE_GRADES, type Nutrient } from "../../../lib/food/index.ts";
import { allowanceOf, maxPacksOf, personDaysOf, sizeOf } from "./allowances.ts";
import { GOAL_NUTRIENTS, rangeOf, DEFAULT_GOALS } from "./goals.ts";
import { type BasketRequest, type Item, type Line, type Objective, totalOf } from "./problem.ts";
import {
  addUpperLimit,
  addColumn,
  addCosts,
  type Programme,
  type Term,
  termsOf,
} from "./programme.ts";

/** The penalty weights. Each is far larger than the next, so the concerns rank in this order. */
const PENALTIES = {
  /** For missing a nutrient's goal by 100%. Energy counts double. */
  nutrient: 5000,
  /** For having none of a food group, or missing one of `secondaryTargets` by 100%. */
  variety: 300,
  /** For each step of the mean Nutri-Score, in which A is 1. */
  grade: 100,
  /** For spending as much as `typicalSpendingOf` gives. */
  spending: 30,
};

/** An unknown grade is taken to be no better than D. */
const UNKNOWN_GRADE = "D";
const TYPICAL_GRAMS_PER_DAY = 1400;
const MIN_ENERGY_SHARE_FROM_FAT = 0.22;
const KCAL_PER_GRAM_OF_FAT = 9;
const MAX_GOAL_MULTIPLES = { fibre: 1.6, protein: 2 };

/** An amount to keep within a range, as a share of its goal. */
interface Target {
  shareOf: (item: Item) => number;
  min?: number;
  max?: number;
  penalty: number;
}

function nutrientTargets(request: BasketRequest): Target[] {
  return GOAL_NUTRIENTS.map((nutrient) => {
    // A goal of 0 g cannot be missed by a share of itself, so it is measured in grams a day.
    const unit = request.goals[nutrient] || 1;
    const scale = unit * personDaysOf(request);
    return {
      shareOf: (item) => (item.contents[nutrient] ?? 0) / scale,
      ...rangeOf(nutrient, request.goals[nutrient] / unit),
      penalty: PENALTIES.nutrient * (nutrient === "energyKcal" ? 2 : 1),
    };
  });
}

/**
 * These targets bound the open end of one-sided goals, which alone would allow a diet of bran and
 * lean protein with no fat at all.
 */
function secondaryTargets(request: BasketRequest): Target[] {
  const { energyKcal, fibre, protein } = request.goals;
  const energyRatio = energyKcal / DEFAULT_GOALS.energyKcal;
  const targetFor = (nutrient: Nutrient, daily: number): Target => ({
    shareOf: (item) => (item.contents[nutrient] ?? 0) / (daily * personDaysOf(request)),
    penalty: PENALTIES.variety,
  });
  const fat = targetFor("fat", (MIN_ENERGY_SHARE_FROM_FAT * energyKcal) / KCAL_PER_GRAM_OF_FAT);
  return [
    // Hypertension has no fat target, because its limit on fat leaves only sweets to meet one with.
    ...(request.conditions.includes("HYPERTENSION") ? [] : [{ ...fat, min: 1 }]),
    {
      ...targetFor("fibre", Math.max(fibre, energyRatio * DEFAULT_GOALS.fibre)),
      max: MAX_GOAL_MULTIPLES.fibre,
    },
    {
      ...targetFor("protein", Math.max(protein, energyRatio * DEFAULT_GOALS.protein)),
      max: MAX_GOAL_MULTIPLES.protein,
    },
  ];
}

function countKinds(items: readonly Item[]): number {
  return new Set(items.map(({ kind }) => kind)).size;
}

function foodGroupTargets(request: BasketRequest, candidates: readonly Item[]): Target[] {
  // Sausages are meat and butter is a fat, but nobody should buy them to fill a gap.
  const hasAcceptableGrade = ({ nutriScore }: Item): boolean =>
    nutriScore !== "D" && nutriScore !== "E";
  const byGroup = Map.groupBy(candidates.filter(hasAcceptableGrade), ({ group }) => group);
  return [...byGroup].flatMap(([group, items]) => {
    const { target, maxPerKind } = allowanceOf(request, group);
    // A pack counts only up to its kind's share, so one huge cabbage cannot meet the whole target.
    const maxCredit = Math.min(target, Math.max(maxPerKind, target / countKinds(items)));
    const shareOf = (item: Item): number =>
      item.group === group && hasAcceptableGrade(item)
        ? Math.min(sizeOf(item), maxCredit) / target
        : 0;
    return target > 0 ? [{ shareOf, min: 1, penalty: PENALTIES.variety }] : [];
  });
}

/** The budget, unless it is more than the period's energy costs at the candidates' median price. */
function typicalSpendingOf(request: BasketRequest, candidates: readonly Item[]): number {
  const pricesPerKcal = candidates.map(({ price, contents }) => price / (contents.energyKcal ?? 0));
  const median =
    Float64Array.from(pricesPerKcal).sort()[Math.floor(pricesPerKcal.length / 2)] ?? Infinity;
  return Math.min(request.budget, median * request.goals.energyKcal * personDaysOf(request));
}

function addTarget(programme: Programme, candidates: readonly Item[], target: Target): void {
  const terms = termsOf(candidates, target.shareOf);
  if (target.min !== undefined) {
    terms.push([addColumn(programme, target.penalty), 1]);
  }
  if (target.max !== undefined) {
    terms.push([addColumn(programme, target.penalty), -1]);
  }
  programme.rows.push({ terms, lower: target.min, upper: target.max });
}

function missPenalty(
  { shareOf, min = 0, max = Infinity, penalty }: Target,
  lines: readonly Line[],
): number {
  const share = totalOf(lines, shareOf);
  return penalty * Math.max(0, min - share, share - max);
}

/** The steps by which a pack lowers the basket's mean grade, weighing energy and weight alike. */
function gradeStepsOf(request: BasketRequest, item: Item): number {
  const energy = (item.contents.energyKcal ?? 0) / request.goals.energyKcal;
  const weight = (item.grams ?? 0) / TYPICAL_GRAMS_PER_DAY;
  const steps = NUTRI_SCORE_GRADES.indexOf(item.nutriScore ?? UNKNOWN_GRADE);
  return (steps * (energy + weight)) / 2 / personDaysOf(request);
}

/** Adds constraints that exclude every basket that misses a nutrient goal. */
export function withGoalConstraints(
  programme: Programme,
  request: BasketRequest,
  candidates: readonly Item[],
): Programme {
  const rows = nutrientTargets(request).map(({ shareOf, min, max }) => ({
    terms: termsOf(candidates, shareOf),
    lower: min,
    upper: max,
  }));
  return { ...programme, rows: [...programme.rows, ...rows] };
}

export function balancedObjective(request: BasketRequest, candidates: readonly Item[]): Objective {
  const columns = candidates.map((item, column) => ({ item, column }));
  const byGroup = Map.groupBy(columns, ({ item }) => item.group);
  const kinds = new Map(
    [...byGroup].map(([group, members]) => [group, countKinds(members.map(({ item }) => item))]),
  );
  const maxPacks = (item: Item): number => maxPacksOf(request, item, kinds.get(item.group) ?? 1);
  const targets = [
    ...nutrientTargets(request),
    ...secondaryTargets(request),
    ...foodGroupTargets(request, candidates),
  ];
  const typicalSpending = typicalSpendingOf(request, candidates);
  const penaltyPerPack = (item: Item): number =>
    PENALTIES.grade * gradeStepsOf(request, item) +
    (PENALTIES.spending * item.price) / typicalSpending;
  const penaltyOf = (lines: readonly Line[]): number =>
    targets.reduce(
      (total, target) => total + missPenalty(target, lines),
      PENALTIES.grade + totalOf(lines, penaltyPerPack),
    );

  return {
    maxPacksOf: maxPacks,
    addToProgramme(programme) {
      programme.offset += PENALTIES.grade;
      addCosts(programme, termsOf(candidates, penaltyPerPack));
      targets.forEach((target) => addTarget(programme, candidates, target));
      for (const [group, members] of byGroup) {
        const terms = members.map(({ item, column }): Term => [column, sizeOf(item)]);
        addUpperLimit(programme, terms, allowanceOf(request, group).max);
      }
      for (const members of Map.groupBy(columns, ({ item }) => item.kind).values()) {
        const terms = members.map(({ item, column }): Term => [column, 1 / maxPacks(item)]);
        addUpperLimit(programme, terms, 1);
      }
    },
    evaluate: penaltyOf,
    isHigherBetter: false,
  };
}
