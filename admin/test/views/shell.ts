import { button } from "../support/fixtures.ts";
import type { View } from "../support/views.ts";

export const views: View[] = [
  { name: "Sign in", path: "/account/", shows: "needs no account", isSignedOut: true },
  {
    name: "Account",
    path: "/account/",
    shows: "API tokens",
    states: {
      shortcuts: "Shortcuts",
      "change password": "Change password",
      "new token": "New token",
      "revoke token": /^Revoke /,
      async "sign in again"(page) {
        await page.context().clearCookies();
        await button(page, /^Revoke /).click();
        await button(page.getByRole("dialog"), "Revoke").click();
        await page.getByText("Your sign-in has ended").waitFor();
      },
    },
  },
];
