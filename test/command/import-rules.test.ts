import { randomBytes } from "node:crypto";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { OPERATOR } from "../../lib/platform/index.ts";
import { downloadSource, runImport } from "../../subgraphs/provenance/index.ts";
import { test } from "../support/fixtures.ts";
import { exampleBarcode as code } from "./support/file-commands.ts";

const card = (barcode: string) => `{ productByBarcode(barcode: "${barcode}") { name brand } }`;

test("the same file twice changes nothing, even if it names a barcode twice", async ({
  app,
  anonymous,
}) => {
  const text = `barcode,name,country\n${code(1)},First,PL\n0${code(1)},Second,DE\n`;
  expect(await app.importText(text)).toMatchObject({
    created: 1,
    updated: 1,
    warnings: [{ line: 3, message: "The barcode is on line 2 too, with other values for name." }],
  });
  const changes = await app.services.db.change.count();
  expect(await app.importText(text)).toMatchObject({ read: 2, unchanged: 2 });
  expect(await app.services.db.change.count()).toBe(changes);
  expect(await anonymous.get(card(code(1)))).toMatchObject({ name: "Second" });
});

test("absent columns erase nothing, and an older row is skipped with a warning", async ({
  app,
  anonymous,
}) => {
  await app.importText(`barcode,name,brand,date\n${code(2)},Tea,Leaf,2026-02-01`);
  await app.importText(`barcode,name,date\n${code(2)},Green tea,2026-03-01`);
  expect(await app.importText(`barcode,name,date\n${code(2)},Old tea,2026-01-01`)).toMatchObject({
    unchanged: 1,
    warnings: [{ message: expect.stringContaining("the newer values stay") }],
  });
  expect(await anonymous.get(card(code(2)))).toEqual({ name: "Green tea", brand: "Leaf" });
});

test("milligrams in a column of grams cause a warning", async ({ app }) => {
  const { warnings } = await app.importText(`barcode,sodium (g)\n${code(8)},450\n${code(9)},450`);
  expect(warnings).toEqual([
    {
      line: 2,
      product: code(8),
      repeats: 1,
      message: expect.stringMatching(/^Sodium: 450 is over .* Check its unit/),
    },
  ]);
});

test("a dry run counts conflicts and stores nothing", async ({ app, anonymous }) => {
  await app.importText(`barcode,fat\n${code(3)},5`, { source: "open_food_facts" });
  const imports = await app.services.db.import.count();
  expect(
    await app.importText(`barcode,fat\n${code(3)},50\n${code(4)},1`, { isDryRun: true }),
  ).toMatchObject({ created: 1, updated: 1, conflicts: 1 });
  expect(await anonymous.get(card(code(4)))).toBeNull();
  expect(await app.services.db.import.count()).toBe(imports);
});

test("a row that the database rejects does not affect the other rows", async ({ app }) => {
  await app.services.pool.query("CREATE INDEX ON catalog.product ((facts->>'ingredients.text'))");
  const tooLongToIndex = randomBytes(4000).toString("hex");
  const rows = [`${code(5)},water`, `${code(6)},${tooLongToIndex}`, `${code(7)},salt`];
  expect(await app.importText(["barcode,ingredients", ...rows].join("\n"))).toMatchObject({
    created: 2,
    problems: [{ line: 3, message: expect.stringContaining("The database cannot store the row") }],
  });
});

test("the rows before the point where a file is truncated are stored", async ({ app }) => {
  const products = Array.from({ length: 120 }, (_, index) => ({
    _id: "",
    code: code(100 + index),
  }));
  const bytes = new PassThrough().end(JSON.stringify(products).slice(0, -5));
  expect(await runImport(app.services, OPERATOR, { name: "cut.json", bytes })).toMatchObject({
    status: "FAILED",
    failure: expect.stringContaining("cut short"),
    report: { created: 119 },
  });
});

test("an input that has stalled does not delay an interruption", async ({ app }) => {
  const stop = new AbortController();
  const input = { name: "stalled", bytes: new PassThrough() };
  const running = runImport(app.services, OPERATOR, input, {}, { signal: stop.signal });
  stop.abort();
  await expect(running).rejects.toThrow("interrupted");
});

async function download(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = new AbortController();
  onTestFinished(() => {
    stop.abort();
    server.close().closeAllConnections();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/file?token=secret`;
  return downloadSource(url, { userAgent: "Test", signal: stop.signal });
}

/** Sends a third of the file on each connection, and then drops it. */
function inThirds(content: Buffer, hasRanges: boolean): RequestListener {
  return (request, response) => {
    const start = hasRanges ? Number(/\d+/.exec(request.headers.range ?? "0")?.[0]) : 0;
    const range = `bytes ${start}-${content.length - 1}/${content.length}`;
    response.writeHead(start > 0 ? 206 : 200, {
      etag: '"1"',
      "content-length": content.length - start,
      ...(start > 0 && { "content-range": range }),
    });
    const part = content.subarray(start, start + Math.ceil(content.length / 3));
    response.write(part, () => response.socket?.end());
  };
}

test("a download that is interrupted resumes where it stopped", async () => {
  const content = randomBytes(900_000);
  const source = await download(inThirds(content, true));
  expect((await buffer(source.bytes)).equals(content)).toBe(true);
});

test("a download that cannot be resumed leaves an import that resumes", async ({ app }) => {
  const lines = Array.from({ length: 90 }, (_, index) =>
    JSON.stringify({ _id: code(1000 + index), code: code(1000 + index), x: " ".repeat(150_000) }),
  );
  const content = Buffer.from(lines.join("\n"));
  const broken = await runImport(app.services, OPERATOR, await download(inThirds(content, false)));
  expect(broken).toMatchObject({
    status: "INTERRUPTED",
    failure: expect.stringMatching(/^the download of http:\S+\/file broke off/),
  });
  expect(broken.report.created).toBeGreaterThan(0);

  const resumed = await runImport(app.services, OPERATOR, await download(inThirds(content, true)));
  expect(resumed).toMatchObject({ status: "FINISHED", report: { read: 90, created: 90 } });
});

test("a server's error status is reported, without the URL's query string", async () => {
  await expect(download((_, response) => response.writeHead(429).end())).rejects.toThrow(
    /\/file: the server answered 429 Too Many Requests\.$/,
  );
});
