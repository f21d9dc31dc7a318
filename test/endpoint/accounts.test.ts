import { describe, expect } from "vitest";
import { startApp } from "../support/app.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";

const PASSWORD = "correct horse battery";
const SESSION = "token expiresAt user { id email roles } userErrors { code field message }";

const signUp = (client: ApiClient, email: string, password = PASSWORD) =>
  client.get(
    `mutation ($email: String!, $password: String!) { signUp(email: $email, password: $password) { ${SESSION} } }`,
    { email, password },
  );

const signIn = (client: ApiClient, email: string, password = PASSWORD) =>
  client.get(
    `mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { ${SESSION} } }`,
    { email, password },
  );

describe("signing up, in and out", () => {
  test("a new account signs in under any spelling of its email", async ({ app, anonymous }) => {
    await signUp(anonymous, "Mixed.Case@Example.com");
    const { token } = await signIn(anonymous, " MIXED.case@example.COM ");

    expect(await app.clientFor(token).get("{ viewer { email roles } }")).toEqual({
      email: "mixed.case@example.com",
      roles: ["USER"],
    });
    expect(await anonymous.get("{ viewer { email } }")).toBeNull();
  });

  test("neither a password nor a token is stored", async ({ app, anonymous }) => {
    const { token, user } = await signUp(anonymous, "stored@example.com");
    const stored = await app.services.db.user.findUniqueOrThrow({
      where: { id: user.id },
      include: { credentials: true },
    });

    expect(stored.passwordHash).toMatch(/^scrypt\$32768\$8\$3\$/);
    expect(JSON.stringify(stored)).not.toContain(PASSWORD);
    expect(JSON.stringify(stored)).not.toContain(token);
  });

  test("invalid sign-up details get an error that names the field", async ({ anonymous }) => {
    await signUp(anonymous, "taken@example.com");
    const results = [
      await signUp(anonymous, "TAKEN@example.com"),
      await signUp(anonymous, "not an email"),
      await signUp(anonymous, "short@example.com", "1234567"),
    ];

    expect(
      results.map(({ token, userErrors: [error] }) => [token, error.code, error.field]),
    ).toEqual([
      [null, "ALREADY_EXISTS", ["email"]],
      [null, "INVALID_INPUT", ["email"]],
      [null, "INVALID_INPUT", ["password"]],
    ]);
  });

  test("a wrong password and an unknown email get the same answer", async ({ anonymous }) => {
    await signUp(anonymous, "known@example.com");
    const wrongPassword = await signIn(anonymous, "known@example.com", "a wrong password");

    expect(wrongPassword.userErrors[0].code).toBe("INVALID_CREDENTIALS");
    expect(await signIn(anonymous, "unknown@example.com")).toEqual(wrongPassword);
  });

  test("guesses are throttled, even when they come all at once", async ({ anonymous }) => {
    await signUp(anonymous, "guessed@example.com");
    const guesses = await Promise.all(
      Array.from({ length: 9 }, (_, n) => signIn(anonymous, "guessed@example.com", `guess ${n}`)),
    );
    const codes = guesses.map(({ userErrors }) => userErrors[0].code);

    expect(codes.filter((code) => code === "INVALID_CREDENTIALS")).toHaveLength(5);
    expect(codes.filter((code) => code === "RATE_LIMITED")).toHaveLength(4);
    expect((await signIn(anonymous, "guessed@example.com")).userErrors).toEqual([
      { code: "RATE_LIMITED", field: null, message: "Too many attempts. Try again in 15 min." },
    ]);
  });

  test("signing out ends that sign-in and no other", async ({ app, anonymous }) => {
    const phone = app.clientFor((await signUp(anonymous, "two@example.com")).token);
    const laptop = app.clientFor((await signIn(anonymous, "two@example.com")).token);
    await phone.query("mutation { signOut { signedOut } }");

    expect((await phone.failure("{ viewer { id } }")).code).toBe("UNAUTHENTICATED");
    expect(await laptop.get("{ viewer { email } }")).toEqual({ email: "two@example.com" });
  });

  test("a new password ends the other sign-ins", async ({ app, anonymous }) => {
    const phone = app.clientFor((await signUp(anonymous, "changed@example.com")).token);
    const laptop = app.clientFor((await signIn(anonymous, "changed@example.com")).token);
    await laptop.query(
      `mutation { passwordChange(currentPassword: "${PASSWORD}", newPassword: "another one") { user { id } } }`,
    );

    expect((await phone.failure("{ viewer { id } }")).code).toBe("UNAUTHENTICATED");
    expect(await laptop.get("{ viewer { email } }")).toEqual({ email: "changed@example.com" });
    expect((await signIn(anonymous, "changed@example.com", "another one")).userErrors).toEqual([]);
  });

  test("an operator can turn sign-up off and shorten sign-ins", async () => {
    await using app = await startApp({ SIGN_UP_ENABLED: "false", SESSION_LIFETIME_SECONDS: "1" });
    const anonymous = app.clientFor();
    const details = `email: "invited@example.com", password: "${PASSWORD}"`;
    expect((await anonymous.failure(`mutation { signUp(${details}) { token } }`)).code).toBe(
      "FORBIDDEN",
    );

    const admin = await app.userWith("ADMIN");
    await admin.query(`mutation { userCreate(${details}) { user { id } } }`);
    const invited = app.clientFor((await signIn(anonymous, "invited@example.com")).token);

    await expect
      .poll(() => invited.failure("{ viewer { id } }"))
      .toEqual({ code: "UNAUTHENTICATED", message: "The token is unknown, expired or revoked." });
  });
});

describe("API tokens", () => {
  const CREATE = `mutation { apiTokenCreate(name: "Kiosk") { token apiToken { id } } }`;
  const REVOKE = "mutation ($id: ID!) { apiTokenRevoke(id: $id) { userErrors { code } } }";

  test("a token works until its owner revokes it", async ({ app, shopper }) => {
    const { token, apiToken } = await shopper.get(CREATE);
    const kiosk = app.clientFor(token);
    expect(await kiosk.get("{ viewer { id apiTokens { name } } }")).toEqual({
      id: shopper.id,
      apiTokens: [{ name: "Kiosk" }, { name: "Test" }],
    });

    await shopper.query(REVOKE, apiToken);
    expect((await kiosk.failure("{ viewer { id } }")).code).toBe("UNAUTHENTICATED");
  });

  test("only an admin can revoke someone else's token", async ({ shopper, moderator, admin }) => {
    const { apiToken } = await shopper.get(CREATE);

    expect(await moderator.get(REVOKE, apiToken)).toEqual({ userErrors: [{ code: "NOT_FOUND" }] });
    expect(await admin.get(REVOKE, apiToken)).toEqual({ userErrors: [] });
  });
});

describe("managing users", () => {
  test("a new role applies to existing tokens", async ({ shopper, admin }) => {
    await admin.query(
      "mutation ($id: ID!) { userRolesSet(id: $id, roles: [CURATOR]) { user { id } } }",
      {
        id: shopper.id,
      },
    );

    expect(await shopper.get("{ viewer { roles } }")).toEqual({ roles: ["USER", "CURATOR"] });
  });

  test("a disabled user is locked out until enabled again", async ({ app, anonymous, admin }) => {
    const { token, user } = await signUp(anonymous, "blocked@example.com");
    await admin.query(`mutation { userDisable(id: "${user.id}") { user { id } } }`);

    expect((await app.clientFor(token).failure("{ viewer { id } }")).code).toBe("UNAUTHENTICATED");
    expect((await signIn(anonymous, user.email)).token).toBeNull();

    await admin.query(`mutation { userEnable(id: "${user.id}") { user { id } } }`);
    expect((await signIn(anonymous, user.email)).userErrors).toEqual([]);
  });

  test("the last admin cannot be removed", async () => {
    await using app = await startApp();
    const admin = await app.userWith("ADMIN");
    const message = "This is the only admin; appoint another first.";

    expect(
      await admin.query(
        `mutation ($id: ID!) {
          userRolesSet(id: $id, roles: []) { userErrors { message } }
          userDisable(id: $id) { userErrors { message } }
        }`,
        { id: admin.id },
      ),
    ).toEqual({
      userRolesSet: { userErrors: [{ message }] },
      userDisable: { userErrors: [{ message }] },
    });
  });

  test("a search for users takes wildcards as text", async ({ anonymous, admin }) => {
    await signUp(anonymous, "under_score@example.com");

    expect(await admin.get(`{ users(search: "_") { nodes { email } } }`)).toEqual({
      nodes: [{ email: "under_score@example.com" }],
    });
  });
});

test("an admin reads one user by id, and gets null for any other id", async ({
  admin,
  shopper,
}) => {
  const read = (id: string) => admin.get("query ($id: ID!) { user(id: $id) { email } }", { id });
  expect(await read(shopper.id)).toEqual({ email: shopper.email });
  expect(await read("not an id")).toBeNull();
});
