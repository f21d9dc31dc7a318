import { DAY_MS, listInWords, quote, slugOf } from "../../../lib/base/index.ts";
import {
  type Barcode,
  checkedTableWithExtras,
  factEntries,
  type Facts,
  perHundredFacts,
} from "../../../lib/food/index.ts";
import type { PriceRow, ProductRow, Row, StatedPrice } from "../../../lib/readers/index.ts";
import { fieldValueProblem } from "../../../lib/resolve/index.ts";
import { type Category, findCategory } from "../../catalog/index.ts";
import type { PriceReport } from "../../stores/index.ts";
import { codeOfRow, isWholeKey } from "./food-ids.ts";
import type { RepeatCheck } from "./repeated-rows.ts";
import type { RowOutcome } from "./report.ts";

/** What one source says of one product, ready to be written. */
export interface ProductRecord {
  /** The stored code, which for a food with no barcode is its key. */
  barcode: Barcode;
  /** The id is from a plain file, and another file of the same source may use it for another food. */
  hasUncertainId?: boolean;
  facts: Facts;
  /** Null for a record with no time of its own. */
  observedAt: Date | null;
  completeFor?: string[];
  line?: number;
  /** The country, if the record is about that country's variant. */
  market?: string;
}

interface ValidationOptions {
  categories: readonly Category[];
  /** Only this country's rows are kept. Rows that name no country are taken to be of this one. */
  country: string | null;
  /** Rows that name no country are left out instead. */
  isWorldwide?: boolean;
  /** The time of rows that have none. */
  observedAt: Date | null;
  /** When true, an invalid value rejects its row. Otherwise it is left out, with a warning. */
  isStrict: boolean;
  /** The key of the source that the rows are stored under. */
  source?: string;
  /** The keys of all sources. */
  sourceKeys?: readonly string[];
  /** For prices that name none. */
  store?: string;
  currency?: string;
  /** Refuses a row that contradicts an earlier one. */
  repeats?: RepeatCheck;
}

export type ValidatedRow =
  | { product: ProductRecord; price?: PriceReport; warnings: string[] }
  | { price: PriceReport; warnings: string[] }
  | { outcome: RowOutcome };

const MAX_CACHED_CATEGORIES = 1000;

const NO_STORE =
  "The prices were left out, since they name no store. To load them too, import the file again with --store NAME.";

const SKIPPED: ValidatedRow = { outcome: { status: "skipped" } };

export function rejectedRow(message: string): ValidatedRow {
  return { outcome: { status: "rejected", message } };
}

/** Warns of likely typos in a hand-made table, such as milligrams in a column of grams. */
function plausibilityWarnings({ barcode, facts }: ProductRow): string[] {
  const table = checkedTableWithExtras({
    facts: perHundredFacts(facts),
    profile: { category: "", tags: [] },
  });
  const impossible = (table?.checks ?? []).filter((check) => check.impossible.length > 0);
  return [
    ...(!barcode || barcode.hasValidCheckDigit ? [] : [`${barcode.code} fails its check digit.`]),
    ...impossible.map(({ message }) => `${message} Check its unit.`),
  ].map((warning) => `${warning} It is kept, and flagged.`);
}

/** Returns a function that validates a row, and applies the options given for the whole file. */
export function createRowValidator({
  categories,
  country,
  isWorldwide,
  observedAt,
  isStrict,
  source = "manual",
  sourceKeys = [],
  store: defaultStore,
  currency: defaultCurrency,
  repeats,
}: ValidationOptions): (row: Row) => ValidatedRow {
  const slugCache = new Map<string, string | undefined>();

  /** An unknown category is kept as a source category, from which one may still be derived. */
  function matchCategory(facts: Facts, warnings: string[]): void {
    const { category } = facts;
    if (category === undefined) {
      return;
    }
    const slug = slugCache.has(category)
      ? slugCache.get(category)
      : findCategory(categories, category)?.slug;
    if (slugCache.size < MAX_CACHED_CATEGORIES) {
      slugCache.set(category, slug);
    }
    facts.category = slug;
    if (!slug) {
      const tags = category.split(/[,;|>]/).map((part) => {
        const [, language = facts.language ?? "en", words = ""] =
          /^\s*(?:([a-z]{2}):)?(.*)$/s.exec(part) ?? [];
        return `${language}:${slugOf(words)}`;
      });
      facts.sourceCategories = [
        ...(facts.sourceCategories ?? []),
        ...tags.filter((tag) => !tag.endsWith(":")),
      ];
      warnings.push(
        `${quote(category)} is not one of the catalog's categories; it is kept as a source category.`,
      );
    }
  }

  /** Fills in what the file leaves out. Undefined if no store is known. */
  function completePrice(
    price: StatedPrice,
    barcode: Barcode,
    defaultCountry: string | null,
  ): PriceReport | undefined {
    const store = price.store ?? defaultStore;
    if (store === undefined) {
      return undefined;
    }
    return {
      barcode,
      store,
      country: price.country ?? defaultCountry,
      amount: price.amount,
      per: price.per,
      currency: price.currency ?? defaultCurrency ?? null,
      date: price.date ?? observedAt?.toISOString().slice(0, 10) ?? null,
    };
  }

  function isOfOtherCountry(price: StatedPrice): boolean {
    return country !== null && price.country !== null && price.country !== country;
  }

  function priceBeside(
    { price }: ProductRow,
    { barcode, facts: { countries = [] } }: ProductRecord,
    warnings: string[],
  ): PriceReport | undefined {
    if (!price || isOfOtherCountry(price)) {
      return undefined;
    }
    const onlyCountry = countries.length === 1 ? countries[0] : undefined;
    const completed = completePrice(price, barcode, country ?? onlyCountry ?? null);
    if (!completed) {
      warnings.push(NO_STORE);
    }
    return completed;
  }

  function validateProduct(row: ProductRow & Row): ValidatedRow {
    const barcode = codeOfRow(row, source, sourceKeys);
    if (!barcode) {
      return rejectedRow("The row has neither a barcode nor a name.");
    }
    const facts = { ...row.facts };
    const warnings = [...row.warnings];
    if (row.market) {
      facts.countries = [row.market];
    } else if (country && !isWorldwide && !facts.countries?.length) {
      facts.countries = [country];
    }
    if (country && !facts.countries?.includes(country)) {
      return SKIPPED;
    }
    const credited = row.sources?.filter((key) => key !== source) ?? [];
    if (credited.length > 0) {
      const names = listInWords(credited.map(quote));
      warnings.push(
        `The row credits ${names} and is filed under ${source}. --source keeps a source and its licence.`,
      );
    }
    matchCategory(facts, warnings);

    for (const [field, value] of factEntries(facts)) {
      const problem = fieldValueProblem(field, value);
      if (problem && isStrict) {
        return rejectedRow(problem);
      }
      if (problem) {
        warnings.push(`${problem} It was left out.`);
        delete facts[field];
      }
    }

    const time = row.observedAt ?? observedAt;
    const msInFuture = time ? time.getTime() - Date.now() : 0;
    // A claim from the future would never age, and nothing newer could replace it.
    if (time && msInFuture > DAY_MS) {
      return rejectedRow(`The record's time, ${time.toISOString()}, is in the future.`);
    }
    if (isStrict) {
      warnings.push(...plausibilityWarnings(row));
    }
    const product = {
      barcode,
      hasUncertainId: isStrict && !!row.sourceId && !isWholeKey(row.sourceId, sourceKeys),
      facts,
      observedAt: msInFuture > 0 ? null : time,
      completeFor: row.completeFor,
      line: row.line,
      market: row.market,
    };
    const contradiction = repeats?.problemOf(product);
    return contradiction
      ? rejectedRow(contradiction)
      : { product, price: priceBeside(row, product, warnings), warnings };
  }

  function validatePrice(row: PriceRow & Row): ValidatedRow {
    if (isOfOtherCountry(row)) {
      return SKIPPED;
    }
    const price = completePrice(row, row.barcode, country);
    return price
      ? { price, warnings: row.warnings }
      : rejectedRow("The row has no store. Add a store column, or give --store NAME.");
  }

  return (row) => {
    if (row.kind === "refused") {
      return rejectedRow(row.message);
    }
    if (row.kind === "skipped") {
      return SKIPPED;
    }
    return row.kind === "product" ? validateProduct(row) : validatePrice(row);
  };
}
