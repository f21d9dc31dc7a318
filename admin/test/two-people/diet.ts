import type { Page } from "playwright-core";
import { expect } from "vitest";
import { button, field } from "../support/fixtures.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";
import type { ViewContext } from "../support/views.ts";

const RESET = `mutation { preferencesUpdate(input: {
  diet: NONE, avoidAllergens: [], avoidTraces: false, strictAllergens: false }) { userErrors { code } } }`;

function dietEndingAs(expected: object): TwoPeopleCase["setUp"] {
  return async ({ admin }: ViewContext) => ({
    path: "/diet/",
    async check() {
      const { preferences } = await admin.get(`{ viewer { preferences { diet avoidAllergens } } }`);
      await admin.get(RESET);
      expect(preferences).toEqual(expected);
    },
  });
}

const tick = (allergen: string) => (page: Page) => page.getByLabel(allergen).check();
const save = (page: Page) => button(page, "Save").click();

export const cases: TwoPeopleCase[] = [
  {
    name: "a diet and an allergy that are saved in two tabs are both kept",
    isSameUser: true,
    setUp: dietEndingAs({ diet: "VEGAN", avoidAllergens: ["PEANUTS"] }),
    begin: (page) => field(page, "Diet").selectOption("VEGAN"),
    interfere: (page) => tick("Peanuts")(page).then(() => save(page)),
    finish: save,
  },
  {
    name: "an allergy that was saved in another tab is not overwritten",
    isSameUser: true,
    setUp: dietEndingAs({ diet: "NONE", avoidAllergens: ["PEANUTS"] }),
    begin: tick("Milk"),
    interfere: (page) => tick("Peanuts")(page).then(() => save(page)),
    finish: save,
    refusedWith: "the list of allergens is now peanuts",
  },
];
