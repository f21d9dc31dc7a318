import type { Page } from "playwright-core";
import { button, field } from "../support/fixtures.ts";
import type { View } from "../support/views.ts";

async function planFor(page: Page, budget: string, shows: string) {
  await field(page, /^Budget/).fill(budget);
  await button(page, "Plan basket").click();
  await page.getByRole("heading", { name: shows }).waitFor();
}

export const views: View[] = [
  {
    name: "Basket planner",
    path: "/basket/",
    shows: "Enter a budget",
    states: {
      async "every field, and no basket"(page) {
        for (const fold of await page.locator("form summary").all()) {
          await fold.click();
        }
        await planFor(page, "0.01", "No basket is possible");
      },
      basket: (page) => planFor(page, "60", "Shopping list"),
      swaps: /^Swap /,
    },
  },
  { name: "Diet and allergies", path: "/diet/", shows: "Allergens to avoid" },
  {
    name: "Stores",
    path: "/stores/",
    shows: "Products",
    states: { "new store": "New store" },
  },
  {
    name: "Store",
    async path({ admin }) {
      const { id } = await admin.get(`{ store(slug: "tani-trzmiel", country: "PL") { id } }`);
      return `/stores/?id=${id}`;
    },
    shows: "Seen",
    states: { merge: "Merge", "find a product": "Add a price", prices: /^Prices of / },
  },
  {
    name: "Label calculator",
    path: "/calculator/",
    shows: "Type the amounts",
    states: {
      async scores(page) {
        await field(page, "Energy (kcal)").fill("120");
        await page.getByRole("heading", { name: "Risk score" }).waitFor();
      },
    },
  },
];
