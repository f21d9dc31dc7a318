import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { listen } from "../../lib/platform/index.ts";
import type { App } from "../support/app.ts";
import { test } from "../support/fixtures.ts";
import {
  exampleBarcode as code,
  startEmptyApp,
  runCommand,
  temporaryFile,
  startCommand,
} from "./support/file-commands.ts";

function productOf(app: App, barcode: string) {
  return app
    .clientFor()
    .get(`{ productByBarcode(barcode: "${barcode}") { name countries nutrition { energyKj } } }`);
}

test("rejected rows are reported, written to a file, and load once corrected", async ({ app }) => {
  const rejected = temporaryFile("rejected.csv");
  const file = temporaryFile(
    "list.csv",
    `EAN;Nazwa;Energia (kJ);Kolor\n${code(1)};Masło;3058;żółty\n${code(2)};Sok;dużo;\n`,
  );
  expect(await runCommand(app, "import", file, "--rejected", rejected, "--country", "pl")).toEqual({
    code: 0,
    stderr: "",
    stdout: `list.csv: Plain product file (CSV), source manual.
Read 2 rows: 1 created, 0 updated, 0 unchanged, 1 rejected.
Wrote the rejected rows to ${rejected}.

Rejected:
  Line 3: "Sok": The column "Energia (kJ)" has "dużo", which is not a number.

Warnings:
  Not read, as a product file has no such column: "Kolor".
`,
  });
  expect(await productOf(app, code(1))).toMatchObject({ name: "Masło", countries: ["PL"] });

  writeFileSync(rejected, readFileSync(rejected, "utf8").replace("dużo", "190,5"));
  expect(await app.importFile(rejected)).toMatchObject({ read: 1, created: 1 });
  expect((await productOf(app, code(2))).nutrition).toEqual({ energyKj: 190.5 });
});

test("--json prints one object, and flags resolve what is ambiguous in standard input", async ({
  app,
}) => {
  const flags =
    "--json --decimal comma --date-order mdy --encoding latin1 --observed-at 2026-03-14";
  const { child, ended } = startCommand(app, ["import", "-", ...flags.split(" ")]);
  const rows = [`${code(3)};Crème;1.234;01/02/2026`, `${code(4)};Tea;;`, "x;;;"];
  child.stdin.end(Buffer.from(["barcode;name;energy_kj;date", ...rows].join("\n"), "latin1"));

  expect(JSON.parse((await ended).stdout)).toEqual({
    read: 3,
    created: 2,
    updated: 0,
    unchanged: 0,
    rejected: 1,
    conflicts: 0,
    problems: [{ line: 4, message: '"x" is not a barcode: it has no digit other than 0.' }],
  });
  expect(await productOf(app, code(3))).toMatchObject({
    name: "Crème",
    nutrition: { energyKj: 1234 },
  });
  const products = await app
    .clientFor()
    .get(
      `{ productsByBarcodes(barcodes: ["${code(3)}", "${code(4)}"]) { product { provenance { fields { observedAt } } } } }`,
    );
  expect(JSON.stringify(products)).toMatch(/2026-01-02T00.*2026-03-14T00/);
});

test("a user-facing error exits with 1 and one line", async ({ app }) => {
  const invalidFile = temporaryFile("hopeless.csv", "barcode\n5.90026E+12\n");
  const results = await Promise.all([
    runCommand(app, "import", `${invalidFile}.absent`),
    runCommand(app, "import", invalidFile, "--rejected", invalidFile),
    runCommand(app, "import", invalidFile),
  ]);
  expect(results).toMatchObject([
    { code: 1, stderr: expect.stringMatching(/^provender: cannot read .* no such file.*\n$/) },
    { code: 1, stderr: expect.stringMatching(/^provender: --rejected names the file that.*\n$/) },
    { code: 1, stderr: expect.stringMatching(/^provender: every row was rejected.* as text.*\n$/) },
  ]);
});

test("open-food-facts downloads the export and keeps one country", async ({ app }) => {
  const soldIn = [["en:poland"], ["en:france"], ["en:france", "en:poland"], []];
  const lines = soldIn.map((tags, index) =>
    JSON.stringify({ code: code(10 + index), product_name: "Tea", countries_tags: tags }),
  );
  const agents: unknown[] = [];
  const server = await listen("127.0.0.1", 0, app.services.log);
  server.serve(async (request, response) => {
    agents.push(request.headers["user-agent"]);
    response.end(gzipSync(lines.join("\n")));
  });
  const { stdout, stderr } = await startCommand(
    app,
    ["import", "open-food-facts", "--country", "PL", "--json"],
    {
      OPEN_FOOD_FACTS_EXPORT_URL: `${server.url}/products.jsonl.gz`,
      OPEN_FOOD_FACTS_CONTACT: "operator@example.com",
    },
  ).ended.finally(server.close);

  expect(JSON.parse(stdout)).toMatchObject({ read: 2, created: 2 });
  expect(stderr).toBe("Skipped 2 rows of other countries.\n");
  expect(agents).toEqual([expect.stringMatching(/^Provender\/[\d.]+ \(operator@example\.com\)$/)]);
  expect(await productOf(app, code(12))).toMatchObject({ countries: ["FR", "PL"] });
  expect(await productOf(app, code(13))).toBeNull();
});

test("after Ctrl-C and after kill -9 an import resumes, and each row counts once", async () => {
  const app = await startEmptyApp();
  const { db, pool } = app.services;
  const rows = Array.from({ length: 1200 }, (_, index) =>
    index % 400 === 0 ? `bad,Row ${index}` : `${code(index)},Row ${index}`,
  );
  const rejected = temporaryFile("rejected.csv");
  const file = temporaryFile("long.csv", ["barcode,name", ...rows].join("\n"));
  const args = ["import", file, "--json", "--rejected", rejected];

  /** Sends the signal while a half-written batch waits for a lock that the test holds. */
  async function endInMidBatch(signal: NodeJS.Signals) {
    const blocker = await pool.connect();
    await blocker.query("BEGIN; LOCK provenance.change");
    const { child, ended } = startCommand(app, args);
    const waiting =
      "SELECT FROM pg_locks WHERE relation = 'provenance.change'::regclass AND NOT granted";
    await expect
      .poll(async () => (await pool.query(waiting)).rowCount, { timeout: 60_000 })
      .toBe(1);
    child.kill(signal);
    blocker.release(true);
    return ended;
  }

  expect(await endInMidBatch("SIGINT")).toMatchObject({
    code: 130,
    stderr: expect.stringContaining("interrupted. Run the same command to go on."),
  });
  expect(await db.product.count()).toBe(498);
  await endInMidBatch("SIGKILL");
  expect(await db.product.count()).toBe(498);

  const { stdout, stderr } = await runCommand(app, ...args);
  expect(stderr).toContain("Resuming an interrupted import after line 501.");
  expect(JSON.parse(stdout)).toMatchObject({ read: 1200, created: 1197, rejected: 3 });
  expect(await Promise.all([db.product.count(), db.change.count(), db.import.count()])).toEqual([
    1197, 1197, 1,
  ]);
  expect(readFileSync(rejected, "utf8")).toBe(
    "\ufeffbarcode,name\nbad,Row 0\nbad,Row 400\nbad,Row 800\n",
  );
});
