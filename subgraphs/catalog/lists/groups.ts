import murmurhash from "murmurhash";
import type { Profile } from "../../../lib/food/index.ts";

const NARROWEST_TAGS = 3;

/**
 * The groups in which a product looks for substitutes, and is found as one: its category, those in
 * it whose names start alike, and its narrowest source categories. They are hashed to keep
 * `catalog.group_member` small. Two that collide only offer each other a few more candidates.
 */
export function groupsOf({ category, tags }: Profile, nameKey = ""): number[] {
  const translated = tags.filter((tag) => tag.startsWith("en:"));
  const names = [
    category,
    `${category} ${nameKey.split(" ", 1)[0]}`,
    ...translated.slice(-NARROWEST_TAGS),
    ...tags.slice(-1),
  ];
  return [...new Set(names.map((name) => murmurhash.v3(name) | 0))];
}
