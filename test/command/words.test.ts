import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { OPERATOR } from "../../lib/platform/index.ts";
import { importWords } from "../../subgraphs/provenance/index.ts";
import { resolveDueProducts } from "../../subgraphs/provenance/write-path/resolve-due-products.ts";
import type { App } from "../support/app.ts";
import { INGREDIENT_TAXONOMY, presentAllergens } from "../support/words.ts";
import {
  exampleBarcode as code,
  runCommand,
  startEmptyApp,
  temporaryFile,
} from "./support/file-commands.ts";

const WORDS = "word,language,meanings\nzorblax,en,mollusc\n";

function addProducts(app: App, word: string, ...serials: number[]) {
  const rows = serials.map((serial) => `${code(serial)},"Water, rice, ${word}, salt"`);
  return app.importText(["barcode,ingredients", ...rows].join("\n"), { source: "retailer" });
}

async function sourcesOf(app: App, barcode: string) {
  const query = `{ productByBarcode(barcode: "${barcode}") { provenance { sources { key } } } }`;
  return (await app.clientFor().get(query)).provenance.sources.map(({ key }) => key);
}

test("words move between installations, and a running server writes with them at once", async () => {
  const [app, other] = await Promise.all([startEmptyApp(), startEmptyApp()]);
  await addProducts(app, "zorblax", 1);
  const file = temporaryFile("words.csv", `${WORDS}milk,en,fish\n`);
  expect(await runCommand(app, "words", "import", file)).toEqual({
    code: 1,
    stdout: "1 new word, 0 changed, 0 unchanged, 1 refused.\nRead 1 product again.\n",
    stderr: expect.stringMatching(/^Line 3: "milk" is built in/),
  });
  expect(await presentAllergens(app, code(1))).toEqual(["MOLLUSCS"]);

  await runCommand(app, "words", "import", temporaryFile("a.csv", "word,meaning\nvrumple,egg"));
  await addProducts(app, "vrumple", 2);
  expect(await presentAllergens(app, code(2))).toEqual(["EGGS"]);

  const exported = temporaryFile("export.csv");
  await runCommand(app, "words", "export", exported);
  expect(await runCommand(other, "words", "import", exported)).toMatchObject({ code: 0 });
  expect((await runCommand(other, "words", "export")).stdout.trim()).toBe(
    readFileSync(exported, "utf8").trim(),
  );
});

test("the job reads the products that a stopped process left waiting", async () => {
  const app = await startEmptyApp();
  const curator = await app.userWith("CURATOR");
  const status = () => curator.get("{ lexiconStatus { waitingCount } }");
  await addProducts(app, "zorblax", ...Array.from({ length: 520 }, (_, index) => index));
  const source = { bytes: Readable.from([Buffer.from(WORDS)]) };
  await importWords(app.services, OPERATOR, source, { isDryRun: false });
  expect(await status()).toEqual({ waitingCount: 520 });

  await resolveDueProducts(app.services);
  expect(await status()).toEqual({ waitingCount: 0 });
  expect(await presentAllergens(app, code(519))).toEqual(["MOLLUSCS"]);
});

test("a taxonomy adds words under its licence, yields to a curator, and can be removed", async () => {
  const app = await startEmptyApp();
  await addProducts(app, "quexlin", 1);
  await addProducts(app, "vrumple", 2);
  // So many words are looked up in another way than a few.
  const others = Array.from({ length: 600 }, (_, at) => {
    const name = `zz${String(at).replace(/\d/g, (digit) => "bcdfghjklm".charAt(Number(digit)))}x`;
    return [`en:${name}`, { name: { en: name }, parents: ["en:fish"] }];
  });
  const taxonomy = { ...INGREDIENT_TAXONOMY, ...Object.fromEntries(others) };
  const file = temporaryFile("ingredients.json.gz", gzipSync(JSON.stringify(taxonomy)));

  const { stdout } = await runCommand(app, "taxonomy", "import", "ingredients", file);
  expect(stdout).toMatch(/^Took 602 words.*ODbL-1.0: Data from Open.*Read 1 product again/s);
  expect(await presentAllergens(app, code(1))).toEqual(["FISH"]);
  expect(await sourcesOf(app, code(1))).toEqual(["retailer", "open_food_facts"]);
  expect(await sourcesOf(app, code(2))).toEqual(["retailer"]);
  expect((await runCommand(app, "export")).stderr).toContain("ODbL-1.0");
  expect((await runCommand(app, "taxonomy", "list")).stdout).toContain("ingredients: 602 words");
  const again = await runCommand(app, "taxonomy", "import", "ingredients", file);
  expect(again.stdout).toContain("Read 0 products again.");

  const curator = await app.userWith("CURATOR");
  const teach = (reason: string) =>
    curator.get(`mutation {
      taughtWordCreate(input: { text: "quexlin", meanings: ["mollusc"] }, reason: "${reason}") {
        taughtWord { id } userErrors { message }
      }
    }`);
  expect((await teach("")).userErrors[0].message).toContain("no longer warn of fish");
  const { taughtWord } = await teach("It is a snail.");
  expect(await presentAllergens(app, code(1))).toEqual(["MOLLUSCS"]);
  await curator.get(
    `mutation { taughtWordDelete(id: ${taughtWord.id}, reason: "No") { rereadCount } }`,
  );
  expect(await presentAllergens(app, code(1))).toEqual(["FISH"]);

  expect(await runCommand(app, "taxonomy", "remove", "ingredients")).toMatchObject({ code: 0 });
  expect(await presentAllergens(app, code(1))).toEqual([]);
  expect(await sourcesOf(app, code(1))).toEqual(["retailer"]);
  expect(await runCommand(app, "taxonomy", "remove", "ingredients")).toMatchObject({
    code: 1,
    stderr: "provender: no taxonomy of ingredients is imported.\n",
  });
});

test("a taxonomy of categories reads again the products with its tags, and no other kind is taken for it", async () => {
  const app = await startEmptyApp();
  const rows = `barcode,source_categories\n${code(1)},en:zorblaxes\n${code(2)},en:breads`;
  await app.importText(rows, { source: "retailer" });
  const categories = { "en:plant-based-foods": {}, "en:zorblaxes": { parents: ["en:cheeses"] } };
  const file = temporaryFile("categories.json", JSON.stringify(categories));

  expect((await runCommand(app, "taxonomy", "import", "ingredients", file)).stderr).toContain(
    "not the taxonomy of ingredients",
  );
  const { stdout } = await runCommand(app, "taxonomy", "import", "categories", file);
  expect(stdout).toMatch(/^Took 1 category tag .*Read 1 product again/s);
  expect(await sourcesOf(app, code(1))).toContain("open_food_facts");
  const query = `{ productByBarcode(barcode: "${code(1)}") { category { slug } } }`;
  expect(await app.clientFor().get(query)).toEqual({ category: { slug: "dairy" } });
});
