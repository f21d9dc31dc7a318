import { exampleBarcode } from "../harness/server.ts";
import { FOODS } from "./products.ts";
import { BRANDS, pickZipf, pickUniform, NAME_WORDS, type Random } from "./vocabulary.ts";

/** The largest country of the generated catalog, and so the hardest. */
export const COUNTRY = "US";

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

export const CARD = `query Card($barcode: String!) { productByBarcode(barcode: $barcode) {
  id name brand category { name } quantity { text }
  nutrition { basis energyKcal fat saturatedFat carbohydrates sugars fibre protein salt }
  allergens { allergen presence }
  scores { nutriScore { grade points } unhealthiness { value } risk { value } }
  provenance { trustScore fields { field source { name } observedAt } }
  stores { store { name } price { amount currency } }
  suitability { verdict reasons }
  alternatives { improvement product { name brand scores { nutriScore { grade } } } } } }`;

export const EXPLANATION = `query Explanation($barcode: String!) { productByBarcode(barcode: $barcode) {
  scores { nutriScore { grade components { name points } }
    unhealthiness { value headline factors { name points } categoryRank { rank total } } } } }`;

export const ALTERNATIVES = `query Alternatives($barcode: String!) { productByBarcode(barcode: $barcode) {
  alternatives { improvement similarity reason product { name } } } }`;

export const LISTING = `query Listing($category: String!, $after: String) {
  products(country: "${COUNTRY}", filter: { categories: [$category] }, after: $after) {
    nodes { name brand scores { nutriScore { grade } } } pageInfo { endCursor } } }`;

export const OVERVIEW = `query Overview { categoryOverview(country: "${COUNTRY}") {
  category { name } productCount meanUnhealthiness medianUnhealthiness nova4Share } }`;

export const QUEUES = `query Queues {
  conflicts { nodes { field severity product { name } } }
  submissions { nodes { barcode name } } }`;

export const SEARCH = `query Search($words: String!, $allergens: [Allergen!], $ranking: SearchRanking) {
  search(query: $words, country: "${COUNTRY}", ranking: $ranking, filter: { avoidAllergens: $allergens }) {
    nodes { name brand } didYouMean } }`;

export function randomBarcode(size: number, random: Random): { barcode: string } {
  return { barcode: exampleBarcode(Math.floor(random() * size)) };
}

export function randomCategory(random: Random): { category: string } {
  return { category: pickUniform(FOODS, random).category ?? "" };
}

function commonWords(random: Random): string {
  const food = pickZipf(FOODS, random, 20).name?.toLowerCase().split(" ") ?? [];
  const choices = [food.slice(-1), food.slice(0, 2), [pickZipf(NAME_WORDS.slice(0, 100), random)]];
  return pickUniform([...choices, [pickZipf(BRANDS.slice(0, 100), random)]], random).join(" ");
}

function withTypo(words: string, random: Random): string {
  const at = 1 + Math.floor(random() * (words.length - 2));
  const [head, tail] = [words.slice(0, at), words.slice(at)];
  const typos = [
    tail.slice(1),
    tail.charAt(1) + tail.charAt(0) + tail.slice(2),
    `x${tail.slice(1)}`,
  ];
  return head + pickUniform(typos, random);
}

export interface Search {
  words: string;
  allergens?: string[];
}

/** The kinds of search that are measured, both separately and mixed. */
export const SEARCHES: Record<string, (random: Random) => Search> = {
  "common words": (random) => ({ words: commonWords(random) }),
  "rare words": (random) => ({ words: pickUniform(NAME_WORDS.slice(1000, 20_000), random) }),
  typos: (random) => ({ words: withTypo(commonWords(random), random) }),
  "allergen filters": (random) => ({ words: commonWords(random), allergens: ["GLUTEN", "MILK"] }),
};
