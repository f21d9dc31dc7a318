import { LRUCache } from "lru-cache";
import { findCountry } from "../../../base/index.ts";

const countryCodes = new LRUCache<string, string>({
  maxSize: 100_000,
  sizeCalculation: (_code, name) => name.length + 1,
  // A tag has a hyphen where a name has an apostrophe: `en:cote-d-ivoire`.
  memoMethod: (name) => findCountry(name) ?? findCountry(name.replace("-d-", "-d")) ?? "",
});

export function countryOfTag(tag: string): string | undefined {
  // Copied, since a slice would keep its whole line alive in the cache.
  return (countryCodes.get(tag) ?? countryCodes.memo(structuredClone(tag))) || undefined;
}

/** Whether these tags name some country, and not the wanted one. */
export function namesOnlyOtherCountries(tags: readonly string[], wanted: string): boolean {
  const codes = tags.map(countryOfTag);
  return codes.some(Boolean) && !codes.includes(wanted);
}

const TAGS_KEY = '"countries_tags"';
const PLAIN_LIST = /^\s*:\s*\[([^\]\\]*)\]/;
const MAX_LIST_LENGTH = 8192;

/**
 * Tells from a product's JSON text that it is sold elsewhere, at a fraction of the cost of parsing
 * it. Whatever is unusual, such as a second key of that name, is left to the parser.
 */
export function isJsonForOtherCountry(text: string, wanted: string): boolean {
  const start = text.indexOf(TAGS_KEY);
  const end = start + TAGS_KEY.length;
  if (start < 0 || text.includes(TAGS_KEY, end)) {
    return false;
  }
  const items = PLAIN_LIST.exec(text.slice(end, end + MAX_LIST_LENGTH))?.[1] ?? "";
  const tags = items.split(",").map((item) => item.trim().slice(1, -1));
  return namesOnlyOtherCountries(tags, wanted);
}
