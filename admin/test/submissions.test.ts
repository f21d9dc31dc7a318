import { expect } from "vitest";
import type { ApiClient } from "../../test/support/client.ts";
import { CEREAL, newBarcode, readProduct, importFromSource } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import {
  correct,
  decide,
  focused,
  itemTitle,
  press,
  rowTitles,
  submit,
  tabTo,
} from "./support/queues.ts";

const REJECT = `mutation ($id: ID!) { submissionReject(id: $id, reason: "Seen before") { userErrors { code } } }`;
const NUTRITION = {
  energyKcal: 380,
  fat: 5,
  saturatedFat: 1,
  carbohydrates: 70,
  sugars: 12,
  fibre: 6,
  protein: 10,
  salt: 0.7,
};

function read(client: ApiClient, id: string, selection = "status reason") {
  return client.get(`query ($id: ID!) { submission(id: $id) { ${selection} } }`, { id });
}

test("a moderator clears the queue by keyboard alone", async ({
  app,
  moderator,
  shopper,
  open,
}) => {
  const known = await importFromSource(app, "manufacturer", { barcode: newBarcode(), ...CEREAL });
  const mistyped = {
    name: "Quinoa pufs",
    category: "cereals",
    nutrition: { ...NUTRITION, saturatedFat: 10 },
  };
  const corrected = await submit(app, mistyped, { photoCount: 1 });
  const markup = await submit(app, { name: "<b>Bold</b> crisps", notes: "<img src=x>" });
  const duplicate = await submit(app, { name: "Oat rings", brand: "Wren" });
  await shopper.get(
    `mutation { correctionCreate(productId: "${known}", input: { nutrition: { sugars: 30 } }) { userErrors { code } } }`,
  );

  const page = await open("/submissions/", moderator);
  const checks = page.getByRole("region", { name: "Scores and checks" });
  await expectText(checks).toMatch(/saturates.*fat/i);
  await press(page, "j");
  await expectText(focused(page)).toBe("<b>Bold</b> crisps");
  await expectText(page.getByRole("blockquote")).toBe("<img src=x>");
  await press(page, "k");
  await expectText(focused(page)).toBe("Quinoa pufs");

  await press(page, "z");
  const widths = `[document.activeElement.scrollWidth / document.activeElement.clientWidth, document.activeElement.firstChild.naturalWidth]`;
  await expect.poll(() => page.evaluate(widths)).toEqual([2, 900]);
  await press(page, "e", "End", "Backspace");
  await page.keyboard.type("fs");
  await tabTo(page, "Saturates (g)");
  await page.keyboard.type("<0,5");
  await expectText(checks).not.toMatch(/saturates/i);
  await expectText(checks).toContain("Nutri-Score C 3 points");
  await tabTo(page, "The values match the photo");
  await press(page, "Space");
  await decide(page, "a");
  await expectText(focused(page)).toBe("<b>Bold</b> crisps");

  await decide(page, "r");
  await page.keyboard.type("Not a real name");
  await press(page, "Enter");
  await expectText(focused(page)).toBe("Oat rings");
  await decide(page, "m");
  await expectText(page.getByRole("dialog")).toContain("will find this product");
  await press(page, "Control+Enter");
  await expectText(page.getByRole("article")).toMatch(
    /Sugars 12 g per 100 g 30 g.*Nutri-Score: C to D/,
  );
  await decide(page, "a");
  await expectText(focused(page)).toBe("No pending submissions here.");

  const { product } = await read(moderator, corrected, "product { id }");
  const served =
    "name nutrition { saturatedFat values { qualifier } } provenance { sources { key } }";
  expect(await readProduct(shopper, product.id, served)).toMatchObject({
    name: "Quinoa puffs",
    nutrition: { saturatedFat: 0.5, values: expect.arrayContaining([{ qualifier: "LESS_THAN" }]) },
    provenance: { sources: [{ key: "label_scan" }] },
  });
  expect(await read(moderator, markup)).toEqual({ status: "REJECTED", reason: "Not a real name" });
  expect(await read(moderator, duplicate, "status product { id nutrition { sugars } }")).toEqual({
    status: "MERGED",
    product: { id: known, nutrition: { sugars: 30 } },
  });
});

test("others' work moves nothing, and a bulk decision says what it left", async ({
  app,
  moderator,
  admin,
  open,
}) => {
  const first = await submit(app, { name: "Plum jam" });
  const second = await submit(app, { name: "Rye bread" });
  const page = await open("/submissions/", moderator);
  await button(page, "Approve").click({ trial: true });
  await field(page, "Brand").fill("Half typ");
  await field(page, "Select all").check();
  await field(page, "Brand").focus();
  const position = await field(page, "Brand").boundingBox();

  await admin.get(REJECT, { id: first });
  await expectText(page.getByRole("main").getByRole("alert")).toContain(
    `Someone else decided first. Rejected by ${admin.email}`,
  );
  const third = await submit(app, { name: "Pear juice" });
  await expectText(page.getByRole("region", { name: "List of submissions" })).toMatch(
    /Plum jam Gone.*Rye bread.*Pear juice New/,
  );
  expect(await focused(page).inputValue()).toBe("Half typ");
  expect(await focused(page).boundingBox()).toEqual(position);

  await button(page, "Reject the selected").click();
  await button(page, "There is too little to go on.").click();
  await button(page.getByRole("dialog"), "Reject").click();
  await expectText(announcement(page)).toBe(
    "Rejected 1 submission. Left Plum jam: This submission has been rejected already.",
  );
  expect(await read(moderator, second)).toEqual({
    status: "REJECTED",
    reason: "There is too little to go on.",
  });

  await button(page, "Tidy up").click();
  await expectText(rowTitles(page)).toBe("Pear juice");
  await press(page, "x", "A");
  await button(page.getByRole("dialog"), "Approve").click();
  await expectText(announcement(page)).toBe("Approved 1 submission.");
  expect((await read(moderator, third)).status).toBe("APPROVED");
});

test("what was typed outlasts a refusal, a lost connection, a reload and an ended sign-in", async ({
  app,
  anonymous,
  open,
}) => {
  const credentials = { email: "moderator@example.com", password: "a long enough password" };
  await anonymous.get(
    `mutation ($email: String!, $password: String!) { signUp(email: $email, password: $password) { token } }`,
    credentials,
  );
  const { token } = await anonymous.get(
    `mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { token } }`,
    credentials,
  );
  await app.services.db.user.update({
    where: { email: credentials.email },
    data: { roles: ["USER", "MODERATOR"] },
  });
  const id = await submit(app, { name: "Fig rolls" });
  const page = await open(
    `/submissions/?id=${id}`,
    { token },
    { expectedErrors: /ERR_FAILED|status of 401/ },
  );
  const alert = page.getByRole("article").getByRole("alert");

  await field(page, "Brand").fill("Wren");
  await field(page, "Sugars (g)").fill("3o");
  await button(page, "Approve").click();
  await expectText(alert).toBe("Sugars “3o” is not a number.");
  expect(await field(page, "Sugars (g)").getAttribute("aria-invalid")).toBe("true");
  await field(page, "Sugars (g)").fill("30");

  await page.route("**/graphql", (route) => route.abort());
  await button(page, "Approve").click();
  await expectText(alert).toContain("The server cannot be reached.");
  await page.unroute("**/graphql");
  await page.reload();
  await expectText(itemTitle(page)).toBe("Fig rolls");

  await button(page, "Approve").click({ trial: true });

  await app.clientFor(token).get("mutation { signOut { userErrors { code } } }");
  await press(page, "a");
  await field(page.getByRole("dialog", { name: "Your sign-in has ended" }), "Password").fill(
    credentials.password,
  );
  await press(page, "Enter");
  await button(page, "Approve").click();
  await expectText(announcement(page)).toBe("Approved Fig rolls.");
  expect(
    await read(await app.userWith("MODERATOR"), id, "product { brand nutrition { sugars } }"),
  ).toEqual({
    product: { brand: "Wren", nutrition: { sugars: 30 } },
  });
});

test("a review shows a retirement, the other submissions, and what approval would change", async ({
  app,
  moderator,
  curator,
  open,
}) => {
  const barcode = newBarcode();
  const id = await submit(app, { barcode, name: "Rice cakes", country: "PL", allergens: ["MILK"] });
  await submit(app, { barcode, name: "Reiswaffeln", country: "DE", allergens: ["PEANUTS"] });
  const productId = await importFromSource(app, "manufacturer", { ...CEREAL, barcode });
  await curator.get(
    `mutation { productRetire(id: "${productId}", reason: "Recalled") { notices } }`,
  );

  const page = await open(`/submissions/?id=${id}`, moderator);
  const review = page.getByRole("article");
  await expectText(review).toMatch(/retired on .*: Recalled\. Approval lists it again/);
  await expectText(review).toMatch(/it would change.*Milk: .* to contains/);
  await expectText(review).toMatch(/Reiswaffeln Pending New product · Germany.*Contains Peanuts/);
  await review.getByRole("link", { name: "Reiswaffeln" }).click();
  await expectText(itemTitle(page)).toBe("Reiswaffeln");
});

test("a correction's review warns before approval, and its photo is an image only by choice", async ({
  app,
  moderator,
  open,
}) => {
  const barcode = newBarcode();
  const productId = await importFromSource(app, "manufacturer", { ...CEREAL, barcode });
  const stale = await correct(app, productId, { brand: "Finch" });
  const offered = await correct(
    app,
    productId,
    { quantity: "300 g" },
    { kind: "FRONT", isProductImage: true },
  );
  const misfit = await correct(app, productId, { nutrition: { saturatedFat: 9 } });
  await importFromSource(app, "manufacturer", { barcode, brand: "Lark" });

  const page = await open(`/submissions/?id=${misfit}`, moderator);
  const review = page.getByRole("article");
  await expectText(review).toContain("That does not fit the product's table.");

  await page.goto(`${app.url}/admin/submissions/?id=${stale}`);
  await expectText(review).toMatch(/proof only.*Brand is left as it is: it has changed to .Lark./);
  await field(page, "Use as the nutrition image").check();
  await expectText(review).toContain("On approval it becomes the nutrition image");
  await button(page, "Approve").click();

  await expectText(review).toContain("On approval it becomes the front image");
  await field(page, "Use as the front image").uncheck();
  await button(page, "Approve").click();
  await expect.poll(async () => (await read(moderator, offered)).status).toBe("APPROVED");
  expect(await readProduct(moderator, productId, "brand images { kind }")).toEqual({
    brand: "Lark",
    images: [{ kind: "NUTRITION" }],
  });
});
