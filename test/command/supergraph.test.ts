import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { startHive } from "../bench/baselines/hive.ts";
import { serveSubgraphs, startApp } from "../support/app.ts";
import { CARD } from "../support/card.ts";
import { setPreferences, importProducts } from "../support/catalog.ts";
import { createApiClient } from "../support/client.ts";
import { CEREAL } from "../support/sources.ts";
import { newInstallation } from "./support/installation.ts";

const SECRET = "a secret of thirty-two characters";
const QUERY = `query ($barcode: String!) { productByBarcode(barcode: $barcode) { ...Card } } ${CARD}`;

test("Hive Gateway answers the card from the printed supergraph, as our own gateway does", async () => {
  await using app = await startApp({ SUBGRAPH_SECRET: SECRET });
  await using running = new AsyncDisposableStack();
  const urls = await serveSubgraphs(app.services, running);
  const SUBGRAPH_URLS = [...urls].map((pair) => pair.join("=")).join();
  const printed = await newInstallation({ SUBGRAPH_URLS }).run(["supergraph"]);
  expect(printed).toMatchObject({ code: 0, stderr: "" });

  const [barcode] = await importProducts(
    app,
    { ...CEREAL, ingredients: "oats, milk", language: "en" },
    { ...CEREAL, sugars: 1, ingredients: "oats", language: "en" },
  );
  const shopper = await app.userWith();
  await setPreferences(shopper, { avoidAllergens: ["MILK"] });

  await using hive = await startHive(printed.stdout, SECRET);
  const card = await createApiClient(hive.url, shopper.token).get(QUERY, { barcode });
  expect(card).toMatchObject({ suitability: { verdict: "NO" }, alternatives: [{}] });
  expect(card).toEqual(await shopper.get(QUERY, { barcode }));
  const anonymous = createApiClient(hive.url);
  expect(await anonymous.get(QUERY, { barcode })).toEqual(
    await app.clientFor().get(QUERY, { barcode }),
  );
  expect((await anonymous.failure("{ users { nodes { id } } }")).code).toBe("UNAUTHENTICATED");

  async function post(query: string, secret: string, headers = {}) {
    const signature = createHmac("sha256", secret).update(JSON.stringify({ query }));
    const extensions = { "hmac-signature": signature.digest("base64") };
    const body = JSON.stringify({ query, extensions });
    const response = await fetch(urls.get("accounts") ?? "", { method: "POST", headers, body });
    return [response.status, (await response.json()).errors?.[0].extensions.code];
  }
  expect(await post("{ isSignUpEnabled }", SECRET)).toEqual([200, undefined]);
  expect(await post("{ isSignUpEnabled }", "another")).toEqual([401, "UNAUTHENTICATED"]);
  expect(await post("{ isSignUpEnabled }", SECRET, { authorization: "Bearer lapsed" })).toEqual([
    401,
    "UNAUTHENTICATED",
  ]);
  expect(await post("{ noSuchField }", SECRET)).toEqual([200, "GRAPHQL_VALIDATION_FAILED"]);
});
