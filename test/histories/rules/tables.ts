import type { Barcode, Lookup, LookupResult } from "../catalog.ts";
import { describeFacts, describeLookup } from "../describe.ts";
import type { CatalogEvent } from "../events.ts";
import { isFull, isImpossible } from "../labels.ts";
import type { Ledger, Statement } from "./ledger.ts";
import type { Reporter, Rule } from "./rule.ts";

function hasImpossibleTable({ facts: { nutrition } }: Statement): boolean {
  return nutrition !== undefined && isImpossible(nutrition);
}

/**
 * If every table that was given for a product is possible, the served one is. And no table in
 * error is served where a standing source's is clean, unless a person chose it.
 */
export class TableRule implements Rule {
  readonly #ledger: Ledger;
  readonly #reporter: Reporter;
  /** The barcodes for which a person entered an impossible table, or may have chosen one. */
  readonly #chosen: Barcode[] = [];

  /** The barcodes for which a revert may have made a clean table's nutrients unknown. */
  readonly #reverted: Barcode[] = [];

  constructor(ledger: Ledger, reporter: Reporter) {
    this.#ledger = ledger;
    this.#reporter = reporter;
  }

  record(event: CatalogEvent): void {
    if (event.type !== "decided") {
      return;
    }
    const { kind, lookup, entered, hasChosenTable } = event;
    if (kind === "revert" && hasChosenTable) {
      this.#reverted.push(lookup.barcode);
    }
    const hasEnteredOne = entered.nutrition !== undefined && isImpossible(entered.nutrition);
    if (hasEnteredOne || (hasChosenTable && this.#wasGivenImpossible(lookup.barcode))) {
      this.#chosen.push(lookup.barcode);
    }
  }

  check(served: LookupResult[]): void {
    for (const { product, ...lookup } of served) {
      const isChosen = this.#chosen.some((each) => this.#ledger.areRelated(each, lookup.barcode));
      if (!product?.facts.nutrition || isChosen) {
        continue;
      }
      const { tableErrors, facts } = product;
      const problem = (): string =>
        `${describeLookup(lookup)} fails ${tableErrors.join(", ")} with ` +
        describeFacts({ nutrition: facts.nutrition });

      if (!this.#wasGivenImpossible(lookup.barcode)) {
        if (this.#tablesGiven(lookup.barcode).length > 1) {
          this.#reporter.count("several tables, all possible");
        }
        if (tableErrors.length > 0) {
          const message = `${problem()}, though every table that was given is possible.`;
          this.#reporter.fail("possible tables stay possible", message);
        }
        continue;
      }
      const clean = this.#ledger.statements.find((each) => this.#isCleanAndStanding(each, lookup));
      if (clean) {
        this.#reporter.count("a clean table beside an impossible one");
        if (tableErrors.length > 0) {
          const other = `${clean.source} (step ${clean.stepNumber})`;
          this.#reporter.fail("clean table wins", `${problem()}, though ${other} has a clean one.`);
        }
      }
    }
  }

  #tablesGiven(barcode: Barcode): Statement[] {
    return this.#ledger.statements.filter(
      (each) => each.facts.nutrition && this.#ledger.areRelated(each.barcode, barcode),
    );
  }

  #wasGivenImpossible(barcode: Barcode): boolean {
    return this.#tablesGiven(barcode).some(hasImpossibleTable);
  }

  /** Whether the row is its source's newest table, and leaves that source with a clean one. */
  #isCleanAndStanding(row: Statement, { barcode, country }: Lookup): boolean {
    const table = row.facts.nutrition;
    const isAboutLookup = row.barcode === barcode && row.saidOf.includes(country);
    if (
      !table ||
      isImpossible(table) ||
      row.origin !== "import" ||
      row.isUndone ||
      this.#reverted.some((each) => this.#ledger.areRelated(each, barcode)) ||
      !isAboutLookup
    ) {
      return false;
    }
    const newer = this.#ledger.replacementsOf(row, "nutrition");
    if (newer.some((each) => each.isComplete || each.facts.nutrition)) {
      return false;
    }
    // A partial row leaves the rest of its source's earlier table in place.
    const ownTables = this.#tablesGiven(barcode).filter(
      ({ source, isUndone }) => source === row.source && !isUndone,
    );
    return isFull(table) || !ownTables.some(hasImpossibleTable);
  }
}
