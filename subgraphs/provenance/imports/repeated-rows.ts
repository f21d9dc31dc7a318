// What to make of two rows of one file that are about the same product.
import { DatabaseSync } from "node:sqlite";
import { enumInWords, listInWords } from "../../../lib/base/index.ts";
import {
  allergenStatementOf,
  barcodeIn,
  BUILT_IN_LEXICON,
  deriveProfile,
  factEntries,
  type Facts,
  type Field,
  findingsOf,
} from "../../../lib/food/index.ts";
import { fieldRuleOf, isAccumulatingField, isEquivalent } from "../../../lib/resolve/index.ts";
import type { ProductRecord } from "./validate-rows.ts";

const MAX_NAMED_FIELDS = 4;

/** The fields to which the two give different values. Countries and stores add up instead. */
export function contradictedFields(a: Facts, b: Facts): Field[] {
  return factEntries(a)
    .filter(([field]) => b[field] !== undefined && !isAccumulatingField(field))
    .filter(([field, value]) => !isEquivalent(field, value, b[field]))
    .map(([field]) => field);
}

function allergensOf(facts: Facts): Map<string, string> {
  const profile = deriveProfile(facts, [allergenStatementOf("row", facts)], BUILT_IN_LEXICON);
  return new Map(
    findingsOf(profile)
      .filter(({ presence }) => presence === "CONTAINS" || presence === "MAY_CONTAIN")
      .map(({ allergen, presence }) => [enumInWords(allergen), presence]),
  );
}

/** The allergens of which `a` warns and `b` does not, or only as traces. */
export function allergensOnlyIn(a: Facts, b: Facts): string[] {
  const inOther = allergensOf(b);
  return [...allergensOf(a)]
    .filter(([name, presence]) => ![presence, "CONTAINS"].includes(inOther.get(name) ?? ""))
    .map(([name]) => name);
}

/** Begins a sentence, such as "The barcode is on line 2 too, with another name and fat". */
export function describeRepeat({ barcode }: ProductRecord, line: number, fields: Field[]): string {
  const labels = [...new Set(fields.map((field) => fieldRuleOf(field).label.toLowerCase()))];
  const named =
    labels.length > MAX_NAMED_FIELDS ? [...labels.slice(0, MAX_NAMED_FIELDS), "more"] : labels;
  const subject = barcodeIn(barcode.code) ? "barcode" : "food";
  return `The ${subject} is on line ${line} too, with other values for ${listInWords(named)}`;
}

/** A row that names no country is about every country. */
function shareCountry({ countries: a = [] }: Facts, { countries: b = [] }: Facts): boolean {
  return a.length === 0 || b.length === 0 || a.some((country) => b.includes(country));
}

function problemWith(record: ProductRecord, line: number, earlier: Facts): string | undefined {
  const fields = contradictedFields(record.facts, earlier);
  if (fields.length === 0 || !shareCountry(record.facts, earlier)) {
    return undefined;
  }
  const allergens = allergensOnlyIn(record.facts, earlier);
  return [
    `${describeRepeat(record, line, fields)}. That row was kept, and none of this one.`,
    ...(allergens.length > 0 ? [`Only this row warns of ${listInWords(allergens)}.`] : []),
  ].join(" ");
}

export interface RepeatCheck extends Disposable {
  /** Says why the record cannot stand beside an earlier one. Otherwise it remembers the record. */
  problemOf: (record: ProductRecord) => string | undefined;
}

/**
 * Finds the rows that contradict an earlier row about the same product, time and country. It asks
 * the catalog nothing, so a dry run and a resumed import refuse the same rows. The earlier rows are
 * in a temporary SQLite database, which keeps 2 MB in memory and the rest in a nameless file.
 */
export function createRepeatCheck(): RepeatCheck {
  const database = new DatabaseSync("");
  database.exec(`
    PRAGMA journal_mode = OFF;
    CREATE TABLE seen (subject TEXT, line INTEGER, facts TEXT);
    CREATE INDEX seen_subject ON seen (subject);
    BEGIN`);
  const select = database.prepare("SELECT line, facts FROM seen WHERE subject = ? ORDER BY rowid");
  const insert = database.prepare("INSERT INTO seen VALUES (?, ?, ?)");

  return {
    problemOf(record) {
      const { barcode, market, observedAt, line = 0 } = record;
      const subject = [barcode.code, market, observedAt?.getTime()].join(" ");
      // Without stores, the rows that give one product's price in each shop are remembered once.
      const facts = JSON.stringify({ ...record.facts, stores: undefined });
      const earlier = select.all(subject) as { line: number; facts: string }[];
      if (earlier.some((each) => each.facts === facts)) {
        return undefined;
      }
      const problem = earlier
        .values()
        .map((each) => problemWith(record, each.line, JSON.parse(each.facts) as Facts))
        .find(Boolean);
      if (!problem) {
        insert.run(subject, line, facts);
      }
      return problem;
    },
    [Symbol.dispose]: () => database.close(),
  };
}
