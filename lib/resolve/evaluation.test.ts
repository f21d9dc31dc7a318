import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { BUILT_IN_LEXICON } from "../food/index.ts";
import { evaluate } from "./evaluation.ts";
import type { ProductEvidence } from "./evidence.ts";
import type { EvaluationRules } from "./freshness.ts";
import { observationFrom } from "./observation.ts";

const NOW = Date.UTC(2026, 5, 1);
const NO_CREDITS = { licence: null, attribution: null, url: null };

const RULES: EvaluationRules = {
  sources: new Map([["shop", { key: "shop", name: "Shop", baseConfidence: 0.8, ...NO_CREDITS }]]),
  policies: [],
  lexicon: BUILT_IN_LEXICON,
  model: "v3.3",
  now: NOW,
};

const EVIDENCE: ProductEvidence = {
  productId: 1,
  barcode: "5901234123457",
  market: "*",
  variantMarkets: [],
  observations: [
    observationFrom({ productId: 1, barcode: "5901234123457", market: "*", source: "shop" }, [
      {
        facts: {
          "ingredients.text": "Oats, sugar, milk powder.",
          "nutrition.sugars": { amount: 12, basis: "PER_100G" },
        },
        observedAt: null,
        receivedAt: NOW,
      },
    ]),
  ],
  decisions: new Map([
    ["name", { value: "Oat rings", source: "shop", at: NOW, seen: {}, added: [], removed: [] }],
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
