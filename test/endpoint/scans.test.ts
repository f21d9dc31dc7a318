import { expect } from "vitest";
import { startApp } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, newBarcode, importFromSource } from "../support/sources.ts";

const FEED = "subscription { scanRecorded { barcode } }";
const FORBIDDEN_CLOSE = 4403;

function scan(client: ApiClient, variables: { barcode: string; country?: string; key?: string }) {
  const record = `mutation ($barcode: String!, $country: String, $key: String) {
    scanRecord(barcode: $barcode, country: $country, idempotencyKey: $key) {
      scan { id barcode isCrossCountry product { name } } userErrors { code } } }`;
  return client.get(record, variables);
}

function barcodesIn({ results }: { results: Json[] }) {
  return results.map(({ data }) => data.scanRecorded.barcode);
}

test("a scan is stored, found or not, and a misread is refused", async ({ app, shopper }) => {
  const [known, unknown] = [newBarcode(), newBarcode()];
  await importFromSource(app, "retailer", { barcode: known, ...CEREAL });
  expect((await scan(shopper, { barcode: `0${known}`, country: "DE" })).scan).toMatchObject({
    barcode: known,
    isCrossCountry: true,
    product: { name: "Oat rings" },
  });
  expect((await scan(shopper, { barcode: unknown })).scan).toMatchObject({
    product: null,
    isCrossCountry: false,
  });
  expect(await scan(shopper, { barcode: "5900259087943" })).toEqual({
    scan: null,
    userErrors: [{ code: "INVALID_BARCODE" }],
  });
  const { scans } = await shopper.get("{ viewer { scans { nodes { barcode wasFound } } } }");
  expect(scans.nodes).toEqual([
    { barcode: unknown, wasFound: false },
    { barcode: known, wasFound: true },
  ]);
});

test("an idempotency key gives one scan and one event, however often it is sent", async ({
  shopper,
}) => {
  const subscription = await shopper.subscribe(FEED);
  const [barcode, last] = [newBarcode(), newBarcode()];
  const answers = await Promise.all(
    Array.from({ length: 5 }, () => scan(shopper, { barcode, key: "k" })),
  );
  expect(new Set(answers.map((answer) => answer.scan.id)).size).toBe(1);
  await scan(shopper, { barcode: last });
  await expect.poll(() => barcodesIn(subscription)).toEqual([barcode, last]);
});

test("a subscriber gets fields of every subgraph, judged by their own preferences", async ({
  app,
  moderator,
  curator,
  shopper,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { barcode, ...CEREAL, stores: "Lidl" });
  await moderator.query(
    `mutation { preferencesUpdate(input: { avoidAllergens: [GLUTEN] }) { userErrors { code } } }`,
  );
  const feed = `subscription Feed($country: String, $language: String) { seen: scanRecorded(country: $country) { ...Card } }
    fragment Card on Scan { __typename hasPendingSubmission product {
      name(language: $language) scores { nutriScore { grade } } provenance { trustScore }
      stores { store { slug } } suitability { verdict } alternatives { improvement } } }`;
  const [allergic, other] = [
    await moderator.subscribe(feed, { country: "pl" }),
    await curator.subscribe(feed, { country: "pl" }),
  ];
  await scan(shopper, { barcode, country: "DE" });
  await scan(shopper, { barcode, country: "PL" });

  const product = {
    name: "Oat rings",
    scores: { nutriScore: { grade: "C" } },
    provenance: { trustScore: 0.8 },
    stores: [{ store: { slug: "lidl" } }],
    alternatives: [],
  };
  const seenAs = (verdict: string) => [
    {
      data: {
        seen: {
          __typename: "Scan",
          hasPendingSubmission: false,
          product: { ...product, suitability: { verdict } },
        },
      },
    },
  ];
  await expect.poll(() => allergic.results).toEqual(seenAs("NO"));
  await expect.poll(() => other.results).toEqual(seenAs("YES"));
});

test("staff receive every scan, and others only their own", async ({ app, shopper, moderator }) => {
  const stranger = await app.userWith();
  const [own, all] = [await shopper.subscribe(FEED), await moderator.subscribe(FEED)];
  const [theirs, mine] = [newBarcode(), newBarcode()];
  const { id } = (await scan(stranger, { barcode: theirs })).scan;
  await scan(shopper, { barcode: mine });
  await expect.poll(() => barcodesIn(all)).toEqual([theirs, mine]);
  await expect.poll(() => barcodesIn(own)).toEqual([mine]);
  expect(await shopper.get(`query ($id: ID!) { scan(id: $id) { barcode } }`, { id })).toBeNull();
});

test("a bad subscription is refused with a code", async ({ app, shopper, anonymous }) => {
  for (const [client, text, code] of [
    [anonymous, FEED, "UNAUTHENTICATED"],
    [shopper, `subscription { scanRecorded(country: "Atlantis") { id } }`, "BAD_USER_INPUT"],
    [shopper, "subscription { scanRecorded { colour } }", "GRAPHQL_VALIDATION_FAILED"],
    [shopper, "subscription {", "GRAPHQL_PARSE_FAILED"],
  ] as const) {
    expect((await client.subscribe(text)).errors).toMatchObject([{ extensions: { code } }]);
  }
  expect((await app.clientFor("pvd_made_up").subscribe(FEED)).closeCode).toBe(FORBIDDEN_CLOSE);
  expect((await shopper.failure(FEED)).message).toContain("WebSocket");
});

test.for([
  ["signing out", "mutation { signOut { signedOut } }"],
  ["losing a role", "mutation ($id: ID!) { userRolesSet(id: $id, roles: []) { user { id } } }"],
  ["being disabled", "mutation ($id: ID!) { userDisable(id: $id) { user { id } } }"],
] as const)("%s ends the user's open subscriptions", async ([, mutation], { moderator, admin }) => {
  const subscription = await moderator.subscribe(FEED);
  const bystander = await admin.subscribe(FEED);
  await (mutation.includes("$id") ? admin : moderator).query(mutation, { id: moderator.id });
  await expect.poll(() => subscription.closeCode).toBe(FORBIDDEN_CLOSE);
  expect(bystander.closeCode).toBe(0);
});

test("a second process shares the events and the limit on scans", async ({ app, shopper }) => {
  await using other = await startApp({ DATABASE_URL: app.databaseUrl, SCAN_LIMIT_PER_DAY: "2" });
  const elsewhere = other.clientFor(shopper.token);
  const subscription = await elsewhere.subscribe(FEED);
  const barcode = newBarcode();
  await scan(shopper, { barcode });
  await expect.poll(() => barcodesIn(subscription)).toEqual([barcode]);

  const answers = await Promise.all([scan(elsewhere, { barcode }), scan(elsewhere, { barcode })]);
  expect(answers.flatMap(({ userErrors }) => userErrors)).toEqual([{ code: "RATE_LIMITED" }]);
});

test("`since` includes its moment and `until` does not, so that spans never overlap", async ({
  moderator,
}) => {
  const record = `mutation { scanRecord(barcode: "5901234123457") { scan { id scannedAt } } }`;
  const { id, scannedAt } = (await moderator.get(record)).scan;
  const nodesWith = async (bound: string) =>
    (await moderator.get(`{ scans(${bound}: "${scannedAt}") { nodes { id } } }`)).nodes;
  expect(await nodesWith("since")).toContainEqual({ id });
  expect(await nodesWith("until")).not.toContainEqual({ id });
});

test("scans are counted and listed by barcode, and an in-store item at any price", async ({
  shopper,
  moderator,
}) => {
  const [wanted, other] = [newBarcode(), newBarcode()];
  for (const barcode of [wanted, other, wanted, "2812345001998", "2812345002995"]) {
    expect((await scan(shopper, { barcode })).userErrors).toEqual([]);
  }
  const scansOf = (barcode: string) =>
    moderator.get(`{ scans(barcode: "${barcode}", first: 1) { totalCount nodes { barcode } } }`);

  expect(await scansOf(`0${wanted}`)).toEqual({ totalCount: 2, nodes: [{ barcode: wanted }] });
  expect((await scansOf("2812345001998")).totalCount).toBe(2);
});

test("a day of scans begins at midnight in the given time zone", async ({ shopper, moderator }) => {
  await scan(shopper, { barcode: newBarcode(), country: "JP" });
  const days = await moderator.get(
    `{ scanActivity(country: "JP", last: 2, timeZone: "Asia/Tokyo") { start scanCount } }`,
  );

  expect(days.map(({ start }: Json) => start.slice(11, 16))).toEqual(["15:00", "15:00"]);
  expect(days[0].scanCount + days[1].scanCount).toBe(1);
});
