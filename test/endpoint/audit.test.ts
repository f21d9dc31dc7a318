import { expect } from "vitest";
import type { SignedIn } from "../support/app.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { plainFile, productId, storeId } from "../support/shopping.ts";

const PASSWORD = "a new one, long";
const ERRORS = "userErrors { message }";

async function actsOf(admin: ApiClient, actorId: string) {
  const { nodes } = await admin.get(
    `{ auditTrail(actorId: "${actorId}") { nodes { action actorName before after } } }`,
  );
  return nodes.reverse();
}

function resetPassword(admin: ApiClient, id: string) {
  return admin.get(
    `mutation { userPasswordReset(id: "${id}", newPassword: "${PASSWORD}") { ${ERRORS} } }`,
  );
}

async function useAndDeleteAccount(user: SignedIn, admin: ApiClient) {
  await resetPassword(admin, user.id);
  const { apiToken } = await user.get(
    `mutation { apiTokenCreate(name: "Till") { apiToken { id } } }`,
  );
  await user.get(`mutation { apiTokenRevoke(id: "${apiToken.id}") { ${ERRORS} } }`);
  await user.get(`mutation { accountDelete(password: "${PASSWORD}") { ${ERRORS} } }`);
}

test("what staff do to their own account is recorded, under a name that outlives it", async ({
  admin,
  moderator,
  shopper,
}) => {
  await useAndDeleteAccount(moderator, admin);
  await useAndDeleteAccount(shopper, admin);

  expect(await actsOf(admin, moderator.id)).toMatchObject([
    { action: "apiTokenCreate", actorName: moderator.email, after: { token: "Till" } },
    { action: "apiTokenRevoke", actorName: moderator.email, before: { token: "Till" } },
    { action: "accountDelete", actorName: moderator.email },
  ]);
  expect(await actsOf(admin, shopper.id)).toEqual([]);
});

test("an admin resets a password, and that is recorded", async ({ admin, shopper, anonymous }) => {
  await resetPassword(admin, shopper.id);
  const signIn = `mutation { signIn(email: "${shopper.email}", password: "${PASSWORD}") { ${ERRORS} } }`;

  expect(await anonymous.get(signIn)).toEqual({ userErrors: [] });
  expect(await actsOf(admin, admin.id)).toMatchObject([
    { action: "userPasswordReset", after: null },
  ]);
});

test("a price's entry names its product and store", async ({ app, admin }) => {
  await app.importText(plainFile("name,country,stores", "1,Capers,PL,Lidl"));
  const input = `productId: ${await productId(app, 1)}, storeId: ${await storeId(app, "lidl")}, amount: "4.5"`;
  await admin.get(`mutation { priceRecord(input: { ${input} }) { ${ERRORS} } }`);

  expect(await actsOf(admin, admin.id)).toMatchObject([
    { after: { product: "Capers", store: "Lidl", amount: "4.50 PLN" } },
  ]);
});
