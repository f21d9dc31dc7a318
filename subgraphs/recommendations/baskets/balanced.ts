import { NUTRI_SCORE_GRADES, type Nutrient } from "../../../lib/food/index.ts";
import { allowanceOf, maxPacksOf, personDaysOf, sizeOf, targetScaleOf } from "./allowances.ts";
import type { FoodGroup } from "./food-groups.ts";
import { GOAL_NUTRIENTS, rangeOf, DEFAULT_GOALS } from "./goals.ts";
import { type BasketRequest, type Item, type Line, type Objective, totalOf } from "./problem.ts";
import {
  addChoice,
  addUpperLimit,
  addColumn,
  addCosts,
  type Aim,
  type Programme,
  type Term,
  termsOf,
} from "./programme.ts";
import { STAPLES } from "./staples.ts";

/** The penalty weights. They rank the concerns in this order. */
const PENALTIES = {
  /** For missing a nutrient's goal by 100%. Energy counts double. */
  nutrient: 5000,
  /** For getting all the energy from food of unknown kind, which may be no meal at all. */
  unknownKind: 2000,
  /** For having none of a food group or a staple, or missing one of `secondaryTargets` by 100%. */
  variety: 300,
  /** For each step of the mean Nutri-Score, in which A is 1. */
  grade: 100,
  /** For spending as much as `typicalSpendingOf` gives. */
  spending: 30,
  /** For each pack for one person and day, so that a large pack beats several small ones. */
  pack: 4,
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
  /** The food group whose aim this is. */
  group?: FoodGroup;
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
  return new Set(items.map(({ foodKey }) => foodKey)).size;
}

/** Sausages are meat and butter is a fat, but nobody should buy them to fill a gap. */
function hasAcceptableGrade({ nutriScore }: Item): boolean {
  return nutriScore !== "D" && nutriScore !== "E";
}

function stapleTargets(request: BasketRequest, candidates: readonly Item[]): Target[] {
  const available = new Set(candidates.filter(hasAcceptableGrade).map(({ kind }) => kind.id));
  return STAPLES.flatMap(({ kinds, amounts: [daily] }) => {
    const kind = kinds.find((each) => available.has(each));
    const target = daily * targetScaleOf(request);
    const shareOf = (item: Item): number =>
      item.kind.id === kind && hasAcceptableGrade(item)
        ? Math.min(1, (item.grams ?? 0) / target)
        : 0;
    return kind ? [{ shareOf, min: 1, penalty: PENALTIES.variety }] : [];
  });
}

function foodGroupTargets(request: BasketRequest, candidates: readonly Item[]): Target[] {
  const byGroup = Map.groupBy(candidates.filter(hasAcceptableGrade), ({ group }) => group);
  return [...byGroup].flatMap(([group, items]) => {
    const { target, maxPerKind } = allowanceOf(request, group);
    // A pack counts only up to its kind's share, so one huge cabbage cannot meet the whole target.
    const maxCredit = Math.min(target, Math.max(maxPerKind, target / countKinds(items)));
    const shareOf = (item: Item): number =>
      item.group === group && hasAcceptableGrade(item)
        ? Math.min(sizeOf(item), maxCredit) / target
        : 0;
    return target > 0 ? [{ shareOf, min: 1, penalty: PENALTIES.variety, group }] : [];
  });
}

/** The budget, unless it is more than the period's energy costs at the candidates' median price. */
function typicalSpendingOf(request: BasketRequest, candidates: readonly Item[]): number {
  const pricesPerKcal = candidates.map(({ price, contents }) => price / (contents.energyKcal ?? 0));
  const median =
    Float64Array.from(pricesPerKcal).sort()[Math.floor(pricesPerKcal.length / 2)] ?? Infinity;
  return Math.min(request.budget, median * request.goals.energyKcal * personDaysOf(request));
}

/** Returns where the food groups' aims are in the programme. */
function addTargets(
  programme: Programme,
  items: readonly Item[],
  targets: readonly Target[],
): Map<FoodGroup, Aim> {
  const aims = new Map<FoodGroup, Aim>();
  for (const { shareOf, min, max, penalty, group } of targets) {
    const terms = termsOf(items, shareOf);
    const row = programme.rows.push({ terms, lower: min, upper: max }) - 1;
    if (min !== undefined) {
      const shortfall = addColumn(programme, penalty);
      terms.push([shortfall, 1]);
      if (group) {
        aims.set(group, { row, shortfall });
      }
    }
    if (max !== undefined) {
      terms.push([addColumn(programme, penalty), -1]);
    }
  }
  return aims;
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

function unknownEnergyShareOf(request: BasketRequest, { kind, contents }: Item): number {
  const energy = kind.id === "unknown" ? (contents.energyKcal ?? 0) : 0;
  return energy / (request.goals.energyKcal * personDaysOf(request));
}

/** Keeps each food group under its ceiling, and allows one product of each food. */
function addFoodGroups(
  programme: Programme,
  request: BasketRequest,
  items: readonly Item[],
  aims: Map<FoodGroup, Aim>,
): void {
  const columns = items.map((item, column) => ({ item, column }));
  for (const members of Map.groupBy(columns, ({ item }) => item.foodKey).values()) {
    addChoice(
      programme,
      members.map(({ column }) => column),
    );
  }
  for (const [group, members] of Map.groupBy(columns, ({ item }) => item.group)) {
    const terms = members.map(({ item, column }): Term => [column, sizeOf(item)]);
    addUpperLimit(programme, terms, allowanceOf(request, group).max);
    programme.groups.push({ columns: members.map(({ column }) => column), aim: aims.get(group) });
  }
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
  const byGroup = Map.groupBy(candidates, ({ group }) => group);
  const kinds = new Map([...byGroup].map(([group, members]) => [group, countKinds(members)]));
  const maxPacks = (item: Item): number => maxPacksOf(request, item, kinds.get(item.group) ?? 1);
  const targets = [
    ...nutrientTargets(request),
    ...secondaryTargets(request),
    ...foodGroupTargets(request, candidates),
    ...stapleTargets(request, candidates),
  ];
  const typicalSpending = typicalSpendingOf(request, candidates);
  const penaltyPerPack = (item: Item): number =>
    PENALTIES.unknownKind * unknownEnergyShareOf(request, item) +
    PENALTIES.grade * gradeStepsOf(request, item) +
    PENALTIES.pack / personDaysOf(request) +
    (PENALTIES.spending * item.price) / typicalSpending;
  const penaltyOf = (lines: readonly Line[]): number =>
    targets.reduce(
      (total, target) => total + missPenalty(target, lines),
      PENALTIES.grade + totalOf(lines, penaltyPerPack),
    );

  return {
    maxPacksOf: maxPacks,
    addToProgramme(programme, items) {
      programme.offset += PENALTIES.grade;
      addCosts(programme, termsOf(items, penaltyPerPack));
      const aims = addTargets(programme, items, targets);
      addFoodGroups(programme, request, items, aims);
    },
    evaluate: penaltyOf,
    isHigherBetter: false,
  };
}
