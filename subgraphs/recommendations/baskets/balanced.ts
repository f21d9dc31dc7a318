import { NUTRI_SCORE_GRADES, type Nutrient } from "../../../lib/food/index.ts";
import { allowanceOf, mostPacksOf, personDaysOf, sizeOf } from "./allowances.ts";
import { GOAL_NUTRIENTS, rangeOf, USUAL_GOALS } from "./goals.ts";
import { type BasketRequest, type Item, type Line, type Objective, totalOf } from "./problem.ts";
import {
  addCeiling,
  addColumn,
  addCosts,
  type Programme,
  type Term,
  termsOf,
} from "./programme.ts";

/** What a basket is charged. Each concern weighs far more than the next, so they rank in this order. */
const CHARGES = {
  /** For missing a nutrient's goal by 100%. Energy counts double. */
  nutrient: 5000,
  /** For having none of a food group, or missing one of `comfortAims` by 100%. */
  variety: 300,
  /** For each step of the mean Nutri-Score, in which A is 1. */
  grade: 100,
  /** For spending as much as `usualSpendingOf` gives. */
  spending: 30,
};

/** An unknown grade is taken to be no better than D. */
const UNKNOWN_GRADE = "D";
const USUAL_GRAMS_A_DAY = 1400;
const LEAST_ENERGY_FROM_FAT = 0.22;
const KCAL_PER_GRAM_OF_FAT = 9;
const MOST_TIMES_A_GOAL = { fibre: 1.6, protein: 2 };

/** An amount to keep within a range, as a share of its goal. */
interface Aim {
  shareOf: (item: Item) => number;
  min?: number;
  max?: number;
  charge: number;
}

function nutrientAims(request: BasketRequest): Aim[] {
  return GOAL_NUTRIENTS.map((nutrient) => {
    // A goal of 0 g cannot be missed by a share of itself, so it is measured in grams a day.
    const unit = request.goals[nutrient] || 1;
    const scale = unit * personDaysOf(request);
    return {
      shareOf: (item) => (item.contents[nutrient] ?? 0) / scale,
      ...rangeOf(nutrient, request.goals[nutrient] / unit),
      charge: CHARGES.nutrient * (nutrient === "energyKcal" ? 2 : 1),
    };
  });
}

/** Goals with only one end would allow a diet of bran and lean protein, with no fat at all. */
function comfortAims(request: BasketRequest): Aim[] {
  const { energyKcal, fibre, protein } = request.goals;
  const appetite = energyKcal / USUAL_GOALS.energyKcal;
  const aimAt = (nutrient: Nutrient, daily: number): Aim => ({
    shareOf: (item) => (item.contents[nutrient] ?? 0) / (daily * personDaysOf(request)),
    charge: CHARGES.variety,
  });
  const fat = aimAt("fat", (LEAST_ENERGY_FROM_FAT * energyKcal) / KCAL_PER_GRAM_OF_FAT);
  return [
    // Hypertension's own limit on fat leaves only sweets to make this up from.
    ...(request.conditions.includes("HYPERTENSION") ? [] : [{ ...fat, min: 1 }]),
    {
      ...aimAt("fibre", Math.max(fibre, appetite * USUAL_GOALS.fibre)),
      max: MOST_TIMES_A_GOAL.fibre,
    },
    {
      ...aimAt("protein", Math.max(protein, appetite * USUAL_GOALS.protein)),
      max: MOST_TIMES_A_GOAL.protein,
    },
  ];
}

function countKinds(items: readonly Item[]): number {
  return new Set(items.map(({ kind }) => kind)).size;
}

function foodGroupAims(request: BasketRequest, candidates: readonly Item[]): Aim[] {
  // Sausages are meat and butter is a fat, but nobody should buy them to fill a gap.
  const isWholesome = ({ nutriScore }: Item): boolean => nutriScore !== "D" && nutriScore !== "E";
  const byGroup = Map.groupBy(candidates.filter(isWholesome), ({ group }) => group);
  return [...byGroup].flatMap(([group, items]) => {
    const { aim, mostOfOneKind } = allowanceOf(request, group);
    // One huge cabbage is no week's vegetables: a pack counts only up to its kind's share.
    const mostCredit = Math.min(aim, Math.max(mostOfOneKind, aim / countKinds(items)));
    const shareOf = (item: Item): number =>
      item.group === group && isWholesome(item) ? Math.min(sizeOf(item), mostCredit) / aim : 0;
    return aim > 0 ? [{ shareOf, min: 1, charge: CHARGES.variety }] : [];
  });
}

/** The budget, unless it is more than the period's energy costs at the candidates' median price. */
function usualSpendingOf(request: BasketRequest, candidates: readonly Item[]): number {
  const rates = candidates.map(({ price, contents }) => price / (contents.energyKcal ?? 0));
  const median = Float64Array.from(rates).sort()[Math.floor(rates.length / 2)] ?? Infinity;
  return Math.min(request.budget, median * request.goals.energyKcal * personDaysOf(request));
}

function addAim(programme: Programme, candidates: readonly Item[], aim: Aim): void {
  const terms = termsOf(candidates, aim.shareOf);
  if (aim.min !== undefined) {
    terms.push([addColumn(programme, aim.charge), 1]);
  }
  if (aim.max !== undefined) {
    terms.push([addColumn(programme, aim.charge), -1]);
  }
  programme.rows.push({ terms, lower: aim.min, upper: aim.max });
}

function chargeFor(
  { shareOf, min = 0, max = Infinity, charge }: Aim,
  lines: readonly Line[],
): number {
  const share = totalOf(lines, shareOf);
  return charge * Math.max(0, min - share, share - max);
}

/** The steps by which a pack lowers the basket's mean grade, weighing energy and weight alike. */
function gradeStepsOf(request: BasketRequest, item: Item): number {
  const energy = (item.contents.energyKcal ?? 0) / request.goals.energyKcal;
  const weight = (item.grams ?? 0) / USUAL_GRAMS_A_DAY;
  const steps = NUTRI_SCORE_GRADES.indexOf(item.nutriScore ?? UNKNOWN_GRADE);
  return (steps * (energy + weight)) / 2 / personDaysOf(request);
}

/** Bars every basket that misses a nutrient's goal. */
export function requireGoals(
  programme: Programme,
  request: BasketRequest,
  candidates: readonly Item[],
): Programme {
  const rows = nutrientAims(request).map(({ shareOf, min, max }) => ({
    terms: termsOf(candidates, shareOf),
    lower: min,
    upper: max,
  }));
  return { ...programme, rows: [...programme.rows, ...rows] };
}

export function balanced(request: BasketRequest, candidates: readonly Item[]): Objective {
  const places = candidates.map((item, place) => ({ item, place }));
  const byGroup = Map.groupBy(places, ({ item }) => item.group);
  const kinds = new Map(
    [...byGroup].map(([group, all]) => [group, countKinds(all.map(({ item }) => item))]),
  );
  const most = (item: Item): number => mostPacksOf(request, item, kinds.get(item.group) ?? 1);
  const aims = [
    ...nutrientAims(request),
    ...comfortAims(request),
    ...foodGroupAims(request, candidates),
  ];
  const usualSpending = usualSpendingOf(request, candidates);
  const chargePerPack = (item: Item): number =>
    CHARGES.grade * gradeStepsOf(request, item) + (CHARGES.spending * item.price) / usualSpending;
  const penaltyOf = (lines: readonly Line[]): number =>
    aims.reduce(
      (total, aim) => total + chargeFor(aim, lines),
      CHARGES.grade + totalOf(lines, chargePerPack),
    );

  return {
    mostPacksOf: most,
    shape(programme) {
      programme.offset += CHARGES.grade;
      addCosts(programme, termsOf(candidates, chargePerPack));
      aims.forEach((aim) => addAim(programme, candidates, aim));
      for (const [group, all] of byGroup) {
        const terms = all.map(({ item, place }): Term => [place, sizeOf(item)]);
        addCeiling(programme, terms, allowanceOf(request, group).most);
      }
      for (const all of Map.groupBy(places, ({ item }) => item.kind).values()) {
        const terms = all.map(({ item, place }): Term => [place, 1 / most(item)]);
        addCeiling(programme, terms, 1);
      }
    },
    rate: penaltyOf,
    isHigherBetter: false,
  };
}
