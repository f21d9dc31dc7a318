import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { allStems, type Lemma, lemmasOf, type StemNode } from "./dictionary.ts";
import { childOf } from "./letter-tree.ts";

/** What character recognition sees, and what was printed. The commonest come first. */
const MISREADINGS = [
  ["0", "o"],
  ["1", "l"],
  ["1", "i"],
  ["5", "s"],
  ["l", "i"],
  ["i", "l"],
  ["rn", "m"],
  ["m", "rn"],
  ["c", "e"],
  ["t", "l"],
  ["e", "c"],
] as const;

/** The shortest words are only tried with the first few misreadings. */
const MISREADINGS_FOR_SHORTEST_WORDS = 6;
const MIN_MISREAD_LENGTH = 4;
/** Below this length, one changed letter too often makes another real word. */
const MIN_TYPO_LENGTH = 7;
/** Below this length a typo is enough to warn, but not to reassure: "fregola" is not "fragola". */
const MIN_SURE_TYPO_LENGTH = 8;
const LINK_LENGTH = 2;
const MIN_LINKED_LENGTH = 5;

/** The words that an unknown word is one slip away from. */
export interface Corrections {
  lemmas: Lemma[];
  /** The word can hardly be anything else. */
  isSure: boolean;
}

export function correctionsOf(word: string): Corrections {
  const misread = word.length >= MIN_MISREAD_LENGTH ? undoMisreading(word) : [];
  if (misread.length > 0) {
    return { lemmas: misread, isSure: true };
  }
  const start = childOf(allStems(), word.charAt(0));
  const lemmas = start && word.length >= MIN_TYPO_LENGTH ? undoTypo(word, start) : [];
  return { lemmas, isSure: word.length >= MIN_SURE_TYPO_LENGTH };
}

/** Where "beurrede" or "decacao" should have a space: between a linking word and a longer one. */
export function lostSpaceIn(word: string): number | null {
  const areTwoWords = (link: string, other: string): boolean =>
    other.length >= MIN_LINKED_LENGTH &&
    lemmasOf(link).some(
      ({ sense, language }) =>
        sense?.concept.role === "link" &&
        lemmasOf(other).some((lemma) => lemma.language === language && isCandidate(lemma)),
    );
  const at = word.length - LINK_LENGTH;
  if (areTwoWords(word.slice(at), word.slice(0, at))) {
    return at;
  }
  return areTwoWords(word.slice(0, LINK_LENGTH), word.slice(LINK_LENGTH)) ? LINK_LENGTH : null;
}

function isCandidate({ sense, language }: Lemma): boolean {
  return language !== OTHER_LANGUAGES && !sense?.needsOwnLanguage;
}

function undoMisreading(word: string): Lemma[] {
  const likely =
    word.length > MIN_MISREAD_LENGTH
      ? MISREADINGS
      : MISREADINGS.slice(0, MISREADINGS_FOR_SHORTEST_WORDS);
  const found: Lemma[] = [];
  for (const [seen, printed] of likely) {
    for (let at = word.indexOf(seen); at >= 0; at = word.indexOf(seen, at + 1)) {
      const corrected = word.slice(0, at) + printed + word.slice(at + seen.length);
      found.push(
        ...lemmasOf(corrected).filter((each) => isCandidate(each) && at < each.stem.length),
      );
    }
  }
  return found;
}

/** Tries one letter added, swapped, dropped or changed at each place after the first. */
function undoTypo(word: string, start: StemNode): Lemma[] {
  const found = new Set<Lemma>();
  let node: StemNode | undefined = start;
  for (let at = 1; node && at < word.length; at++) {
    const [rest, restAfterOne] = [word.slice(at), word.slice(at + 1)];
    collectLemmas(node, restAfterOne, found);
    collectLemmas(node, word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2), found);
    for (const child of node.children) {
      collectLemmas(child, rest, found);
      collectLemmas(child, restAfterOne, found);
    }
    node = childOf(node, word.charAt(at));
  }
  return [...found];
}

function collectLemmas(start: StemNode, rest: string, into: Set<Lemma>): void {
  let node: StemNode | undefined = start;
  for (let at = 0; node && at <= rest.length; at++) {
    for (const lemma of node.values) {
      const isLong = lemma.spelling.length >= MIN_TYPO_LENGTH;
      if (isLong && isCandidate(lemma) && lemma.endings.has(rest.slice(at))) {
        into.add(lemma);
      }
    }
    node = childOf(node, rest.charAt(at));
  }
}
