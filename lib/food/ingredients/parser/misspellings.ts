import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type LetterNode, type Sense, STEMS, stemsAt } from "./dictionary.ts";

/** What character recognition sees, and what was printed. The commonest come first. */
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

/** The shortest words are only tried with the first few misreadings. */
const MISREADINGS_FOR_SHORTEST_WORDS = 6;
const MIN_MISREAD_LENGTH = 4;
/** Below this length, one changed letter too often makes another real word. */
const MIN_TYPO_LENGTH = 7;

/** The allergen that an unknown word is one typo away from. */
export function misspeltAllergen(word: string): Sense | null {
  if (word.length < MIN_MISREAD_LENGTH) {
    return null;
  }
  const misread = undoMisreading(word);
  const start = STEMS.next.get(word.charAt(0));
  return misread ?? (start && word.length >= MIN_TYPO_LENGTH ? undoTypo(word, start) : null);
}

function isSureAllergen(sense: Sense | null): sense is Sense {
  return (
    !!sense &&
    !sense.needsOwnLanguage &&
    sense.language !== OTHER_LANGUAGES &&
    sense.concept.allergens.length > 0
  );
}

function undoMisreading(word: string): Sense | null {
  const likely =
    word.length > MIN_MISREAD_LENGTH
      ? MISREADINGS
      : MISREADINGS.slice(0, MISREADINGS_FOR_SHORTEST_WORDS);
  for (const [seen, printed] of likely) {
    for (let at = word.indexOf(seen); at >= 0; at = word.indexOf(seen, at + 1)) {
      const corrected = word.slice(0, at) + printed + word.slice(at + seen.length);
      for (const { sense, stem, endings } of stemsAt(corrected, 0)) {
        if (
          isSureAllergen(sense) &&
          at < stem.length &&
          endings.has(corrected.slice(stem.length))
        ) {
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
    let found = findAllergenFrom(node, word.slice(at + 1)) ?? findAllergenFrom(node, swapped);
    for (const child of node.next.values()) {
      found ??=
        findAllergenFrom(child, word.slice(at)) ?? findAllergenFrom(child, word.slice(at + 1));
    }
    if (found) {
      return found;
    }
    node = node.next.get(word.charAt(at));
  }
  return null;
}

function findAllergenFrom(start: LetterNode, rest: string): Sense | null {
  let node: LetterNode | undefined = start;
  for (let at = 0; node && at <= rest.length; at++) {
    for (const { sense, spelling, endings } of node.lemmas) {
      if (
        spelling.length >= MIN_TYPO_LENGTH &&
        isSureAllergen(sense) &&
        endings.has(rest.slice(at))
      ) {
        return sense;
      }
    }
    node = node.next.get(rest.charAt(at));
  }
  return null;
}
