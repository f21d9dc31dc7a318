import type { Json } from "../support/client.ts";

const MAX_SHOWN_CHARACTERS = 300;

interface Place {
  /** The keys that lead to the value. */
  path: string[];
  growing: string[];
}

function show(value: Json): string {
  return JSON.stringify(value)?.slice(0, MAX_SHOWN_CHARACTERS) ?? "nothing";
}

function isObject(value: Json): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Order is ignored, because rules decide it, as when they rank claims. */
function compareLists(recorded: Json[], current: Json[], place: Place): string[] {
  const unmatched = [...current];
  const lost: Json[] = [];
  for (const item of recorded) {
    const match = unmatched.findIndex((other) => compare(item, other, place).length === 0);
    if (match < 0) {
      lost.push(item);
    } else {
      unmatched.splice(match, 1);
    }
  }

  const name = place.path.join(".");
  const differences = lost.flatMap((item) => {
    // The item that differs least is most likely the same one, changed.
    const [closest] = unmatched
      .map((other) => compare(item, other, place))
      .sort((a, b) => a.length - b.length);
    return closest ?? [`${name} has lost ${show(item)}`];
  });
  if (current.length > recorded.length && !place.growing.includes(place.path.at(-1) ?? "")) {
    differences.push(`${name} has gained ${show(unmatched)}`);
  }
  return differences;
}

function compare(recorded: Json, current: Json, place: Place): string[] {
  if (Array.isArray(recorded) && Array.isArray(current)) {
    return compareLists(recorded, current, place);
  }
  if (isObject(recorded) && isObject(current)) {
    return Object.keys(recorded).flatMap((key) =>
      compare(recorded[key], current[key], { ...place, path: [...place.path, key] }),
    );
  }
  return recorded === current
    ? []
    : [`${place.path.join(".")} was ${show(recorded)}, and is now ${show(current)}`];
}

/** How an answer falls short of the recorded one. Objects may gain keys, and `growing` lists items. */
export function findDifferences(recorded: Json, current: Json, growing: string[] = []): string[] {
  return compare(recorded, current, { path: [], growing });
}
