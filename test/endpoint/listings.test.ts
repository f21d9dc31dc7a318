import { expect } from "vitest";
import {
  BASE_NUTRIENTS,
  lookUp,
  namesIn,
  setPreferences,
  importProducts,
} from "../support/catalog.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test as base } from "../support/fixtures.ts";
import { csvOf } from "../support/sources.ts";

const FIELDS = `id name brand category { slug } nutrition { energyKcal protein sugars sodium }
  scores { novaGroup unhealthiness { value } nutriScore { grade points } }`;

const LIST = `query ($country: String, $filter: ProductFilter, $sort: ProductSort, $first: Int, $after: String) {
  products(country: $country, filter: $filter, sort: $sort, first: $first, after: $after) {
    country totalCount nodes { id name } pageInfo { hasNextPage endCursor } } }`;

/** The rows have many ties and missing values, because those are what break cursors. */
const ROWS = Array.from({ length: 30 }, (_, index) => ({
  name: `${["Żytni", "apple", "Berry"][index % 3]} ${index % 4}`,
  brand: ["Wren", "WREN", "Lark"][index % 3],
  category: index % 2 ? "snacks" : "cereals",
  country: index === 0 ? "" : "PL",
  ...BASE_NUTRIENTS,
  energy_kcal: index % 7 ? 100.1 * (index % 5) : "",
  protein: index % 6 ? index % 4 : "",
  sugars: (index % 8) * 6,
  salt: (index % 3) * 0.7,
}));

const test = base.extend<{ all: Json[] }>({
  all: [
    async ({ app }, use) => {
      await importProducts(app, ...ROWS, { name: "Elsewhere", country: "DE", category: "snacks" });
      const { nodes } = await app
        .clientFor()
        .get(`{ products(first: 100) { nodes { ${FIELDS} } } }`);
      await use(nodes);
    },
    { scope: "file", auto: true },
  ],
});

async function idsOfAllPages(
  client: ApiClient,
  variables: object,
  after?: string,
): Promise<string[]> {
  const { nodes, pageInfo } = await client.get(LIST, { first: 7, ...variables, after });
  const rest = pageInfo.hasNextPage
    ? await idsOfAllPages(client, variables, pageInfo.endCursor)
    : [];
  return [...nodes.map(({ id }) => id), ...rest];
}

const scoreOf = (product: Json) => product.scores.unhealthiness?.value ?? null;

const KEYS = {
  UNHEALTHINESS: scoreOf,
  NUTRI_SCORE: ({ scores: { nutriScore } }) => (nutriScore.grade ? nutriScore.points : null),
  ENERGY: ({ nutrition }) => nutrition.energyKcal,
  PROTEIN: ({ nutrition }) => nutrition.protein,
  NAME: ({ name }) => name.toLowerCase().replace("ż", "z"),
};

test.for(Object.keys(KEYS))(
  "pages sorted by %s work in both directions, with unknown values last",
  async (by, { all, anonymous }) => {
    const keyOf = KEYS[by];
    const known = all.filter((each) => keyOf(each) !== null);
    const unknown = all.filter((each) => keyOf(each) === null).sort((a, b) => a.id - b.id);
    known.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)) || a.id - b.id);

    expect(await idsOfAllPages(anonymous, { sort: { by } })).toEqual(
      [...known, ...unknown].map(({ id }) => id),
    );
    expect(await idsOfAllPages(anonymous, { sort: { by, direction: "DESC" } })).toEqual(
      [...unknown, ...known].map(({ id }) => id).toReversed(),
    );
  },
);

test.for<[object, (product: Json) => boolean]>([
  [{ categories: ["snacks"] }, ({ category }) => category.slug === "snacks"],
  [{ brands: ["wren"] }, ({ brand }) => brand !== "Lark"],
  [{ nutriScore: ["A", "C"] }, ({ scores }) => ["A", "C"].includes(scores.nutriScore.grade)],
  [{ maxUnhealthiness: 20 }, (each) => (scoreOf(each) ?? 100) <= 20],
  [
    { nutrients: [{ nutrient: "PROTEIN", max: 2 }] },
    ({ nutrition }) => nutrition.protein !== null && nutrition.protein <= 2,
  ],
  [
    { categories: ["cereals"], nutrients: [{ nutrient: "SODIUM", min: 0.28, max: 0.28 }] },
    ({ category, nutrition }) => category.slug === "cereals" && nutrition.sodium === 0.28,
  ],
])("the filter %j keeps what it should", async ([filter, passes], { all, anonymous }) => {
  const expected = all.filter(passes).map(({ id }) => id);
  const { nodes, totalCount } = await anonymous.get(LIST, { filter, first: 100 });

  expect(expected.length).toBeGreaterThan(0);
  expect([nodes.map(({ id }) => id), totalCount]).toEqual([expected, expected.length]);
});

test("the country is the argument, else the viewer's, else the one with the most products", async ({
  shopper,
}) => {
  expect(await shopper.get(LIST)).toMatchObject({ country: "PL", totalCount: 30 });
  await setPreferences(shopper, { country: "de" });
  expect(await shopper.get(LIST)).toMatchObject({ country: "DE", totalCount: 2 });
  expect(namesIn(await shopper.get(LIST, { country: "JP" }))).toEqual(["Żytni 0"]);
});

test("the overview and ranks agree with the products", async ({ all, anonymous }) => {
  const snacks = all.filter(({ category }) => category.slug === "snacks");
  const scores = snacks.map(scoreOf).filter(Boolean);
  const grades = snacks.map((each) => each.scores.nutriScore.grade).filter(Boolean);
  const mean = expect.closeTo(scores.reduce((a, b) => a + b) / scores.length);
  const { categoryOverview, product } = await anonymous.query(`{
    categoryOverview { category { slug } productCount meanUnhealthiness minUnhealthiness
      maxUnhealthiness medianUnhealthiness nutriScoreAOrBShare nova4Share }
    product(id: ${snacks[6].id}) { scores { unhealthiness { categoryRank { rank total mean } } } } }`);
  const bySlug = Object.groupBy(categoryOverview, ({ category }: Json) => category.slug);

  expect(scores).toHaveLength(13);
  expect(bySlug.snacks?.[0]).toMatchObject({
    productCount: 15,
    meanUnhealthiness: mean,
    minUnhealthiness: scores[0],
    medianUnhealthiness: scores[6],
    maxUnhealthiness: scores[12],
    nutriScoreAOrBShare: expect.closeTo(
      grades.filter((grade) => grade < "C").length / grades.length,
    ),
    nova4Share: null,
  });
  expect(bySlug.soups?.[0]).toMatchObject({ productCount: 0, meanUnhealthiness: null });
  expect(product.scores.unhealthiness.categoryRank).toEqual({
    rank: scores.indexOf(scores[6]) + 1,
    total: 13,
    mean,
  });
});

test.for([
  [{ first: 0 }, "first"],
  [{ first: 101 }, "first"],
  [{ after: "nonsense" }, "cursor"],
  [{ country: "Atlantis" }, "Atlantis"],
  [{ filter: { categories: ["gravel"] } }, "gravel"],
  [{ filter: { nutrients: [{ nutrient: "FAT", min: 2, max: 1 }] } }, "above max"],
] as const)("%j is refused with its cause", async ([variables, cause], { anonymous }) => {
  expect(await anonymous.failure(LIST, variables)).toEqual({
    code: "BAD_USER_INPUT",
    message: expect.stringContaining(cause),
  });
});

test("a cursor keeps its place as products arrive, and fits no other order", async ({
  app,
  anonymous,
}) => {
  const variables = { country: "FR", sort: { by: "NAME" }, first: 2 };
  await importProducts(app, ...["B", "D", "F"].map((name) => ({ name, country: "FR" })));
  const after = (await anonymous.get(LIST, variables)).pageInfo.endCursor;
  await importProducts(app, ...["A", "E"].map((name) => ({ name, country: "FR" })));

  expect(namesIn(await anonymous.get(LIST, { ...variables, after }))).toEqual(["E", "F"]);
  expect((await anonymous.failure(LIST, { after })).code).toBe("BAD_USER_INPUT");
});

test("a product that is renamed, rescored and retired leaves nothing in the indexes of lists", async ({
  app,
  curator,
}) => {
  const [barcode] = await importProducts(app, {
    ...BASE_NUTRIENTS,
    name: "Oat rings",
    brand: "Wren",
    name_de: "Wren",
    sugars: 30,
  });
  const { id } = await lookUp(curator, barcode, "id");
  async function entries() {
    const { rows } = await app.services.pool.query(
      `SELECT ARRAY(SELECT start FROM catalog.name_start WHERE product_id = $1 ORDER BY 1) AS starts,
              ARRAY(SELECT DISTINCT unhealthiness FROM catalog.group_member WHERE product_id = $1) AS scores`,
      [id],
    );
    return rows[0];
  }

  await app.importText(csvOf({ barcode, name: "Żytnie kółka", sugars: 1 }));
  const { scores } = await lookUp(curator, barcode, "scores { unhealthiness { value } }");
  expect(await entries()).toEqual({
    starts: ["wren ", "zytnie kolka "],
    scores: [scores.unhealthiness.value],
  });

  await curator.query(
    `mutation { productRetire(id: "${id}", reason: "Gone") { userErrors { code } } }`,
  );
  expect(await entries()).toEqual({ starts: [], scores: [] });
});
