// Foods with no barcode are known by their source's id.
import { foldText, quote } from "../../../lib/base/index.ts";
import {
  type Barcode,
  EVERYWHERE,
  factEntries,
  type Facts,
  foodKeyIn,
  foodKeyOf,
  idFromName,
  perHundredFacts,
  readStoredCode,
} from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import type { ProductRow } from "../../../lib/readers/index.ts";
import { agreeWithinTolerance } from "../../../lib/resolve/index.ts";
import { productsWithBarcodes } from "../../catalog/index.ts";
import type { ProductRecord } from "./validate-rows.ts";

/** An id such as `usda:11124`, which an export writes, means that source's food in any file. */
export function isWholeKey(id: string, sourceKeys: readonly string[]): boolean {
  return sourceKeys.some((key) => id.startsWith(`${key}:`));
}

/** What a row is filed under. Undefined if it has no barcode, id or name. */
export function codeOfRow(
  { barcode, sourceId, facts }: ProductRow,
  source: string,
  sourceKeys: readonly string[],
): Barcode | undefined {
  if (barcode) {
    return barcode;
  }
  if (sourceId && isWholeKey(sourceId, sourceKeys)) {
    const colon = sourceId.indexOf(":");
    return readStoredCode(foodKeyOf(sourceId.slice(0, colon), sourceId.slice(colon + 1)));
  }
  const id = sourceId || idFromName(facts);
  return id === undefined ? undefined : readStoredCode(foodKeyOf(source, id));
}

/** Whether the names have any four letters in a row in common, or one is within the other. */
function areNamesRelated(a: string, b: string): boolean {
  const [shorter = "", longer = ""] = [a, b].map(foldText).sort((x, y) => x.length - y.length);
  const starts = Array.from({ length: Math.max(1, shorter.length - 3) }, (_, index) => index);
  return starts.some((start) => longer.includes(shorter.slice(start, start + 4)));
}

/** A correction changes the name or the values. A row that changes both is about something else. */
function isAnotherFood(row: Facts, stored: Facts): boolean {
  if (!row.name || !stored.name || areNamesRelated(row.name, stored.name)) {
    return false;
  }
  const comparable = factEntries(perHundredFacts(row)).filter(
    ([field]) => /^(?:nutrition\.|ingredients\.text|allergens)/.test(field) && field in stored,
  );
  const agreeing = comparable.filter(([field, value]) =>
    agreeWithinTolerance(field, value, stored[field]),
  );
  return agreeing.length < comparable.length / 2;
}

/**
 * Returns why a record with no barcode cannot be stored: it would make a food that nobody can find,
 * or overwrite another, as when two lists under one source both count their ids from 1.
 */
export async function findFoodIdProblems(
  db: Queryable,
  records: readonly ProductRecord[],
): Promise<Map<ProductRecord, string>> {
  const keyed = records.filter(({ barcode }) => foodKeyIn(barcode.code));
  const codes = keyed.map(({ barcode }) => barcode);
  const rows = codes.length > 0 ? await productsWithBarcodes(db, codes) : [];
  const stored = new Map(
    rows.filter(({ market }) => market === EVERYWHERE).map((row) => [row.barcode, row.facts]),
  );
  const named = new Set(keyed.filter(({ facts }) => facts.name).map(({ barcode }) => barcode.code));

  const problems = new Map<ProductRecord, string>();
  for (const record of keyed) {
    const { code } = record.barcode;
    const facts = stored.get(code) ?? {};
    if (!facts.name && !named.has(code)) {
      problems.set(record, "The row has neither a barcode nor a name.");
    } else if (record.hasUncertainId && isAnotherFood(record.facts, facts)) {
      problems.set(
        record,
        `In this source the id belongs to ${quote(facts.name ?? "")}. Give another list a source of its own, or write the id as ${quote(code)} to replace that food.`,
      );
    }
  }
  return problems;
}
