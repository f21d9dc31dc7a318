import { type Money, requireInRange, sum } from "../../../lib/base/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type Offer, storeOffers } from "../../stores/index.ts";
import type { Basket } from "./results.ts";
import { priceListsOf } from "./store-choice.ts";

export interface StoreQuote {
  storeId: number;
  total: Money;
  totalInBasket: Money;
  missingIds: number[];
}

const MAX_QUOTES = 50;

/** What the basket's packs would cost in each store of its country that sells any of them. */
export async function findStoreQuotes(
  { db, settings }: Services,
  { country, lines, total: { currency } }: Basket,
  first: number,
): Promise<{ nodes: StoreQuote[]; totalCount: number }> {
  requireInRange(first, [1, MAX_QUOTES], ["first"]);
  const maxAgeDays = settings.BASKET_PRICE_MAX_AGE_DAYS;
  const offers = await db.$queryRaw<Offer[]>`
    SELECT * FROM (${storeOffers({ country, currency, storeIds: [], maxAgeDays })}) offer
    WHERE problem IS NULL AND "productId" = ANY(${lines.map(({ productId }) => productId)}::int[])`;

  const moneyOf = (costs: number[]): Money => ({ minorUnits: sum(costs), currency });
  const quotes = [...priceListsOf(offers)].map(([storeId, prices]): StoreQuote => {
    const sold = lines.flatMap((line) => {
      const offer = prices.get(line.productId);
      return offer
        ? [{ there: offer.minorUnits * line.quantity, here: line.total.minorUnits }]
        : [];
    });
    return {
      storeId,
      total: moneyOf(sold.map(({ there }) => there)),
      totalInBasket: moneyOf(sold.map(({ here }) => here)),
      missingIds: lines.map(({ productId }) => productId).filter((id) => !prices.has(id)),
    };
  });
  quotes.sort(
    (a, b) =>
      a.missingIds.length - b.missingIds.length ||
      a.total.minorUnits - b.total.minorUnits ||
      a.storeId - b.storeId,
  );
  return { nodes: quotes.slice(0, first), totalCount: quotes.length };
}
