import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { evaluate, type EvaluationRules } from "./evaluation.ts";
import type { ProductEvidence } from "./evidence.ts";

const NOW = Date.UTC(2026, 5, 1);
const NO_CREDITS = { licence: null, attribution: null, url: null };

const RULES: EvaluationRules = {
  sources: new Map([["shop", { key: "shop", name: "Shop", baseConfidence: 0.8, ...NO_CREDITS }]]),
  policies: [],
  model: "v3.3",
  now: NOW,
};

const EVIDENCE: ProductEvidence = {
  productId: 1,
  barcode: "5901234123457",
  market: "*",
  variantMarkets: [],
  observations: [
    {
      productId: 1,
      source: "shop",
      claims: {
        "ingredients.text": ["Oats, sugar, milk powder.", NOW],
        "nutrition.sugars": [{ amount: 12, basis: "PER_100G" }, NOW],
      },
      lastFile: null,
      lastLine: null,
    },
  ],
  decisions: new Map([
    ["name", { value: "Oat rings", source: "shop", at: NOW, seen: {}, silenced: [] }],
  ]),
};

const WORKER = `
  const { parentPort, workerData } = require("node:worker_threads");
  import(workerData.url).then(({ evaluate }) => {
    const { facts, profile, inputs } = evaluate(workerData.evidence, workerData.rules);
    parentPort.postMessage({ facts, profile, inputs });
  });`;

test("a worker thread works out the same product as the main thread", async () => {
  const url = new URL("./index.ts", import.meta.url).href;
  const workerData = { url, evidence: EVIDENCE, rules: RULES };
  const [fromWorker] = await once(new Worker(WORKER, { eval: true, workerData }), "message");

  const { facts, profile, inputs } = evaluate(EVIDENCE, RULES);
  expect(fromWorker).toEqual({ facts, profile, inputs });
  expect(facts).toMatchObject({ name: "Oat rings", "nutrition.sugars": { amount: 12 } });
  expect(profile.vegan).toBe("NO");
});
