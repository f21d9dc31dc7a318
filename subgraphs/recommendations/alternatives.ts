import { round } from "../../lib/base/index.ts";
import { FALLBACK_CATEGORY } from "../../lib/food/index.ts";
import type { Loader, Queryable } from "../../lib/platform/index.ts";
import {
  type AlternativeCandidate,
  homeCountryOf,
  type Product,
  shortlistAlternatives,
  type ViewerContext,
} from "../catalog/index.ts";
import { type Closeness, closenessOf, similarityOf } from "./similarity.ts";
import { seemsMisfiled, servesAnotherUse } from "./uses.ts";

export interface AlternativesRequest {
  productId: number;
  country: string | null;
  sameCategory: boolean;
  first: number;
}

export interface Alternative {
  productId: number;
  improvement: number;
  similarity: number;
  sharedIngredients: number | null;
  reason: string;
}

interface Candidate extends AlternativeCandidate, Closeness {
  product: Product;
}

/** How far to look. It has only two steps, so that a list of three starts like a list of five. */
function reachFor(first: number): { depth: number; most: number } {
  return first <= 10 ? { depth: 10, most: 24 } : { depth: 60, most: 100 };
}

/** Overlaps are compared in steps, so that among near-equals the improvement decides. */
function likenessOf({ ingredientOverlap, nameOverlap }: Closeness): number {
  return round(((ingredientOverlap ?? 0) + nameOverlap) * 5);
}

function reasonFor({
  improvement,
  sharedTag,
  sharedIngredients,
  ingredientOverlap,
}: Candidate): string {
  const counted = (count: number, noun: string): string =>
    `${count} ${noun}${count === 1 ? "" : "s"}`;
  const kind = sharedTag?.replace(/^[a-z]{2}:/, "").replaceAll("-", " ");
  const clauses = [
    `${counted(improvement, "point")} lower in unhealthiness`,
    kind && `also among ${kind}`,
    sharedIngredients > 0 && `${counted(sharedIngredients, "ingredient")} in common`,
    ingredientOverlap === null && "ingredients could not be compared",
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}

function canStandIn(original: Product, candidate: Candidate): boolean {
  if (servesAnotherUse(original, candidate.product)) {
    return false;
  }
  if (likenessOf(candidate) > 0) {
    return true;
  }
  // What is left over from every category has nothing in common by being left over.
  const isRelated = candidate.kinship > 0 || original.profile.category !== FALLBACK_CATEGORY;
  return isRelated && !seemsMisfiled(original, candidate.product);
}

function rank(original: Product, candidates: Candidate[], sameCategory: boolean): Alternative[] {
  const isAlike = ({ product }: Candidate): boolean =>
    product.profile.category === original.profile.category;

  return candidates
    .filter((each) => !sameCategory || canStandIn(original, each))
    .sort(
      (a, b) =>
        Number(isAlike(b)) - Number(isAlike(a)) ||
        b.kinship - a.kinship ||
        likenessOf(b) - likenessOf(a) ||
        b.fairImprovement - a.fairImprovement ||
        a.productId - b.productId,
    )
    .map((candidate) => ({
      productId: candidate.productId,
      improvement: candidate.improvement,
      similarity: similarityOf(candidate),
      sharedIngredients: candidate.ingredientOverlap === null ? null : candidate.sharedIngredients,
      reason: reasonFor(candidate),
    }));
}

/** For each request, healthier products that suit the viewer, the closest substitutes first. */
export async function findAlternatives(
  db: Queryable,
  audience: ViewerContext & { product: Loader<number, Product | null> },
  requests: readonly AlternativesRequest[],
): Promise<Alternative[][]> {
  const originals = await Promise.all(
    requests.map(({ productId }) => audience.product.load(productId)),
  );
  const viewersCountry = await audience.country();
  const located = requests.map((request, index) => ({
    ...request,
    ...reachFor(request.first),
    country: request.country ?? homeCountryOf(originals[index]?.facts.countries, viewersCountry),
  }));

  const shortlisted = await shortlistAlternatives(db, located, await audience.preferences());
  const products = await Promise.all(
    shortlisted.map(({ productId }) => audience.product.load(productId)),
  );
  const candidates = shortlisted.flatMap((substitute, index) => {
    const [original, product] = [originals[substitute.place], products[index]];
    return original && product
      ? [{ ...substitute, ...closenessOf(original, product), product }]
      : [];
  });

  const byRequest = Map.groupBy(candidates, ({ place }) => place);
  return requests.map(({ sameCategory, first }, place) => {
    const original = originals[place];
    return original ? rank(original, byRequest.get(place) ?? [], sameCategory).slice(0, first) : [];
  });
}
