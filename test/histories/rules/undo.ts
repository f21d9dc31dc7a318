import { isDeepStrictEqual } from "node:util";
import { type Barcode, BARCODES, type Catalog, type LookupResult, serveAll } from "../catalog.ts";
import { describeLookup } from "../describe.ts";
import type { Step } from "../history.ts";
import { createPlayer, type Outcome } from "../player.ts";
import type { Action } from "../schedule.ts";
import type { Ledger } from "./ledger.ts";
import type { Reporter } from "./rule.ts";

/** An action as it went when the whole history was played. */
export interface PlayedAction {
  action: Action;
  outcome: Outcome | null;
  served: LookupResult[];
}

/** The barcodes of the products that a person reads in this step, in order to decide. */
function barcodesReadIn(step: Step): Barcode[] {
  if (step.kind === "undo decision") {
    return [...BARCODES];
  }
  if (step.kind === "submit") {
    return step.mergeInto ? [step.row.barcode, step.mergeInto.barcode] : [step.row.barcode];
  }
  return "lookup" in step && step.kind !== "split" && step.kind !== "rejoin"
    ? [step.lookup.barcode]
    : [];
}

/** A merge carries the duplicate's decisions over only where the kept product has no value. */
function mergesDecisions(played: PlayedAction[], position: number): boolean {
  return (
    ["merge", "rejoin"].includes(played[position]?.action.step.kind ?? "") &&
    played
      .slice(0, position)
      .some(({ outcome }) => outcome?.events.some(({ type }) => type === "decided"))
  );
}

/**
 * Returns the position of the first action that may rightly depend on the import having run. That
 * is a person's decision on one of its products while it stood, or any later revert of one, as the
 * product's history keeps the import's entries.
 */
function firstDependentAction(
  played: PlayedAction[],
  importIndex: number,
  undoIndex: number,
  ledger: Ledger,
): number {
  const records = played[importIndex]?.action.file?.records ?? [];
  const isImported = (barcode: Barcode): boolean =>
    records.some((record) => ledger.areRelated(record.barcode, barcode));

  const index = played.findIndex(({ action: { step }, outcome }, position) => {
    const isAccepted = outcome !== null && outcome.refusal === undefined;
    const isInRange = position > importIndex && (position < undoIndex || step.kind === "revert");
    const isDependent = barcodesReadIn(step).some(isImported) || mergesDecisions(played, position);
    return isAccepted && isInRange && isDependent;
  });
  return index === -1 ? played.length : index;
}

/** Actions that were skipped or refused did nothing, and so are alike. */
function effectOf(outcome: Outcome | null): string | null {
  return outcome && outcome.refusal === undefined ? outcome.description : null;
}

function comparableValues({ product }: LookupResult): Record<string, unknown> {
  if (!product) {
    return { isFound: false };
  }
  const { barcode, variantCountry, countries, facts, presence, tableErrors } = product;
  return { isFound: true, barcode, variantCountry, countries, ...facts, presence, tableErrors };
}

/** A variant ends when its last record is undone, so an import can keep one going. */
function haveSameVariants(one: LookupResult[], other: LookupResult[]): boolean {
  const variantsIn = (served: LookupResult[]) =>
    served.map(({ country, product }) => product?.variantCountry === country);
  return isDeepStrictEqual(variantsIn(one), variantsIn(other));
}

function findDifference(undone: LookupResult[], neverImported: LookupResult[]): string | null {
  for (const [index, result] of undone.entries()) {
    const actual = comparableValues(result);
    const expected = comparableValues(neverImported[index] ?? result);
    const name = Object.keys({ ...actual, ...expected }).find(
      (key) => !isDeepStrictEqual(actual[key], expected[key]),
    );
    if (name) {
      const [is, wouldBe] = [actual, expected].map((each) => JSON.stringify(each[name] ?? null));
      return `${describeLookup(result)} has ${name} ${is}, and would have ${wouldBe}`;
    }
  }
  return null;
}

/**
 * Import-then-undo equals never importing. Replays the history on an empty catalog, without the
 * import and its undo, and compares what is served from the undo on. The comparison ends where the
 * two histories part: at a decision that depends on the import, or at an action that goes another
 * way without it, such as the merge of a product that only the import brought.
 */
export async function checkUndo(
  played: PlayedAction[],
  undoIndex: number,
  ledger: Ledger,
  openCatalog: () => Catalog,
  reporter: Reporter,
): Promise<void> {
  const stepNumber = played[undoIndex]?.action.stepNumber;
  const importIndex = played.findIndex(({ action }) => action.stepNumber === stepNumber);
  const end = firstDependentAction(played, importIndex, undoIndex, ledger);
  if (end <= undoIndex) {
    return;
  }

  const catalog = openCatalog();
  const play = createPlayer(catalog);
  for (const [index, { action, outcome, served }] of played.slice(0, end).entries()) {
    if (action.stepNumber === stepNumber) {
      catalog.setClock(action.now);
    } else if (effectOf(await play(action)) !== effectOf(outcome)) {
      return;
    } else if (index < undoIndex && outcome?.name === "undo") {
      if (!haveSameVariants(served, await serveAll(catalog))) {
        return;
      }
    }
    if (index === undoIndex) {
      countComparison(played, importIndex, undoIndex, reporter);
    }
    const difference = index >= undoIndex && findDifference(served, await serveAll(catalog));
    if (difference) {
      const when = index === undoIndex ? "After the undo" : `After step ${action.stepNumber}`;
      const message = `${when}, ${difference} had the import of step ${stepNumber} never run.`;
      reporter.fail("undo is exact", message);
      return;
    }
  }
}

function countComparison(
  played: PlayedAction[],
  importIndex: number,
  undoIndex: number,
  reporter: Reporter,
): void {
  reporter.count("undo compared");
  for (const [index, { outcome }] of played.slice(0, undoIndex).entries()) {
    if (!outcome || outcome.refusal !== undefined) {
      continue;
    }
    if (index < importIndex && outcome.events.some(({ type }) => type === "decided")) {
      reporter.count("undo compared after a decision");
    }
    if (index > importIndex && /^(import|repeat|undo|merge|split|rejoin|age)$/.test(outcome.name)) {
      reporter.count(`undo compared across ${outcome.name}`);
    }
  }
}
