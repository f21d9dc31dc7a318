import { readFileSync } from "node:fs";
import type { WebSocketRoute } from "playwright-core";
import { expect } from "vitest";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";
import { scan } from "../../test/support/lookups.ts";
import { CEREAL, newBarcode, importFromSource } from "../../test/support/sources.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";
import { watchRequests } from "./support/requests.ts";

async function photoOf(barcode: string) {
  const wasm = readFileSync(new URL(import.meta.resolve("zxing-wasm/writer/zxing_writer.wasm")));
  prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });
  const { image } = await writeBarcode(barcode, { format: "EAN13", scale: 3 });
  const buffer = Buffer.from((await image?.arrayBuffer()) ?? new ArrayBuffer());
  return { name: "pack.png", mimeType: "image/png", buffer };
}

test("the feed is live, holds still when paused, and fills the gap after a disconnection", async ({
  app,
  moderator,
  shopper,
  open,
}) => {
  const [known, first, second, missed] = [newBarcode(), newBarcode(), newBarcode(), newBarcode()];
  await importFromSource(app, "retailer", { ...CEREAL, barcode: known });
  const page = await open("/account/", moderator);
  const network = { isUp: true, sockets: [] as WebSocketRoute[] };
  await page.routeWebSocket(/graphql/, async (socket) => {
    if (network.isUp) {
      network.sockets.push(socket, socket.connectToServer());
    } else {
      await socket.close({ code: 1001 });
    }
  });
  await page.goto(`${app.url}/admin/scans/`);
  const barcodes = page.locator("tbody td:nth-child(3)");
  await page.getByText("No scans yet").waitFor();

  await scan(shopper, known);
  await expectText(page.locator("tbody")).toMatch(/Nutri-Score C Oat rings Wren \d+ Found/);
  await page.keyboard.press("p");
  await scan(shopper, first);
  await scan(shopper, second);
  await page.getByText("2 new scans").waitFor();
  await expectText(barcodes).toBe(known);
  await button(page, "Resume").click();
  await expectText(barcodes).toBe(`${second} ${first} ${known}`);

  network.isUp = false;
  await Promise.all(network.sockets.map((socket) => socket.close({ code: 1001 })));
  await page.getByText("Disconnected. The feed will reconnect").waitFor();
  await scan(shopper, missed);
  network.isUp = true;
  await expectText(barcodes).toBe(`${missed} ${second} ${first} ${known}`);

  await field(page, "Result").selectOption("Found");
  await expectText(barcodes).toBe(known);
  await scan(shopper, first);
  await scan(shopper, known);
  await expectText(barcodes).toBe(`${known} ${known}`);
});

test("a shopper reads a barcode from a photo and from the camera, and records it", async ({
  app,
  shopper,
  open,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { ...CEREAL, name: "Barley pops", barcode });
  const photo = await photoOf(barcode);
  const page = await open("/scans/", shopper);
  const picker = page.locator("input[type=file]");

  await picker.setInputFiles({ ...photo, buffer: Buffer.from("no picture") });
  await expectText(page.getByRole("main").getByRole("alert")).toContain("cannot read that file");
  await picker.setInputFiles(photo);
  await expectText(page.locator(".found-product")).toContain("Barley pops Wren Contains gluten");
  await page.getByText("No scans yet").waitFor();

  // A canvas that shows the photo stands in for the device.
  await page.evaluate(`navigator.mediaDevices.getUserMedia = async () => {
    const image = Object.assign(new Image(), { src: "data:image/png;base64,${photo.buffer.toString("base64")}" });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
    setInterval(() => canvas.getContext("2d").drawImage(image, 100, 100), 50);
    return (window.camera = canvas.captureStream());
  }; null`);
  await field(page, "Barcode").fill("");
  await button(page, "Use the camera").click();
  await expect.poll(() => field(page, "Barcode").inputValue()).toBe(barcode);
  expect(await page.evaluate("camera.active")).toBe(false);

  await button(page, "Record a scan").click();
  await expectText(page.locator("tbody td:nth-child(3)")).toBe(barcode);
});

test("looking up again finds what has been imported since", async ({ app, shopper, open }) => {
  const barcode = newBarcode();
  const page = await open(`/scans/?barcode=${barcode}`, shopper);
  await page.getByText("The catalog has no product").waitFor();

  await importFromSource(app, "retailer", { ...CEREAL, name: "Rye puffs", barcode });
  await button(page, "Look up").click();
  await expectText(page.locator(".found-product")).toContain("Rye puffs");
});

test("the feed says what it leaves out, and Back and reload keep the place in the list", async ({
  app,
  moderator,
  open,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { ...CEREAL, barcode });
  const row = { barcode, country: "CZ", isCrossCountry: false };
  await app.services.db.scan.createMany({ data: Array.from({ length: 130 }, () => row) });
  const page = await open("/scans/?country=CZ", moderator);
  await page.getByText("leaves out 30 older scans").waitFor();

  await button(page, "Browse all scans").click();
  const requests = watchRequests(page);
  await button(page, "Next").click();
  await requests.settled();
  const link = page.locator("tbody a").nth(40);
  await link.scrollIntoViewIfNeeded();
  const scrolled = () => page.getByRole("main").evaluate((main) => main.scrollTop);
  const position = await scrolled();
  expect(position).toBeGreaterThan(500);
  await link.click();
  await page.getByRole("heading", { name: "Oat rings" }).waitFor();

  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await page.getByText("Page 2").waitFor();
    await expect.poll(scrolled).toBe(position);
  }
});

test("nothing says that it is connected while it is not, or reconnecting once it has stopped", async ({
  app,
  moderator,
  open,
}) => {
  const page = await open("/account/", moderator);
  await page.routeWebSocket(/graphql/, (socket) => socket.close({ code: 1001 }));
  await page.goto(`${app.url}/admin/explorer/`);
  await page
    .getByRole("textbox", { name: "Operation" })
    .fill("subscription { scanRecorded { id } }");
  await button(page, "Run").click();
  await expectText(page.getByRole("main").getByRole("status")).toContain("Disconnected");
  await page.getByText("Reconnecting…").waitFor();

  await button(page, "Stop").click();
  await page.getByText("Reconnecting…").waitFor({ state: "detached" });
});
