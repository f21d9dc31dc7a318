import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openServices } from "../../../cli/services.ts";
import { syncMirror } from "../../../subgraphs/provenance/index.ts";
import {
  deltaOfNight,
  type Fault,
  INDEX,
  isoTimeOfNight,
  OBSOLETE,
  offProduct,
} from "../../support/export-server.ts";
import { newBarcode } from "../../support/sources.ts";
import { startMirror } from "./fixtures.ts";

function sends(content: string | Buffer): Fault {
  return (response) => response.end(content);
}

const FAULTS: [cause: RegExp, fault: Fault][] = [
  [/is empty/, sends("")],
  [/is empty/, sends(gzipSync(""))],
  [/HTML page/, sends("<!DOCTYPE html><html><body>Try again later</body></html>")],
  [/barcode/, sends('{"error":"Too many requests"}')],
  [/answered 503/, (response) => response.writeHead(503).end()],
  [/cut short/, (response, body) => response.end(body.subarray(0, -12))],
  [
    /broke off/,
    (response, body) => {
      response.writeHead(200, { "content-length": body.length });
      response.write(body.subarray(0, 30), () => response.destroy());
    },
  ],
];

test("a file that does not arrive whole is reported, holds the position, and is tried again", async () => {
  await using mirror = await startMirror();
  const { server } = mirror;
  const [changed, gone, later] = [newBarcode(), newBarcode(), newBarcode()];
  await mirror.importExport([offProduct(changed, 1), offProduct(gone, 1)]);
  server.publishDelta(2, [
    offProduct(changed, 2, { product_name: "Oat hoops", brands: "Wren" }),
    offProduct(later, 2, { product_name: "Outdated" }),
  ]);
  server.publishDelta(3, [offProduct(later, 3)]);
  server.publish(OBSOLETE, [offProduct(gone, 3, { obsolete: "on" })]);

  for (const [cause, fault] of FAULTS) {
    server.faults.set(deltaOfNight(2), fault).set(OBSOLETE, fault);
    const { failures } = await mirror.sync();
    expect(failures).toEqual([expect.stringMatching(cause), expect.stringMatching(cause)]);
    expect(failures[0]).toMatch(/^delta\/\S+: .* The next sync tries it again\./);
    expect(await mirror.status()).toMatchObject({
      completeUntil: isoTimeOfNight(1),
      appliedUntil: isoTimeOfNight(3),
      lastSync: { failures },
    });
  }
  expect(await mirror.product(gone)).not.toBeNull();

  server.faults.clear();
  expect((await mirror.sync()).failures).toEqual([]);
  expect(await mirror.product(changed)).toEqual({ name: "Oat hoops" });
  expect(await mirror.product(later)).toEqual({ name: "Oat rings" });
  expect(await mirror.product(gone)).toBeNull();
  expect(await mirror.status()).toMatchObject({
    completeUntil: isoTimeOfNight(3),
    lastSync: { failures: [] },
  });
});

test("an index that lists no deltas is a failure, and only plain names in it are followed", async () => {
  await using mirror = await startMirror();
  await mirror.importExport([offProduct(newBarcode(), 1)]);
  const elsewhere = deltaOfNight(2).replace("delta/", "../");
  for (const index of ["", "<html><body>Down for maintenance</body></html>", elsewhere]) {
    mirror.server.files.set(INDEX, Buffer.from(index));
    expect((await mirror.sync()).failures).toEqual([
      expect.stringMatching(/^delta\/index.txt: The file (is empty|lists no deltas)/),
    ]);
  }
  expect(mirror.server.takeDownloads()).toEqual([INDEX, OBSOLETE, INDEX, INDEX]);
});

test("the deltas after a gap are applied, and the gap is reported until a full import", async () => {
  await using mirror = await startMirror();
  const { server } = mirror;
  const [missed, later] = [newBarcode(), newBarcode()];
  await mirror.importExport([offProduct(missed, 1)], "PL");
  server.publishDelta(4, [offProduct(later, 4)]);
  const gap = {
    from: isoTimeOfNight(1),
    to: isoTimeOfNight(3),
    country: "PL",
    remedy: "provender import open-food-facts --country PL",
  };

  await mirror.sync();
  expect(await mirror.product(later)).not.toBeNull();
  server.dropDelta(4);
  server.publishDelta(5, [offProduct(later, 5)]);
  await mirror.sync();
  expect(await mirror.status()).toMatchObject({
    completeUntil: isoTimeOfNight(1),
    appliedUntil: isoTimeOfNight(5),
    gaps: [gap],
  });

  await mirror.importExport([offProduct(missed, 2), offProduct(later, 4)], "PL");
  expect(await mirror.status()).toMatchObject({ completeUntil: isoTimeOfNight(5), gaps: [] });
});

test("two syncs at once do the work once", async () => {
  await using mirror = await startMirror();
  const { server, app } = mirror;
  await mirror.importExport([offProduct(newBarcode(), 1)]);
  server.publishDelta(2, [offProduct(newBarcode(), 2)]);
  await using other = await openServices(app.services.settings);

  const { signal } = new AbortController();
  const results = await Promise.all([mirror.sync(), syncMirror(other, { signal })]);
  expect(results.flatMap(({ failures }) => failures)).toEqual([]);
  expect(server.takeDownloads()).toEqual([INDEX, deltaOfNight(2), OBSOLETE, INDEX]);
});
