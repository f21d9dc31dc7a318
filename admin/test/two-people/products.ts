import type { Page } from "playwright-core";
import { expect } from "vitest";
import {
  CEREAL,
  importFromSource,
  newBarcode,
  readProduct,
} from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";

const RENAME = `mutation ($id: ID!) { productEdit(id: $id, input: { name: "Oat hoops" }) { notices } }`;
const STATE = "id name brand isRetired mergedInto { id } variants { id }";

/** A product that has been renamed once, and must end up as it is but for these fields. */
function productEndingAs(expected: object): TwoPeopleCase["setUp"] {
  return async ({ app, admin }) => {
    const row = { ...CEREAL, barcode: newBarcode(), country: "DE;PL" };
    const id = await importFromSource(app, "manufacturer", row);
    await admin.get(RENAME, { id });
    const before = await readProduct(admin, id, STATE);
    return {
      path: `/product/?id=${id}`,
      check: async () =>
        expect(await readProduct(admin, id, STATE)).toEqual({ ...before, ...expected }),
    };
  };
}

const confirm = (name: string) => (page: Page) => button(page.getByRole("dialog"), name).click();

function edit(label: string, text: string) {
  return async (page: Page) => {
    await button(page, "Edit").click();
    await field(page.getByRole("dialog"), label).fill(text);
  };
}

async function rebrand(page: Page) {
  await edit("Brand", "Finch")(page);
  await confirm("Save")(page);
}

/** An action on the whole product, which is refused after somebody else has changed its brand. */
function refused(name: string, verb: string, begin: TwoPeopleCase["begin"]): TwoPeopleCase {
  return {
    name: `a product that has changed meanwhile is not ${name}`,
    setUp: productEndingAs({ brand: "Finch" }),
    begin,
    interfere: rebrand,
    async finish(page) {
      await page.locator("dialog [aria-busy=true]").waitFor({ state: "detached" });
      await confirm(verb)(page);
    },
    refusedWith: '"Wren" to "Finch"',
  };
}

export const cases: TwoPeopleCase[] = [
  {
    name: "edits of different fields of a product are both kept",
    setUp: productEndingAs({ name: "Oat loops", brand: "Finch" }),
    begin: edit("Name", "Oat loops"),
    interfere: rebrand,
    finish: confirm("Save"),
  },
  refused("given another brand", "Save", edit("Brand", "Lark")),
  refused("retired", "Retire", (page) => button(page, "Retire").click()),
  refused("reverted", "Revert", (page) => button(page, "Revert").click()),
  refused("released", "Let the sources decide", (page) => button(page, /^Source of Name/).click()),
  refused("split", "Split", async (page) => {
    await button(page, "Split").click();
    await field(page.getByRole("dialog"), "Country").selectOption("Germany");
  }),
  refused("merged", "Merge", async (page) => {
    await button(page, "Merge").click();
    await field(page, "Find the product to keep").fill("9521000000018");
    await button(page, /^Keep .* 9521000000018/).click();
    await page.getByText("would move.").waitFor();
  }),
];
