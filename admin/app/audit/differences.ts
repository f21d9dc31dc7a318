import { type NutrientName, NUTRIENTS } from "../../components/label/nutrients.ts";
import {
  capitalise,
  countryName,
  formatDateTime,
  formatNumber,
  humanise,
  languageName,
} from "../../components/ui/index.ts";

export interface Difference {
  name: string;
  before: string | undefined;
  after: string | undefined;
}

/** Keys that hold ids, only say when a row was written, or have a readable twin. */
const HIDDEN_KEYS = /^(?:id|revision|minorUnits|(?:created|updated)At)$|Ids?$/;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function shownEntries(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value).filter(([key]) => !HIDDEN_KEYS.test(key)) : [];
}

function nameOf(key: string): string {
  const name = key.replace(/^(?:nutrition|scores)\./, "").replace(/^is(?=[A-Z])/, "");
  return humanise(name.replaceAll(".", " "));
}

function formatString(key: string, value: string): string {
  if (key.startsWith("countr")) {
    return value === "*" ? "All" : countryName(value);
  }
  if (key === "language" && /^[a-z]{2}$/.test(value)) {
    return languageName(value);
  }
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value)) {
    return formatDateTime(value);
  }
  const isConstant =
    /^(?:status|roles|type|severity|group|upTo|source|sourceKey|category|preparationMethod|scores\.controversy)$/;
  return isConstant.test(key) ? humanise(value) : value;
}

function formatValue(key: string, value: unknown): string | undefined {
  if (Array.isArray(value)) {
    return (
      value.map((item) => formatValue(key, item)).join(value.some(isRecord) ? "; " : ", ") || "None"
    );
  }
  if (isRecord(value)) {
    const parts = shownEntries(value).filter(([, each]) => each !== null);
    return capitalise(
      parts
        .map(([inner, each]) => `${nameOf(inner).toLowerCase()}: ${formatValue(inner, each)}`)
        .join(", "),
    );
  }
  if (typeof value === "boolean") {
    return value ? "Yes" : "No";
  }
  if (typeof value === "number") {
    const nutrient = /^(?:preparedN|n)utrition\.(\w+)$/.exec(key)?.[1] as NutrientName | undefined;
    return formatNumber(value, nutrient && NUTRIENTS[nutrient]?.unit);
  }
  return typeof value === "string" ? formatString(key, value) : undefined;
}

/**
 * Describes what an audit entry changed. Entries store whatever their action wrote, in no fixed
 * shape.
 */
export function differencesOf(before: unknown, after: unknown): Difference[] {
  const [oldValues, newValues] = [new Map(shownEntries(before)), new Map(shownEntries(after))];
  return [...new Set([...oldValues.keys(), ...newValues.keys()])]
    .map((key) => ({
      name: nameOf(key),
      before: formatValue(key, oldValues.get(key)),
      after: formatValue(key, newValues.get(key)),
    }))
    .filter((difference) => difference.before !== difference.after);
}
