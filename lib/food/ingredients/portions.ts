import { sum } from "../../base/index.ts";
import type { Concept } from "./lexicon/concepts.ts";
import type { ListEntry } from "./parser/entries.ts";
import { isFood } from "./parser/items.ts";
import type { ParsedText } from "./parser/parse-text.ts";
import { estimatePercents } from "./percent-estimates.ts";

export type PortionKind =
  | "produce"
  | "driedProduce"
  | "favouredOil"
  | "nutOrSeed"
  | "redMeat"
  | "otherMeat"
  | "water"
  | "other"
  | "unknown";

/** An ingredient that has no listed parts, and how much of the whole product it is. */
export interface Portion {
  entry: ListEntry;
  kind: PortionKind;
  percent: number;
  /** The label prints the percentage, or leaves no other possible. */
  isExact: boolean;
}

type Amount = Pick<Portion, "percent" | "isExact">;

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

/** Recipes that may be mostly fruit, vegetables, nuts or meat. */
const OPEN_RECIPES = new Set<Concept["id"]>([
  "sauce",
  "filling",
  "jam",
  "dessert",
  "pesto",
  "hummus",
  "sausage",
]);

const SEASONINGS = new Set<Concept["id"]>(["salt", "flavouring", "spice", "yeast", "vitamin"]);
/** Of a seasoning or an additive that does not lead its list, in percent. */
const SEASONING_CEILING = 5;

/** By how many points of percent an estimate may well be too low. */
const ESTIMATE_MARGIN = 20;

/** Stands for the lost end of a cut list. */
export const LOST_ENTRY: ListEntry = { items: [], percent: null, parts: [], declared: [] };

/** The ingredients of a list in its order, with compound ones replaced by their parts. */
export function portionsOf({ entries, isWhole }: ParsedText): Portion[] {
  const listed = entries.filter(isIngredient);
  const all = isWhole ? listed : [...listed, LOST_ENTRY, LOST_ENTRY];
  return divide(all, { percent: 100, isExact: true }, true);
}

/** The concepts of the entry's own words, less those that it denies. */
export function conceptsOf({ items }: ListEntry): Concept[] {
  const concepts: Concept[] = [];
  for (const { concept, isNegated } of items) {
    if (concept && !isNegated) {
      concepts.push(concept);
    }
  }
  return concepts;
}

export function hasConcept(entry: ListEntry, id: Concept["id"]): boolean {
  return entry.items.some(({ concept, isNegated }) => concept?.id === id && !isNegated);
}

function isIngredient({ items, parts }: ListEntry): boolean {
  return (
    parts.length > 0 ||
    items.some((item) => isFood(item) || item.role === "additiveClass" || !item.isKnown)
  );
}

function isSeasoning(entry: ListEntry): boolean {
  const concepts = conceptsOf(entry).filter(
    ({ role }) => role === "food" || role === "additiveClass",
  );
  return (
    concepts.length > 0 &&
    concepts.every(({ id, role, additive }) => SEASONINGS.has(id) || additive || role !== "food")
  );
}

/** `whole` is how much of the product the entries make up together. */
function divide(entries: ListEntry[], whole: Amount, isTopLevel: boolean): Portion[] {
  // "Fat content 30%" is no share of the product.
  const figures = entries.map((entry) => (hasConcept(entry, "content") ? null : entry.percent));
  // In brackets, figures are of the product unless they add up to more than their ingredient.
  const printed = sum(figures.map((figure) => figure ?? 0));
  const room = whole.isExact ? whole.percent + 0.5 : Math.min(98, whole.percent + ESTIMATE_MARGIN);
  const areRelative = !isTopLevel && printed > room;
  const scale = areRelative ? whole.percent / 100 : 1;
  const hints = entries.map((entry, index) => ({
    printed: figures[index] == null ? null : figures[index] * scale,
    ceiling: isSeasoning(entry) ? SEASONING_CEILING : 100,
  }));
  const percents = estimatePercents(hints, whole.percent);

  return entries.flatMap((entry, index) => {
    const isExact =
      figures[index] === null
        ? entries.length === 1 && whole.isExact
        : !areRelative || whole.isExact;
    return portionsOfEntry(entry, { percent: percents[index] ?? 0, isExact });
  });
}

function portionsOfEntry(entry: ListEntry, amount: Amount): Portion[] {
  const kind = kindOf(entry);
  const parts = entry.parts.filter((part) => part.items.some(isFood) || part.parts.length > 0);
  if (parts.length === 0 || (kind === "produce" && isReconstituted(parts))) {
    return [{ entry, kind, ...amount }];
  }
  if (isRefined(entry) && kind === "other") {
    // "Oils (olive, sunflower)" holds no olives.
    const kindOfPart = (part: ListEntry): PortionKind =>
      hasConcept(entry, "oil") ? kindOfOil(part) : "other";
    return divide(parts, amount, false).map((each) => ({ ...each, kind: kindOfPart(each.entry) }));
  }
  const inner = divide(parts, amount, false);
  const innerKind = inner[0]?.kind ?? kind;
  const isUniform = inner.every((portion) => portion.kind === innerKind);
  if (isUniform && parts.every((part) => part.percent === null)) {
    return [{ entry, kind: kind === "other" || kind === "unknown" ? innerKind : kind, ...amount }];
  }
  return inner;
}

/** As in "orange juice (water, orange juice concentrate)". */
function isReconstituted(parts: ListEntry[]): boolean {
  const isMadeOf = (id: Concept["id"]): boolean => parts.some((part) => hasConcept(part, id));
  return parts.length === 2 && isMadeOf("water") && isMadeOf("concentrate");
}

function isRefined(entry: ListEntry): boolean {
  return conceptsOf(entry).some(({ id, role }) => role === "additiveClass" || REFINED.has(id));
}

function specificFoodsOf(entry: ListEntry): Concept[] {
  return conceptsOf(entry).filter(({ role, isGeneric }) => role === "food" && !isGeneric);
}

function kindOfOil(entry: ListEntry): PortionKind {
  const foods = specificFoodsOf(entry);
  const isFavoured = foods.length > 0 && foods.every(({ id }) => FAVOURED_OILS.includes(id));
  return isFavoured ? "favouredOil" : "other";
}

function isMeat({ origin, allergens, additive }: Concept): boolean {
  return origin === "slaughter" && allergens.length === 0 && !additive;
}

function kindOfMeat(foods: Concept[]): PortionKind {
  if (foods.some(({ id }) => id === "chicken" || id === "poultry" || id === "turkey")) {
    return "otherMeat";
  }
  if (foods.some(({ group }) => group === "redMeat")) {
    return "redMeat";
  }
  return foods.every(({ needsSource, isRecipe }) => needsSource || isRecipe) ? "unknown" : "other";
}

function kindOfProduce(entry: ListEntry, foods: Concept[]): PortionKind {
  const has = (id: Concept["id"]): boolean => hasConcept(entry, id);
  const isConcentrate = has("concentrate") && !has("reconstituted");
  if (has("powder") || has("flour") || (isConcentrate && has("juice"))) {
    return "other";
  }
  if (has("seed")) {
    return "nutOrSeed";
  }
  const isDried = has("dried") || foods.some(({ group }) => group === "driedProduce");
  return isConcentrate || isDried ? "driedProduce" : "produce";
}

function isProduce({ group }: Concept): boolean {
  return group === "produce" || group === "driedProduce" || group === "herb";
}

function kindOf(entry: ListEntry): PortionKind {
  if (hasConcept(entry, "oil")) {
    return kindOfOil(entry);
  }
  if (isRefined(entry)) {
    return "other";
  }
  const foods = specificFoodsOf(entry);
  const areAll = (test: (food: Concept) => boolean): boolean =>
    foods.length > 0 && foods.every(test);
  if (areAll(isMeat)) {
    return kindOfMeat(foods);
  }
  if (!entry.items.some(isFood) || foods.some(({ id }) => OPEN_RECIPES.has(id))) {
    return "unknown";
  }
  if (areAll(({ group }) => group === "nutOrSeed")) {
    return "nutOrSeed";
  }
  if (areAll(isProduce)) {
    return kindOfProduce(entry, foods);
  }
  return areAll(({ id }) => id === "water") ? "water" : "other";
}
