import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Transaction } from "../../../lib/platform/index.ts";
import {
  searchKeyOf,
  type Product,
  productsWithBarcodes,
  productsWithIds,
} from "../../catalog/index.ts";
import { addDossiers, type ProductDraft, openDrafts } from "../writing/dossier.ts";
import type { ProductRecord } from "./vetting.ts";

/** Where a record is filed: in a dossier, under the product or a duplicate that was merged into it. */
export interface Address {
  dossier: ProductDraft;
  productId: number;
}

/** A product, or the first record of one that this batch will add. */
interface Known extends Pick<Product, "barcode" | "market" | "inStoreItem" | "facts"> {
  id?: number;
  mergedIntoId?: number | null;
}

/** A record is about a country's variant when it names that country and no other. */
function ownerOf(
  { barcode, facts, market: named }: ProductRecord,
  sameCode: Known[],
  sameItem: Known[],
): Known | undefined {
  if (named) {
    return sameCode.find((each) => each.market === named);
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
  const namesakes = sameItem.filter(
    (each) => !name || !each.facts.name || searchKeyOf(each.facts.name) === name,
  );
  return namesakes.length === 1 || name ? namesakes[0] : undefined;
}

/** Opens the dossier of each record's product, and adds the products that are new. */
export async function addressRecords(
  tx: Transaction,
  records: readonly ProductRecord[],
): Promise<Address[]> {
  const existing = await productsWithBarcodes(
    tx,
    records.map(({ barcode }) => barcode),
  );
  const byCode = Map.groupBy<string, Known>(existing, ({ barcode }) => barcode);
  const byItem = Map.groupBy<string | null, Known>(existing, ({ inStoreItem }) => inStoreItem);

  const fresh = new Map<Known, ProductRecord>();
  const owners = records.map((record) => {
    const { code, inStoreItem } = record.barcode;
    const sameItem = (inStoreItem && byItem.get(inStoreItem)) || [];
    const owner = ownerOf(record, byCode.get(code) ?? [], sameItem);
    if (owner) {
      return owner;
    }
    const { market = EVERYWHERE, facts } = record;
    const added: Known = { barcode: code, market, inStoreItem, facts };
    fresh.set(added, record);
    byCode.set(code, [...(byCode.get(code) ?? []), added]);
    byItem.set(inStoreItem, [...sameItem, added]);
    return added;
  });

  const keptIds = new Set(owners.flatMap(({ id, mergedIntoId }) => mergedIntoId ?? id ?? []));
  const atHand = existing.filter(({ id }) => keptIds.delete(id));
  const kept =
    keptIds.size > 0 ? [...atHand, ...(await productsWithIds(tx, [...keptIds]))] : atHand;
  const opened = new Map(
    (await openDrafts(tx, kept)).map((dossier) => [dossier.productId, dossier]),
  );
  const added = new Map<string, ProductDraft>();
  for (const [market, group] of Map.groupBy(fresh, ([known]) => known.market)) {
    const barcodes = group.map(([, { barcode }]) => barcode);
    for (const dossier of await addDossiers(tx, barcodes, market)) {
      added.set(`${dossier.product.barcode} ${market}`, dossier);
    }
  }

  return owners.map(({ id, mergedIntoId, barcode, market }) => {
    const dossier = id ? opened.get(mergedIntoId ?? id) : added.get(`${barcode} ${market}`);
    if (!dossier) {
      throw new Error(`The product ${barcode} has no dossier.`);
    }
    return { dossier, productId: id ?? dossier.productId };
  });
}
