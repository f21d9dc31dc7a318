import type { Page } from "playwright-core";
import { expect } from "vitest";
import { logMeal, readViewerField } from "../../../test/support/journal.ts";
import { button, field } from "../support/fixtures.ts";
import type { TwoPeopleCase } from "../support/two-people.ts";

const save = (page: Page) => button(page, "Save").click();

function settingsEndingAs(goals: object): TwoPeopleCase["setUp"] {
  return async ({ admin }) => ({
    path: "/day/settings/",
    async check() {
      const settings = await readViewerField(admin, "journalSettings { goals { steps salt } }");
      expect(settings.goals).toMatchObject(goals);
    },
  });
}

async function rename(page: Page, name: string) {
  await button(page, "Edit Soup").click();
  await field(page, "Name").fill(name);
}

export const cases: TwoPeopleCase[] = [
  {
    name: "different goals from two windows are both kept",
    isSameUser: true,
    setUp: settingsEndingAs({ steps: 9000, salt: 5 }),
    begin: (page) => field(page, "Steps").fill("9000"),
    interfere: (page) =>
      field(page, "Salt (g)")
        .fill("5")
        .then(() => save(page)),
    finish: save,
  },
  {
    name: "a goal that another window has changed is refused",
    isSameUser: true,
    setUp: settingsEndingAs({ steps: 5000 }),
    begin: (page) => field(page, "Steps").fill("9000"),
    interfere: (page) =>
      field(page, "Steps")
        .fill("5000")
        .then(() => save(page)),
    finish: save,
    refusedWith: "the goal for steps is now 5000",
  },
  {
    name: "a meal that another window has changed is refused",
    isSameUser: true,
    async setUp({ admin }) {
      await logMeal(admin, { name: "Soup", eatenAt: "2026-03-14T12:00:00Z" });
      const meals = () => readViewerField(admin, `day(date: "2026-03-14") { meals { name } }`);
      return {
        path: "/day/?date=2026-03-14",
        check: async () => expect(await meals()).toEqual({ meals: [{ name: "Broth" }] }),
      };
    },
    begin: (page) => rename(page, "Stew"),
    interfere: (page) => rename(page, "Broth").then(() => save(page)),
    finish: save,
    refusedWith: 'the name is now "Broth"',
  },
];
