import { ENGLISH } from "../languages/english/index.ts";
import { ADDITIVES, type Concept, UNKNOWN_ADDITIVE } from "./lexicon/concepts.ts";
import { termsOf } from "./lexicon/terms.ts";

type Additive = (typeof ADDITIVES)[number];

const BY_CODE = new Map<string, Additive>(ADDITIVES.map((additive) => [additive.id, additive]));
const CODE =
  /^(?:[a-z]{2}:)?(?:[eе]|ins)[ .\-–]*(\d{3,4}) ?([a-h]?) ?(?:\(? ?([ivx]{1,4}) ?\)?)?(?:$|[ -])/;

/** `e 450 (i)` and `en:e450i` give `E450i`. Null for anything that is no additive's code. */
export function canonicalCode(written: string): string | null {
  const [, digits, letter = "", numeral = ""] = CODE.exec(written.trim().toLowerCase()) ?? [];
  const number = Number(digits);
  return number >= 100 && number < 1600 ? `E${number}${letter}${numeral}` : null;
}

/** The code and what it is a sub-code of: `E160aii`, `E160a`, `E160`. */
function codeAndParents(code: string): string[] {
  const withoutNumeral = code.replace(/[ivx]+$/, "");
  return [...new Set([code, withoutNumeral, withoutNumeral.replace(/[a-h]$/, "")])];
}

function findAdditive(code: string): Additive | undefined {
  return codeAndParents(code)
    .map((ancestor) => BY_CODE.get(ancestor))
    .find(Boolean);
}

/** The English name. A sub-code without a name of its own takes its parent's. */
export function additiveName(code: string): string | null {
  const canonical = canonicalCode(code);
  const additive = canonical && findAdditive(canonical);
  return additive ? (termsOf(ENGLISH, additive.id)[0] ?? null) : null;
}

/** The concept for a code on a label. Unlike a name, a code is an additive wherever it stands. */
export function additiveConcept(code: string): Concept {
  return { ...(findAdditive(code) ?? UNKNOWN_ADDITIVE), additive: code, needsClass: false };
}

/** Each additive once, by its most exact code, in the order of the numbers. */
export function distinctAdditives(codes: string[]): string[] {
  // E572 is the old number of E470b.
  const distinct = [...new Set(codes.map((code) => (code === "E572" ? "E470b" : code)))];
  // E407a is another seaweed product, not a kind of E407.
  const parents = new Set(
    distinct.flatMap((code) => (code === "E407a" ? [] : codeAndParents(code).slice(1))),
  );
  return distinct
    .filter((code) => !parents.has(code))
    .sort((a, b) => Number.parseInt(a.slice(1)) - Number.parseInt(b.slice(1)) || (a < b ? -1 : 1));
}
