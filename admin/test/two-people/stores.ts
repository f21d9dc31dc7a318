import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, field } from "../support/fixtures.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";
import type { ViewContext } from "../support/views.ts";

/** A new store, which must end up with these fields. */
function storeEndingAs(name: string, expected: object): TwoPeopleCase["setUp"] {
  return async ({ admin }: ViewContext) => {
    const { store } = await admin.get(
      `mutation { storeCreate(country: "PL", input: { name: "${name}" }) { store { id } } }`,
    );
    const read = () => admin.get(`{ store(id: ${store.id}) { name type website } }`);
    return {
      path: `/stores/?id=${store.id}`,
      check: async () => expect(await read()).toMatchObject(expected),
    };
  };
}

function edit(label: string, text: string) {
  return async (page: Page) => {
    await button(page, "Edit").click();
    await field(page, label).fill(text);
  };
}

const save = (page: Page) => button(page, "Save").click();

function editAndSave(label: string, text: string) {
  return (page: Page) => edit(label, text)(page).then(() => save(page));
}

export const cases: TwoPeopleCase[] = [
  {
    name: "changes to different fields of a store are both kept",
    setUp: storeEndingAs("Kiosk", { name: "Corner Kiosk", website: "https://www.kiosk.example/" }),
    begin: edit("Website", "www.kiosk.example"),
    interfere: editAndSave("Name", "Corner Kiosk"),
    finish: save,
  },
  {
    name: "a second new name for a store is refused",
    setUp: storeEndingAs("Stall", { name: "Market Stall" }),
    begin: edit("Name", "Street Stall"),
    interfere: editAndSave("Name", "Market Stall"),
    finish: save,
    refusedWith: 'the name is now "Market Stall"',
  },
  {
    name: "a store that was renamed meanwhile is not merged",
    setUp: storeEndingAs("Booth", { name: "Booth of its own" }),
    async begin(page) {
      await button(page, "Merge").click();
      await field(page, "Store to keep").selectOption({ label: "Tani Trzmiel" });
    },
    interfere: editAndSave("Name", "Booth of its own"),
    finish: (page) => button(page.getByRole("dialog"), "Merge").click(),
    refusedWith: 'the name is now "Booth of its own"',
  },
];
