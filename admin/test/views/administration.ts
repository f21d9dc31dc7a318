import { syncMirror } from "../../../subgraphs/provenance/index.ts";
import {
  EXPORT,
  jsonLines,
  offProduct,
  startExportServer,
} from "../../../test/support/export-server.ts";
import { csvOf, daysAgo, newBarcode, importFromSource } from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import { columnOf, csvFile, supplierWorkbook } from "../support/import-files.ts";
import type { View } from "../support/views.ts";

export const views: View[] = [
  {
    name: "Imports",
    async path({ app }) {
      await app.importText(
        csvOf({ barcode: newBarcode(), name: "Rusks" }, { barcode: "5.9E+12", name: "Mangled" }),
      );
      return "/data/";
    },
    shows: "test.csv",
    states: { report: /^Report of/ },
  },
  {
    name: "Import a file",
    path: "/data/import/",
    shows: "Products or prices",
    states: {
      async question(page) {
        await field(page, "File").setInputFiles(csvFile("barcode,fat,fat\n12345670,9,3"));
        await page.getByText("What is this?").first().waitFor();
      },
      async mapping(page) {
        await field(page, "File").setInputFiles(supplierWorkbook(newBarcode()));
        await field(columnOf(page, "Ours"), "Read as").selectOption("price");
        await field(page, "Store").waitFor();
      },
      async checked(page) {
        await button(page, "Check every row").click();
        await page.getByText("Rows read").waitFor();
      },
    },
  },
  {
    name: "A mirror with a gap",
    async path({ app }) {
      await using server = await startExportServer();
      await app.importText(jsonLines([offProduct(newBarcode(), 1)]), {}, EXPORT);
      server.publishDelta(9, []);
      const settings = { ...app.services.settings, ...server.environment };
      await syncMirror({ ...app.services, settings }, { signal: new AbortController().signal });
      return "/data/";
    },
    shows: "Has a gap",
  },
  {
    name: "Stale products",
    async path({ app }) {
      await importFromSource(app, "retailer", {
        barcode: newBarcode(),
        name: "Old tea",
        observed_at: daysAgo(4000),
      });
      return "/data/stale/";
    },
    shows: "Old tea",
  },
  { name: "Sources", path: "/data/sources/", shows: "Open Food Facts", states: { edit: /^Edit / } },
  {
    name: "Policies",
    path: "/data/policies/",
    shows: "Must be known",
    states: {
      ages: "Add ages for a country",
      needs: "Add needs for a country",
      remove: /^Remove /,
    },
  },
  {
    name: "Failed jobs",
    async path({ app }) {
      const job = { name: "look-up-barcode", data: {}, attempts: 6, reason: "No answer came." };
      await app.services.db.failedJob.create({
        data: { id: crypto.randomUUID(), failedAt: new Date(), ...job },
      });
      return "/data/jobs/";
    },
    shows: "No answer came.",
    states: { discard: /^Discard / },
  },
  {
    name: "Users",
    path: "/users/",
    shows: "Manage",
    states: {
      new: "New user",
      manage: /^Manage /,
      async "reset a password"(page) {
        await page
          .getByRole("button", { name: /^Manage / })
          .first()
          .click();
        await page.getByRole("button", { name: "Reset the password" }).click();
      },
    },
  },
  { name: "Audit trail", path: "/audit/", shows: "When and who" },
];
