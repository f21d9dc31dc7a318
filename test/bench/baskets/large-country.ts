import { round } from "../../../lib/base/index.ts";
import { exampleBarcode, type Server } from "../harness/server.ts";

interface DemoProduct {
  name: string;
  sourceCategories: string[];
  quantity: { amount: number; unit: string } | null;
  servingSize: { text: string } | null;
  ingredients: { text: string } | null;
  nutrition: Record<string, number | null> | null;
  stores: { price: { amount: string } | null }[];
}

interface DemoPage {
  products: { nodes: DemoProduct[]; pageInfo: { hasNextPage: boolean; endCursor: string } };
}

/** A country that the demo does not use. */
export const COUNTRY = "CZ";

/** With this many, over 5,000 remain after BALANCED leaves out sauces, alcohol and the like. */
const PRODUCT_COUNT = 6400;
const FIRST_SERIAL = 1000;

/** Open Food Facts' name for each field of `Nutrition`. */
const NUTRIMENTS = {
  energyKcal: "energy-kcal",
  fat: "fat",
  saturatedFat: "saturated-fat",
  carbohydrates: "carbohydrates",
  sugars: "sugars",
  fibre: "fiber",
  protein: "proteins",
  salt: "salt",
};

const DEMO = `query ($after: String) { products(country: "PL", first: 100, after: $after) {
  pageInfo { hasNextPage endCursor }
  nodes { name sourceCategories quantity { amount unit } servingSize { text } ingredients { text }
    nutrition { ${Object.keys(NUTRIMENTS).join(" ")} } stores(country: "PL") { price { amount } } } } }`;

async function demoProducts(server: Server, after?: string): Promise<DemoProduct[]> {
  const { nodes, pageInfo } = (await server.query<DemoPage>(DEMO, { after })).products;
  return pageInfo.hasNextPage
    ? [...nodes, ...(await demoProducts(server, pageInfo.endCursor))]
    : nodes;
}

/** Park and Miller's generator, so that every run has the same products. */
function seededRandom(): (low: number, high: number) => number {
  let state = 1;
  return (low, high) => {
    state = (state * 48_271) % 2_147_483_647;
    return low + ((high - low) * state) / 2_147_483_647;
  };
}

/**
 * Imports many copies of the demo's foods, with varied nutrients, pack sizes and prices. Returns
 * the barcodes.
 */
export async function importLargeCountry(server: Server): Promise<string[]> {
  const demo = (await demoProducts(server)).filter(
    (each) => each.quantity && each.stores[0]?.price,
  );
  const between = seededRandom();
  const copies = Array.from({ length: Math.ceil(PRODUCT_COUNT / demo.length) }, () => demo).flat();

  const generated = copies.slice(0, PRODUCT_COUNT).map((original, index) => {
    const [nutrientFactor, packFactor] = [between(0.85, 1.1), between(0.5, 1.5)];
    const nutriments = Object.entries(NUTRIMENTS).flatMap(([field, name]) => {
      const amount = original.nutrition?.[field];
      return amount == null
        ? []
        : [[`${name}_100g`, round(amount * nutrientFactor * between(0.97, 1.03), 2)]];
    });
    const { amount = 0, unit } = original.quantity ?? {};
    const kind = `${original.sourceCategories.at(-1)}-${Math.floor(between(0, 4))}`;
    const product = {
      code: exampleBarcode(FIRST_SERIAL + index),
      product_name: `${original.name} ${index}`,
      lang: "en",
      countries_tags: ["en:czech-republic"],
      categories_tags: [...original.sourceCategories, kind],
      quantity: `${round(amount * packFactor)} ${unit === "GRAM" ? "g" : "ml"}`,
      serving_size: original.servingSize?.text,
      ingredients_text: original.ingredients?.text,
      nutriments: Object.fromEntries(nutriments) as object,
    };
    const basePrice = Number(original.stores[0]?.price?.amount) * packFactor;
    const prices = ["North", "South"].map(
      (store) =>
        `${product.code},${store},${COUNTRY},${(basePrice * between(0.8, 1.6)).toFixed(2)}`,
    );
    return { product, prices };
  });

  await server.importFile(
    "large.jsonl",
    generated.map(({ product }) => JSON.stringify(product)),
  );
  await server.importFile("large-prices.csv", [
    "barcode,store,country,price",
    ...generated.flatMap(({ prices }) => prices),
  ]);
  return generated.map(({ product }) => product.code);
}
