import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import type { App, SignedIn } from "../../test/support/app.ts";
import { scan } from "../../test/support/lookups.ts";
import { CEREAL, daysAgo, importFromSource, newBarcode } from "../../test/support/sources.ts";
import { button, expectText, test } from "./support/fixtures.ts";

/** Where each list says how long it is. */
const COUNTS: Record<string, (page: Page) => Locator> = {
  "/admin/conflicts/": (page) => page.locator(".pane-bar").first(),
  "/admin/submissions/": (page) => page.locator(".pane-bar").first(),
  "/admin/flags/": (page) => page.locator(".pane-bar").first(),
  "/admin/scans/": (page) => page.getByText(/^[\d,]+ scans?$/),
  "/admin/products/": (page) => page.locator(".page-header output"),
  "/admin/data/stale/": (page) => page.getByRole("heading", { name: /stale product/ }),
  "/admin/data/jobs/": (page) => page.getByRole("heading", { name: /failed job/ }),
};

/** Adds what a count or its list might wrongly include: old scans, and products of no country. */
async function addEdgeCases(app: App, admin: SignedIn) {
  const { db } = app.services;
  const barcode = newBarcode();
  for (const country of ["PL", "PL", "DE"]) {
    await admin.get(
      `mutation { scanRecord(barcode: "${barcode}", country: "${country}") { scan { id } } }`,
    );
  }
  await scan(admin, newBarcode());
  const oldScan = { barcode: newBarcode(), country: "PL", isCrossCountry: false };
  await db.scan.create({ data: { ...oldScan, scannedAt: new Date(daysAgo(45)) } });
  await importFromSource(app, "retailer", {
    ...CEREAL,
    country: "",
    barcode: newBarcode(),
    observed_at: daysAgo(400),
  });
  const job = { name: "look-up-barcode", data: {}, attempts: 6, reason: "No answer came." };
  await db.failedJob.create({ data: { id: crypto.randomUUID(), failedAt: new Date(), ...job } });
  await admin.get(
    `mutation { flagCreate(key: "f${barcode}", input: { expiresAt: "2020-01-01T00:00:00Z" }) { flag { key } } }`,
  );
  await admin.get(`mutation { preferencesUpdate(input: { diet: VEGAN }) { userErrors { code } } }`);
}

/** Each link's address, with the number that it stands for. Shares in percent count nothing. */
function countedLinks(page: Page) {
  return page.locator("main a").evaluateAll((links) =>
    links.flatMap((link) => {
      const address = link.getAttribute("href") ?? "";
      const isBarcode = address.includes("barcode=");
      const holder = isBarcode ? link.closest("tr")?.lastElementChild : link;
      const text = (link.querySelector("strong")?.textContent ?? holder?.textContent ?? "").trim();
      const counted =
        link.querySelector("strong") && text.endsWith("%")
          ? link.querySelector("small")?.textContent
          : text;
      const isShare = link.closest("figure")?.textContent?.startsWith("Hit rate");
      const count = /^[\d,]+/.exec(counted ?? "")?.[0];
      return count && count !== "0" && !isShare ? [{ address, count }] : [];
    }),
  );
}

test.for(["", "?country=PL"])(
  "every count on the overview%s opens a list of that length",
  { timeout: 400_000 },
  async (query, { app, admin, open }) => {
    await loadDemo(app.services);
    await addEdgeCases(app, admin);
    const page = await open(`/${query}`, admin, { timezoneId: "Asia/Tokyo" });
    await page.getByText("have a grade").waitFor();
    await page.getByText(/flags? to clean up/).waitFor();
    await page.getByText(/with expired values/).waitFor();
    await button(page.getByRole("figure", { name: /^Nutri-Score/ }), "Show table").click();
    await button(page.getByRole("figure", { name: "Scans per day" }), "Show table").click();
    const links = await countedLinks(page);
    const isOneDay = ({ address }: { address: string }) => /from=([\d-]+)&to=\1/.test(address);
    const days = links.filter(isOneDay);

    const visited = new Set<string>();
    for (const { address, count } of [
      ...links.filter((link) => !isOneDay(link)),
      ...days.slice(0, 2),
      ...days.slice(-2),
    ]) {
      const url = new URL(address, app.url);
      await page.goto(url.href);
      const shown = COUNTS[url.pathname]?.(page) ?? page.getByRole("main");
      await expectText(shown, address).toMatch(new RegExp(`^(Select all )?${count} `));
      visited.add(url.pathname);
    }
    expect([...visited].sort()).toEqual(Object.keys(COUNTS).sort());
  },
);
