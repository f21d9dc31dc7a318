// Records that keep their nutrients or allergens in an object, as in { "nutrition": { "fat": 3 } }.
import { LRUCache } from "lru-cache";
import type { JsonObject } from "../../values/text.ts";
import { parseHeader } from "./headers/header.ts";
import type { HeaderPart } from "./headers/stacked-header.ts";
import { hasRole, termsOf } from "./headers/terms.ts";

const MAX_DEPTH = 3;

/** Whether a key names a fact about food, some other column, or nothing known. */
type KeyKind = "nutrient" | "allergens" | "ingredients" | "other" | "unknown";

function kindOf(key: string): KeyKind {
  const meaning = parseHeader(key);
  if (meaning?.kind !== "named") {
    return meaning ? "nutrient" : "unknown";
  }
  if (meaning.name === "allergens" || meaning.name === "traces") {
    return "allergens";
  }
  return meaning.name === "ingredients" ? "ingredients" : "other";
}

const recentKinds = new LRUCache<string, KeyKind>({ max: 2000, memoMethod: kindOf });

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && value.constructor === Object;
}

/** An object under "Name" or "Price" stays whole, and so does one that says nothing about food. */
function holdsFoodFacts(key: string, value: unknown, depth: number): value is JsonObject {
  if (!isObject(value) || depth >= MAX_DEPTH) {
    return false;
  }
  const kind = recentKinds.memo(key);
  if (kind === "nutrient" || kind === "allergens") {
    return true;
  }
  const isAboutFood = ([inner, each]: [string, unknown]): boolean =>
    !["other", "unknown"].includes(recentKinds.memo(inner)) ||
    holdsFoodFacts(inner, each, depth + 1);
  // "Per 100 g" is unknown as a header, and "Serving" over nutrients is no serving size.
  const mayBeGroup = kind === "unknown" || termsOf(key).some((term) => hasRole(term, "serving"));
  return mayBeGroup && Object.entries(value).some(isAboutFood);
}

function entriesOf(record: JsonObject, depth: number): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    holdsFoodFacts(key, value, depth)
      ? entriesOf(value, depth + 1).map(([inner, each]) => [`${key}.${inner}`, each])
      : [[key, value]],
  );
}

/** Gives each nested fact a key of its own, such as `nutrition.fat`. */
export function flattenRecord(record: JsonObject): JsonObject {
  return Object.values(record).some(isObject) ? Object.fromEntries(entriesOf(record, 0)) : record;
}

/**
 * "Nutrition" and "Allergens" stand over their keys as a group does over columns. Any other outer
 * key is part of the header, so that `dailyValues.fat` is not taken for fat.
 */
export function headerPartsOfKey(key: string): HeaderPart[] {
  const [, outer = "", inner = ""] = /^([^.]+)\.(\p{L}.*)$/u.exec(key) ?? [];
  const terms = termsOf(outer);
  const isGroup =
    terms.length > 0 &&
    (terms.every((term) => hasRole(term, "filler")) || recentKinds.memo(outer) === "allergens");
  const part = { text: isGroup ? outer : key, isGroup, isInherited: false };
  return isGroup ? [part, ...headerPartsOfKey(inner)] : [part];
}
