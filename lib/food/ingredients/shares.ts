import { round, sum } from "../../base/index.ts";
import type { Concept } from "./lexicon/concepts.ts";
import { type ListEntry, flattenEntries } from "./parser/entries.ts";
import { isFood } from "./parser/items.ts";
import type { Composition } from "./types.ts";

type PortionKind =
  | "produce"
  | "driedProduce"
  | "favouredOil"
  | "nutOrSeed"
  | "redMeat"
  | "other"
  | "unknown";

/** An ingredient, and its percentage of the whole product where that is printed. */
interface Portion {
  kind: PortionKind;
  percent: number | null;
}

const FAVOURED_OILS: Concept["id"][] = ["olive", "avocado", "soy"];
/** Forms in which a crop or a meat no longer counts as itself. */
const REFINED = new Set<Concept["id"]>([
  "oil",
  "fat",
  "starch",
  "protein",
  "fibre",
  "syrup",
  "extract",
  "flavouring",
  "flavoured",
  "vinegar",
  "sugar",
  "candied",
  "gelatine",
]);
const POWDERED = new Set<Concept["id"]>(["powder", "flour"]);

export const NO_SHARES: Composition["shares"] = {
  fruitVegetablesLegumes: null,
  favouredOils: null,
  nutsAndSeeds: null,
  redMeat: null,
};

export function sharesOf(list: ListEntry[], isWhole: boolean): Composition["shares"] {
  const missingEnd: Portion[] = isWhole ? [] : [{ kind: "unknown", percent: null }];
  const portions = [...portionsOf(list, 100, true), ...missingEnd];
  const produce = shareOf(portions, ["produce", "driedProduce"]);
  const dried = driedShare(portions, produce);
  return {
    fruitVegetablesLegumes:
      produce === null ? null : round(((produce + dried) / (100 + dried)) * 100, 2),
    favouredOils: shareOf(portions, ["favouredOil"]),
    nutsAndSeeds: shareOf(portions, ["nutOrSeed"]),
    redMeat: shareOf(portions, ["redMeat"]),
  };
}

export function mainIngredientOf(list: ListEntry[]): Composition["mainIngredient"] {
  const kind = portionsOf(list.slice(0, 1), null, true)[0]?.kind;
  return kind === "redMeat" || kind === "nutOrSeed" ? kind : null;
}

function driedShare(portions: Portion[], produce: number | null): number {
  const dried = portions.filter(({ kind }) => kind === "driedProduce");
  return Math.min(produce ?? 0, sum(dried.map(({ percent }) => percent ?? 0)));
}

/**
 * The sum of the printed percentages of these kinds. It is unknown if the first such ingredient has
 * no percentage, as that one outweighs the others.
 */
function shareOf(portions: Portion[], kinds: PortionKind[]): number | null {
  const members = portions.filter(({ kind }) => kinds.includes(kind));
  if (members.length === 0) {
    return portions.some(({ kind }) => kind === "unknown") ? null : 0;
  }
  if (members.length === portions.length) {
    return 100;
  }
  if (members[0]?.percent === null) {
    return null;
  }
  return Math.min(100, round(sum(members.map(({ percent }) => percent ?? 0)), 2));
}

/** `totalPercent` is how much of the product the entries make up together, if that is known. */
function portionsOf(
  entries: ListEntry[],
  totalPercent: number | null,
  isTopLevel: boolean,
): Portion[] {
  // In brackets, figures are of the product unless they add up to more than their ingredient.
  const printed = sum(entries.map(({ percent }) => percent ?? 0));
  const areRelative =
    !isTopLevel && (totalPercent === null ? printed >= 99 : printed > totalPercent + 0.5);
  const scale = areRelative ? totalPercent : 100;
  return entries.flatMap((entry) => {
    let percent = entries.length === 1 ? totalPercent : null;
    if (entry.percent !== null && !statesFatContent(entry)) {
      percent = scale === null ? null : (entry.percent * scale) / 100;
    }
    const kind = kindOf(entry);
    const foods = entry.parts.filter((part) => part.items.some(isFood) || part.parts.length > 0);
    if (foods.length === 0) {
      return entry.items.some((item) => isFood(item) || !item.isKnown) ? [{ kind, percent }] : [];
    }
    const inner = portionsOf(foods, percent, false);
    const isCounted = kind !== "other" && kind !== "unknown";
    if (isRefined(entry) && !isCounted) {
      // "Oils (olive, sunflower)" holds no olives.
      const isOil = conceptIdsOf(entry).includes("oil");
      const oils = flattenEntries(foods).map((part) =>
        conceptIdsOf(part).some((id) => FAVOURED_OILS.includes(id)),
      );
      return [{ kind: isOil && oils.some(Boolean) ? "unknown" : "other", percent }];
    }
    const isUniform = inner.every((portion) => portion.kind === inner[0]?.kind);
    const hasFigures = foods.some((part) => part.percent !== null);
    if (isUniform && percent !== null && !hasFigures) {
      return [{ kind: isCounted ? kind : (inner[0]?.kind ?? kind), percent }];
    }
    return inner;
  });
}

function statesFatContent(entry: ListEntry): boolean {
  return conceptIdsOf(entry).includes("content");
}

function conceptIdsOf(entry: ListEntry): Concept["id"][] {
  return entry.items.flatMap((item) => (item.concept && !item.isNegated ? [item.concept.id] : []));
}

function isRefined(entry: ListEntry): boolean {
  return (
    entry.items.some((item) => item.role === "additiveClass") ||
    conceptIdsOf(entry).some((id) => REFINED.has(id))
  );
}

function kindOf(entry: ListEntry): PortionKind {
  const ids = conceptIdsOf(entry);
  const foods = entry.items.flatMap((item) =>
    item.concept && isFood(item) && !item.isNegated && !item.concept.isGeneric
      ? [item.concept]
      : [],
  );
  if (ids.includes("oil")) {
    return foods.length > 0 && foods.every(({ id }) => FAVOURED_OILS.includes(id))
      ? "favouredOil"
      : "other";
  }
  if (isRefined(entry)) {
    return "other";
  }
  const groups = new Set(foods.map((food) => food.group));
  if (groups.has("redMeat") && foods.every((food) => food.origin === "slaughter")) {
    return "redMeat";
  }
  if (!entry.items.some(isFood) || foods.some((food) => food.isRecipe) || ids.includes("meat")) {
    return ids.includes("chicken") || ids.includes("poultry") ? "other" : "unknown";
  }
  if (groups.size === 1 && groups.has("nutOrSeed")) {
    return ids.includes("drink") ? "other" : "nutOrSeed";
  }
  const isProduce =
    groups.size > 0 &&
    [...groups].every((group) => group === "produce" || group === "driedProduce");
  if (!isProduce || ids.some((id) => POWDERED.has(id))) {
    return "other";
  }
  if (ids.includes("seed")) {
    return "nutOrSeed";
  }
  const isConcentrate = ids.includes("concentrate") && !ids.includes("reconstituted");
  if (isConcentrate && ids.includes("juice")) {
    return "other";
  }
  return isConcentrate || ids.includes("dried") || groups.has("driedProduce")
    ? "driedProduce"
    : "produce";
}
