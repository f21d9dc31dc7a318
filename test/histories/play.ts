import * as fc from "fast-check";
import { type Catalog, serveAll } from "./catalog.ts";
import { histories } from "./generator.ts";
import type { History } from "./history.ts";
import { createPlayer, type Outcome } from "./player.ts";
import { AllergenRule } from "./rules/allergens.ts";
import { Ledger } from "./rules/ledger.ts";
import type { Reporter, RuleName } from "./rules/rule.ts";
import { TableRule } from "./rules/tables.ts";
import { checkUndo, type PlayedAction } from "./rules/undo.ts";
import { type Action, scheduleActions } from "./schedule.ts";

const DEFAULT_SEED = 1;

export interface HistoryResult {
  /** Each action and each violation, in order. The two halves of a step share its number. */
  transcript: string[];
  /** The first violation of each rule that was broken. */
  violations: Map<RuleName, string>;
  /** The kinds of action that happened, and the situations that the rules met. */
  situations: Set<string>;
}

function describeOutcome({ stepNumber }: Action, { description, refusal }: Outcome): string {
  return `Step ${stepNumber}: ${description}${refusal === undefined ? "" : ` (refused: ${refusal})`}`;
}

/**
 * Plays a history, and checks the rules after each action. `openCatalog` gives an empty catalog,
 * and is called again for each replay. Only the latest catalog is in use at any time.
 */
export async function playHistory(
  history: History,
  openCatalog: () => Catalog,
): Promise<HistoryResult> {
  const violations = new Map<RuleName, string>();
  const situations = new Set<string>();
  const transcript: string[] = [];
  const reporter: Reporter = {
    count: (situation) => situations.add(situation),
    fail(rule, message) {
      if (!violations.has(rule)) {
        violations.set(rule, message);
        transcript.push(`>>> Broken rule "${rule}": ${message}`);
      }
    },
  };
  const ledger = new Ledger();
  const rules = [new AllergenRule(ledger, reporter), new TableRule(ledger, reporter)];

  const catalog = openCatalog();
  const play = createPlayer(catalog);
  const played: PlayedAction[] = [];
  for (const action of scheduleActions(history)) {
    const outcome = await play(action);
    if (!outcome) {
      played.push({ action, outcome, served: played.at(-1)?.served ?? (await serveAll(catalog)) });
      continue;
    }
    transcript.push(describeOutcome(action, outcome));
    reporter.count(outcome.refusal === undefined ? outcome.name : `${outcome.name}, refused`);
    for (const event of outcome.events) {
      ledger.record(event, action);
      rules.forEach((rule) => rule.record(event, action));
    }
    const served = await serveAll(catalog);
    rules.forEach((rule) => rule.check(served));
    played.push({ action, outcome, served });
  }

  for (const [index, { outcome }] of played.entries()) {
    if (outcome?.events.some(({ type }) => type === "undone")) {
      await checkUndo(played, index, ledger, openCatalog, reporter);
    }
  }
  return { transcript, violations, situations };
}

/**
 * Plays random histories, and throws with the shortest failing one that it can find. Returns in how
 * many histories each situation arose. `PROVENDER_TEST_SEED` and `PROVENDER_TEST_HISTORIES` set the
 * seed and the number of histories, and `PROVENDER_TEST_FIGURES` prints the counts.
 */
export async function checkRandomHistories(
  openCatalog: () => Catalog,
  defaultCount: number,
  adapt: (history: History) => History = (history) => history,
): Promise<Map<string, number>> {
  const seed = Number(process.env["PROVENDER_TEST_SEED"] ?? DEFAULT_SEED);
  const numRuns = Number(process.env["PROVENDER_TEST_HISTORIES"] ?? defaultCount);
  const counts = new Map<string, number>();

  const property = fc.asyncProperty(histories, async (history) => {
    const result = await playHistory(adapt(history), openCatalog);
    if (result.violations.size > 0) {
      throw new Error(result.transcript.join("\n"));
    }
    result.situations.forEach((each) => counts.set(each, (counts.get(each) ?? 0) + 1));
  });
  await fc.assert(property, { seed, numRuns });

  if (process.env["PROVENDER_TEST_FIGURES"]) {
    console.table(Object.fromEntries([...counts].sort(([a], [b]) => a.localeCompare(b))));
  }
  return counts;
}

/** A driver that found nothing, or was always refused, would break no rule. So each must meet these. */
export const EXPECTED_SITUATIONS = [
  "approve product",
  "approve correction",
  "save edit",
  "save pick",
  "a decision undone",
  "revert",
  "merge",
  "split",
  "undo word",
  "allergen required by import",
  "allergen required by a taught word",
  "a served list with an unknown word",
  "several tables, all possible",
  "a clean table beside an impossible one",
  "undo compared",
];
