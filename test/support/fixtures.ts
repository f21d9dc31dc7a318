/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from its first parameter. */
import { test as base } from "vitest";
import { type App, type SignedIn, startApp } from "./app.ts";
import type { ApiClient } from "./client.ts";

interface Fixtures {
  /** One server and database for the whole test file. */
  app: App;
  anonymous: ApiClient;
  /** Each of these is a new account for every test. */
  shopper: SignedIn;
  moderator: SignedIn;
  curator: SignedIn;
  admin: SignedIn;
}

export const test = base.extend<Fixtures>({
  app: [
    async ({}, use) => {
      await using app = await startApp();
      await use(app);
    },
    { scope: "file" },
  ],
  anonymous: ({ app }, use) => use(app.clientFor()),
  shopper: async ({ app }, use) => use(await app.userWith()),
  moderator: async ({ app }, use) => use(await app.userWith("MODERATOR")),
  curator: async ({ app }, use) => use(await app.userWith("CURATOR")),
  admin: async ({ app }, use) => use(await app.userWith("ADMIN")),
});
