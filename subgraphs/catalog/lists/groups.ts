import murmurhash from "murmurhash";
import type { Profile } from "../../../lib/food/index.ts";

const MAX_TAG_GROUPS = 3;

/**
 * The groups in which a product's alternatives are looked for, and in which it is offered as one:
 * its category, the products of that category whose names have the same first word, and its most
 * specific source categories. Group names are hashed to keep `catalog.group_member` small. A hash
 * collision only adds a few candidates.
 */
export function groupsOf({ category, tags }: Profile, nameKey = ""): number[] {
  const translated = tags.filter((tag) => tag.startsWith("en:"));
  const names = [
    category,
    `${category} ${nameKey.split(" ", 1)[0]}`,
    ...translated.slice(-MAX_TAG_GROUPS),
    ...tags.slice(-1),
  ];
  return [...new Set(names.map((name) => murmurhash.v3(name) | 0))];
}
