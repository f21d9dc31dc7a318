import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import {
  type Product,
  productsWithBarcodes,
  productsWithIds,
  searchKeyOf,
} from "../../catalog/index.ts";
import { addProductDrafts, openDrafts, type ProductDraft } from "../write-path/draft.ts";
import type { ProductRecord } from "./validate-rows.ts";

/** The product that a record is about. */
interface RecordTarget {
  draft: ProductDraft;
  /** The draft's product, or a duplicate that was merged into it. */
  productId: number;
}

/** An existing product, or one that this batch will add. */
interface Candidate extends Pick<Product, "barcode" | "market" | "inStoreItem" | "facts"> {
  id?: number;
  mergedIntoId?: number | null;
}

/** A record is about a country's variant when it names that country and no other. */
function matchProduct(
  { barcode, facts, market: variantMarket }: ProductRecord,
  sameCode: Candidate[],
  sameItem: Candidate[],
): Candidate | undefined {
  if (variantMarket) {
    return sameCode.find((each) => each.market === variantMarket);
  }
  const market = facts.countries?.length === 1 ? facts.countries[0] : undefined;
  const exact =
    sameCode.find((each) => each.market === market) ??
    sameCode.find((each) => each.market === EVERYWHERE);
  if (exact || barcode.inStoreItem === null) {
    return exact;
  }
  // Shops reuse item numbers, so another price is the same product only under the same name.
  const name = facts.name && searchKeyOf(facts.name);
  const sameName = sameItem.filter(
    (each) => !name || !each.facts.name || searchKeyOf(each.facts.name) === name,
  );
  return sameName.length === 1 || name ? sameName[0] : undefined;
}

/** Opens a draft of each record's product, and adds the products that are new. */
export async function matchRecords(
  tx: Transaction,
  records: readonly ProductRecord[],
): Promise<RecordTarget[]> {
  const existing = await productsWithBarcodes(
    tx,
    records.map(({ barcode }) => barcode),
  );
  const byCode = Map.groupBy<string, Candidate>(existing, ({ barcode }) => barcode);
  const byItem = Map.groupBy<string | null, Candidate>(existing, ({ inStoreItem }) => inStoreItem);

  const newProducts = new Map<Candidate, ProductRecord>();
  const matches = records.map((record) => {
    const { code, inStoreItem } = record.barcode;
    const sameItem = (inStoreItem && byItem.get(inStoreItem)) || [];
    const match = matchProduct(record, byCode.get(code) ?? [], sameItem);
    if (match) {
      return match;
    }
    const { market = EVERYWHERE, facts } = record;
    const added: Candidate = { barcode: code, market, inStoreItem, facts };
    newProducts.set(added, record);
    byCode.set(code, [...(byCode.get(code) ?? []), added]);
    byItem.set(inStoreItem, [...sameItem, added]);
    return added;
  });

  const keptIds = new Set(matches.flatMap(({ id, mergedIntoId }) => mergedIntoId ?? id ?? []));
  const kept = existing.filter(({ id }) => keptIds.has(id));
  const missingIds = keptIds.difference(new Set(kept.map(({ id }) => id)));
  if (missingIds.size > 0) {
    kept.push(...(await productsWithIds(tx, [...missingIds])));
  }
  const opened = new Map((await openDrafts(tx, kept)).map((draft) => [draft.productId, draft]));
  const added = new Map<string, ProductDraft>();
  for (const [market, group] of Map.groupBy(newProducts, ([candidate]) => candidate.market)) {
    const barcodes = group.map(([, { barcode }]) => barcode);
    for (const draft of await addProductDrafts(tx, barcodes, market)) {
      added.set(`${draft.product.barcode} ${market}`, draft);
    }
  }

  return matches.map(({ id, mergedIntoId, barcode, market }) => {
    const draft = id ? opened.get(mergedIntoId ?? id) : added.get(`${barcode} ${market}`);
    if (!draft) {
      throw new Error(`The product ${barcode} has no draft.`);
    }
    return { draft, productId: id ?? draft.productId };
  });
}
