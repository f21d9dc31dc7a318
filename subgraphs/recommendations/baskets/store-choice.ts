import { sum } from "../../../lib/base/index.ts";
import type { Offer } from "../../stores/index.ts";
import type { Item, Line } from "./problem.ts";

/** The usable price of each product in each store, by store and then by product. */
export type PriceLists = Map<number, Map<number, Offer>>;

/** How well some stores would serve. Lower is better, and the first figure decides. */
interface StoreRating {
  /** How many of the products that must be bought they lack. */
  missing: number;
  penalty: number;
}

type RatedStores<Rating> = Rating & { storeIds: number[] };

/** With more combinations than this, only the promising ones are rated. */
const MAX_COMBINATIONS = 21;
const MAX_STORES_RATED = 12;
const BEAM_WIDTH = 2;

export function priceListsOf(offers: readonly Offer[]): PriceLists {
  const byStore = Map.groupBy(offers, ({ storeId }) => storeId);
  return new Map(
    [...byStore].map(([storeId, own]) => [
      storeId,
      new Map(own.map((each) => [each.productId, each])),
    ]),
  );
}

/** The item at its lowest price in these stores, unless none of them has it. */
export function itemAt(
  prices: PriceLists,
  storeIds: readonly number[],
  item: Item,
): Item | undefined {
  const [offer] = storeIds
    .flatMap((storeId) => prices.get(storeId)?.get(item.productId) ?? [])
    .sort((a, b) => a.minorUnits - b.minorUnits || a.storeId - b.storeId);
  return (
    offer && { ...item, storeId: offer.storeId, price: offer.minorUnits, priceDate: offer.date }
  );
}

export function itemsAt(
  prices: PriceLists,
  storeIds: readonly number[],
  items: readonly Item[],
): Item[] {
  return items.flatMap((item) => itemAt(prices, storeIds, item) ?? []);
}

/** The stores that sell any of the items. Those with the most required ones, then with the most, come first. */
export function storesSelling(
  prices: PriceLists,
  items: readonly Item[],
  required: readonly Item[],
): number[] {
  return [...prices]
    .map(([storeId, list]) => {
      const countOf = (some: readonly Item[]): number =>
        some.filter(({ productId }) => list.has(productId)).length;
      return { storeId, required: countOf(required), all: countOf(items) };
    })
    .filter(({ all }) => all > 0)
    .sort((a, b) => b.required - a.required || b.all - a.all || a.storeId - b.storeId)
    .map(({ storeId }) => storeId);
}

function* combinationsOf(stores: readonly number[], size: number): Generator<number[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (let first = 0; first + size <= stores.length; first++) {
    for (const rest of combinationsOf(stores.slice(first + 1), size - 1)) {
      yield [...stores.slice(first, first + 1), ...rest];
    }
  }
}

/**
 * Rates sets of `size` stores, and returns them with the best first. Where there are too many to
 * rate them all, it adds one store at a time to the best sets so far.
 */
export function rankStoreSets<Rating extends StoreRating>(
  stores: readonly number[],
  size: number,
  rate: (storeIds: number[]) => Rating,
): { sets: RatedStores<Rating>[]; isExhaustive: boolean } {
  const rank = (sets: number[][]): RatedStores<Rating>[] =>
    sets
      .map((storeIds) => ({ storeIds, ...rate(storeIds) }))
      .sort((a, b) => a.missing - b.missing || a.penalty - b.penalty || 0);

  const all = combinationsOf(stores, Math.min(size, stores.length))
    .take(MAX_COMBINATIONS + 1)
    .toArray();
  if (all.length <= MAX_COMBINATIONS) {
    return { sets: rank(all), isExhaustive: true };
  }
  const promising = stores.slice(0, MAX_STORES_RATED);
  let sets = rank(promising.map((storeId) => [storeId]));
  for (let count = 1; count < size; count++) {
    const larger = sets
      .slice(0, BEAM_WIDTH)
      .flatMap(({ storeIds }) =>
        promising
          .filter((storeId) => !storeIds.includes(storeId))
          .map((storeId) => [...storeIds, storeId].sort((a, b) => a - b)),
      );
    sets = rank([...new Map(larger.map((set) => [set.join(), set])).values()]);
  }
  return { sets, isExhaustive: false };
}

/** The stores, at most `size` of them, that have the most of these lines at the lowest cost. */
export function bestStoresFor(prices: PriceLists, lines: readonly Line[], size: number): number[] {
  const items = lines.map(({ item }) => item);
  const { sets } = rankStoreSets(storesSelling(prices, items, items), size, (storeIds) => {
    const costs = lines.flatMap(({ item, quantity }) => {
      const there = itemAt(prices, storeIds, item);
      return there ? [there.price * quantity] : [];
    });
    return { missing: lines.length - costs.length, penalty: sum(costs) };
  });
  return sets[0]?.storeIds ?? [];
}
