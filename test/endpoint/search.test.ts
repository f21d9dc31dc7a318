import { expect } from "vitest";
import { BASE_NUTRIENTS, namesIn, importProducts } from "../support/catalog.ts";
import { test as base } from "../support/fixtures.ts";

const SEARCH = `query ($query: String!, $ranking: SearchRanking, $first: Int, $after: String) {
  search(query: $query, ranking: $ranking, first: $first, after: $after) {
    totalCount didYouMean nodes { name } edges { relevance } pageInfo { endCursor } } }`;

const PRODUCTS: [name: string, brand: string, category: string, sugars?: number][] = [
  ["Żubr", "Puszcza", "alcohol"],
  ["Masło", "Wren", "dairy"],
  ["Butter biscuits", "Lark", "sweets"],
  ["Œuf dur", "Head & Co", "dairy"],
  ["Sok (100%) jabłko", "O'Hara's", "drinks"],
  ["Sok paprykowy 10%", "Lark", "drinks"],
  ["Papryka", "Lark", "canned-goods"],
  ["Ryż biały", "Wren", "pasta-rice"],
  ["Makaron", "Wren", "pasta-rice"],
  ["Pasta warzywna", "Lark", "spreads-dips"],
  ["Pâte à tartiner", "Lark", "spreads-dips"],
  ["Mleko", "Wren", "dairy"],
  ["Gouda", "Mlekopol", "dairy"],
  ["Vollmilch", "Lark", "dairy"],
  ["Wafel z czekoladą", "Lark", "sweets"],
  ["Granola crunch", "Wren", "cereals", 30],
  ["Granola", "Sweet", "cereals", 40],
  ["Granola", "Plain", "cereals", 2],
  ["Fig granola", "Lark", "cereals", 1],
];

const test = base.extend<{ products: void }>({
  products: [
    async ({ app }, use) => {
      const rows = PRODUCTS.map(([name, brand, category, sugars = ""]) => ({
        ...BASE_NUTRIENTS,
        name,
        brand,
        category,
        sugars,
        country: "PL",
      }));
      await importProducts(app, ...rows, { name: "Granola abroad", country: "DE" });
      await use();
    },
    { scope: "file", auto: true },
  ],
});

test.for([
  ["zubr", "Żubr"],
  ["ŻUBR", "Żubr"],
  ["maslo", "Masło", "Butter biscuits"],
  ["oeuf", "Œuf dur"],
  ["Head & Co", "Œuf dur"],
  ["sok (100%)", "Sok (100%) jabłko"],
  ["oharas", "Sok (100%) jabłko"],
  ["maka", "Makaron"],
  ["makaron", "Makaron"],
  ["pasztet"],
  ["wren masl", "Masło"],
  ["rice", "Ryż biały"],
  ["mleko", "Mleko", "Vollmilch"],
  ["Milch", "Mleko", "Vollmilch"],
  ["Apfelsaft", "Sok (100%) jabłko"],
  ["ser żółty", "Gouda"],
  ["paprykowe", "Papryka", "Sok paprykowy 10%"],
  ["Pasta & Rice", "Makaron", "Ryż biały"],
  ["gouda' | !(:*\\", "Gouda"],
  ["%%"],
  ["__"],
  ["'; DROP TABLE listing; --"],
  ["xylophone"],
])("%j finds the same products in both rankings", async ([query, ...names], { anonymous }) => {
  for (const ranking of ["PREFIX_FIRST", "WEIGHTED"]) {
    const found = await anonymous.get(SEARCH, { query, ranking });
    expect(namesIn(found).sort()).toEqual(names.sort());
  }
});

test.for([
  ["grnaola", "granola", 4],
  ["Wren makron", "Wren makaron", 1],
  ["zubur", "żubr", 1],
  ["czekolda", "czekolada", 1],
  ["granola", null, 4],
] as const)("%j is taken to mean %j", async ([query, didYouMean, totalCount], { anonymous }) => {
  expect(await anonymous.get(SEARCH, { query })).toMatchObject({ didYouMean, totalCount });
});

test.for(["", "a", " ż ", "a".repeat(201)])(
  "query %# is of a bad length",
  async (query, { anonymous }) => {
    expect(await anonymous.failure(SEARCH, { query })).toEqual({
      code: "BAD_USER_INPUT",
      message: expect.stringMatching(/at least 2 characters|at most 200/),
    });
  },
);

test("a prefix comes first, then similarity, then the healthier product", async ({ anonymous }) => {
  const { nodes } = await anonymous.get('{ search(query: "granola") { nodes { brand } } }');
  expect(nodes.map(({ brand }) => brand)).toEqual(["Plain", "Sweet", "Wren", "Lark"]);
});

test.for(["PREFIX_FIRST", "WEIGHTED"])(
  "%s pages by falling relevance",
  async (ranking, { anonymous }) => {
    const query = "granola";
    const whole = await anonymous.get(SEARCH, { query, ranking });
    const start = await anonymous.get(SEARCH, { query, ranking, first: 1 });
    const rest = await anonymous.get(SEARCH, { query, ranking, after: start.pageInfo.endCursor });
    const relevances = [1, ...whole.edges.map(({ relevance }) => relevance), 0.01];

    expect([...start.nodes, ...rest.nodes]).toEqual(whole.nodes);
    expect(relevances).toEqual(relevances.toSorted((a, b) => b - a));
  },
);

test("a translation does not outrank the word as typed", async ({ anonymous }) => {
  const found = await anonymous.get(SEARCH, { query: "masło", ranking: "WEIGHTED" });
  expect(namesIn(found)).toEqual(["Masło", "Butter biscuits"]);
});

test("filters and sorts apply, and facets count every page", async ({ anonymous }) => {
  const { sorted, faceted } = await anonymous.query(`{
    sorted: search(query: "granola", filter: { maxUnhealthiness: 15 }, sort: { by: NAME }) {
      nodes { name } edges { relevance } }
    faceted: search(query: "wren", first: 1) {
      facets { categories { category { slug } count } brands { brand count } nutriScores { grade count } } } }`);

  expect(namesIn(sorted)).toEqual(["Fig granola", "Granola"]);
  expect(sorted.edges[0].relevance).toBeNull();
  expect(faceted.facets).toEqual({
    categories: [
      { category: { slug: "dairy" }, count: 2 },
      { category: { slug: "pasta-rice" }, count: 2 },
      { category: { slug: "cereals" }, count: 1 },
    ],
    brands: [{ brand: "Wren", count: 5 }],
    nutriScores: [{ grade: "C", count: 1 }],
  });
});

test.for([
  ["gran", ["PRODUCT Granola", "PRODUCT Granola crunch", "PRODUCT Fig granola"]],
  ["mlek", ["BRAND Mlekopol", "PRODUCT Mleko", "PRODUCT Gouda", "PRODUCT Vollmilch"]],
  ["alco", ["CATEGORY Alcohol", "PRODUCT Żubr"]],
] as const)("%j is completed", async ([query, expected], { anonymous }) => {
  const suggestions = await anonymous.get(`{ searchSuggestions(query: "${query}") { kind text } }`);
  expect(suggestions.map(({ kind, text }) => `${kind} ${text}`)).toEqual(expected);
});

test("the flag turns on the weighted ranking, which admins tune", async ({ admin, anonymous }) => {
  const best = async () => namesIn(await anonymous.get(SEARCH, { query: "granola" }))[0];
  await admin.query(`mutation {
    searchWeightsUpdate(input: { similarity: 0 }) { userErrors { code } } }`);
  expect(await best()).toBe("Granola");

  await admin.query(`mutation {
    flagUpdate(key: "new_search_ranking", input: { isEnabled: true }) { userErrors { code } } }`);
  await expect.poll(best).toBe("Fig granola");
});
