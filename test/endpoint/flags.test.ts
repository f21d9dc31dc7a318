import { OFREPProvider } from "@openfeature/ofrep-provider";
import { OpenFeature } from "@openfeature/server-sdk";
import { expect, onTestFinished } from "vitest";
import { startApp } from "../support/app.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, daysAgo, newBarcode, readProduct, importFromSource } from "../support/sources.ts";

const CREATE = `mutation ($key: String!, $input: FlagInput) { flagCreate(key: $key, input: $input) { userErrors { code message } } }`;
const UPDATE = `mutation ($key: String!, $input: FlagInput!) {
  flagUpdate(key: $key, input: $input, reason: "Trial") { userErrors { code message } } }`;
const OVERRIDE = `mutation ($key: String!, $userId: ID, $country: String, $isOn: Boolean!) {
  flagOverrideSet(key: $key, userId: $userId, country: $country, isOn: $isOn) { userErrors { code } } }`;

async function create(admin: ApiClient, key: string, input: object = {}) {
  expect(await admin.get(CREATE, { key, input: { isEnabled: true, ...input } })).toEqual({
    userErrors: [],
  });
}

async function update(admin: ApiClient, key: string, input: object) {
  expect(await admin.get(UPDATE, { key, input })).toEqual({ userErrors: [] });
}

function valueOf(client: ApiClient, key: string) {
  return client.get(`query ($key: String!) { flagValue(key: $key) { isOn reason } }`, { key });
}

test("a flag's rules are tried in their order", async ({ admin, shopper }) => {
  const key = "ordered";
  const reasons = [(await valueOf(shopper, key)).reason];
  await create(admin, "base");
  await shopper.query(
    `mutation { preferencesUpdate(input: { country: "PL" }) { userErrors { code } } }`,
  );
  for (const step of [
    () => create(admin, key),
    () => update(admin, key, { countries: ["PL"], environments: ["production"] }),
    () => update(admin, key, { type: "PERCENTAGE", rollout: 0 }),
    () => update(admin, key, { roles: ["CURATOR"] }),
    () => admin.query(OVERRIDE, { key, country: "PL", isOn: true }),
    () => admin.query(OVERRIDE, { key, userId: shopper.id, isOn: false }),
    () =>
      update(admin, key, { dependsOn: ["base"] }).then(() =>
        update(admin, "base", { isEnabled: false }),
      ),
    () => update(admin, key, { expiresAt: daysAgo(1) }),
    () => update(admin, key, { isEnabled: false }),
  ]) {
    await step();
    reasons.push((await valueOf(shopper, key)).reason);
  }
  expect(reasons).toEqual([
    "UNKNOWN_FLAG",
    "ON_FOR_EVERYONE",
    "TARGETED",
    "OUTSIDE_ROLLOUT",
    "NOT_TARGETED",
    "COUNTRY_OVERRIDE",
    "USER_OVERRIDE",
    "DEPENDENCY_OFF",
    "EXPIRED",
    "SWITCHED_OFF",
  ]);
});

test("an admin is told what someone gets and why, and history keeps each change", async ({
  admin,
}) => {
  await create(admin, "gr1", { type: "PERCENTAGE", rollout: 72 });
  const explain = `{ flagExplanation(key: "gr1", targetingKey: "123") { value { isOn } bucket explanation } }`;
  expect(await admin.get(explain)).toEqual({
    value: { isOn: false },
    bucket: 73,
    explanation: "Bucket 73 is outside the 72% rollout.",
  });
  await update(admin, "gr1", { rollout: 73 });
  expect((await admin.get(explain)).value.isOn).toBe(true);

  const { history } = await admin.get(
    `{ flag(key: "gr1") { history { nodes { action actor { email } before after reason } } } }`,
  );
  expect(history.nodes).toMatchObject([
    {
      action: "flagUpdate",
      actor: { email: admin.email },
      before: { rollout: 72 },
      after: { rollout: 73 },
      reason: "Trial",
    },
    { action: "flagCreate", before: null },
  ]);
});

test("flags that make no sense are refused", async ({ admin }) => {
  await create(admin, "hen");
  await create(admin, "egg", { dependsOn: ["hen"] });
  const remove = `mutation ($key: String!) { flagDelete(key: $key) { userErrors { code } } }`;
  for (const [operation, variables, code] of [
    [CREATE, { key: "hen" }, "ALREADY_EXISTS"],
    [CREATE, { key: "no spaces" }, "INVALID_INPUT"],
    [UPDATE, { key: "hen", input: { dependsOn: ["egg"] } }, "INVALID_INPUT"],
    [UPDATE, { key: "hen", input: { type: "PERCENTAGE", rollout: 101 } }, "INVALID_INPUT"],
    [UPDATE, { key: "hen", input: { type: "VARIANT" } }, "INVALID_INPUT"],
    [UPDATE, { key: "fox", input: {} }, "NOT_FOUND"],
    [remove, { key: "hen" }, "INVALID_INPUT"],
    [remove, { key: "maintenance_mode" }, "INVALID_INPUT"],
  ] as const) {
    expect((await admin.get(operation, variables)).userErrors).toMatchObject([{ code }]);
  }
});

test("the health report names stale flags and those ready to retire", async ({ app, admin }) => {
  await create(admin, "forgotten", { isEnabled: false });
  await create(admin, "finished");
  const { flag } = app.services.db;
  await flag.update({
    where: { key: "forgotten" },
    data: { createdAt: daysAgo(91), updatedAt: daysAgo(61) },
  });
  await flag.updateMany({
    where: { key: "finished", fullyOnSince: { not: null } },
    data: { fullyOnSince: daysAgo(31) },
  });
  expect(await admin.get("{ flags(health: [STALE, READY_TO_RETIRE]) { key health } }")).toEqual([
    { key: "finished", health: "READY_TO_RETIRE" },
    { key: "forgotten", health: "STALE" },
  ]);
});

test("a change applies at once in another process, and reaches its subscribers", async ({
  app,
  admin,
}) => {
  await using other = await startApp({ DATABASE_URL: app.databaseUrl });
  const visitor = other.clientFor();
  await create(admin, "parent");
  await create(admin, "child", { dependsOn: ["parent"] });
  const subscription = await visitor.subscribe(
    `subscription { flagChanged(key: "child") { key isOn } }`,
  );
  await update(admin, "parent", { isEnabled: false });
  expect(await valueOf(visitor, "child")).toEqual({ isOn: false, reason: "DEPENDENCY_OFF" });
  await expect
    .poll(() => subscription.results)
    .toEqual([{ data: { flagChanged: { key: "child", isOn: false } } }]);
});

test("OpenFeature's own provider evaluates flags", async ({ app, admin }) => {
  await create(admin, "groupX", { type: "PERCENTAGE", rollout: 25, countries: ["PL"] });
  await create(admin, "colour", {
    type: "VARIANT",
    variants: [
      { name: "plum", weight: 0 },
      { name: "teal", weight: 1 },
    ],
  });
  await OpenFeature.setProviderAndWait(app.url, new OFREPProvider({ baseUrl: app.url }));
  onTestFinished(() => OpenFeature.close());
  const client = OpenFeature.getClient(app.url);
  const context = { targetingKey: "999", country: "PL" };

  expect(await client.getBooleanDetails("groupX", false, context)).toMatchObject({
    value: true,
    reason: "SPLIT",
  });
  expect(
    await client.getBooleanDetails("groupX", true, { ...context, country: "DE" }),
  ).toMatchObject({ value: false, reason: "TARGETING_MATCH" });
  expect(await client.getBooleanDetails("maintenance_mode", true, context)).toMatchObject({
    value: false,
    reason: "DISABLED",
  });
  expect(await client.getStringDetails("colour", "grey", context)).toMatchObject({
    value: "teal",
    variant: "teal",
  });
  expect(await client.getBooleanDetails("nothing", true, context)).toMatchObject({
    value: true,
    errorCode: "FLAG_NOT_FOUND",
  });
});

test("OFREP's bulk answer carries an ETag that changes with the values", async ({ app, admin }) => {
  const evaluate = (etag = "") =>
    fetch(`${app.url}/ofrep/v1/evaluate/flags`, {
      method: "POST",
      headers: { "if-none-match": etag },
      body: JSON.stringify({ context: { targetingKey: "a" } }),
    });
  const etag = (await evaluate()).headers.get("etag") ?? "";
  expect((await evaluate(etag)).status).toBe(304);
  await create(admin, "fresh");
  expect(await (await evaluate(etag)).json()).toMatchObject({
    flags: expect.arrayContaining([{ key: "fresh", value: true, reason: "STATIC", variant: "on" }]),
  });
});

test("data_provenance_ui shows trust badges", async ({ app, admin, anonymous }) => {
  const id = await importFromSource(app, "manufacturer", { barcode: newBarcode(), ...CEREAL });
  const badge = async () =>
    (await readProduct(anonymous, id, "provenance { badge }")).provenance.badge;
  expect(await badge()).toBeNull();
  await update(admin, "data_provenance_ui", { isEnabled: true });
  expect(await badge()).toBe("HIGH");
});

test("new_search_ranking switches the ranking", async ({ app, admin, anonymous }) => {
  await importFromSource(app, "manufacturer", {
    barcode: newBarcode(),
    name: "Spelt crackers with poppy seeds and sea salt",
  });
  await importFromSource(app, "manufacturer", {
    barcode: newBarcode(),
    ...CEREAL,
    name: "Fine spelt",
  });
  const best = async () =>
    (await anonymous.get(`{ search(query: "spelt") { nodes { name } } }`)).nodes[0].name;
  expect(await best()).toMatch(/^Spelt crackers/);
  await update(admin, "new_search_ranking", { isEnabled: true });
  expect(await best()).toBe("Fine spelt");
});

test("in maintenance_mode only admins write", async ({ app, admin, curator }) => {
  const scan = `mutation { scanRecord(barcode: "5900259087942") { scan { barcode } } }`;
  await update(admin, "maintenance_mode", { isEnabled: true });
  onTestFinished(() => update(admin, "maintenance_mode", { isEnabled: false }));

  expect(await curator.failure(scan)).toEqual({
    code: "FORBIDDEN",
    message: expect.stringContaining("maintenance"),
  });
  for (const path of ["photos", "imports"]) {
    const response = await fetch(`${app.url}/${path}`, {
      method: "POST",
      headers: { authorization: `Bearer ${curator.token}` },
    });
    expect(response.status).toBe(403);
  }
  expect(await curator.get("{ conflicts { totalCount } }")).toEqual({ totalCount: 0 });
  expect((await admin.get(scan)).scan).toEqual({ barcode: "5900259087942" });
});

test("an explanation uses the user's saved country, and does not name it", async ({
  admin,
  shopper,
}) => {
  await create(admin, "by_country", { countries: ["DE"] });
  await admin.get(
    `mutation { flagOverrideSet(key: "by_country", country: "PL", isOn: true) { userErrors { code } } }`,
  );
  await shopper.get(
    `mutation { preferencesUpdate(input: { country: "PL" }) { userErrors { code } } }`,
  );

  expect(
    await admin.get(
      `{ flagExplanation(key: "by_country", userId: "${shopper.id}") { value { isOn } explanation } }`,
    ),
  ).toEqual({ value: { isOn: true }, explanation: "An override turns it on for their country." });
});
