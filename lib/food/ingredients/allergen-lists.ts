import { BUILT_IN_LEXICON } from "./lexicon/lexicon.ts";
import type { Role } from "./lexicon/traits.ts";
import { isFood, type Item } from "./parser/items.ts";
import { annotateText } from "./parser/parse-text.ts";

/** One item of a list of allergens. */
export interface ListedTerm {
  text: string;
  /** It follows a semicolon or starts a line, and so may be a statement of its own. */
  standsApart: boolean;
}

export interface CompletedTerm {
  text: string;
  /** The list says "contains" of it. */
  isSaidToBeContained: boolean;
}

type Sense = "denied" | "possible" | "contained" | "listed";

/** The words that a term shares with its neighbours, such as "May contain:". */
interface SharedWords {
  before: string;
  sense: Sense;
  hasColon: boolean;
  /** How many brackets are open since these words. They hold no further once it is negative. */
  depth: number;
}

/** An ampersand or a slash between two foods. The ingredient reader passes over both. */
const JOINING_SIGN = / & |(?<=\p{L}{3})\/(?=\p{L}{3})/u;

const CLOSING_ROLES = new Set<Role | null>(["free", "closingPrecaution", "allergy"]);
const OPENING_ROLES = new Set<Role | null>(["precaution", "contains", "freeFrom", "without"]);
const SERIES_ROLES = new Set<Role | null>(["food", "and", "or", "link"]);

function itemsIn(text: string): Item[] {
  return annotateText(text, BUILT_IN_LEXICON).items;
}

/** The words before a short term tell its language: alone, the "en" of "ei en soja" is not "and". */
function itemsAfter(before: string, text: string): Item[] {
  return itemsIn(`${before} ${text}`).filter(({ start }) => start > before.length);
}

function senseOf({ isNegated, zone }: Item): Sense {
  if (isNegated) {
    return "denied";
  }
  if (zone === "precaution") {
    return "possible";
  }
  return zone === "contains" ? "contained" : "listed";
}

/** What a heading such as "Free from:" would say of an allergen on the next line. */
function senseAfter(heading: string): Sense {
  const food = itemsIn(`${heading} gluten`).findLast(isFood);
  return food ? senseOf(food) : "listed";
}

function hasConjunction(items: Item[]): boolean {
  return items.some(({ role }) => role === "and" || role === "or");
}

/** "Egg and soya" ends a series, but "milk and milk products" is one of its items. */
function endsSeries(items: Item[]): boolean {
  const allergens = new Set(items.flatMap((item) => item.allergens));
  return hasConjunction(allergens.size > 1 ? items : items.slice(0, 1));
}

function depthOf(items: Item[]): number {
  return items.reduce(
    (sum, { kind }) => sum + Number(kind === "open") - Number(kind === "close"),
    0,
  );
}

/** Whether the items are foods, with nothing but "and" or "or" between them. */
function isSeries(items: Item[]): boolean {
  return items.every(({ kind, role }) => kind !== "word" || SERIES_ROLES.has(role));
}

/** The words that lead up to a term's last foods, if they may hold for the terms that follow. */
function openingOf(text: string, items: Item[], following: ListedTerm[]): SharedWords | undefined {
  // "Traces éventuelles" may stand before its list as well as after it.
  const cue = items.findLastIndex(
    ({ role }) => OPENING_ROLES.has(role) || role === "closingPrecaution",
  );
  const food = items.slice(cue).find(isFood);
  const isHeading = items.at(-1)?.kind === "colon";
  if (cue < 0 || (!food && !isHeading)) {
    return undefined;
  }
  const earlierFood = items.slice(0, cue).findLast(isFood);
  const words = items.filter(
    (item) => item.start >= (earlierFood?.end ?? 0) && item.start < (food?.start ?? Infinity),
  );
  const before = text
    .slice(words.find(({ kind }) => kind === "word")?.start, food?.start)
    .replace(/[\s([]*$/, "");
  const hasColon = words.some(({ kind }) => kind === "colon");
  const sense = food ? senseOf(food) : senseAfter(before);
  const opening = { before, sense, hasColon, depth: depthOf(items.slice(cue)) };
  if (sense !== "denied") {
    // The heading "Allergens:" says no more than the column's own.
    const saysContains = words.some(({ concept }) => concept?.id === "contains");
    return sense === "possible" || saysContains ? opening : undefined;
  }
  // "Milk without lactose, egg" has egg, and "No nuts, milk" may well have milk.
  const reachesOn =
    items[cue]?.role === "freeFrom" ||
    hasColon ||
    following.some((term) => hasConjunction(itemsAfter(before, term.text)));
  return reachesOn && !earlierFood && !endsSeries(items.slice(cue)) ? opening : undefined;
}

/** The term with the shared words, if it is no more than a further item of their list. */
function continued(shared: SharedWords, term: ListedTerm): string | undefined {
  const alone = itemsIn(term.text);
  const firstFood = alone.findIndex(isFood);
  const hasOwnWords = (firstFood < 0 ? alone : alone.slice(0, firstFood)).some(
    ({ role }) => OPENING_ROLES.has(role) || role === "with" || role === "heading",
  );
  if (shared.depth < 0 || hasOwnWords || (term.standsApart && !shared.hasColon)) {
    return undefined;
  }
  const items = itemsAfter(shared.before, term.text);
  if (shared.sense === "denied" && !isSeries(items)) {
    return undefined;
  }
  const [first] = items;
  const startsWithAnd = first && hasConjunction([first]);
  const rest = startsWithAnd ? term.text.slice(first.end - shared.before.length) : term.text;
  const text = `${shared.before} ${rest}`;
  const food = itemsIn(text).find(isFood);
  return !food || senseOf(food) === shared.sense ? text : undefined;
}

/** Whether the last words are about all the foods, as in "Gluten, milk and egg free". */
function isOneStatement(sentence: ListedTerm[], text: string): boolean {
  const items = itemsIn(text);
  return (
    !sentence.slice(1).some(({ standsApart }) => standsApart) &&
    items.some(({ role }) => CLOSING_ROLES.has(role)) &&
    !items.some(({ role }) => OPENING_ROLES.has(role)) &&
    items.filter(isFood).every((food) => ["denied", "possible"].includes(senseOf(food)))
  );
}

/** The shared words, if they still hold after a term that they held for. */
function carriedPast(shared: SharedWords, term: ListedTerm): SharedWords | undefined {
  const items = itemsAfter(shared.before, term.text);
  const isOver =
    items.some(({ role }) => OPENING_ROLES.has(role)) ||
    (shared.sense === "denied" && endsSeries(items));
  return isOver ? undefined : { ...shared, depth: shared.depth + depthOf(items) };
}

function completeSentence(sentence: ListedTerm[]): CompletedTerm[] {
  const whole = sentence.map(({ text }) => text).join(", ");
  if (whole !== "" && isOneStatement(sentence, whole)) {
    return [{ text: whole, isSaidToBeContained: false }];
  }
  let shared: SharedWords | undefined;
  return sentence.flatMap((term, index) => {
    const items = itemsIn(term.text);
    const text = shared && continued(shared, term);
    const held = text === undefined ? undefined : shared;
    const opening = openingOf(term.text, items, sentence.slice(index + 1));
    shared = opening ?? (held && carriedPast(held, term));

    const isHeading = opening && items.at(-1)?.kind === "colon" && !items.some(isFood);
    if (isHeading) {
      return [];
    }
    // Being listed says "contains" already.
    const isContained = (held ?? opening)?.sense === "contained";
    return {
      text: isContained ? term.text : (text ?? term.text),
      isSaidToBeContained: isContained,
    };
  });
}

function sentencesOf(terms: ListedTerm[]): ListedTerm[][] {
  const sentences: ListedTerm[][] = [[]];
  for (const term of terms) {
    const stops = itemsIn(term.text).filter(({ kind }) => kind === "stop");
    [undefined, ...stops].forEach((stop, index) => {
      const text = term.text.slice(stop?.end, stops[index]?.start).trim();
      if (stop) {
        sentences.push([]);
      }
      const parts = text.split(JOINING_SIGN).filter(Boolean);
      sentences
        .at(-1)
        ?.push(
          ...parts.map((part, at) => ({ text: part, standsApart: term.standsApart && at === 0 })),
        );
    });
  }
  return sentences;
}

/**
 * Makes each term of a list say on its own what the list says of it: "May contain: nuts, peanuts"
 * gives "May contain: nuts" and "May contain: peanuts". In doubt a term stays as it is, and so
 * counts as declared. Undefined if the list has no such words.
 */
export function completeAllergenTerms(terms: ListedTerm[]): CompletedTerm[] | undefined {
  const isCue = ({ role }: Item): boolean => OPENING_ROLES.has(role) || CLOSING_ROLES.has(role);
  const hasTags = terms.some(({ text }) => /^[a-z]{2}:\S+$/.test(text));
  const hasCues = terms.some(({ text }) => itemsIn(text).some(isCue));
  return hasCues && !hasTags ? sentencesOf(terms).flatMap(completeSentence) : undefined;
}
