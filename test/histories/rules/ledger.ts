import { isDeepStrictEqual } from "node:util";
import {
  type Barcode,
  BARCODES,
  COUNTRIES,
  type Country,
  type Facts,
  type Lookup,
  type ProductRecord,
} from "../catalog.ts";
import type { CatalogEvent } from "../events.ts";
import type { Action } from "../schedule.ts";

/** Something that a source or a person said of a barcode. */
export interface Statement {
  stepNumber: number;
  origin: "import" | "submission" | "decision";
  /** Each submission and decision is a source of its own, so that none replaces another. */
  source: string;
  barcode: Barcode;
  /** The countries that it names. */
  countries: Country[];
  /** The countries in which it must count. */
  saidOf: Country[];
  time: number;
  /** Whether `time` is the record's own, and not that of its arrival. */
  isDated?: boolean;
  isComplete: boolean;
  isUndone: boolean;
  facts: Facts;
}

/** What has been said, merged and split in one history. It never works out what is served. */
export class Ledger {
  /** In the order of arrival. */
  readonly statements: Statement[] = [];
  isWordTaught = false;
  readonly #related = new Map(BARCODES.map((barcode) => [barcode, [barcode]]));
  readonly #splits: Lookup[] = [];
  /** The splits that have not been taken back. */
  #standingSplits: Lookup[] = [];

  /** Whether the barcodes are the same, or merges have ever joined any of their products. */
  areRelated(one: Barcode, other: Barcode): boolean {
    return this.#related.get(one)?.includes(other) ?? false;
  }

  /** The countries that have ever been split off from the barcode, or from a related one. */
  splitCountries(barcode: Barcode, splits = this.#splits): Country[] {
    return splits
      .filter((split) => this.areRelated(split.barcode, barcode))
      .map(({ country }) => country);
  }

  /** What the same source has said of the same barcode since. Of equal times, the later is newer. */
  newerStatements(statement: Statement): Statement[] {
    const position = this.statements.indexOf(statement);
    return this.statements.filter(
      ({ source, barcode, isUndone, time }, index) =>
        source === statement.source &&
        barcode === statement.barcode &&
        !isUndone &&
        (time > statement.time || (time === statement.time && index > position)),
    );
  }

  /**
   * The statements that may have replaced a field of this one. Repeating a value without a date does
   * not make it fresher, so what is newer than its first mention and differs from it, or is complete, counts too.
   */
  replacementsOf(statement: Statement, field: keyof Facts): Statement[] {
    const saysTheSame = ({ facts }: Statement) =>
      isDeepStrictEqual(facts[field], statement.facts[field]);
    const earlierMentions = this.statements
      .slice(0, statement.isDated ? 0 : this.statements.indexOf(statement))
      .filter((each) => each.source === statement.source && each.barcode === statement.barcode)
      .filter((each) => !each.isUndone && saysTheSame(each));
    const laterArrivals = this.statements.slice(this.statements.indexOf(statement));
    const sinceFirstMention = earlierMentions
      .flatMap((each) => this.newerStatements(each))
      .filter((each) => laterArrivals.includes(each) && (each.isComplete || !saysTheSame(each)));
    return [...this.newerStatements(statement), ...sinceFirstMention];
  }

  record(event: CatalogEvent, { stepNumber, now }: Action): void {
    if (event.type === "imported") {
      const { source, isComplete, records } = event.file;
      for (const record of records) {
        this.#addRecord(record, { stepNumber, origin: "import", source, isComplete, time: now });
      }
    } else if (event.type === "submissionAccepted") {
      const source = `the submission of step ${stepNumber}`;
      const details = { stepNumber, source, isComplete: false, time: now };
      this.#addRecord(event.record, { ...details, origin: "submission" });
    } else if (event.type === "undone" || event.type === "decisionUndone") {
      const undoneStep = event.type === "undone" ? stepNumber : event.stepNumber;
      for (const statement of this.statements) {
        statement.isUndone ||= statement.stepNumber === undoneStep;
      }
    } else if (event.type === "merged") {
      const joined = event.barcodes.flatMap((barcode) => this.#related.get(barcode) ?? []);
      joined.forEach((barcode) => this.#related.set(barcode, [...new Set(joined)]));
    } else if (event.type === "split") {
      this.#splits.push(event.lookup);
      this.#standingSplits.push(event.lookup);
    } else if (event.type === "rejoined") {
      this.#standingSplits = this.#standingSplits.filter(
        (each) => each.barcode !== event.lookup.barcode || each.country !== event.lookup.country,
      );
    } else if (event.type === "wordChanged") {
      this.isWordTaught = event.isTaught;
    }
  }

  #addRecord(
    { barcode, countries, observedAt, facts }: ProductRecord,
    details: Pick<Statement, "stepNumber" | "origin" | "source" | "isComplete" | "time">,
  ): void {
    // A record that names no country is about the common product, and no existing variant.
    const split = this.splitCountries(barcode, this.#standingSplits);
    const saidOf =
      countries.length > 0 ? countries : COUNTRIES.filter((each) => !split.includes(each));
    const time = observedAt ?? details.time;
    const state = { time, isDated: observedAt !== undefined, isUndone: false };
    this.statements.push({ ...details, ...state, barcode, countries, saidOf, facts });
  }
}
