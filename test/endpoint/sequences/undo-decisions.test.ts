import { expect } from "vitest";
import type { ApiClient } from "../../support/client.ts";
import {
  attempt,
  LEAN,
  mutate,
  type Product,
  readSubmission,
  SWEET,
  TABLE,
  test,
} from "./fixtures.ts";

const reopen = (client: ApiClient, ...conflicts: { id: string; revision: number }[]) =>
  attempt(
    client,
    "conflictsReopen",
    { ids: conflicts.map(({ id }) => id), revisions: conflicts.map(({ revision }) => revision) },
    "notices",
  );

const undo = (client: ApiClient, ...ids: string[]) => attempt(client, "submissionsUndo", { ids });

const refusal = (text: string) => ({ userErrors: [{ message: expect.stringContaining(text) }] });

const DONE = { userErrors: [] };
const PENDING = { status: "PENDING", submitter: { trust: 50 } };
const STANDING = "status submitter { trust }";

async function disputeMilk(product: Product) {
  await product.importRow("manufacturer", { allergens: "milk" });
  await product.importRow("retailer", { allergens: "eggs" });
  return product.conflictOn("allergens");
}

test.for([{ source: "retailer" }, { value: ["EGGS"] }])(
  "undoing the decision %j brings back the allergen that it removed, and the conflict",
  async (choice, { product, admin }) => {
    const conflict = await disputeMilk(product);
    await mutate(admin, "conflictResolve", { id: conflict.id, ...choice });
    expect(await product.presence("MILK")).toBe("NOT_DETECTED");

    expect(await reopen(admin, conflict)).toEqual({
      ...DONE,
      notices: [expect.stringMatching(/Milk: .* to contains/)],
    });
    expect(await product.presence("MILK")).toBe("CONTAINS");
    expect(await product.conflicts()).toMatchObject([{ id: conflict.id }]);
    expect(await reopen(admin, conflict)).toMatchObject(refusal("open already"));
  },
);

test("undoing a pick keeps what sources and curators have said since", async ({
  product,
  admin,
}) => {
  const conflict = await disputeMilk(product);
  await mutate(admin, "conflictResolve", { id: conflict.id, source: "retailer" });
  await product.importRow("lab_test", { allergens: "sesame" });
  await product.edit({ brand: "Finch" });

  expect(await reopen(admin, conflict)).toMatchObject(DONE);
  expect(await product.presence("SESAME")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("CONTAINS");
  expect(await product.lookUp("brand")).toEqual({ brand: "Finch" });
});

test("a pick stands once its field is decided again, or its product is split", async ({
  product,
  other,
  admin,
}) => {
  const [edited, split] = [await disputeMilk(product), await disputeMilk(other)];
  const ids = [edited.id, split.id];
  await mutate(admin, "conflictsResolve", { ids, source: "retailer" });
  await product.edit({ allergens: ["EGGS", "PEANUTS"] });
  await other.split("DE");

  expect(await reopen(admin, edited)).toMatchObject(refusal("has changed since"));
  expect(await reopen(admin, split)).toMatchObject(refusal("merged or split"));
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
});

test("undoing a bulk pick gives back the whole table, with all its conflicts", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", LEAN);
  await product.importRow("retailer", SWEET);
  const [table, open] = [await product.lookUp(TABLE), await product.conflicts()];
  await mutate(admin, "conflictsResolve", { ids: open.map(({ id }) => id), source: "retailer" });
  expect(await product.conflicts()).toEqual([]);

  expect(await reopen(admin, ...open.toReversed())).toMatchObject(DONE);
  expect(await product.lookUp(TABLE)).toEqual(table);
  expect(await product.conflicts()).toHaveLength(open.length);
});

test("a dismissal's note is in the history, and an undo does not take back a later dismissal", async ({
  product,
  admin,
}) => {
  const conflict = await disputeMilk(product);
  await mutate(admin, "conflictDismiss", { id: conflict.id, note: "Both packs are sold" });
  expect(await product.lookUp("history(first: 1) { nodes { reason isRevertible } }")).toEqual({
    history: {
      nodes: [
        { reason: "Dismissed the conflict on allergens: Both packs are sold", isRevertible: false },
      ],
    },
  });

  expect(await reopen(admin, conflict)).toMatchObject(DONE);
  await mutate(admin, "conflictDismiss", { id: conflict.id });
  expect(await reopen(admin, conflict)).toMatchObject(refusal("decided again"));
  await product.importRow("retailer", { allergens: "milk" });
  expect(await reopen(admin, await product.conflictOn("allergens"))).toMatchObject(
    refusal("no longer disagree"),
  );
});

test("auto-resolve keeps to the filter and to its preview, and can be undone", async ({
  product,
  other,
  admin,
}) => {
  for (const each of [product, other]) {
    await each.importRow("manufacturer", LEAN);
    await each.importRow("retailer", { ...LEAN, salt: 2 });
  }
  const productId = await product.id();
  const preview = () =>
    mutate(admin, "conflictsAutoResolve", { productId, dryRun: true }, "resolvedCount revision");
  const first = await preview();
  expect(first.resolvedCount).toBe(1);

  await product.importRow("retailer", { ...LEAN, salt: 2, sugars: 9 });
  expect(
    await attempt(admin, "conflictsAutoResolve", { productId, revision: first.revision }),
  ).toMatchObject(refusal("the number that would close is now 2"));

  const { revision } = await preview();
  const closed = await mutate(admin, "conflictsAutoResolve", { productId, revision }, "resolvedAt");
  expect([await product.conflicts(), await other.conflicts()]).toMatchObject([[], [{}]]);
  await mutate(admin, "conflictsAutoResolveUndo", closed);
  expect(await product.conflicts()).toHaveLength(2);
});

test("an undone approval leaves no product, gives back the trust, and can be made again", async ({
  product,
  admin,
}) => {
  const id = await product.submit({ country: "PL", allergens: ["MILK"] });
  await mutate(admin, "submissionApprove", { id, edits: { brand: "Wrong" } });
  expect(await undo(admin, id)).toEqual(DONE);
  expect(await product.lookUp("id")).toBeNull();
  expect(
    await readSubmission(admin, id, `${STANDING} notices changes { field } product { id }`),
  ).toEqual({
    ...PENDING,
    notices: [],
    changes: null,
    product: null,
  });

  await mutate(admin, "submissionsApprove", { ids: [id] });
  expect(await product.lookUp("name brand")).toEqual({ name: "Rice cakes", brand: null });
  expect(await product.presence("MILK")).toBe("CONTAINS");
});

test("a correction of a product whose approval is undone returns with the product", async ({
  product,
  admin,
}) => {
  const id = await product.submit({});
  await mutate(admin, "submissionApprove", { id });
  const correction = await product.correct({ allergens: ["PEANUTS"] });
  expect(await undo(admin, id)).toEqual(DONE);

  await mutate(admin, "submissionApprove", { id });
  expect(await readSubmission(admin, correction, STANDING)).toEqual(PENDING);
});

test("undoing an approval keeps a later import and another author's allergen", async ({
  product,
  admin,
}) => {
  const first = await product.submit({ country: "PL", brand: "Wrong", allergens: ["MILK"] });
  const second = await product.submit({ country: "PL", allergens: ["PEANUTS"] });
  await mutate(admin, "submissionsApprove", { ids: [first, second] });
  await product.importRow("retailer", { traces: "sesame" });

  expect(await undo(admin, first)).toEqual(DONE);
  expect(await product.lookUp("brand")).toEqual({ brand: null });
  const presences = ["MILK", "PEANUTS", "SESAME"].map((allergen) => product.presence(allergen));
  expect(await Promise.all(presences)).toEqual(["NOT_DETECTED", "CONTAINS", "MAY_CONTAIN"]);
});

test("undoing a correction restores the decision before it, and reopens what it made moot", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { brand: "Wren" });
  await product.edit({ brand: "Finch" });
  const id = await product.correct({ brand: "Lark", allergens: ["PEANUTS"] });
  const same = await product.correct({ allergens: ["PEANUTS"] });
  await mutate(admin, "submissionApprove", { id });
  expect(await readSubmission(admin, same, "status")).toEqual({ status: "MERGED" });

  expect(await undo(admin, id)).toEqual(DONE);
  expect(await product.lookUp("brand")).toEqual({ brand: "Finch" });
  expect(await readSubmission(admin, id, STANDING)).toEqual(PENDING);
  expect(await readSubmission(admin, same, STANDING)).toEqual(PENDING);
});

test("an undo never takes an allergen that a curator added too, without having seen the approval", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer");
  const revision = await product.revision();
  const id = await product.correct({ allergens: ["PEANUTS"] });
  await mutate(admin, "submissionApprove", { id });
  await product.edit({ allergens: ["PEANUTS"] }, revision);

  expect(await undo(admin, id)).toMatchObject(refusal("has changed since"));
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
});

test("an undone merge frees the barcode in every variant, and can be made again", async ({
  product,
  other,
  admin,
}) => {
  await other.importRow("manufacturer", { country: "PL" });
  await other.importRow("manufacturer", { country: "DE" });
  await other.split("DE");
  const id = await product.submit({ allergens: ["PEANUTS"] });
  const presences = () => Promise.all(["PL", "DE"].map((each) => other.presence("PEANUTS", each)));

  for (let round = 0; round < 2; round++) {
    await mutate(admin, "submissionMerge", { id, productId: await other.id() });
    expect(await presences()).toEqual(["CONTAINS", "CONTAINS"]);
    expect(await undo(admin, id)).toEqual(DONE);
    expect(await presences()).toEqual(["NOT_DETECTED", "NOT_DETECTED"]);
    expect([await product.lookUp("id"), await product.lookUp("id", "DE")]).toEqual([null, null]);
    expect(await readSubmission(admin, id, STANDING)).toEqual(PENDING);
  }
});

test("what a source said of a merged barcode goes with it when the merge is undone", async ({
  product,
  other,
  admin,
}) => {
  await other.importRow("manufacturer");
  const id = await product.submit({ allergens: ["PEANUTS"] });
  await mutate(admin, "submissionMerge", { id, productId: await other.id() });
  await product.importRow("retailer", { name: "Sesame cakes", allergens: "sesame" });

  expect(await undo(admin, id)).toEqual(DONE);
  expect(await product.lookUp("name")).toEqual({ name: "Sesame cakes" });
  expect(await product.presence("SESAME")).toBe("CONTAINS");
  expect(await other.presence("SESAME")).toBe("NOT_DETECTED");
});

test("an undo does not take back another moderator's later decision", async ({
  product,
  admin,
}) => {
  const id = await product.submit({});
  const rejected = await mutate(
    admin,
    "submissionReject",
    { id, reason: "No" },
    "submission { revision }",
  );
  expect(await undo(admin, id)).toEqual(DONE);
  expect(await readSubmission(admin, id, STANDING)).toEqual(PENDING);
  await mutate(admin, "submissionApprove", { id });

  const revisions = [rejected.submission.revision];
  expect(await attempt(admin, "submissionsUndo", { ids: [id], revisions })).toMatchObject(
    refusal("it is now approved"),
  );
});
