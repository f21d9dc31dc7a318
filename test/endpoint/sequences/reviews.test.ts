import { expect } from "vitest";
import type { ApiClient, Json } from "../../support/client.ts";
import { CEREAL, csvOf, newBarcode } from "../../support/sources.ts";
import { attempt, LEAN, mutate, readSubmission, SWEET, test } from "./fixtures.ts";

const OUT_OF_DATE = { userErrors: [{ code: "OUT_OF_DATE" }] };

async function submitAs(user: ApiClient, name = "Oat rings") {
  const input = { barcode: newBarcode(), name };
  return (await mutate(user, "submissionCreate", { input }, "submission { id status }")).submission;
}

test("a decision is refused once the product that was compared has changed", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { allergens: "milk" });
  const id = await product.correct({ allergens: [] });
  const { revision } = await readSubmission(admin, id, "revision");
  await product.importRow("retailer", { allergens: "milk" });

  expect(await attempt(admin, "submissionApprove", { id, revision })).toMatchObject(OUT_OF_DATE);
  expect(await attempt(admin, "submissionReject", { id, revision, reason: "No" })).toMatchObject(
    OUT_OF_DATE,
  );
  expect(
    await attempt(admin, "submissionsApprove", { ids: [id], revisions: [revision] }),
  ).toMatchObject(OUT_OF_DATE);
  await mutate(admin, "submissionApprove", {
    id,
    ...(await readSubmission(admin, id, "revision")),
  });
});

test("a merge shows what the product gains, and is refused once that has changed", async ({
  product,
  other,
  admin,
}) => {
  await other.importRow("manufacturer");
  const [productId, productRevision] = [await other.id(), await other.revision()];
  const id = await product.submit({ allergens: ["PEANUTS"] });
  expect(
    await readSubmission(admin, id, `mergePreview(productId: ${productId}) { impact { subject } }`),
  ).toEqual({
    mergePreview: { impact: expect.arrayContaining([{ subject: "allergens.PEANUTS" }]) },
  });

  await other.edit({ name: "Corn cakes" });
  expect(await attempt(admin, "submissionMerge", { id, productId, productRevision })).toMatchObject(
    OUT_OF_DATE,
  );
});

test("a preview with edits gives the grade that approval then gives", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", CEREAL);
  const id = await product.correct({ nutrition: { sugars: 13 } });
  const selection =
    "approvalPreview(edits: { nutrition: { sugars: 30 } }) { scores { nutriScore nutriScorePoints } }";
  const { scores } = (await readSubmission(admin, id, selection)).approvalPreview;

  await mutate(admin, "submissionApprove", { id, edits: { nutrition: { sugars: 30 } } });
  expect(scores.nutriScore).toBe("D");
  expect(await product.lookUp("scores { nutriScore { grade points } }")).toEqual({
    scores: { nutriScore: { grade: "D", points: scores.nutriScorePoints } },
  });
});

test("a partly approved correction says what became of each value", async ({ product, admin }) => {
  await product.importRow("manufacturer", { brand: "Wren", quantity: "200 g" });
  const proposal = {
    name: "Rice thins",
    brand: "Finch",
    quantity: "300 g",
    servingSize: "9 g",
    traces: ["MILK"],
  };
  const id = await product.correct(proposal);
  await product.importRow("manufacturer", { brand: "Lark" });
  await mutate(admin, "submissionApprove", { id, edits: { quantity: "350 g", servingSize: null } });

  const { outcomes } = await readSubmission(
    admin,
    id,
    "outcomes { proposed { field } status served { text } }",
  );
  expect(
    Object.fromEntries(
      outcomes.map((each: Json) => [each.proposed.field, [each.status, each.served?.text]]),
    ),
  ).toEqual({
    name: ["ACCEPTED", "Rice thins"],
    brand: ["NOT_SERVED", "Lark"],
    quantity: ["CHANGED", "350 g"],
    servingSize: ["LEFT_OUT", undefined],
    traces: ["ACCEPTED", "milk"],
  });
});

test("nobody but an admin accepts their own submission", async ({ moderator, admin, other }) => {
  await other.importRow("manufacturer");
  const { id } = await submitAs(moderator);
  const attempts = [
    attempt(moderator, "submissionApprove", { id }),
    attempt(moderator, "submissionsApprove", { ids: [id] }),
    attempt(moderator, "submissionMerge", { id, productId: await other.id() }),
  ];
  for (const { userErrors } of await Promise.all(attempts)) {
    expect(userErrors).toMatchObject([{ message: expect.stringContaining("your own") }]);
  }
  await mutate(admin, "submissionApprove", { id: (await submitAs(admin)).id });
});

test("triage rejects none of an eager newcomer's products, even after one rejection", async ({
  shopper,
  admin,
}) => {
  await mutate(admin, "submissionReject", { id: (await submitAs(shopper)).id, reason: "Blurred" });
  for (let count = 0; count < 8; count++) {
    expect((await submitAs(shopper)).status).toBe("PENDING");
  }
  expect((await submitAs(shopper, "asdfgh")).status).toBe("REJECTED");
});

test("a disabled account is marked, and rejecting all of theirs takes only what was counted", async ({
  app,
  shopper,
  admin,
}) => {
  const { id } = await submitAs(shopper);
  const read = async () =>
    (await readSubmission(admin, id, "submitter { person { id } revision isDisabled }")).submitter;
  const { person, revision } = await read();
  await submitAs(shopper);
  await app.services.db.user.update({ where: { id: person.id }, data: { isDisabled: true } });

  const all = { submitterId: person.id, reason: "Spam" };
  expect(await attempt(admin, "submissionsRejectAll", { ...all, revision })).toMatchObject(
    OUT_OF_DATE,
  );
  const latest = await read();
  expect(latest.isDisabled).toBe(true);
  await mutate(admin, "submissionsRejectAll", { ...all, revision: latest.revision });
});

test("an import's conflicts are those that its report counts, in variants too", async ({
  app,
  product,
  other,
  admin,
}) => {
  await other.importRow("manufacturer", LEAN);
  await other.importRow("retailer", SWEET);
  await product.importRow("manufacturer", { ...LEAN, brand: "Wren" });
  await product.split("DE");
  const row = { barcode: product.barcode, ...LEAN, salt: 3, brand: "Lark" };
  const file = csvOf({ ...row, country: "PL, DE" });
  const report = await app.importText(file, { source: "retailer" });

  const [{ id }] = (await admin.get("{ imports(first: 1) { nodes { id } } }")).nodes;
  const { totalCount } = await admin.get(
    `{ conflicts(importId: ${id}, status: null) { totalCount } }`,
  );
  expect([totalCount, report.conflicts]).toEqual([4, 4]);
});
