import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readSettings } from "../../../lib/platform/index.ts";
import {
  NOT_FOUND_V3,
  productNamed,
  replyWith,
  type Responder,
  startOpenFoodFacts,
} from "../../../test/support/open-food-facts.ts";
import { lacksRealData, realFile } from "../../../test/support/real-data.ts";
import { fetchProduct } from "./request.ts";

const BARCODE = "5901234123457";
const PAGE = "<!DOCTYPE html><html><body><h1>Page temporarily unavailable</h1></body></html>";

async function lookUpWith(responder: Responder, { barcode = BARCODE, timeoutMs = 30_000 } = {}) {
  await using service = await startOpenFoodFacts();
  service.replies.set(barcode, responder);
  const settings = readSettings(service.environment);
  const result = await fetchProduct(barcode, settings, AbortSignal.timeout(timeoutMs));
  expect(service.requests.length).toBeLessThanOrEqual(1);
  return result;
}

test.for([
  ["", "/api/v3.6"],
  ["/api/v2/", "/api/v2"],
])("a request to %j goes to %s, and names the app and its operator", async ([given, used]) => {
  await using service = await startOpenFoodFacts();
  const settings = readSettings(service.environment);
  settings.OPEN_FOOD_FACTS_API_URL += given;
  await fetchProduct(BARCODE, settings, AbortSignal.timeout(30_000));
  expect(service.requests).toMatchObject([
    {
      path: `${used}/product/${BARCODE}`,
      userAgent: expect.stringMatching(/^Provender\/\d+\.\d+\.\d+ \(operator@example\.com\)$/),
    },
  ]);
});

test("look-ups cannot be switched on without a contact", () => {
  expect(() => readSettings({ OPEN_FOOD_FACTS_API_URL: "http://127.0.0.1" })).toThrow(
    "needs an email in OPEN_FOOD_FACTS_CONTACT",
  );
});

test.skipIf(lacksRealData).for([
  ["api/product_3029330003533_v0_2015-05.json", "3029330003533"],
  ["api/product_3029330003533_v2_2025-06.json", "3029330003533"],
  ["api/product_737628064502.json", "0737628064502"],
  ["api/product_7622210288257_2020.json", "7622210288257"],
  ["new-nutrition/v35-16256866.json", "16256866"],
  ["new-nutrition/v35-7613035530799.json", "7613035530799"],
])("the real reply %s is a product with its energy", async ([file, barcode]) => {
  const body = readFileSync(realFile("off", file), "utf8");
  const result = await lookUpWith(replyWith(200, body), { barcode });
  expect(result).toMatchObject({ status: "FOUND", row: { barcode: { code: barcode } } });
  expect(JSON.stringify(result)).toMatch(/"(?:nutrition|preparedNutrition)\.energyK/);
});

test.skipIf(lacksRealData)("a real page of search results counts as unavailable", async () => {
  const body = readFileSync(realFile("off", "api", "search_coca_2025-06_p2.json"), "utf8");
  expect((await lookUpWith(replyWith(200, body))).status).toBe("UNAVAILABLE");
});

test.for([
  ["v0", replyWith(200, { code: BARCODE, status: 0, status_verbose: "product not found" })],
  ["v2", replyWith(404, { code: BARCODE, status: 0, status_verbose: "product not found" })],
  ["v3", replyWith(404, NOT_FOUND_V3)],
  [
    "v2, of a cosmetic",
    replyWith(404, {
      status: 0,
      status_verbose: "product found with a different product type: beauty",
    }),
  ],
  [
    "v3, of a cosmetic",
    replyWith(404, {
      status: "failure",
      result: { id: "product_found_with_a_different_product_type" },
    }),
  ],
  ["a record of pet food", productNamed("Kibble", { product_type: "petfood" })],
  ["a blank record", productNamed("", { countries_tags: ["en:poland"] })],
] as const)("%s counts as not found", async ([, responder]) => {
  expect(await lookUpWith(responder)).toEqual({ status: "NOT_FOUND" });
});

const truncatedReply: Responder = (response) => {
  response.writeHead(200, { "content-length": 9000 }).write("{", () => response.destroy());
};
const gzipBomb = gzipSync(Buffer.alloc(20_000_000, " "));

test.for([
  ["a proxy's 404 page", replyWith(404, PAGE), "answered HTTP 404"],
  ["a 404 in another API's JSON", replyWith(404, { error: "not found" }), "answered HTTP 404"],
  ["a 500 that says not found", replyWith(500, NOT_FOUND_V3), "answered HTTP 500"],
  ["a 502 page", replyWith(502, PAGE), "answered HTTP 502"],
  ["a redirect", replyWith(302, "", { location: "/elsewhere" }), "answered HTTP 302"],
  ["a page with status 200", replyWith(200, PAGE), "sent something other than a product"],
  ["an empty reply", replyWith(200, ""), "sent something other than a product"],
  ["another product", productNamed("Tea", { code: "96385074" }), "answered about another barcode"],
  ["a bad code", productNamed("Tea", { code: "none" }), "sent a product that cannot be read"],
  ["a reply that is cut short", truncatedReply, "could not be reached"],
  [
    "a reply that unpacks to 20 MB",
    ((response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipBomb)) as Responder,
    "sent more than 4 MiB",
  ],
] as const)("%s counts as unavailable, and not as not found", async ([, responder, problem]) => {
  expect(await lookUpWith(responder)).toEqual({
    status: "UNAVAILABLE",
    problem: `Open Food Facts ${problem}.`,
  });
});

test.for<[string, Responder]>([
  ["before", () => {}],
  ["after", (response) => response.writeHead(200).write("{")],
])("a hang %s the headers times out", async ([, responder]) => {
  expect(await lookUpWith(responder, { timeoutMs: 100 })).toEqual({
    status: "UNAVAILABLE",
    problem: "Open Food Facts did not answer in time.",
  });
});

test.for([
  [429, undefined, 60_000],
  [503, undefined, 60_000],
  [429, "soon", 60_000],
  [429, "300", 300_000],
  [503, "99999999999", 86_400_000],
  [503, "Fri, 01 Jan 2100 00:00:00 GMT", 86_400_000],
] as const)("HTTP %i with Retry-After %s pauses for %i ms", async ([status, header, pauseMs]) => {
  const result = await lookUpWith(replyWith(status, PAGE, header && { "retry-after": header }));
  expect(result).toMatchObject({ status: "UNAVAILABLE", pauseMs });
});

test("a look-up selects no fields, and its dated reply is complete for all", async () => {
  await using service = await startOpenFoodFacts();
  service.replies.set(BARCODE, productNamed("Butter"));
  const settings = readSettings(service.environment);
  settings.OPEN_FOOD_FACTS_API_URL += "/api/v2?fields=product_name";
  const result = await fetchProduct(BARCODE, settings, AbortSignal.timeout(30_000));
  expect(service.requests).toMatchObject([{ path: `/api/v2/product/${BARCODE}` }]);
  expect(result).toMatchObject({ row: { completeFor: [""] } });

  const undated = await lookUpWith(productNamed("Butter", { last_modified_t: undefined }));
  expect(undated).toMatchObject({ row: { completeFor: undefined } });
});

test.for([{ ingredients_text: "peanuts" }, { allergens_tags: ["en:milk"] }, { traces: "en:nuts" }])(
  "a record with nothing but %j is found",
  async (fields) => {
    expect((await lookUpWith(productNamed("", fields))).status).toBe("FOUND");
  },
);
