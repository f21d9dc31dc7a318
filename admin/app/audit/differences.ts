import { type NutrientName, NUTRIENTS } from "../../components/label/nutrients.ts";
import {
  capitalise,
  countryName,
  formatDate,
  formatDateTime,
  formatNumber,
  formatPercent,
  humanise,
  languageName,
  optionLabel,
  type ReferenceLists,
} from "../../components/ui/index.ts";

export interface Difference {
  name: string;
  /** The user whose name is to follow `name`. */
  userId?: string;
  before: string | undefined;
  after: string | undefined;
}

/** Keys that hold ids, only say when a row was written, or have a readable twin. */
const HIDDEN_KEYS = /^(?:id|slug|revision|minorUnits|(?:created|updated)At)$|Ids?$/;

/** The forms' words for the keys that do not read well. */
const NAMES = new Map([
  ["baseConfidence", "Confidence"],
  ["criticalDays", "Very stale after (days)"],
  ["expiredDays", "Expired after (days)"],
  ["minTrustScore", "Least trust"],
  ["sortOrder", "Order"],
  ["sourceKey", "Source"],
  ["warningDays", "Stale after (days)"],
]);

const SHARE_KEYS = new Set(["baseConfidence", "minTrustScore"]);
const ALLERGEN_KEYS = new Set(["allergens", "traces"]);

type Lists = Pick<ReferenceLists, "categories" | "sources">;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function shownEntries(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value).filter(([key]) => !HIDDEN_KEYS.test(key)) : [];
}

function nameOf(key: string): string {
  const name = key.replace(/^(?:nutrition|scores)\./, "").replace(/^is(?=[A-Z])/, "");
  return NAMES.get(key) ?? humanise(name.replaceAll(".", " "));
}

function formatString(key: string, value: string, lists: Lists): string {
  if (key === "source" || key === "sourceKey") {
    return optionLabel(lists.sources, value);
  }
  if (key === "category") {
    return optionLabel(lists.categories, value);
  }
  if (ALLERGEN_KEYS.has(key)) {
    return value.replace(/^[a-z]{2}:/, "");
  }
  if (key.startsWith("countr")) {
    return value === "*" ? "All" : countryName(value);
  }
  if (key === "language" && /^[a-z]{2}$/.test(value)) {
    return languageName(value);
  }
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value)) {
    // A price's day is stored as its midnight in UTC, which is the day before further west.
    return key === "date" ? formatDate(value.slice(0, 10)) : formatDateTime(value);
  }
  const isConstant =
    /^(?:status|roles|type|severity|group|upTo|preparationMethod|scores\.controversy)$/;
  return isConstant.test(key) ? humanise(value) : value;
}

function formatValue(key: string, value: unknown, lists: Lists): string | undefined {
  if (Array.isArray(value)) {
    const items = value.map((item) => formatValue(key, item, lists));
    // Sources spell one allergen in several ways.
    const shown = ALLERGEN_KEYS.has(key) ? [...new Set(items)] : items;
    return shown.join(value.some(isRecord) ? "; " : ", ") || "None";
  }
  if (isRecord(value)) {
    const parts = shownEntries(value).filter(([, each]) => each !== null);
    return capitalise(
      parts
        .map(
          ([inner, each]) => `${nameOf(inner).toLowerCase()}: ${formatValue(inner, each, lists)}`,
        )
        .join(", "),
    );
  }
  if (typeof value === "boolean") {
    return value ? "Yes" : "No";
  }
  if (typeof value === "number") {
    const nutrient = /^(?:preparedN|n)utrition\.(\w+)$/.exec(key)?.[1] as NutrientName | undefined;
    return SHARE_KEYS.has(key)
      ? formatPercent(value)
      : formatNumber(value, nutrient && NUTRIENTS[nutrient]?.unit);
  }
  return typeof value === "string" ? formatString(key, value, lists) : undefined;
}

/**
 * Describes what an audit entry changed. Entries store whatever their action wrote, in no fixed
 * shape.
 */
export function differencesOf(before: unknown, after: unknown, lists: Lists): Difference[] {
  const [oldValues, newValues] = [new Map(shownEntries(before)), new Map(shownEntries(after))];
  return [...new Set([...oldValues.keys(), ...newValues.keys()])]
    .map((key) => ({
      name: nameOf(key),
      before: formatValue(key, oldValues.get(key), lists),
      after: formatValue(key, newValues.get(key), lists),
    }))
    .filter((difference) => difference.before !== difference.after);
}
