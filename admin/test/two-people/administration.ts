import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, field } from "../support/fixtures.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";

const save = (page: Page) => button(page, "Save").click();

/** Steps that open a dialog, if a button is named, and fill in fields by their labels. */
function fill(texts: Record<string, string>, opener?: string | RegExp) {
  return async (page: Page) => {
    if (opener) {
      await button(page, opener).click();
    }
    for (const [label, text] of Object.entries(texts)) {
      await field(opener ? page.getByRole("dialog") : page, label).fill(text);
    }
  };
}

function andSave(steps: (page: Page) => Promise<unknown>) {
  return (page: Page) => steps(page).then(() => save(page));
}

/** A page, and what a query must then answer. `before` is a mutation that prepares it. */
function ending(
  path: string,
  query: string,
  expected: unknown,
  before?: string,
): TwoPeopleCase["setUp"] {
  return async ({ admin }) => {
    if (before) {
      await admin.get(`mutation { ${before} { userErrors { code } } }`);
    }
    return { path, check: async () => expect(await admin.get(query)).toEqual(expected) };
  };
}

function flagEndingAs(key: string, expected: object) {
  return ending(
    `/flags/?id=${key}`,
    `{ flag(key: "${key}") { ${Object.keys(expected).join(" ")} } }`,
    expected,
    `flagCreate(key: "${key}", input: { type: PERCENTAGE, rollout: 25 })`,
  );
}

function including(row: object) {
  return expect.arrayContaining([row]);
}

export const cases: TwoPeopleCase[] = [
  {
    name: "a flag's description leaves another admin's rollout",
    setUp: flagEndingAs("described", { description: "New list", rollout: 5 }),
    begin: fill({ Description: "New list" }),
    interfere: andSave(fill({ Rollout: "5" })),
    finish: save,
  },
  {
    name: "a flag is not switched on for more people than were shown",
    setUp: flagEndingAs("widened", { isEnabled: false }),
    async begin(page) {
      await field(page, "Description").fill("A trial");
      await page.getByRole("switch", { name: "Main switch" }).click();
    },
    interfere: andSave(fill({ Rollout: "100" })),
    finish: (page) => button(page, "Save and switch on").click(),
    refusedWith: "the rollout is now 100%",
  },
  {
    name: "a role that was removed meanwhile is not given back",
    async setUp({ app, admin }) {
      const { id, email } = await app.userWith("ADMIN");
      const read = () => admin.get(`{ user(id: "${id}") { roles } }`);
      return {
        path: `/users/?q=${encodeURIComponent(email)}`,
        check: async () => expect(await read()).toEqual({ roles: ["USER"] }),
      };
    },
    async begin(page) {
      await button(page, /^Manage /).click();
      await field(page, "Curator").check();
    },
    async interfere(page) {
      await button(page, /^Manage /).click();
      await field(page, "Admin").uncheck();
      await button(page, "Save roles").click();
    },
    finish: (page) => button(page, "Save roles").click(),
    refusedWith: "the list of roles is now user",
  },
  {
    name: "changes to different fields of a source are both kept",
    setUp: ending(
      "/data/sources/",
      "{ sources { name licence } }",
      including({ name: "Shops", licence: "CC0" }),
    ),
    begin: fill({ Licence: "CC0" }, "Edit Retailer"),
    interfere: andSave(fill({ Name: "Shops" }, "Edit Retailer")),
    finish: save,
  },
  {
    name: "adding ages for a country does not overwrite its policy",
    setUp: ending(
      "/data/policies/",
      "{ fieldPolicies { country group warningDays } }",
      including({ country: "DE", group: "ALLERGENS", warningDays: 30 }),
    ),
    async begin(page) {
      const ages = {
        "Stale after (days)": "300",
        "Very stale after (days)": "400",
        "Expired after (days)": "500",
      };
      await fill(ages, "Add ages for a country")(page);
      await page.getByRole("combobox", { name: "Country" }).selectOption("DE");
      await field(page, "Severity of a conflict").selectOption("LOW");
    },
    interfere: andSave(fill({ "Stale after (days)": "30" }, "Edit Allergens, Germany")),
    finish: save,
    refusedWith: "This policy exists already: the age for stale is now 30",
  },
  {
    name: "a second new least trust is refused",
    setUp: ending(
      "/data/policies/",
      "{ readinessPolicies { country minTrustScore } }",
      including({ country: "DE", minTrustScore: 0.6 }),
    ),
    begin: fill({ "Least trust (%)": "40" }, "Edit Readiness, Germany"),
    interfere: andSave(fill({ "Least trust (%)": "60" }, "Edit Readiness, Germany")),
    finish: save,
    refusedWith: "the least trust is now 60%",
  },
  {
    name: "a taught word that was changed meanwhile is refused",
    setUp: ending(
      "/ingredients/taught/?q=zorb",
      `{ taughtWords(search: "zorb") { nodes { text } } }`,
      { nodes: [{ text: "zorbelo" }] },
      `taughtWordCreate(input: { text: "zorbel", language: "en", meanings: ["milk"] })`,
    ),
    begin: fill({ Word: "zorbela" }, "Change zorbel"),
    interfere: andSave(fill({ Word: "zorbelo", Reason: "Misspelt" }, "Change zorbel")),
    finish: save,
    refusedWith: 'its spelling is now "zorbelo"',
  },
];
