import { expect } from "vitest";
import type { ApiClient } from "../support/client.ts";
import {
  BASE_NUTRIENTS,
  lookUp,
  namesIn,
  setPreferences,
  importProducts,
} from "../support/catalog.ts";
import { test as base } from "../support/fixtures.ts";

const PRODUCTS = {
  Plain: { ingredients: "Potatoes, sunflower oil, salt." },
  Milky: { ingredients: "Potatoes, milk powder, salt." },
  Declared: { allergens: "milk" },
  Traced: { ingredients: "Potatoes, salt. May contain milk." },
  Doubtful: { ingredients: "Potatoes, salt, emulsifier (E471)." },
  Meaty: { ingredients: "Potatoes, pork, salt.", sugars: 6 },
  Onion: { ingredients: "Kartoffeln, Zwiebeln, Salz." },
  Cut: { ingredients: "Potatoes, sunflower oil, salt, ...", sugars: 5 },
  Foreign: { ingredients: "картофель, масло, соль" },
  Blank: {},
};

const test = base.extend<{ worst: string }>({
  /** The barcode of a product in another store, to which all of `PRODUCTS` are alternatives. */
  worst: [
    async ({ app }, use) => {
      const common = { ...BASE_NUTRIENTS, category: "chips", country: "PL" };
      const rows = Object.entries(PRODUCTS).map(([name, more]) => ({
        ...common,
        name,
        brand: "Wren",
        stores: "Lidl",
        sugars: 1,
        ...more,
      }));
      const [worst] = await importProducts(app, { ...common, name: "Worst", sugars: 50 }, ...rows);
      await use(worst);
    },
    { scope: "file" },
  ],
});

const EVERY_LIST = `query ($worst: String!) {
  products(filter: { brands: ["Wren"] }) { nodes { name } }
  search(query: "wren") { nodes { name } }
  store(slug: "lidl") { products { nodes { name } } }
  productByBarcode(barcode: $worst) { alternatives(first: 50) { product { name } } }
  unfiltered: products(filter: {
    brands: ["Wren"], diet: NONE, avoidAllergens: [], avoidIngredients: [], healthConditions: [] }) {
    nodes { name suitability { verdict isLeftOutOfLists } } } }`;

const UNREADABLE_LISTS = { UNKNOWN: "Blank Cut Foreign" };
const WITHOUT_ONION = { NO: "Onion", UNKNOWN: "Blank Cut Declared Foreign" };

test.for<[object, leftOut: string, verdicts: object]>([
  [{}, "", {}],
  [
    { diet: "VEGAN" },
    "Declared Meaty Milky",
    { NO: "Declared Meaty Milky", MAYBE: "Cut Doubtful", UNKNOWN: "Blank Foreign" },
  ],
  [
    { diet: "VEGETARIAN", strictDiet: true },
    "Blank Cut Declared Doubtful Foreign Meaty",
    { NO: "Cut Doubtful Meaty", UNKNOWN: "Blank Declared Foreign" },
  ],
  [
    { avoidAllergens: ["MILK"] },
    "Declared Milky",
    { NO: "Declared Milky", MAYBE: "Traced", ...UNREADABLE_LISTS },
  ],
  [
    { avoidAllergens: ["MILK"], avoidTraces: true },
    "Declared Milky Traced",
    { NO: "Declared Milky Traced", ...UNREADABLE_LISTS },
  ],
  [
    { avoidAllergens: ["MILK"], strictAllergens: true },
    "Blank Cut Declared Foreign Milky",
    { NO: "Declared Milky", MAYBE: "Traced", ...UNREADABLE_LISTS },
  ],
  [{ avoidIngredients: ["Zwiebel"] }, "Onion", WITHOUT_ONION],
  [{ avoidIngredients: ["onions"] }, "Onion", WITHOUT_ONION],
  [{ avoidIngredients: ["cebula"] }, "Onion", WITHOUT_ONION],
  [{ healthConditions: ["DIABETES"] }, "Meaty", { NO: "Meaty" }],
])(
  "%j filters every list, as suitability says",
  async ([preferences, leftOut, verdicts], { shopper, worst }) => {
    await setPreferences(shopper, preferences);
    const data = await shopper.query(EVERY_LIST, { worst });
    const kept = Object.keys(PRODUCTS)
      .filter((name) => !leftOut.includes(name))
      .sort();
    const assessed = data.unfiltered.nodes;
    const lists = [
      data.products,
      data.search,
      data.store.products,
      { nodes: data.productByBarcode.alternatives.map(({ product }) => product) },
      { nodes: assessed.filter(({ suitability }) => !suitability.isLeftOutOfLists) },
    ];
    expect(lists.map((list) => namesIn(list).sort())).toEqual(lists.map(() => kept));

    const byVerdict = Map.groupBy(assessed, ({ suitability }) => suitability.verdict);
    byVerdict.delete("YES");
    const named = [...byVerdict].map(([verdict, nodes]) => [
      verdict,
      namesIn({ nodes }).sort().join(" "),
    ]);
    expect(Object.fromEntries(named)).toEqual(verdicts);
  },
);

test("a look-up is never filtered, and gives the most serious reason first", async ({
  shopper,
  anonymous,
  worst,
}) => {
  await setPreferences(shopper, { avoidAllergens: ["SESAME"], healthConditions: ["DIABETES"] });
  const selection = "suitability { verdict reasons }";

  expect((await lookUp(shopper, worst, selection)).suitability).toEqual({
    verdict: "NO",
    reasons: [
      "Sugars: 50 g per 100 g; the diabetes filter allows 5 g.",
      expect.stringContaining("sesame is unknown"),
    ],
  });
  expect(await lookUp(anonymous, worst, selection)).toEqual({ suitability: null });
});

test("fields left out keep their value, and null resets one", async ({ shopper }) => {
  const fields = "country language timeZone diet householdSize";
  await setPreferences(shopper, {
    country: "pl",
    language: "DE",
    timeZone: "europe/warsaw",
    diet: "VEGAN",
  });

  expect(
    (await setPreferences(shopper, { diet: null, householdSize: 4 }, fields)).preferences,
  ).toEqual({
    country: "PL",
    language: "de",
    timeZone: "Europe/Warsaw",
    diet: "NONE",
    householdSize: 4,
  });
});

test.for(
  Object.entries({
    country: "Atlantis",
    language: "xq",
    timeZone: "+02:00",
    householdSize: 0,
    avoidIngredients: ["%"],
  }),
)("a bad %s is refused, and nothing is saved", async ([field, value], { shopper }) => {
  expect((await setPreferences(shopper, { diet: "VEGAN", [field]: value })).userErrors).toEqual([
    { code: "INVALID_INPUT", field: ["input", field] },
  ]);
  expect(await shopper.get("{ viewer { preferences { diet } } }")).toEqual({
    preferences: { diet: "NONE" },
  });
});

test("not even an admin reads someone else's preferences", async ({ shopper, admin }) => {
  await setPreferences(shopper, { healthConditions: ["DIABETES"] });
  for (const field of ["preferences { healthConditions }", "dataExport"]) {
    const reply = await admin.send(`{ users(search: "${shopper.email}") { nodes { ${field} } } }`);
    expect(reply.errors[0].extensions.code).toBe("FORBIDDEN");
    expect(JSON.stringify(reply)).not.toContain("DIABETES");
  }
});

test("an account is exported whole, and deleted whole", async ({ app, anonymous, worst }) => {
  const password = '"correct horse battery"';
  const { token, user } = await anonymous.get(
    `mutation { signUp(email: "leaver@example.com", password: ${password}) { token user { id } } }`,
  );
  const leaver = app.clientFor(token);
  await setPreferences(leaver, { avoidIngredients: ["coriander"] });
  await leaver.query(`mutation { scanRecord(barcode: "${worst}") { scan { id } } }`);

  expect(await leaver.get("{ viewer { dataExport scans { nodes { barcode } } } }")).toMatchObject({
    dataExport: { preferences: { avoidIngredients: ["coriander"] }, scans: [{ barcode: worst }] },
    scans: { nodes: [{ barcode: worst }] },
  });

  await leaver.query(`mutation { accountDelete(password: ${password}) { userErrors { code } } }`);
  const { db } = app.services;
  const where = { userId: user.id };
  expect(await db.user.count({ where: { id: user.id } })).toBe(0);
  expect([await db.preference.count({ where }), await db.scan.count({ where })]).toEqual([0, 0]);
});

test("a product names its risks for saved and given allergens, the worst first", async ({
  app,
  shopper,
  anonymous,
}) => {
  const [bar, blank] = await importProducts(
    app,
    { name: "Bar", ingredients: "Oats, peanuts, salt. May contain milk." },
    { name: "Unlisted" },
  );
  const risksOf = async (client: ApiClient, barcode: string, alsoAvoid = "[]") => {
    const { allergyRisks } = await client.get(`{ productByBarcode(barcode: "${barcode}") {
      allergyRisks(alsoAvoid: ${alsoAvoid}) { allergen presence } } }`);
    return allergyRisks.map((risk: object) => Object.values(risk).join(" "));
  };
  await setPreferences(shopper, { avoidAllergens: ["MILK", "FISH"] });

  expect(await risksOf(shopper, bar, "[PEANUTS, MILK]")).toEqual([
    "PEANUTS CONTAINS",
    "MILK MAY_CONTAIN",
  ]);
  expect(await risksOf(shopper, blank)).toEqual(["FISH UNKNOWN", "MILK UNKNOWN"]);
  expect(await risksOf(anonymous, bar)).toEqual([]);
  expect(await risksOf(anonymous, bar, "[PEANUTS]")).toEqual(["PEANUTS CONTAINS"]);
});

test("a stale save keeps another's change, or is refused with it", async ({ shopper }) => {
  const { preferences } = await shopper.get("{ viewer { preferences { revision } } }");
  const saveStale = (input: string) =>
    shopper.get(`mutation { preferencesUpdate(input: ${input}, revision: "${preferences.revision}") {
      preferences { diet avoidAllergens } userErrors { code message } } }`);
  await setPreferences(shopper, { avoidAllergens: ["TREE_NUTS"] });

  expect((await saveStale("{ avoidAllergens: [MILK] }")).userErrors).toEqual([
    { code: "OUT_OF_DATE", message: expect.stringContaining("allergens is now tree nuts") },
  ]);
  expect((await saveStale("{ diet: VEGAN, avoidAllergens: [] }")).preferences).toEqual({
    diet: "VEGAN",
    avoidAllergens: ["TREE_NUTS"],
  });
});
