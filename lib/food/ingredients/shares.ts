import { round, sum } from "../../base/index.ts";
import { type Derived, derived, MAX_EVIDENCE_ITEMS } from "../derived.ts";
import { printedNameOf } from "./ingredient-list.ts";
import { LOST_ENTRY, type Portion, type PortionKind } from "./portions.ts";

/** Shares of the product in percent, as printed or estimated. Null when the list does not tell. */
export interface Shares {
  /** Olive, avocado and soybean oil. */
  favouredOils: number | null;
  /** Only from printed percentages. */
  nutsAndSeeds: number | null;
  redMeat: number | null;
  /** Only a stored profile that has no `derived` yet holds this. */
  fruitVegetablesLegumes?: number | null;
}

export type MainIngredient = "meat" | "nutOrSeed";

/** With more of the product than this unrecognised, a share needs a printed figure to rest on. */
const MAX_UNKNOWN_PERCENT = 25;
/** The same, for saying that the product has none of a kind. */
const MAX_UNKNOWN_PERCENT_FOR_NONE = 5;

const PRODUCE: PortionKind[] = ["produce", "driedProduce"];
const MEAT: PortionKind[] = ["redMeat", "otherMeat"];

function ofKinds(portions: Portion[], kinds: PortionKind[]): Portion[] {
  return portions.filter(({ kind }) => kinds.includes(kind));
}

function totalOf(portions: Portion[], kinds: PortionKind[]): number {
  return Math.min(100, sum(ofKinds(portions, kinds).map(({ percent }) => percent)));
}

function shareOf(portions: Portion[], kinds: PortionKind[]): number | null {
  const [largest] = ofKinds(portions, kinds);
  if (!largest && portions.at(-1)?.entry === LOST_ENTRY) {
    return null;
  }
  const maxUnknown = largest ? MAX_UNKNOWN_PERCENT : MAX_UNKNOWN_PERCENT_FOR_NONE;
  const isKnown = largest?.isExact || totalOf(portions, ["unknown"]) <= maxUnknown;
  return portions.length > 0 && isKnown ? round(totalOf(portions, kinds), 1) : null;
}

/** Whatever leads a list is estimated at over half, so an estimate cannot prove "mostly nuts". */
function printedShareOf(portions: Portion[], kind: PortionKind): number | null {
  const members = ofKinds(portions, [kind]);
  const isEstimate = members[0]?.isExact === false && members.length < portions.length;
  return isEstimate ? null : shareOf(portions, [kind]);
}

export function sharesOf(portions: Portion[]): Shares {
  return {
    favouredOils: shareOf(portions, ["favouredOil"]),
    nutsAndSeeds: printedShareOf(portions, "nutOrSeed"),
    redMeat: shareOf(portions, ["redMeat"]),
  };
}

/** Meat is the main ingredient if it leads the list, or if all meats together outweigh the leader. */
export function mainIngredientOf(portions: Portion[]): MainIngredient | null {
  const [first] = portions;
  if (first && (MEAT.includes(first.kind) || totalOf(portions, MEAT) > first.percent)) {
    return "meat";
  }
  return first?.kind === "nutOrSeed" ? "nutOrSeed" : null;
}

/**
 * The share of fruit, vegetables and legumes as Nutri-Score 2023 counts it: with herbs, without
 * nuts, potatoes, powders or candied fruit, and dried ones twice. `text` is that of the list.
 */
export function estimateFruitShare(
  portions: Portion[],
  { text, isDrained }: { text: string; isDrained: boolean },
): Derived<number> | undefined {
  const produce = shareOf(portions, PRODUCE);
  if (produce === null) {
    return undefined;
  }
  const dried = totalOf(portions, ["driedProduce"]);
  const eaten = Math.max(produce, 1, 100 - (isDrained ? totalOf(portions, ["water"]) : 0));
  const evidence = ofKinds(portions, PRODUCE)
    .sort((a, b) => b.percent - a.percent)
    .slice(0, MAX_EVIDENCE_ITEMS)
    .map(({ entry, percent, isExact }) => {
      const amount = isExact ? round(percent, 1) : `about ${Math.round(percent)}`;
      return `${printedNameOf(text, entry.items)} ${amount}%`;
    });
  return derived(round(((produce + dried) / (eaten + dried)) * 100, 1), "INGREDIENTS", evidence);
}
