import sharp from "sharp";
import { expect } from "vitest";
import type { App } from "../../support/app.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import { attempt, mutate, type Product, readSubmission, test } from "./fixtures.ts";

const SUBMITTED_PEANUTS = [
  ["a declaration", { allergens: ["PEANUTS"] }, "CONTAINS"],
  ["a trace", { traces: ["PEANUTS"] }, "MAY_CONTAIN"],
  ["an ingredient list", { ingredients: "Rice, peanuts." }, "CONTAINS"],
] as const;

async function statusOf(client: ApiClient, id: string) {
  return (await readSubmission(client, id, "status")).status;
}

test.for(SUBMITTED_PEANUTS)(
  "a second submission with %s of peanuts stays pending when the first is approved",
  async ([, evidence, presence], { product, admin }) => {
    const first = await product.submit({ country: "PL" });
    const second = await product.submit({ country: "DE", ...evidence });
    await mutate(admin, "submissionApprove", { id: first });
    expect(await statusOf(admin, second)).toBe("PENDING");
    expect((await readSubmission(admin, second, "impact { subject }")).impact).toContainEqual({
      subject: "allergens.PEANUTS",
    });

    await mutate(admin, "submissionApprove", { id: second });
    expect(await product.presence("PEANUTS", "DE")).toBe(presence);
  },
);

test("a second author of a new product joins the first, and neither replaces the other", async ({
  product,
  admin,
}) => {
  const first = await product.submit({ country: "PL", allergens: ["PEANUTS"] });
  const second = await product.submit({ country: "PL", allergens: ["MILK"] });
  expect(await readSubmission(admin, first, "related { id }")).toEqual({
    related: [{ id: second }],
  });

  await mutate(admin, "submissionsApprove", { ids: [first, second] });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("CONTAINS");
});

test("a report of peanuts reaches a moderator while another user's correction is pending", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { allergens: "milk", brand: "Wren" });
  const brand = await product.correct({ brand: "Robin" });
  const peanuts = await product.correct({ allergens: ["MILK", "PEANUTS"] });
  await mutate(admin, "submissionApprove", { id: brand });
  await mutate(admin, "submissionApprove", { id: peanuts });
  expect(await product.lookUp("brand")).toEqual({ brand: "Robin" });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
});

test.for(SUBMITTED_PEANUTS)(
  "a submission that is merged into a product keeps %s of peanuts",
  async ([, evidence, presence], { product, other, admin }) => {
    await product.importRow("manufacturer", { allergens: "milk" });
    const id = await other.submit(evidence);
    await mutate(admin, "submissionMerge", { id, productId: await product.id() });
    expect(await other.presence("PEANUTS")).toBe(presence);
    expect(await other.presence("MILK")).toBe("CONTAINS");
  },
);

test("a correction closes itself once imports have brought all of it", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { brand: "Wren" });
  const id = await product.correct({ brand: "Robin", quantity: "100 g" });
  await product.importRow("manufacturer", { brand: "Robin" });
  expect(await readSubmission(admin, id, "status changes { field }")).toEqual({
    status: "PENDING",
    changes: [{ field: "quantity" }],
  });
  await product.importRow("manufacturer", { quantity: "100 g" });
  expect(await statusOf(admin, id)).toBe("MERGED");
});

test("a correction closes itself when a curator makes the same change", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { brand: "Wren" });
  const id = await product.correct({ brand: "Robin" });
  await product.edit({ brand: "Robin" });
  expect(await statusOf(admin, id)).toBe("MERGED");
});

test("a new product closes itself only when nothing is left to add, and an undo reopens it", async ({
  product,
  admin,
}) => {
  const id = await product.submit({ allergens: ["PEANUTS"] });
  await product.importRow("retailer");
  expect(await statusOf(admin, id)).toBe("PENDING");
  const peanuts = await product.importRow("manufacturer", { allergens: "peanuts" });
  expect(await statusOf(admin, id)).toBe("MERGED");
  await mutate(admin, "importUndo", { id: peanuts });
  expect(await statusOf(admin, id)).toBe("PENDING");
});

test("the review of a retired product's barcode says why it was retired", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer");
  await mutate(admin, "productRetire", { id: await product.id(), reason: "Recalled" });
  const id = await product.submit({});
  const { notices, changes } = await readSubmission(admin, id, "notices changes { field }");
  expect(notices).toContainEqual(expect.stringMatching(/retired.*Recalled/s));
  expect(changes).toContainEqual({ field: "isRetired" });

  const { userErrors } = await attempt(admin, "submissionsApprove", { ids: [id] });
  expect(userErrors).toMatchObject([{ field: ["ids", "0"] }]);
  expect(await product.lookUp("name")).toBeNull();

  await mutate(admin, "submissionApprove", { id });
  expect(await product.lookUp("name")).toEqual({ name: "Rice cakes" });
});

const FRONT_IMAGE = "https://images.example/front.jpg";

async function uploadPhoto(app: App) {
  const author = await app.userWith();
  const picture = sharp({ create: { width: 400, height: 300, channels: 3, background: "teal" } });
  const response = await fetch(`${app.url}/photos`, {
    method: "POST",
    headers: { authorization: `Bearer ${author.token}` },
    body: new Uint8Array(await picture.jpeg().toBuffer()),
  });
  const photo: Json = await response.json();
  return { author, photo };
}

/** Has a user correct a product that has a front image, with a photo. */
async function correctWithPhoto(app: App, product: Product, input: object, photoInput = {}) {
  await product.importRow("manufacturer", { brand: "Wren", image_front: FRONT_IMAGE });
  const { author, photo } = await uploadPhoto(app);
  const correction = {
    productId: await product.id(),
    input: { ...input, photos: [{ id: photo.id, ...photoInput }] },
  };
  const { submission } = await mutate(author, "correctionCreate", correction, "submission { id }");
  return { id: submission.id, url: photo.url };
}

async function submitWithPhoto(app: App, { barcode }: Product) {
  const { author, photo } = await uploadPhoto(app);
  const input = { barcode, name: "Rice cakes", photos: [{ id: photo.id }] };
  const { submission } = await mutate(author, "submissionCreate", { input }, "submission { id }");
  return { id: submission.id, url: photo.url };
}

async function isPublic(app: App, url: string) {
  return (await fetch(`${app.url}${url}`)).ok;
}

test("a photo that proves a correction does not become the product's image", async ({
  app,
  product,
  admin,
}) => {
  const { id } = await correctWithPhoto(app, product, { brand: "Robin" });
  await mutate(admin, "submissionApprove", { id });
  expect(await product.lookUp("brand images { url }")).toEqual({
    brand: "Robin",
    images: [{ url: FRONT_IMAGE }],
  });
});

test.for([
  ["its author says so", { brand: "Robin" }, { isProductImage: true }],
  ["the correction holds nothing else", {}, {}],
] as const)(
  "a photo becomes the product's image when %s, and the preview lists it",
  async ([, input, photoInput], { app, product, admin }) => {
    const { id, url } = await correctWithPhoto(app, product, input, photoInput);
    const { changes } = await readSubmission(admin, id, "changes { after { value } }");
    expect(changes).toContainEqual({ after: { value: url } });
    await mutate(admin, "submissionApprove", { id });
    expect(await product.lookUp("images { url }")).toEqual({ images: [{ url }] });
  },
);

test("a moderator can make a correction's photo the product's image", async ({
  app,
  product,
  admin,
}) => {
  const { id, url } = await correctWithPhoto(app, product, { brand: "Robin" });
  await mutate(admin, "submissionApprove", { id, edits: { images: [{ kind: "FRONT", url }] } });
  expect(await product.lookUp("images { url }")).toEqual({ images: [{ url }] });
  expect(await isPublic(app, url)).toBe(true);
});

test.for([
  ["a new product's photo", submitWithPhoto],
  ["a correction's only photo", (app, product) => correctWithPhoto(app, product, {})],
  [
    "a photo offered as an image",
    (app, product) => correctWithPhoto(app, product, { brand: "Robin" }, { isProductImage: true }),
  ],
] satisfies [string, typeof submitWithPhoto][])(
  "%s is published by an approval of its own, and not in bulk",
  async ([, submit], { app, product, other, admin }) => {
    const { id, url } = await submit(app, product);
    const ids = [id, await other.submit({})];
    expect(await attempt(admin, "submissionsApprove", { ids }, "submissions { id }")).toEqual({
      submissions: [{ id: ids[1] }],
      userErrors: [
        { code: "INVALID_INPUT", field: ["ids", "0"], message: expect.stringContaining("photo") },
      ],
    });
    expect(await statusOf(admin, id)).toBe("PENDING");
    expect(await isPublic(app, url)).toBe(false);

    await mutate(admin, "submissionApprove", { id });
    expect(await product.lookUp("images { url }")).toEqual({ images: [{ url }] });
    expect(await isPublic(app, url)).toBe(true);
  },
);

test("a correction is approved in bulk when its photo is only proof, which stays private", async ({
  app,
  product,
  admin,
}) => {
  const { id, url } = await correctWithPhoto(app, product, { brand: "Robin" });
  await mutate(admin, "submissionsApprove", { ids: [id] });
  expect(await product.lookUp("brand")).toEqual({ brand: "Robin" });
  expect(await isPublic(app, url)).toBe(false);
});

test("a photo is not published because a text holds its address", async ({
  app,
  product,
  admin,
}) => {
  const { id, url } = await correctWithPhoto(app, product, { brand: "Robin" });
  await mutate(admin, "submissionApprove", { id, edits: { brand: url } });
  expect(await isPublic(app, url)).toBe(false);
});

test("merging a submission publishes none of its photos", async ({
  app,
  product,
  other,
  admin,
}) => {
  await product.importRow("manufacturer");
  const { id, url } = await submitWithPhoto(app, other);
  await mutate(admin, "submissionMerge", { id, productId: await product.id() });
  expect(await product.lookUp("images { url }")).toEqual({ images: [] });
  expect(await isPublic(app, url)).toBe(false);
});

test("a correction's allergen follows its country through a split and a merge", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL, DE" });
  await other.importRow("retailer", { country: "DE" });
  const id = await product.correct({ country: "DE", allergens: ["SESAME"], notes: "On the pack." });
  await product.split("DE");
  await mutate(admin, "productMerge", { id: await product.id("DE"), intoId: await other.id("DE") });

  await mutate(admin, "submissionApprove", { id });
  expect(await product.presence("SESAME", "DE")).toBe("CONTAINS");
});
