import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect } from "vitest";
import { type Allergen, ALLERGENS, readBarcode } from "../../lib/food/index.ts";
import { loadAllergenNames } from "../../lib/food/ingredients/test/allergen-names.ts";
import { allergensOf, SUPPORTED } from "../../lib/food/ingredients/test/real-products.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { generatePrices } from "../support/generated-prices.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import { changeSettings } from "../support/shopping.ts";

const EXPORT = realFile("off", "search_poland_2022.tsv");
/** A bag of peanuts whose list is in Romanian. */
const PEANUTS = "5902729023252";

const LINE = `quantity foodGroup allergyRisks { allergen presence }
  product { id barcode name allergens { allergen presence } }`;
const BASKET = `query ($input: BasketInput!) { basket(input: $input) {
  restrictions { avoidAllergens } lines { ${LINE} } greedy { lines { ${LINE} } } } }`;
const SWAPS = `query ($input: BasketInput!, $lines: [BasketLineInput!]!, $productId: ID!) {
  basketSwaps(input: $input, lines: $lines, productId: $productId, first: 20) { ${LINE} } }`;

/** Each basket has every so many of its lines swapped, starting with another line each time. */
const SWAP_EVERY = 4;

type Row = Record<string, string>;

/** The taxonomies take no account of context, and so see these allergens in other foods' names. */
const LOOKALIKES: Partial<Record<Allergen, RegExp>> = {
  FISH: /lotte wedel/gi,
  MILK: /(cocoa|coconut) (butter|cream)|butter beans|(beurre|lait) de (cacao|coco)|acide lactique|masło (kakaowe|orzechowe|shea)|mleko kokosowe/gi,
  MOLLUSCS: /fruits [aà] coque|oyster mushroom/gi,
  MUSTARD: /chrzan/gi,
  TREE_NUTS: /noix de (coco|saint)|orzechy (arachidowe|ziemne)/gi,
};

/** The risk that the file's own columns show, read with neither the planner nor the ingredient reader. */
function createJudge() {
  const options = { delimiter: "\t", columns: true, relax_column_count: true, relax_quotes: true };
  const rows = parse<Row>(readFileSync(EXPORT), options);
  const byBarcode = new Map(rows.map((row) => [readBarcode(row["code"]).code, row]));
  const namedIn = loadAllergenNames();

  return (barcode: string, allergen: Allergen) => {
    const row = byBarcode.get(barcode);
    if (!row) {
      throw new Error(`The file has no row for ${barcode}.`);
    }
    if (allergensOf(row["allergens_tags"]).includes(allergen)) {
      return "declared";
    }
    if (allergensOf(row["traces_tags"]).includes(allergen)) {
      return "trace";
    }
    const isNamed = SUPPORTED.some((language) => {
      const text = row[`ingredients_text_${language}`] ?? "";
      return namedIn(text.replace(LOOKALIKES[allergen] ?? "", ""), language).has(allergen);
    });
    if (isNamed) {
      return "named";
    }
    const hasList = Object.keys(row).some(
      (name) => name.startsWith("ingredients_text") && row[name],
    );
    return hasList ? undefined : "no list";
  };
}

/** Every line that a shopper could be shown: the plan's, the greedy basket's and the swaps. */
async function offeredLines(client: ApiClient, input: object, turn: number): Promise<Json[]> {
  const basket = await client.get(BASKET, { input });
  expect(basket.lines.length).toBeGreaterThan(8);
  const lines = basket.lines.map(({ product, quantity }: Json) => ({
    productId: product.id,
    quantity,
  }));
  const offered = [...basket.lines, ...basket.greedy.lines];
  for (const [index, { product, foodGroup }] of basket.lines.entries()) {
    if (foodGroup === "NUTS" || (index + turn) % SWAP_EVERY === 0) {
      offered.push(...(await client.get(SWAPS, { input, lines, productId: product.id })));
    }
  }
  return offered;
}

describe.skipIf(lacksRealData)("baskets from the Polish export", { timeout: 180_000 }, () => {
  let riskInFile: ReturnType<typeof createJudge>;

  test.beforeAll(async ({ app }) => {
    riskInFile = createJudge();
    await app.importFile(EXPORT);
    await generatePrices(app);
    // At this price, any basket that may hold the bag does.
    await app.importText(`barcode,store,country,price\n${PEANUTS},Corner,PL,0.01`);
  }, 180_000);

  test.beforeEach(({ app }) => changeSettings(app, { BASKET_TIME_LIMIT_MS: 14_000 }));

  const inputFor = (allergen: Allergen, isStrict: boolean) => ({
    budget: "900",
    householdSize: 4,
    country: "PL",
    avoidAllergens: [allergen],
    avoidTraces: isStrict,
    strictAllergens: isStrict,
  });

  test.for(ALLERGENS)("a strict basket offers no risk of %s", async (allergen, { anonymous }) => {
    const lines = await offeredLines(
      anonymous,
      inputFor(allergen, true),
      ALLERGENS.indexOf(allergen),
    );
    const risky = lines.filter(
      ({ product, allergyRisks }) =>
        allergyRisks.length > 0 || riskInFile(product.barcode, allergen),
    );
    expect(risky.map(({ product }) => `${product.barcode} ${product.name}`)).toEqual([]);
  });

  test.for(ALLERGENS)(
    "a lenient basket marks every risk of %s",
    async (allergen, { anonymous }) => {
      const lines = await offeredLines(
        anonymous,
        inputFor(allergen, false),
        ALLERGENS.indexOf(allergen),
      );
      const wronglyMarked = lines.filter(({ product, allergyRisks }) => {
        const risk = riskInFile(product.barcode, allergen);
        const { presence } = product.allergens.find((each: Json) => each.allergen === allergen);
        const mark = allergyRisks[0]?.presence ?? "NOT_DETECTED";
        const isForbidden = risk === "declared" || mark === "CONTAINS";
        return isForbidden || mark !== presence || (risk && mark === "NOT_DETECTED");
      });
      expect(wronglyMarked.map(({ product }) => `${product.barcode} ${product.name}`)).toEqual([]);
      expect(lines.filter(({ allergyRisks }) => allergyRisks.length > 0)).not.toEqual([]);
    },
  );

  test("the bag of peanuts is offered, but never to someone who avoids them", async ({
    anonymous,
  }) => {
    const isOffered = async (allergen: Allergen) => {
      const input = { ...inputFor(allergen, false), objective: "WEIGHTED_SCORE", budget: "50" };
      const lines = await offeredLines(anonymous, input, 0);
      return lines.some(({ product }) => product.barcode === PEANUTS);
    };
    expect([await isOffered("FISH"), await isOffered("PEANUTS")]).toEqual([true, false]);
  });
});
