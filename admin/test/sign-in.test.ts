import { expect } from "vitest";
import { button, expectText, field, test } from "./support/fixtures.ts";

const SIGN_UP = `mutation ($email: String!, $password: String!) {
  signUp(email: $email, password: $password) { userErrors { message } }
}`;
const PASSWORD = "a long enough password";

test("someone signs in, where no script can read the token, and signs out", async ({
  open,
  anonymous,
}) => {
  await anonymous.get(SIGN_UP, { email: "first@example.com", password: PASSWORD });
  const page = await open("/account/", undefined, { expectedErrors: /status of 401/ });

  await field(page, "Email").fill("first@example.com");
  await field(page, "Password").fill("not the password");
  await button(page, "Sign in").click();
  await expectText(page.getByRole("alert")).toContain("The email or the password is wrong.");

  await field(page, "Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expectText(page.locator("h1")).toBe("Your account");
  expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: "Strict" }]);
  const readable = await page.evaluate(
    "JSON.stringify([document.cookie, localStorage, sessionStorage])",
  );
  expect(readable).not.toContain("pvd_");

  await button(page, "Sign out").click();
  await expectText(page.locator("h1")).toBe("Sign in");
  expect(await page.context().cookies()).toEqual([]);
});
