import { type FoodKind, type KindId, readMeasure } from "../../lib/food/index.ts";
import type { App } from "./app.ts";

/** Roughly what a kilogram costs in a Polish supermarket, in PLN. */
const PRICES_PER_KILOGRAM: [number, KindId[]][] = [
  [4, ["milk", "flour", "sugar", "water", "soft-drink", "breadcrumbs", "additives"]],
  [8, ["potatoes", "bread", "oats", "rice", "plant-milk", "juice"]],
  [11, ["vegetables", "pasta", "groats", "pulses", "yoghurt"]],
  [15, ["fruit", "oil", "cream", "lard", "unknown"]],
  [20, ["eggs", "curd-cheese", "seeds", "breakfast-cereal", "fruit-puree"]],
  [45, ["fish", "cheese", "nuts", "cold-cuts", "meat-substitute", "butter"]],
];
const USUAL_PRICE_PER_KILOGRAM = 28;

export const STORES = ["North", "South", "East", "West"];

/** Park and Miller's generator, so that every run has the same prices. */
function seededRandom(): (low: number, high: number) => number {
  let state = 1;
  return (low, high) => {
    state = (state * 48_271) % 2_147_483_647;
    return low + ((high - low) * state) / 2_147_483_647;
  };
}

/** Gives every product an invented but plausible price, each in about two stores of three. */
export async function generatePrices(app: App) {
  const products = await app.services.db.$queryRaw<
    { barcode: string; quantity: string | null; kind: FoodKind }[]
  >`SELECT barcode, facts->>'quantity' AS quantity, profile->'kind' AS kind
    FROM catalog.product ORDER BY barcode`;
  const between = seededRandom();
  const rows = products.flatMap(({ barcode, quantity, kind }) => {
    const [perKilogram = USUAL_PRICE_PER_KILOGRAM] =
      PRICES_PER_KILOGRAM.find(([, kinds]) => kinds.includes(kind.id)) ?? [];
    const kilograms = (readMeasure(quantity ?? undefined)?.amount ?? 200) / 1000;
    // A small pack costs more for each gram.
    const price = perKilogram * kilograms ** 0.85 * between(0.7, 1.4);
    return STORES.filter(() => between(0, 3) < 2).map(
      (store) => `${barcode},${store},PL,${Math.max(0.79, price * between(0.9, 1.15)).toFixed(2)}`,
    );
  });
  await app.importText(["barcode,store,country,price", ...rows].join("\n"));
}
