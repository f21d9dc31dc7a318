// Which rows a barcode leads to, and how splits and merges change that.
import { type Facts as ResolverFacts, readBarcode } from "../../../lib/food/index.ts";
import {
  isAboutCountry,
  isSameArrival,
  mergedDecisions,
  mergeTargetsOf,
  type SourceRecord,
  withoutStores,
} from "../../../lib/resolve/index.ts";
import { chooseProduct, type Product } from "../../../subgraphs/catalog/index.ts";
import { matchCandidates } from "../../../subgraphs/provenance/imports/match-records.ts";
import {
  addRecord,
  type ProductDraft,
  rowsOfDraft,
} from "../../../subgraphs/provenance/write-path/draft.ts";
import { observationKeyOf } from "../../../subgraphs/provenance/write-path/observation-rows.ts";
import { MemoryStore } from "./store.ts";

export function findProduct(store: MemoryStore, barcode: string, country: string | null) {
  const matches = store.rows
    .filter((row) => row.barcode === barcode)
    .map(({ id, market }) => ({
      code: barcode,
      item: null,
      matchedMarket: market,
      product: store.draftOf(id).product as Product,
    }));
  return chooseProduct(matches, country);
}

export function targetsOf(store: MemoryStore, barcode: string, facts: ResolverFacts) {
  const [candidates = []] = matchCandidates([{ barcode: readBarcode(barcode), facts }], store.rows);
  return candidates.map(({ stored, market }) => {
    const row = stored ?? store.addRow(barcode, market);
    return { row, draft: store.draftOf(row.id) };
  });
}

export function copyToVariant(
  store: MemoryStore,
  from: ProductDraft,
  variant: ProductDraft,
  isWanted: (record: SourceRecord) => boolean,
) {
  for (const row of rowsOfDraft(from).filter(({ market }) => market === "*")) {
    const existing = store.rows.find(
      ({ barcode, market }) => barcode === row.barcode && market === variant.market,
    );
    if (existing && existing !== variant.product) {
      if (existing.mergedIntoId !== from.productId) {
        continue;
      }
      store.markMerged(existing, variant);
    }
    const target = existing ?? store.addRow(row.barcode, variant.market, variant.productId);
    const held = store.records.filter(({ productId }) => productId === target.id);
    const copies = store.records
      .filter((each) => each.productId === row.id && isWanted(each))
      .filter((each) => !held.some((other) => isSameArrival(each, other)));
    for (const record of copies) {
      addRecord(variant, observationKeyOf(target, record.source), withoutStores(record));
    }
  }
}

export function mergeDuplicate(store: MemoryStore, duplicate: ProductDraft, target: ProductDraft) {
  const { kept, reached } = mergeTargetsOf(duplicate, target, store.variantsOf(target));
  for (const product of [...reached, kept]) {
    product.decisions = mergedDecisions(product, duplicate, store.rules);
  }
  reached.forEach((variant) =>
    copyToVariant(store, duplicate, variant, (record) => isAboutCountry(record, variant.market)),
  );
  store.markMerged(duplicate.product, kept);
  store.commit([...reached, kept], "MERGE");
}
