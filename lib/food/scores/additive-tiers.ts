import { sum } from "../../base/index.ts";

function eNumbers(list: string): string[] {
  return list.split(/\s+/).map((number) => `E${number}`);
}

/** The unhealthiness model's own tiers of concern. They are no official rating. */
const TIERS = new Map([
  ...eNumbers("249 250 251 252").map((code) => [code, 3] as const),
  ...eNumbers("133 150d 211 220 223 319 385 407 466 621 950 951 954 955").map(
    (code) => [code, 2] as const,
  ),
  ...eNumbers(
    `150 172 200 202 281 282 338 339 340 341 407a 420 425 445 450 451 452 461 471 472b 472e 475
     476 481 482 492 627 631 635 920 960 965 1420`,
  ).map((code) => [code, 1] as const),
]);

const HIGH_RISK = new Set(
  eNumbers(
    "102 110 129 133 171 250 251 252 320 321 338 339 340 341 407 450 451 452 621 950 951 954",
  ),
);

/** Polyols supply energy, and are not among them. */
const NON_NUTRITIVE_SWEETENERS = new Set(eNumbers("950 951 952 954 955 957 959 960 961 962 969"));

/** The code, then its parents: `E472ei` gives itself, `E472e` and `E472`. */
function codeWithParents(code: string): string[] {
  return [code, code.replace(/[ivx]+$/, ""), code.replace(/[a-z]+$/, "")];
}

function tierOf(code: string): number {
  return (
    codeWithParents(code)
      .map((each) => TIERS.get(each))
      .find(Boolean) ?? 0
  );
}

/** From 0 to 100: the worst additive counts in full, and each further one a little. */
export function ingredientConcernOf(additives: readonly string[]): number {
  const tiers = additives.map(tierOf);
  const highest = Math.max(0, ...tiers);
  return Math.min(100, 25 * highest + 5 * (sum(tiers) - highest));
}

export function isHighRisk(code: string): boolean {
  return codeWithParents(code).some((each) => HIGH_RISK.has(each));
}

export function hasNonNutritiveSweetener(additives: readonly string[]): boolean {
  return additives.flatMap(codeWithParents).some((code) => NON_NUTRITIVE_SWEETENERS.has(code));
}
