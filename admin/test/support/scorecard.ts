import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright-core";
import { packagePath } from "../../../lib/platform/index.ts";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22a", "wcag22aa"];
const LAYOUT_RULES = ["target-size", "scrollable-region-focusable"];
const WIDE = { width: 1360, height: 860 };
const NARROW = { width: 375, height: 740 };

const FIND_HORIZONTAL_SCROLL = `[...document.querySelectorAll("html, main, dialog[open], .pane")]
  .filter((element) => element.scrollWidth > element.clientWidth)
  .map((element) => "reflow: " + element.localName + " scrolls sideways")`;

export interface AxeResult {
  name: string;
  passedRules: number;
  violations: Record<"light" | "dark" | "narrow", string[]>;
}

async function runAxe(page: Page, rules?: string[]) {
  // Loading axe takes longer than running it, so a page that has it is sent an empty script.
  const axeSource = (await page.evaluate(`"axe" in window`)) ? ";" : undefined;
  // The console has no frames, so axe needs no second page to join their results in.
  const axe = new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] });
  const results = await (rules ? axe.withRules(rules) : axe.withTags(WCAG_22_AA)).analyze();
  const violations = results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  return { passedRules: results.passes.length, violations };
}

/** Runs axe on the page as it is now: every rule in both themes, then its layout on a phone. */
export async function checkAccessibility(name: string, page: Page): Promise<AxeResult> {
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await runAxe(page);
  await page.emulateMedia({ colorScheme: "light" });
  const light = await runAxe(page);

  await page.setViewportSize(NARROW);
  const { violations } = await runAxe(page, LAYOUT_RULES);
  const narrow = [...violations, ...(await page.evaluate<string[]>(FIND_HORIZONTAL_SCROLL))];
  await page.setViewportSize(WIDE);

  return {
    name,
    passedRules: light.passedRules,
    violations: { light: light.violations, dark: dark.violations, narrow },
  };
}

export function writeScorecard(scores: readonly AxeResult[]) {
  const rows = scores.map(({ name, passedRules, violations: { light, dark, narrow } }) =>
    [name, passedRules, light.length, dark.length, narrow.length].join(" | "),
  );
  const lines = [
    "# Accessibility scorecard",
    "",
    "Violations of WCAG 2.2 A and AA that axe-core found.",
    "",
    "| Page or dialog | Rules passed | Light | Dark | At 375 px |",
    "| --- | --: | --: | --: | --: |",
    ...rows.map((row) => `| ${row} |`),
  ];
  const file = packagePath("admin", "test", "results", "accessibility.md");
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join("\n")}\n`);
}
