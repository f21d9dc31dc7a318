import { expect } from "vitest";
import type { App, SignedIn } from "../support/app.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, daysAgo, newBarcode, readProduct, importFromSource } from "../support/sources.ts";

const PAYLOAD =
  "{ submission { id status reason notices product { id } } userErrors { code field } }";
const CREATE = `mutation ($input: SubmissionInput!) { submissionCreate(input: $input) ${PAYLOAD} }`;
const CORRECT = `mutation ($id: ID!, $input: CorrectionInput!) { correctionCreate(productId: $id, input: $input) ${PAYLOAD} }`;
const APPROVE = `mutation ($id: ID!, $edits: ProductInput) { submissionApprove(id: $id, edits: $edits) ${PAYLOAD} }`;
const REJECT = `mutation ($id: ID!) { submissionReject(id: $id, reason: "Not a food") ${PAYLOAD} }`;
const REOPEN = `mutation ($id: ID!) { submissionReopen(id: $id) ${PAYLOAD} }`;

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

async function submit(user: ApiClient, input: object = {}) {
  const { submission, userErrors } = await user.get(CREATE, {
    input: { barcode: newBarcode(), name: "Oat rings", ...input },
  });
  expect(userErrors).toEqual([]);
  return submission;
}

function read(client: ApiClient, { id }: { id: string }, selection: string) {
  return client.get(`query ($id: ID!) { submission(id: $id) { ${selection} } }`, { id });
}

async function trustOf(moderator: ApiClient, submission: { id: string }) {
  return (await read(moderator, submission, "submitter { trust }")).submitter.trust;
}

async function backdateAccount(app: App, user: SignedIn) {
  await app.services.db.user.update({ where: { id: user.id }, data: { createdAt: daysAgo(30) } });
  return user;
}

test("a missed scan leads to a submission, whose approval makes a scored, searchable product", async ({
  shopper,
  moderator,
}) => {
  const barcode = newBarcode();
  const scan = `mutation ($barcode: String!) { scanRecord(barcode: $barcode, country: "PL") { scan { hasPendingSubmission } } }`;
  const missingBarcodes = async () =>
    await moderator.get("{ missingBarcodes { barcode scanCount hasPendingSubmission } }");
  const subscription = await shopper.subscribe("subscription { submissionChanged { status } }");
  expect((await shopper.get(scan, { barcode })).scan.hasPendingSubmission).toBe(false);

  const input = {
    barcode,
    name: "Quinoa pufs",
    category: "cereals",
    country: "PL",
    nutrition: NUTRITION,
    ingredients: "Quinoa, milk powder.",
  };
  const { id } = await submit(shopper, input);
  expect((await shopper.get(scan, { barcode })).scan.hasPendingSubmission).toBe(true);
  expect(await missingBarcodes()).toEqual([{ barcode, scanCount: 2, hasPendingSubmission: true }]);

  const { submission } = await moderator.get(APPROVE, {
    id,
    edits: { name: "Quinoa puffs", nutrition: { fibre: null, sodium: 0.2 } },
  });
  const found = await shopper.get(`{ search(query: "quinoa puffs", country: "PL") { nodes {
    id nutrition { fibre salt } scores { nutriScore { status } } ingredients { vegan } provenance { sources { key } } } } }`);
  expect(found.nodes).toEqual([
    {
      id: submission.product.id,
      nutrition: { fibre: null, salt: 0.5 },
      scores: { nutriScore: { status: "COMPUTED" } },
      ingredients: { vegan: "NO" },
      provenance: { sources: [{ key: "user" }] },
    },
  ]);
  expect(await missingBarcodes()).toEqual([]);
  expect(await trustOf(moderator, { id })).toBe(55);
  expect(
    (await shopper.get("{ viewer { submissions { nodes { status } } } }")).submissions.nodes,
  ).toEqual([{ status: "APPROVED" }]);
  await expect
    .poll(() => subscription.results.map(({ data }) => data.submissionChanged.status))
    .toEqual(["PENDING", "APPROVED"]);
});

test("an invalid or duplicate submission is refused with its code and field", async ({
  app,
  shopper,
}) => {
  const [known, pending] = [newBarcode(), newBarcode()];
  await importFromSource(app, "retailer", { barcode: known, name: "Known" });
  await submit(shopper, { barcode: pending, country: "PL" });
  await submit(shopper, { barcode: "2406024003177" });
  for (const [input, code, field] of [
    [{ barcode: "5900259087943" }, "INVALID_BARCODE", "barcode"],
    [{ barcode: "none" }, "INVALID_BARCODE", "barcode"],
    [{ barcode: `0${known}` }, "ALREADY_EXISTS", "barcode"],
    [{ barcode: `(01)0${pending}`, country: "pl" }, "ALREADY_EXISTS", "barcode"],
    [{ barcode: "2406024009995" }, "ALREADY_EXISTS", "barcode"],
    [{ name: "  " }, "INVALID_INPUT", "name"],
    [{ category: "gadgets" }, "INVALID_INPUT", "category"],
    [{ country: "Atlantis" }, "INVALID_INPUT", "country"],
    [{ photoUrl: "file:///etc/passwd" }, "INVALID_INPUT", "photoUrl"],
  ] as const) {
    const { userErrors } = await shopper.get(CREATE, {
      input: { barcode: newBarcode(), name: "Oat rings", ...input },
    });
    expect(userErrors).toEqual([{ code, field: ["input", field] }]);
  }
  expect((await submit(shopper, { barcode: pending, country: "DE" })).status).toBe("PENDING");
});

test("the eleventh submission in a day is refused, even when all come at once", async ({
  shopper,
}) => {
  const answers = await Promise.all(
    Array.from({ length: 12 }, () =>
      shopper.get(CREATE, { input: { barcode: newBarcode(), name: "Rings" } }),
    ),
  );
  expect(answers.flatMap(({ userErrors }) => userErrors)).toMatchObject([
    { code: "RATE_LIMITED" },
    { code: "RATE_LIMITED" },
  ]);
});

test("triage flags a new account and rejects its junk, which a moderator can undo", async ({
  shopper,
  moderator,
}) => {
  const valid = await submit(shopper, { name: "Sok (100%)", brand: "7UP" });
  expect((await read(moderator, valid, "triage { score isFlagged }")).triage).toEqual({
    score: 30,
    isFlagged: true,
  });

  const junk = await submit(shopper, { name: "asdfgh" });
  expect(junk).toMatchObject({
    status: "REJECTED",
    reason: expect.stringContaining("The name looks like junk."),
  });
  expect(await trustOf(moderator, junk)).toBe(45);
  expect((await moderator.get(REOPEN, { id: junk.id })).submission).toMatchObject({
    status: "PENDING",
    reason: null,
  });
  expect(await trustOf(moderator, junk)).toBe(50);
});

test("a rejection costs trust, and only its submitter and moderators see it", async ({
  app,
  shopper,
  moderator,
}) => {
  const stranger = await app.userWith();
  const subscription = await stranger.subscribe("subscription { submissionChanged { id } }");
  const { id } = await submit(shopper);
  await moderator.query(REJECT, { id });
  expect(await read(shopper, { id }, "status reason")).toEqual({
    status: "REJECTED",
    reason: "Not a food",
  });
  expect(await trustOf(moderator, { id })).toBe(35);
  expect(await read(stranger, { id }, "status")).toBeNull();

  const own = await submit(stranger);
  await expect
    .poll(() => subscription.results)
    .toEqual([{ data: { submissionChanged: { id: own.id } } }]);
});

test("of several moderators who decide at once, exactly one wins", async ({
  shopper,
  moderator,
  admin,
}) => {
  const { id } = await submit(shopper);
  const answers = await Promise.all(
    Array.from({ length: 14 }, (_, index) =>
      index % 2 ? moderator.get(APPROVE, { id }) : admin.get(REJECT, { id }),
    ),
  );
  const codes: string[] = answers.map(({ userErrors }) => userErrors[0]?.code ?? "WON");
  expect(codes.sort()).toEqual([...Array(13).fill("ALREADY_DECIDED"), "WON"]);
  expect([35, 55]).toContain(await trustOf(moderator, { id }));
});

test("a failed approval leaves the submission pending and makes no product", async ({
  shopper,
  moderator,
}) => {
  const barcode = newBarcode();
  const { id } = await submit(shopper, { barcode });
  expect((await moderator.get(APPROVE, { id, edits: { name: null } })).userErrors).toEqual([
    { code: "INVALID_INPUT", field: ["edits", "name"] },
  ]);
  expect(await read(shopper, { id }, "status")).toEqual({ status: "PENDING" });
  expect(
    await shopper.get(`query ($barcode: String!) { productByBarcode(barcode: $barcode) { id } }`, {
      barcode,
    }),
  ).toBeNull();
});

test("an approved correction is a decision, and the moderator sees its impact first", async ({
  app,
  shopper,
  moderator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { barcode, ...CEREAL });
  expect((await shopper.get(CORRECT, { id, input: { brand: "Wren" } })).userErrors).toMatchObject([
    { code: "INVALID_INPUT" },
  ]);

  const input = { name: "Kółka", language: "pl", brand: "Wren", nutrition: { sugars: 30, fat: 5 } };
  const { submission } = await shopper.get(CORRECT, { id, input });
  const review = await read(moderator, submission, "changes { field } impact { message }");
  expect(review.changes).toEqual([{ field: "names.pl" }, { field: "nutrition.sugars" }]);
  expect(review.impact).toContainEqual({ message: "Nutri-Score: C to D" });
  expect(await readProduct(shopper, id, "nutrition { sugars }")).toEqual({
    nutrition: { sugars: 12 },
  });

  await moderator.query(APPROVE, { id: submission.id });
  await importFromSource(app, "manufacturer", { barcode, ...CEREAL });
  expect(
    await readProduct(shopper, id, `name pl: name(language: "pl") nutrition { sugars }`),
  ).toEqual({
    name: "Oat rings",
    pl: "Kółka",
    nutrition: { sugars: 30 },
  });
});

test("a likely duplicate is merged, and its barcode then finds the product", async ({
  app,
  shopper,
  moderator,
}) => {
  const productId = await importFromSource(app, "retailer", {
    barcode: newBarcode(),
    name: "Buckwheat waffles",
    brand: "Wren",
    country: "PL",
  });
  const barcode = newBarcode();
  const { id } = await submit(shopper, {
    barcode,
    name: "Buckwheat wafles",
    brand: "WREN",
    country: "DE",
  });
  expect(
    (await read(moderator, { id }, "likelyDuplicates { product { id } }")).likelyDuplicates,
  ).toEqual([{ product: { id: productId } }]);

  const merge = `mutation ($id: ID!, $productId: ID!) { submissionMerge(id: $id, productId: $productId) ${PAYLOAD} }`;
  expect((await moderator.get(merge, { id, productId })).submission).toMatchObject({
    status: "MERGED",
    product: { id: productId },
  });
  const found = await shopper.get(
    `query ($barcode: String!) { productByBarcode(barcode: $barcode) { id name countries } }`,
    { barcode },
  );
  expect(found).toEqual({ id: productId, name: "Buckwheat waffles", countries: ["DE", "PL"] });
  expect(await trustOf(moderator, { id })).toBe(55);
});

test("a submission closes itself when an import brings its product", async ({
  app,
  shopper,
  moderator,
}) => {
  const barcode = newBarcode();
  const submission = await submit(shopper, { barcode });
  const id = await importFromSource(app, "retailer", { barcode, name: "Arrived" });
  expect(await read(shopper, submission, "status product { id }")).toEqual({
    status: "MERGED",
    product: { id },
  });
  expect(await trustOf(moderator, submission)).toBe(50);
});

test("approval lists a retired product again", async ({ app, shopper, admin }) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { barcode, name: "Old name" });
  await admin.query(`mutation ($id: ID!) { productRetire(id: $id) { userErrors { code } } }`, {
    id,
  });
  const { submission } = await admin.get(APPROVE, { id: (await submit(shopper, { barcode })).id });
  expect(submission).toMatchObject({
    product: { id },
    notices: [
      expect.stringContaining("This product was retired on"),
      'Name is not served: Manufacturer says "Old name".',
    ],
  });
  expect(await readProduct(shopper, id, "isRetired")).toEqual({ isRetired: false });
});

test("everything pending from one account is rejected at once, and each is audited", async ({
  app,
  shopper,
  admin,
}) => {
  const abuser = await backdateAccount(app, await app.userWith());
  const ids = [(await submit(abuser)).id, (await submit(abuser)).id];
  const innocent = await submit(shopper);
  const rejectAll = `mutation ($id: ID!) { submissionsRejectAll(submitterId: $id, reason: "Spam") { submissions { id status } } }`;
  expect((await admin.get(rejectAll, { id: abuser.id })).submissions).toEqual(
    ids.map((id) => ({ id, status: "REJECTED" })),
  );
  expect(await read(shopper, innocent, "status")).toEqual({ status: "PENDING" });
  const trail = await admin.get(
    `{ auditTrail(action: "submissionsRejectAll") { nodes { subjectId reason actorId } } }`,
  );
  expect(trail.nodes).toEqual(
    ids.toReversed().map((subjectId) => ({ subjectId, reason: "Spam", actorId: admin.id })),
  );
});
