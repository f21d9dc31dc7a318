import type { Page } from "playwright-core";
import sharp from "sharp";
import { expect } from "vitest";
import type { App } from "../../../test/support/app.ts";
import type { ApiClient } from "../../../test/support/client.ts";
import { CEREAL, newBarcode, importFromSource } from "../../../test/support/sources.ts";

const CREATE = `mutation ($input: SubmissionInput!) {
  submissionCreate(input: $input) { submission { id } userErrors { message } } }`;

const CORRECT = `mutation ($productId: ID!, $input: CorrectionInput!) {
  correctionCreate(productId: $productId, input: $input) { submission { id } userErrors { message } } }`;

async function uploadPhoto(app: App, token: string | undefined) {
  const create = { width: 900, height: 600, channels: 3, background: "#c9b28a" } as const;
  const response = await fetch(`${app.url}/photos`, {
    method: "POST",
    headers: { authorization: `Bearer ${token}` },
    body: await sharp({ create }).jpeg().toBuffer(),
  });
  return { id: ((await response.json()) as { id: string }).id, kind: "NUTRITION" };
}

/** Has a new user propose a product, and gives the submission's id. */
export async function submit(app: App, input: object, { photoCount = 0 } = {}): Promise<string> {
  const user = await app.userWith();
  const uploads = Array.from({ length: photoCount }, () => uploadPhoto(app, user.token));
  const { submission, userErrors } = await user.get(CREATE, {
    input: { barcode: newBarcode(), photos: await Promise.all(uploads), ...input },
  });
  expect(userErrors).toEqual([]);
  return submission.id;
}

/** Has a new user propose a correction with a photo, and gives the submission's id. */
export async function correct(
  app: App,
  productId: string,
  input: object,
  photo: object = {},
): Promise<string> {
  const user = await app.userWith();
  const photos = [{ ...(await uploadPhoto(app, user.token)), ...photo }];
  const { submission, userErrors } = await user.get(CORRECT, {
    productId,
    input: { ...input, photos },
  });
  expect(userErrors).toEqual([]);
  return submission.id;
}

/** Creates a cereal on which its manufacturer and a retailer disagree. */
export async function createConflict(
  app: App,
  manufacturer: Record<string, string | number>,
  retailer: Record<string, string | number>,
) {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { barcode, ...CEREAL, ...manufacturer });
  await importFromSource(app, "retailer", { barcode, ...retailer });
  return { id, barcode };
}

/** Picks the retailer's sugars for a new cereal, and gives the ids of that import and the product. */
export async function createPickedImport(app: App, curator: ApiClient) {
  const { id } = await createConflict(app, { name: "Honey loops" }, { sugars: 30 });
  const [conflict] = (await curator.get(`{ conflicts(productId: "${id}") { nodes { id } } }`))
    .nodes;
  await curator.get(
    `mutation { conflictResolve(id: "${conflict.id}", source: "retailer") { notices } }`,
  );
  const [latest] = (await curator.get("{ imports(first: 1) { nodes { id } } }")).nodes;
  return { importId: latest.id as string, productId: id };
}

export function itemTitle(page: Page) {
  return page.getByRole("article").getByRole("heading", { level: 2 });
}

export function rowTitles(page: Page) {
  return page.locator(".queue-title");
}

export function focused(page: Page) {
  return page.locator(":focus");
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) {
    await page.keyboard.press(key);
  }
}

/** Presses a deciding key once its button takes it, as someone who reads the item first does. */
export async function decide(page: Page, key: string) {
  await page.locator(`[aria-keyshortcuts="${key}"]:not([aria-disabled])`).waitFor();
  await page.keyboard.press(key);
}

/** Reaches a field as someone without a mouse does. */
export async function tabTo(page: Page, label: string) {
  const target = page.getByLabel(label, { exact: true }).and(focused(page));
  for (let presses = 0; (await target.count()) === 0; presses++) {
    expect(presses, `Tab presses to reach ${label}`).toBeLessThan(40);
    await page.keyboard.press("Tab");
  }
}
