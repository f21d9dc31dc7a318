import { isFood, type Item, type Zone } from "./items.ts";

/** No real warning is longer, and the bound keeps reading linear. */
const MAX_CLAUSE_ITEMS = 120;
const MAX_DENIAL_DISTANCE = 10;

/** Marks the parts of a text that are warnings, "contains" statements or notes. */
export function markZones(items: Item[]): void {
  items.forEach((item, index) => {
    const zone = zoneOpenedBy(items, index);
    if (zone && (item.zone === "list" || interrupts(zone, item.zone))) {
      mark(items, startOfClause(items, index), endOfZone(items, index, zone), zone);
    }
    if (item.role === "closingPrecaution") {
      markAllergensBefore(items, index);
    }
  });
}

function interrupts(zone: Zone, current: Zone): boolean {
  return zone !== current && zone !== "note" && current !== "precaution";
}

function zoneOpenedBy(items: Item[], index: number): Zone | null {
  const role = items[index]?.role;
  if (role === "precaution" || role === "closingPrecaution" || isDeniedGuarantee(items, index)) {
    return "precaution";
  }
  if (role === "contains") {
    // "Contains 2% or less of" goes on with the list.
    const ahead = items.slice(index + 1, index + 4);
    return ahead.some((item) => item.role === "separator") ? null : "contains";
  }
  if (role === "suitable" || role === "unsuitable") {
    return "note";
  }
  return role === "note" || role === "serving" ? role : null;
}

/** Whether the item is the "promise" of "we can't promise", "no promise" or "we promise it not". */
export function isDeniedGuarantee(items: Item[], index: number): boolean {
  if (items[index]?.role !== "guarantee") {
    return false;
  }
  for (let at = index - 1; items[at]?.kind === "word" && index - at < MAX_DENIAL_DISTANCE; at--) {
    const role = items[at]?.role;
    if (role === "not" || (role === "without" && index - at <= 2)) {
      return true;
    }
  }
  const ahead = items.slice(index + 1, index + MAX_DENIAL_DISTANCE);
  return (
    ahead.find(({ kind, role }) => kind !== "word" || role === "not" || role === "and")?.role ===
    "not"
  );
}

function mark(items: Item[], from: number, until: number, zone: Zone): void {
  for (const item of items.slice(from, until)) {
    item.zone = zone;
  }
}

/** Where a zone starts. It includes the "This product" before "may contain", but never a food. */
function startOfClause(items: Item[], cue: number): number {
  for (let index = cue - 1; cue - index < 12; index--) {
    const item = items[index];
    if (!item || (item.kind !== "word" && item.kind !== "number")) {
      return index + 1;
    }
    if (isFood(item)) {
      break;
    }
  }
  return cue;
}

/**
 * A zone runs to the end of its sentence or bracket. Where sugar, salt or a percentage shows that
 * the list has resumed, it ends at its first comma, so that no ingredient is taken for a trace.
 */
function endOfZone(items: Item[], cue: number, zone: Zone): number {
  let depth = 0;
  let firstComma: number | null = null;
  let isSeriesOfAllergens = true;
  let isSeriesClosed = false;
  let hasNamedFood = false;
  const limit = Math.min(items.length, cue + MAX_CLAUSE_ITEMS);
  for (let index = cue + 1; index < limit; index++) {
    const item = items[index];
    // A full stop straight after "may contain" is a misread colon.
    const endsSentence =
      item?.kind === "stop" && (index > cue + 1 || items[cue]?.concept?.id !== "may-contain");
    if (!item || endsSentence || isHeading(items, index)) {
      return index;
    }
    // German closes "kann … enthalten" with its verb.
    const isClosingVerb = item.concept?.id === "be-contained" && hasNamedFood;
    if (isClosingVerb && depth === 0 && zone === "precaution") {
      return index + 1;
    }
    if (zone === "serving" && item.kind === "colon") {
      return index;
    }
    depth += Number(item.kind === "open") - Number(item.kind === "close");
    hasNamedFood ||= isFood(item);
    // "May contain allergens: milk" is one warning, but "may contain nuts, contains milk" is not.
    const isOwnVerb = item.concept?.id === "contains" && items[cue]?.role !== "guarantee";
    const startsStatement = item.role === "contains" && (hasNamedFood || isOwnVerb);
    if (depth < 0 || (startsStatement && depth === 0 && zone !== "contains")) {
      return index;
    }
    isSeriesOfAllergens &&= !isFood(item) || item.concept?.isAllergenName === true;
    if (item.kind === "comma" && depth === 0) {
      // The "and" of "milk, eggs and soy" shows that the series, and so the warning, ends there.
      firstComma = isSeriesClosed && isSeriesOfAllergens ? index : (firstComma ?? index);
      isSeriesOfAllergens &&= !isSeriesClosed;
    }
    isSeriesClosed ||= item.role === "and" || item.role === "or";
    const resumes = zone === "note" ? firstComma !== null && isStaple(item) : resumesList(item);
    if (resumes && depth === 0 && !isNutritionTable(items[cue])) {
      if (firstComma !== null || zone === "precaution" || zone === "serving") {
        return firstComma ?? index;
      }
    }
  }
  return limit;
}

function isNutritionTable(cue: Item | undefined): boolean {
  return cue?.concept?.id === "nutrition";
}

function isStaple(item: Item): boolean {
  return item.concept?.group === "staple" || item.role === "additiveClass";
}

function resumesList(item: Item): boolean {
  return item.kind === "percent" || isStaple(item);
}

/** "Ingredients" heads a list at the start of a text or before a colon. */
export function isHeading(items: Item[], index: number): boolean {
  return items[index]?.role === "heading" && (index === 0 || items[index + 1]?.kind === "colon");
}

/** Marks the allergens that stand before their warning, as in "Nuts and milk may be present". */
function markAllergensBefore(items: Item[], cue: number): void {
  let lastComma: number | null = null;
  for (let index = cue - 1; cue - index < MAX_CLAUSE_ITEMS; index--) {
    const item = items[index];
    if (item?.kind === "stop" || item?.kind === "open" || (!item && lastComma === null)) {
      mark(items, index + 1, cue, "precaution");
      return;
    }
    if (!item || (isFood(item) && item.allergens.length === 0)) {
      break;
    }
    if (item.kind === "comma") {
      lastComma ??= index;
    }
  }
  mark(items, lastComma ?? cue, cue, "precaution");
}
