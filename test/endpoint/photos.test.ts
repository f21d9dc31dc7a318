import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sharp from "sharp";
import { expect, onTestFinished } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { newBarcode } from "../support/sources.ts";

const CREATE = `mutation ($input: SubmissionInput!) { submissionCreate(input: $input) { submission { id } userErrors { code } } }`;
const APPROVE = `mutation ($id: ID!) { submissionApprove(id: $id, isPhotoChecked: true) {
  submission { product { images { kind url } provenance { sources { key } } } } userErrors { field } } }`;

function headersOf({ token }: ApiClient): Record<string, string> {
  return token ? { authorization: `Bearer ${token}` } : {};
}

async function upload(app: App, client: ApiClient, body: Buffer) {
  const response = await fetch(`${app.url}/photos`, {
    method: "POST",
    headers: headersOf(client),
    body: new Uint8Array(body),
  });
  return { status: response.status, ...((await response.json()) as Json) };
}

function picture(width: number, height: number) {
  return sharp({ create: { width, height, channels: 3, background: "teal" } });
}

test("a photo loses its location, is turned upright, and is private until approval", async ({
  app,
  shopper,
  moderator,
  anonymous,
}) => {
  const fromPhone = await picture(4000, 3000)
    .withExif({
      IFD0: { Make: "Pocketcam" },
      IFD3: { GPSLatitudeRef: "N", GPSLatitude: "52/1 13/1 0/1" },
    })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect(fromPhone.includes("Pocketcam")).toBe(true);
  const photo = await upload(app, shopper, fromPhone);
  expect(photo).toMatchObject({ status: 201, width: 1920, height: 2560 });
  const download = (client: ApiClient) =>
    fetch(`${app.url}${photo.url}`, { headers: headersOf(client) });
  const stored = Buffer.from(await (await download(shopper)).arrayBuffer());
  expect((await sharp(stored).metadata()).exif).toBeUndefined();

  const input = {
    barcode: newBarcode(),
    name: "Oat rings",
    photos: [{ id: photo.id, kind: "NUTRITION" }],
  };
  const stranger = await app.userWith();
  expect((await stranger.get(CREATE, { input })).userErrors).toEqual([{ code: "NOT_FOUND" }]);
  const { submission } = await shopper.get(CREATE, { input });
  const statuses = () =>
    Promise.all(
      [anonymous, stranger, moderator].map(async (client) => (await download(client)).status),
    );
  expect(await statuses()).toEqual([404, 404, 200]);

  expect((await moderator.get(APPROVE, submission)).submission.product).toEqual({
    images: [{ kind: "NUTRITION", url: photo.url }],
    provenance: { sources: [{ key: "label_scan" }] },
  });
  expect(await statuses()).toEqual([200, 200, 200]);
});

test("an invalid photo is refused with its cause", async ({ app, shopper, anonymous }) => {
  const valid = await picture(600, 600).png().toBuffer();
  expect((await upload(app, anonymous, valid)).status).toBe(401);
  for (const [body, status, cause] of [
    [
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
      400,
      "JPEG, PNG or WebP",
    ],
    [Buffer.alloc(0), 400, "JPEG, PNG or WebP"],
    [valid.subarray(0, valid.length / 2), 400, "damaged"],
    [
      await picture(9000, 9000).toColourspace("b-w").png({ compressionLevel: 1 }).toBuffer(),
      400,
      "megapixels",
    ],
    [Buffer.concat([valid, Buffer.alloc(10 * 1024 * 1024)]), 413, "over the limit"],
  ] as const) {
    expect(await upload(app, shopper, body)).toMatchObject({
      status,
      errors: [{ message: expect.stringContaining(cause) }],
    });
  }
});

test("a submitted URL is shown to moderators and never fetched", async ({ shopper, moderator }) => {
  const requests: unknown[] = [];
  const server = createServer((request, response) =>
    response.end(String(requests.push(request.url))),
  );
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const photoUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/label.jpg`;

  const { submission } = await shopper.get(CREATE, {
    input: { barcode: newBarcode(), name: "Oat rings", photoUrl },
  });
  expect(
    await moderator.get(`query ($id: ID!) { submission(id: $id) { photoUrl } }`, submission),
  ).toEqual({ photoUrl });
  expect((await moderator.get(APPROVE, submission)).submission.product.images).toEqual([]);
  expect(requests).toEqual([]);
});

test("a photo cannot have been checked when there is none", async ({ shopper, moderator }) => {
  const { submission } = await shopper.get(CREATE, {
    input: { barcode: newBarcode(), name: "Oat rings" },
  });
  expect((await moderator.get(APPROVE, submission)).userErrors).toEqual([
    { field: ["isPhotoChecked"] },
  ]);
});
