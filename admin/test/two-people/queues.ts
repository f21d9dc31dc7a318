import type { Page } from "playwright-core";
import { expect } from "vitest";
import { CEREAL, importFromSource, newBarcode } from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import { correct, createConflict, submit } from "../support/queues.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";

const click = (name: string | RegExp) => (page: Page) => button(page, name).first().click();
const confirm = (name: string) => (page: Page) => button(page.getByRole("dialog"), name).click();

async function beginRejection(page: Page) {
  await button(page, "Reject").click();
  await field(page, "Reason").fill("Blurred");
}

/** A submission that the second person approves. */
const approvedSubmission: TwoPeopleCase["setUp"] = async ({ app, admin }) => {
  const name = `Oat rings ${newBarcode()}`;
  await importFromSource(app, "manufacturer", { ...CEREAL, name, barcode: newBarcode() });
  const id = await submit(app, { name, brand: CEREAL.brand });
  const read = () => admin.get(`{ submission(id: ${id}) { status } }`);
  return {
    path: `/submissions/?id=${id}`,
    check: async () => expect(await read()).toEqual({ status: "APPROVED" }),
  };
};

/** A product with conflicts on its sugars and its protein, which must end with these statuses. */
function conflictsEndingAs(...statuses: string[]): TwoPeopleCase["setUp"] {
  return async ({ app, admin }) => {
    const { id } = await createConflict(app, {}, { sugars: 30, protein: 12 });
    const read = () =>
      admin.get(`{ conflicts(productId: ${id}, status: null) { nodes { status } } }`);
    return {
      path: `/conflicts/?product=${id}`,
      check: async () =>
        expect((await read()).nodes).toEqual(statuses.map((status) => ({ status }))),
    };
  };
}

export const cases: TwoPeopleCase[] = [
  {
    name: "a rejection does not overrule an approval",
    setUp: approvedSubmission,
    begin: beginRejection,
    interfere: click("Approve"),
    finish: confirm("Reject"),
    refusedWith: "has been approved already",
  },
  {
    name: "a merge does not overrule an approval",
    setUp: approvedSubmission,
    async begin(page) {
      await button(page, "Merge").click();
      await page.getByText("will find this product").waitFor();
    },
    interfere: click("Approve"),
    finish: confirm("Merge"),
    refusedWith: "Someone else decided first",
  },
  {
    name: "a decision on a correction is refused once another has changed its product",
    async setUp({ app, admin }) {
      const productId = await importFromSource(app, "manufacturer", {
        ...CEREAL,
        barcode: newBarcode(),
      });
      const id = await correct(app, productId, { brand: "Finch", country: "SK" });
      await correct(app, productId, { quantity: "300 g", country: "SK" });
      const read = () => admin.get(`{ submission(id: ${id}) { status } }`);
      return {
        path: "/submissions/?country=SK",
        check: async () => expect(await read()).toEqual({ status: "PENDING" }),
      };
    },
    begin: beginRejection,
    async interfere(page) {
      await button(page, "Next").click();
      await field(page, "Pack size").waitFor();
      await button(page, "Approve").click();
    },
    finish: confirm("Reject"),
    refusedWith: "the product that it was compared with is now different",
  },
  {
    name: "an entered value does not overrule a dismissal",
    setUp: conflictsEndingAs("DISMISSED", "OPEN"),
    async begin(page) {
      await button(page, "Enter a value").click();
      await field(page.getByRole("dialog"), "Sugars").fill("20");
    },
    interfere: click("Dismiss"),
    finish: confirm("Serve this value"),
    refusedWith: "has been dismissed already",
  },
  {
    name: "auto-resolve closes only what its preview showed",
    setUp: conflictsEndingAs("DISMISSED", "OPEN"),
    async begin(page) {
      await button(page, "Auto-resolve").click();
      await page.getByText("2 conflicts would close").waitFor();
    },
    interfere: click("Dismiss"),
    finish: confirm("Auto-resolve"),
    refusedWith: "the number that would close is now 1",
  },
];
