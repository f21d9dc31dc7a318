import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import {
  type AppliedRecord,
  marketsReachedBy,
  type SourceRecord,
  withoutStores,
} from "../../../lib/resolve/index.ts";
import {
  isActiveVariant,
  type Product,
  productsWithBarcodes,
  productsWithIds,
  searchKeyOf,
} from "../../catalog/index.ts";
import {
  addProductDrafts,
  addRecord,
  type CatalogRow,
  openKeptDrafts,
  type ProductDraft,
  rowsOfDraft,
} from "../write-path/draft.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import { copyRecordsToVariant } from "../write-path/variants.ts";
import type { ProductRecord } from "./validate-rows.ts";

/** A row of the catalog that a record is filed under, and the product that the row is or leads to. */
export interface RecordTarget {
  row: CatalogRow;
  draft: ProductDraft;
}

interface MatchedRecords {
  /** For each record: one target, or one for each variant that it reaches. */
  targets: RecordTarget[][];
  /** The targets' products, and the common products of the variants among them. */
  drafts: ProductDraft[];
}

/** An existing row, or one that this batch will add. */
interface Candidate extends Pick<Product, "barcode" | "market" | "inStoreItem" | "facts"> {
  stored?: Product;
  /** False for a variant that has no source, until a record asks for it by name. */
  takesRecords: boolean;
}

type RecordAddress = Pick<ProductRecord, "barcode" | "facts" | "market">;

/** Shops reuse item numbers, so another price is the same product only under the same name. */
function matchInStoreItem({ facts }: RecordAddress, sameItem: Candidate[]): Candidate | undefined {
  const name = facts.name && searchKeyOf(facts.name);
  const sameName = sameItem.filter(
    (each) =>
      each.market === EVERYWHERE &&
      (!name || !each.facts.name || searchKeyOf(each.facts.name) === name),
  );
  return sameName.length === 1 || name ? sameName[0] : undefined;
}

/**
 * Returns the rows that each record is filed under. Those that the catalog lacks have no `stored`.
 * `existing` has the rows with the records' barcodes, and those that their variants were merged into.
 */
export function matchCandidates(
  records: readonly RecordAddress[],
  existing: readonly Product[],
): Candidate[][] {
  const byId = new Map(existing.map((row) => [row.id, row]));
  const candidates = [...byId.values()].map((stored) => {
    const kept = byId.get(stored.mergedIntoId ?? stored.id) ?? stored;
    return { ...stored, stored, takesRecords: kept.market === EVERYWHERE || isActiveVariant(kept) };
  });
  const byCode = Map.groupBy<string, Candidate>(candidates, ({ barcode }) => barcode);
  const byItem = Map.groupBy<string | null, Candidate>(
    candidates,
    ({ inStoreItem }) => inStoreItem,
  );

  function findOrAdd(
    barcode: string,
    market: string,
    { barcode: { inStoreItem }, facts }: RecordAddress,
  ): Candidate {
    const sameCode = byCode.get(barcode) ?? [];
    const found = sameCode.find((each) => each.market === market);
    if (found) {
      return found;
    }
    const added = { barcode, market, inStoreItem, facts, takesRecords: true };
    byCode.set(barcode, [...sameCode, added]);
    if (inStoreItem) {
      byItem.set(inStoreItem, [...(byItem.get(inStoreItem) ?? []), added]);
    }
    return added;
  }

  // Variants first, so that the batch's earlier rows reach them too.
  for (const record of records) {
    if (record.market) {
      findOrAdd(record.barcode.code, record.market, record).takesRecords = true;
    }
  }
  return records.map((record) => {
    const { code, inStoreItem } = record.barcode;
    const sameItem =
      inStoreItem && !record.market && !byCode.has(code) ? byItem.get(inStoreItem) : undefined;
    const barcode = matchInStoreItem(record, sameItem ?? [])?.barcode ?? code;
    const variants = (byCode.get(barcode) ?? []).filter(
      (each) => each.market !== EVERYWHERE && each.takesRecords,
    );
    const markets = record.market
      ? [record.market]
      : marketsReachedBy(
          record,
          variants.map(({ market }) => market),
        );
    return markets.map((market) => findOrAdd(barcode, market, record));
  });
}

/** Opens a draft of each record's products, and adds the products that are new. */
export async function matchRecords(
  tx: Transaction,
  records: readonly RecordAddress[],
): Promise<MatchedRecords> {
  const existing = await productsWithBarcodes(
    tx,
    records.map(({ barcode }) => barcode),
  );
  const keptIds = existing.flatMap(({ market, mergedIntoId }) =>
    market !== EVERYWHERE && mergedIntoId ? mergedIntoId : [],
  );
  const kept = keptIds.length > 0 ? await productsWithIds(tx, keptIds) : [];
  const matches = matchCandidates(records, [...existing, ...kept]);
  const candidates = [...new Set(matches.flat())];

  const variantBarcodes = new Set(
    candidates.filter(({ market }) => market !== EVERYWHERE).map(({ barcode }) => barcode),
  );
  const commonRows = existing.filter(
    ({ barcode, market }) => market === EVERYWHERE && variantBarcodes.has(barcode),
  );
  const drafts = await openKeptDrafts(tx, [
    ...candidates.flatMap(({ stored }) => stored ?? []),
    ...commonRows,
  ]);
  for (const [market, group] of Map.groupBy(
    candidates.filter(({ stored }) => !stored),
    (each) => each.market,
  )) {
    const barcodes = group.map(({ barcode }) => readStoredCode(barcode));
    drafts.push(...(await addProductDrafts(tx, barcodes, market)));
  }

  const addressOf = ({ barcode, market }: Pick<CatalogRow, "barcode" | "market">): string =>
    `${barcode} ${market}`;
  const targetsByAddress = new Map(
    drafts.flatMap((draft) =>
      rowsOfDraft(draft).map((row) => [addressOf(row), { row, draft }] as const),
    ),
  );
  // A variant that a file brings starts with what has been said of its country already.
  for (const variant of drafts.filter(
    ({ market, observations }) => market !== EVERYWHERE && observations.length === 0,
  )) {
    const common = targetsByAddress.get(
      addressOf({ barcode: variant.barcode, market: EVERYWHERE }),
    )?.draft;
    if (common) {
      await copyRecordsToVariant(
        tx,
        common,
        variant,
        ({ facts }) => facts.countries?.includes(variant.market) ?? false,
      );
    }
  }
  const targets = matches.map((rows) =>
    rows.map((row) => targetsByAddress.get(addressOf(row)) as RecordTarget),
  );
  return { targets, drafts };
}

/** Files a record under one of its targets. */
export function addRecordTo(
  { row, draft }: RecordTarget,
  source: string,
  record: SourceRecord,
): AppliedRecord {
  const namesOtherCountries =
    row.market !== EVERYWHERE && (record.facts.countries?.length ?? 0) > 1;
  return addRecord(
    draft,
    observationKeyOf(row, source),
    namesOtherCountries ? withoutStores(record) : record,
  );
}
