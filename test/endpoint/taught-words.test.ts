import { expect, onTestFinished, test } from "vitest";
import { exportProducts } from "../../subgraphs/provenance/index.ts";
import { startApp } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { importFromSource, newBarcode, readProduct } from "../support/sources.ts";

const PAYLOAD = "{ taughtWord { id } rereadCount userErrors { code field message } }";
const CREATE = `mutation ($input: TaughtWordInput!) { taughtWordCreate(input: $input) ${PAYLOAD} }`;
const UPDATE = `mutation ($id: ID!, $input: TaughtWordInput!, $reason: String) {
  taughtWordUpdate(id: $id, input: $input, reason: $reason) ${PAYLOAD}
}`;
const DELETE = `mutation ($id: ID!, $reason: String) {
  taughtWordDelete(id: $id, reason: $reason) ${PAYLOAD}
}`;
const IMPORT = `mutation ($csv: String!, $dryRun: Boolean) {
  taughtWordsImport(csv: $csv, dryRun: $dryRun) {
    report { addedCount changedCount unchangedCount rereadCount problems { line message } }
    userErrors { message }
  }
}`;
const TERMS = `query ($search: String, $language: String, $first: Int, $after: String) {
  unrecognisedTerms(search: $search, language: $language, first: $first, after: $after) {
    totalCount
    pageInfo { endCursor }
    nodes { term spelling settledCount productCount examples { text language product { id } } }
  }
}`;

const MOLLUSC = { text: "zorblax", language: "en", meanings: ["mollusc"] };
const VEGETABLE = { ...MOLLUSC, meanings: ["other-vegetable"] };

/** Taught words hold for a whole catalog, so each test has its own. */
async function openCatalog() {
  const app = await startApp();
  onTestFinished(() => app[Symbol.asyncDispose]());
  const curator = await app.userWith("CURATOR", "ADMIN");
  const add = (ingredients: string, more = {}, source = "retailer") =>
    importFromSource(app, source, {
      barcode: newBarcode(),
      name: "Stew",
      language: "en",
      ingredients,
      ...more,
    });
  return { app, curator, add };
}

/** The findings for molluscs and for milk. */
async function findings(client: ApiClient, id: string) {
  const { allergens } = await readProduct(client, id, "allergens { allergen presence }");
  const of = (name: string) => allergens.find(({ allergen }: Json) => allergen === name).presence;
  return [of("MOLLUSCS"), of("MILK")];
}

test("a word is taught, changed and undone, with history, events and an audit trail", async () => {
  const { app, curator, add } = await openCatalog();
  const anonymous = app.clientFor();
  const id = await add("Water, rice, zorblaxes, salt");
  await add("Water, rice, quexlin, salt");
  const rulesVersions = () =>
    app.services.db.resolution.findMany({ select: { rulesVersion: true } });
  const versionsBefore = await rulesVersions();
  expect(await findings(anonymous, id)).toEqual(["UNKNOWN", "UNKNOWN"]);
  const events = await anonymous.subscribe(
    `subscription { productChanged(productIds: ["${id}"]) { cause } }`,
  );

  const { taughtWord, rereadCount } = await curator.get(CREATE, { input: MOLLUSC });
  expect(rereadCount).toBe(1);
  expect(await findings(anonymous, id)).toEqual(["CONTAINS", "NOT_DETECTED"]);
  expect(await rulesVersions()).toEqual(versionsBefore);
  await expect.poll(() => events.results).toHaveLength(1);
  const history = "history(first: 1) { nodes { cause reason actor { email } } }";
  expect((await readProduct(curator, id, history)).history.nodes).toEqual([
    { cause: "REVIEW", reason: 'Taught "zorblax": a mollusc.', actor: { email: curator.email } },
  ]);
  expect(await findings(anonymous, await add("Water, rice, zorblax, salt"))).toContain("CONTAINS");
  expect(
    await curator.get("{ taughtWords { nodes { text meanings { name } taughtBy { email } } } }"),
  ).toEqual({
    nodes: [
      { text: "zorblax", meanings: [{ name: "A mollusc" }], taughtBy: { email: curator.email } },
    ],
  });

  const change = { id: taughtWord.id, input: VEGETABLE };
  expect((await curator.get(UPDATE, change)).userErrors).toMatchObject([
    { field: ["reason"], message: '"zorblax" would no longer warn of molluscs. Give a reason.' },
  ]);
  expect(await findings(anonymous, id)).toEqual(["CONTAINS", "NOT_DETECTED"]);
  await curator.get(UPDATE, { ...change, reason: "The maker says so." });
  expect(await findings(anonymous, id)).toEqual(["NOT_DETECTED", "NOT_DETECTED"]);

  expect(await curator.get(DELETE, { id: taughtWord.id })).toMatchObject({ rereadCount: 2 });
  expect(await findings(anonymous, id)).toEqual(["UNKNOWN", "UNKNOWN"]);
  const trail = `{ auditTrail(subjectType: "word") { nodes { action subjectId after reason } } }`;
  expect((await curator.get(trail)).nodes).toMatchObject([
    { action: "taughtWordDelete", subjectId: "zorblax", after: null },
    { action: "taughtWordUpdate", reason: "The maker says so." },
    { action: "taughtWordCreate", after: { word: "zorblax", meaning: ["A mollusc"] } },
  ]);
});

test("a word reaches a list that is not served, and one with too many unknown words to store", async () => {
  const { curator, add } = await openCatalog();
  const barcode = newBarcode();
  await add("Water, rice, salt", { barcode }, "manufacturer");
  const unserved = await add("Water, rice, zorblax, salt", { barcode });
  const noise = Array.from({ length: 400 }, (_, at) =>
    String(10_000 + at).replace(/\d/g, (digit) => "bcdfghjklm".charAt(Number(digit))),
  );
  const long = await add(`Water, rice, ${noise.join(", ")}, zorblax`);

  await curator.get(CREATE, { input: { ...MOLLUSC, language: null } });
  expect((await findings(curator, unserved))[0]).toBe("CONTAINS");
  expect((await findings(curator, long))[0]).toBe("CONTAINS");
});

test("unrecognised terms come by how many products each would settle", async () => {
  const { curator, add } = await openCatalog();
  const settled = await add("Water, rice, Żórblax, salt");
  await add("Water, sugar, rice, vrumple, zorblax, salt");
  await add("Water, sugar, rice, vrumple, glimwort, salt");
  await add("Woda, cukier, vrumple, glimwort, sól, ryż", { language: "pl" });
  const retired = await add("Water, rice, snarfle, salt");
  await curator.get(`mutation { productRetire(id: "${retired}", reason: "Gone") { notices } }`);
  const counts = async (variables: object) =>
    (await curator.get(TERMS, variables)).nodes.map(
      (node: Json) => `${node.term} ${node.settledCount} ${node.productCount}`,
    );

  const first = await curator.get(TERMS, { first: 1 });
  expect(first).toMatchObject({ totalCount: 3, nodes: [{ spelling: "żórblax" }] });
  expect(first.nodes[0].examples[0]).toEqual({
    text: "Żórblax",
    language: "en",
    product: { id: settled },
  });
  expect(await counts({})).toEqual(["zorblax 1 2", "vrumple 0 3", "glimwort 0 2"]);
  expect(await counts({ after: first.pageInfo.endCursor, first: 1 })).toEqual(["vrumple 0 3"]);
  expect(await counts({ language: "pl" })).toEqual(["glimwort 0 1", "vrumple 0 1"]);
  expect(await counts({ search: "ŻÓRB" })).toEqual(["zorblax 1 2"]);
  expect(await counts({ search: "dried vrumple" })).toEqual(["vrumple 0 3"]);

  await curator.get(CREATE, { input: MOLLUSC });
  expect(await counts({})).toEqual(["vrumple 1 3", "glimwort 0 2"]);
});

test("a preview counts what would change, and changes nothing", async () => {
  const { curator, add } = await openCatalog();
  const id = await add("Water, rice, zorblax, salt");
  await add("Water, sugar, rice, zorblax, quexlin, salt");
  await add("Water, rice, salt");
  const preview = (variables: object) =>
    curator.get(
      `query ($id: ID, $input: TaughtWordInput) { taughtWordPreview(id: $id, input: $input) {
        rereadCount changedCount settledCount lostAllergens
        effects { productCount effect { message } } examples { product { id } }
      } }`,
      variables,
    );
  const effect = (message: string, productCount: number) => ({ effect: { message }, productCount });

  const teaching = await preview({ input: MOLLUSC });
  expect(teaching).toMatchObject({ rereadCount: 2, changedCount: 2, settledCount: 1 });
  expect(teaching.effects).toContainEqual(effect("Molluscs: unknown to contains", 2));
  expect(teaching.effects).toContainEqual(effect("Milk: unknown to not detected", 1));
  expect(teaching.effects).toContainEqual(effect("Vegetarian: maybe to no", 2));
  expect(teaching.examples).toContainEqual({ product: { id } });
  expect(await findings(curator, id)).toEqual(["UNKNOWN", "UNKNOWN"]);

  const { taughtWord } = await curator.get(CREATE, { input: MOLLUSC });
  const undoing = await preview({ id: taughtWord.id });
  expect(undoing.lostAllergens).toEqual(["MOLLUSCS"]);
  expect(undoing.effects).toContainEqual(effect("Molluscs: contains to unknown", 2));
});

test("a word that could have no effect is refused, with the cause", async () => {
  const { curator } = await openCatalog();
  await curator.get(CREATE, { input: MOLLUSC });
  const cases = [
    [{ text: "ZÓRBLAX" }, "text", "is taught already"],
    [{ text: "peanuts" }, "text", "is built in"],
    [{ text: "quexlin ".repeat(7) }, "text", "has 7 words"],
    [{ text: " " }, "text", "1 to 100 characters"],
    [{ text: "quexlin", language: "cs" }, "language", "not in cs"],
    [{ text: "quexlin", meanings: [] }, "meanings", "1 to 12 items"],
    [{ text: "quexlin", meanings: ["without"] }, "meanings", "is not a meaning"],
  ] as const;
  for (const [input, field, message] of cases) {
    expect(
      (await curator.get(CREATE, { input: { ...MOLLUSC, ...input } })).userErrors,
    ).toMatchObject([{ field: ["input", field], message: expect.stringContaining(message) }]);
  }
  expect((await curator.get(DELETE, { id: "99" })).userErrors).toMatchObject([
    { code: "NOT_FOUND" },
  ]);
});

test("a file teaches its good rows, reports the others, and lowers nothing without a reason", async () => {
  const { curator, add } = await openCatalog();
  const id = await add("Water, rice, zorblax, salt");
  const csv = `word,language,meanings
zorblax,en,A mollusc
quexlin,,wheat | egg
quexlin,,egg | wheat
milk,en,fish
vrumple,en,fish
vrumple,en,other-fruit
glimwort,en,`;
  const report = {
    addedCount: 2,
    changedCount: 0,
    unchangedCount: 1,
    rereadCount: 1,
    problems: [
      { line: 5, message: expect.stringContaining("is built in") },
      { line: 6, message: 'Line 7 gives "vrumple" another meaning.' },
      { line: 7, message: 'Line 6 gives "vrumple" another meaning.' },
      { line: 8, message: '"glimwort" has no meaning.' },
    ],
  };
  expect((await curator.get(IMPORT, { csv, dryRun: true })).report).toEqual(report);
  expect(await findings(curator, id)).toEqual(["UNKNOWN", "UNKNOWN"]);
  expect((await curator.get(IMPORT, { csv })).report).toEqual(report);
  expect(await findings(curator, id)).toEqual(["CONTAINS", "NOT_DETECTED"]);

  const exported = await curator.get("{ taughtWordsCsv }");
  expect(exported).toBe("\ufeffword,language,meanings\nquexlin,,wheat | egg\nzorblax,en,mollusc\n");
  expect((await curator.get(IMPORT, { csv: exported })).report.unchangedCount).toBe(2);

  const lowering = "word,language,meanings,reason\nzorblax,en,other-fruit,";
  expect((await curator.get(IMPORT, { csv: lowering })).report.problems).toHaveLength(1);
  expect((await curator.get(IMPORT, { csv: `${lowering}A berry` })).report.changedCount).toBe(1);
  expect(await findings(curator, id)).toEqual(["NOT_DETECTED", "NOT_DETECTED"]);
  expect((await curator.get(IMPORT, { csv: "a,b" })).userErrors).toHaveLength(1);
});

test("a typed label is read with taught words, and an export declares what they found", async () => {
  const { app, curator, add } = await openCatalog();
  await add("Water, rice, zorblax, salt");
  const scores = () =>
    app.clientFor().get(`{ scoreLabel(input: {
      nutrition: { energyKcal: 90, fat: 1, saturatedFat: 0, sugars: 2, salt: 1 }
      ingredients: "Water, rice, zorblax, salt"
    }) { risk { value } } }`);
  const before = await scores();
  // Nitrite takes points off this score.
  await curator.get(CREATE, { input: { ...MOLLUSC, meanings: ["mollusc", "E250"] } });
  expect((await scores()).risk.value).toBeLessThan(before.risk.value);

  let text = "";
  const options = { format: "jsonl", country: null, isRaw: true } as const;
  await exportProducts(app.services.db, options, async (parts) => {
    text = (await Array.fromAsync(parts)).join("");
  });
  expect(JSON.parse(text).allergens).toEqual(["molluscs"]);
});
