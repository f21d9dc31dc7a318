import { DAY_MS, listInWords, quote, slugOf } from "../../../lib/base/index.ts";
import {
  type Barcode,
  checkedTable,
  factEntries,
  type Facts,
  perHundredFacts,
} from "../../../lib/food/index.ts";
import type { PriceRow, ProductRow, Row } from "../../../lib/readers/index.ts";
import { fieldValueProblem } from "../../../lib/resolve/index.ts";
import { type Category, findCategory } from "../../catalog/index.ts";
import type { PriceReport } from "../../stores/index.ts";
import type { RowOutcome } from "./report.ts";

/** What one source says of one barcode, ready to be written. */
export interface ProductRecord {
  barcode: Barcode;
  facts: Facts;
  /** Null for a record with no time of its own. */
  observedAt: Date | null;
  line?: number;
  /** The country, if the record is about that country's variant. */
  market?: string;
}

export interface Vetting {
  categories: readonly Category[];
  /** Keeps one country's rows, and is the country of rows that name none. */
  country: string | null;
  /** Rows that name no country are then left out. */
  isWorldwide?: boolean;
  /** The time of rows that have none. */
  observedAt: Date | null;
  /** A value that cannot be stored refuses its row. Otherwise it is left out, with a warning. */
  isStrict: boolean;
  /** The key of the source that the rows are filed under. */
  source?: string;
}

export type Vetted =
  | { product: ProductRecord; warnings: string[] }
  | { price: PriceReport; warnings: string[] }
  | { outcome: RowOutcome };

const SKIPPED: Vetted = { outcome: { status: "skipped" } };

function refused(message: string): Vetted {
  return { outcome: { status: "rejected", message } };
}

/** In someone's own table these point to a slip, such as milligrams in a column of grams. */
function doubtsAbout({ barcode, facts }: ProductRow): string[] {
  const table = checkedTable({
    facts: perHundredFacts(facts),
    profile: { category: "", tags: [] },
  });
  const impossible = (table?.checks ?? []).filter((check) => check.impossible.length > 0);
  return [
    ...(barcode.hasValidCheckDigit ? [] : [`${barcode.code} fails its check digit.`]),
    ...impossible.map(({ message }) => `${message} Check its unit.`),
  ].map((doubt) => `${doubt} It is kept, and flagged.`);
}

/** Gives the function that checks rows, and fills in what the operator said of the whole file. */
export function createVetter({
  categories,
  country,
  isWorldwide,
  observedAt,
  isStrict,
  source,
}: Vetting): (row: Row) => Vetted {
  const slugs = new Map<string, string | undefined>();

  /** A category in someone's own words is kept as a source category, whose words may still place it. */
  function placeCategory(facts: Facts, warnings: string[]): void {
    const { category } = facts;
    if (category === undefined) {
      return;
    }
    const slug = slugs.has(category)
      ? slugs.get(category)
      : findCategory(categories, category)?.slug;
    if (slugs.size < 1000) {
      slugs.set(category, slug);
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

  function vetProduct(row: ProductRow & Row): Vetted {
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
    placeCategory(facts, warnings);

    for (const [field, value] of factEntries(facts)) {
      const fault = fieldValueProblem(field, value);
      if (fault && isStrict) {
        return refused(fault);
      }
      if (fault) {
        warnings.push(`${fault} It was left out.`);
        delete facts[field];
      }
    }

    const time = row.observedAt ?? observedAt;
    const aheadBy = time ? time.getTime() - Date.now() : 0;
    // A claim from the future would never age, and nothing newer could replace it.
    if (time && aheadBy > DAY_MS) {
      return refused(`The record's time, ${time.toISOString()}, is in the future.`);
    }
    if (isStrict) {
      warnings.push(...doubtsAbout(row));
    }
    return {
      product: {
        barcode: row.barcode,
        facts,
        observedAt: aheadBy > 0 ? null : time,
        line: row.line,
        market: row.market,
      },
      warnings,
    };
  }

  function vetPrice(row: PriceRow & Row): Vetted {
    if (country && row.country && row.country !== country) {
      return SKIPPED;
    }
    const date = row.date ?? observedAt?.toISOString().slice(0, 10) ?? null;
    return { price: { ...row, country: row.country ?? country, date }, warnings: row.warnings };
  }

  return (row) => {
    if (row.kind === "refused") {
      return refused(row.message);
    }
    if (row.kind === "skipped") {
      return SKIPPED;
    }
    return row.kind === "product" ? vetProduct(row) : vetPrice(row);
  };
}
