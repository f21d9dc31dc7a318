import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type LetterNode, type Sense, STEMS, stemsAt } from "./dictionary.ts";

/** What character recognition sees, and what was printed. */
const MISREADINGS = [
  ["0", "o"],
  ["1", "l"],
  ["1", "i"],
  ["5", "s"],
  ["l", "i"],
  ["i", "l"],
  ["rn", "m"],
  ["c", "e"],
  ["t", "l"],
  ["e", "c"],
] as const;

/** The shortest words are only tried with this many. */
const COMMONEST = 6;
const SHORTEST_MISREAD = 4;
/** Below this length, one changed letter too often makes another real word. */
const SHORTEST_MISTYPED = 7;

/** The allergen that an unknown word is one slip away from. */
export function misspeltAllergen(word: string): Sense | null {
  if (word.length < SHORTEST_MISREAD) {
    return null;
  }
  const misread = undoMisreading(word);
  const start = STEMS.next.get(word.charAt(0));
  return misread ?? (start && word.length >= SHORTEST_MISTYPED ? undoTypo(word, start) : null);
}

function isTelling(sense: Sense | null): sense is Sense {
  return (
    !!sense &&
    !sense.isLocal &&
    sense.language !== OTHER_LANGUAGES &&
    sense.concept.allergens.length > 0
  );
}

function undoMisreading(word: string): Sense | null {
  const likely = word.length > SHORTEST_MISREAD ? MISREADINGS : MISREADINGS.slice(0, COMMONEST);
  for (const [seen, printed] of likely) {
    for (let at = word.indexOf(seen); at >= 0; at = word.indexOf(seen, at + 1)) {
      const mended = word.slice(0, at) + printed + word.slice(at + seen.length);
      for (const { sense, stem, endings } of stemsAt(mended, 0)) {
        if (isTelling(sense) && at < stem.length && endings.has(mended.slice(stem.length))) {
          return sense;
        }
      }
    }
  }
  return null;
}

/** Tries one letter added, swapped, dropped or changed at each place after the first. */
function undoTypo(word: string, start: LetterNode): Sense | null {
  let node: LetterNode | undefined = start;
  for (let at = 1; node && at < word.length; at++) {
    const swapped = word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
    let found = follow(node, word.slice(at + 1)) ?? follow(node, swapped);
    for (const child of node.next.values()) {
      found ??= follow(child, word.slice(at)) ?? follow(child, word.slice(at + 1));
    }
    if (found) {
      return found;
    }
    node = node.next.get(word.charAt(at));
  }
  return null;
}

function follow(start: LetterNode, rest: string): Sense | null {
  let node: LetterNode | undefined = start;
  for (let at = 0; node && at <= rest.length; at++) {
    for (const { sense, spelling, endings } of node.lemmas) {
      if (spelling.length >= SHORTEST_MISTYPED && isTelling(sense) && endings.has(rest.slice(at))) {
        return sense;
      }
    }
    node = node.next.get(rest.charAt(at));
  }
  return null;
}
