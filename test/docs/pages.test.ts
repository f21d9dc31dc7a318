import { expect, test } from "vitest";
import { SETTING_NAMES } from "../../lib/platform/index.ts";
import { linksIn, PAGES, read } from "./manual.ts";
import { brokenLinksIn, invalidOperationsIn } from "./page-checks.ts";

test("every setting is described", () => {
  const page = read("docs/reference/configuration.md");
  expect(SETTING_NAMES.filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
});

test("the README links to every page", () => {
  const linked = linksIn("README.md", read("README.md")).map(({ file }) => file);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual(["README.md"]);
});

test.for(PAGES)("the operations and links in %s are sound", (page) => {
  expect(invalidOperationsIn(read(page))).toEqual([]);
  expect(brokenLinksIn(page, read(page))).toEqual([]);
});
