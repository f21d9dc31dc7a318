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
import { type Similarity, measureSimilarity, ingredientSimilarity } from "./similarity.ts";
import { seemsMiscategorised, hasDifferentUse } from "./uses.ts";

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

interface Candidate extends AlternativeCandidate, Similarity {
  product: Product;
}

/**
 * The shortlist has only two sizes, so that asking for three alternatives gives the first three of
 * five.
 */
function shortlistSizeFor(first: number): { perGroup: number; maxResults: number } {
  return first <= 10 ? { perGroup: 10, maxResults: 24 } : { perGroup: 60, maxResults: 100 };
}

/**
 * Overlap is rounded into steps, so that the improvement decides between nearly equal candidates.
 */
function overlapLevel({ ingredientOverlap, nameOverlap }: Similarity): number {
  return round(((ingredientOverlap ?? 0) + nameOverlap) * 5);
}

function reasonFor({
  improvement,
  sharedTag,
  sharedIngredients,
  ingredientOverlap,
}: Candidate): string {
  const pluralise = (count: number, noun: string): string =>
    `${count} ${noun}${count === 1 ? "" : "s"}`;
  const kind = sharedTag?.replace(/^[a-z]{2}:/, "").replaceAll("-", " ");
  const clauses = [
    `${pluralise(improvement, "point")} lower in unhealthiness`,
    kind && `also among ${kind}`,
    sharedIngredients > 0 && `${pluralise(sharedIngredients, "ingredient")} in common`,
    ingredientOverlap === null && "ingredients could not be compared",
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}

function canReplace(original: Product, candidate: Candidate): boolean {
  if (hasDifferentUse(original, candidate.product)) {
    return false;
  }
  if (overlapLevel(candidate) > 0) {
    return true;
  }
  // Two products are not related just because both are in the fallback category.
  const isRelated = candidate.tagOverlap > 0 || original.profile.category !== FALLBACK_CATEGORY;
  return isRelated && !seemsMiscategorised(original, candidate.product);
}

function rankAlternatives(
  original: Product,
  candidates: Candidate[],
  sameCategory: boolean,
): Alternative[] {
  const isSameCategory = ({ product }: Candidate): boolean =>
    product.profile.category === original.profile.category;

  return candidates
    .filter((each) => !sameCategory || canReplace(original, each))
    .sort(
      (a, b) =>
        Number(isSameCategory(b)) - Number(isSameCategory(a)) ||
        b.tagOverlap - a.tagOverlap ||
        overlapLevel(b) - overlapLevel(a) ||
        b.adjustedImprovement - a.adjustedImprovement ||
        a.productId - b.productId,
    )
    .map((candidate) => ({
      productId: candidate.productId,
      improvement: candidate.improvement,
      similarity: ingredientSimilarity(candidate),
      sharedIngredients: candidate.ingredientOverlap === null ? null : candidate.sharedIngredients,
      reason: reasonFor(candidate),
    }));
}

/** Finds, for each request, healthier products that suit the viewer, the most similar first. */
export async function findAlternatives(
  db: Queryable,
  viewerContext: ViewerContext & { product: Loader<number, Product | null> },
  requests: readonly AlternativesRequest[],
): Promise<Alternative[][]> {
  const originals = await Promise.all(
    requests.map(({ productId }) => viewerContext.product.load(productId)),
  );
  const viewersCountry = await viewerContext.country();
  const shortlistRequests = requests.map((request, index) => ({
    ...request,
    ...shortlistSizeFor(request.first),
    country: request.country ?? homeCountryOf(originals[index]?.facts.countries, viewersCountry),
  }));

  const shortlisted = await shortlistAlternatives(
    db,
    shortlistRequests,
    await viewerContext.preferences(),
  );
  const products = await Promise.all(
    shortlisted.map(({ productId }) => viewerContext.product.load(productId)),
  );
  const candidates = shortlisted.flatMap((candidate, index) => {
    const [original, product] = [originals[candidate.requestIndex], products[index]];
    return original && product
      ? [{ ...candidate, ...measureSimilarity(original, product), product }]
      : [];
  });

  const byRequest = Map.groupBy(candidates, ({ requestIndex }) => requestIndex);
  return requests.map(({ sameCategory, first }, index) => {
    const original = originals[index];
    return original
      ? rankAlternatives(original, byRequest.get(index) ?? [], sameCategory).slice(0, first)
      : [];
  });
}
