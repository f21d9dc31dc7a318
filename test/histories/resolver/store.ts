// The write path's storage, in memory. Every rule is the product's own; only the SQL is replaced.
import { BUILT_IN_LEXICON, deriveProfile } from "../../../lib/food/index.ts";
import { type Observation, resolve, type ResolvedProduct } from "../../../lib/resolve/index.ts";
import type { Product } from "../../../subgraphs/catalog/index.ts";
import {
  type CatalogRow,
  emptyDraft,
  type ProductDraft,
  rowsOfDraft,
} from "../../../subgraphs/provenance/write-path/draft.ts";
import {
  type ChangeCause,
  type FieldChanges,
  fieldChangesBetween,
} from "../../../subgraphs/provenance/write-path/history-rows.ts";
import type { StoredRecord } from "../../../subgraphs/provenance/write-path/record-rows.ts";
import type { Rules } from "../../../subgraphs/provenance/write-path/rules.ts";
import { removeDuplicate } from "../../../subgraphs/provenance/write-path/variants.ts";

export interface StoredChange {
  id: number;
  productId: number;
  at: Date;
  cause: ChangeCause;
  fields: FieldChanges | null;
}

const CONFIDENCES = {
  manufacturer: 0.9,
  manual: 0.85,
  retailer: 0.8,
  open_food_facts: 0.6,
  user: 0.4,
};
const AGES = {
  ALLERGENS: [60, 75, 90],
  NUTRITION: [120, 150, 180],
  INGREDIENTS: [120, 150, 180],
  IDENTITY: [300, 350, 365],
};

const SETTINGS = {
  sources: new Map(
    Object.entries(CONFIDENCES).map(([key, baseConfidence]) => [
      key,
      { key, name: key, baseConfidence, licence: null, attribution: null, url: null },
    ]),
  ),
  policies: Object.entries(AGES).map(([fieldGroup, [warningDays, criticalDays, expiredDays]]) => ({
    country: "*",
    fieldGroup,
    warningDays,
    criticalDays,
    expiredDays,
    severity: "HIGH",
  })),
  lexicon: BUILT_IN_LEXICON,
  model: "v3.3",
  version: 0,
};

export class MemoryStore {
  rules = { ...SETTINGS, now: 0 } as Rules;
  readonly rows: Product[] = [];
  readonly changes: StoredChange[] = [];
  records: StoredRecord[] = [];
  readonly committed = new Set<ProductDraft>();
  readonly #drafts = new Map<number, ProductDraft>();
  readonly #resolved = new Map<number, ResolvedProduct>();

  get drafts() {
    return [...this.#drafts.values()];
  }

  /** The product that a row is, or was merged into. */
  draftOf(id: number | string) {
    const row = this.rows[Number(id) - 1] as Product;
    return this.#drafts.get(row.mergedIntoId ?? row.id) as ProductDraft;
  }

  resolvedOf({ productId }: ProductDraft) {
    return this.#resolved.get(productId) as ResolvedProduct;
  }

  addRow(barcode: string, market: string, mergedIntoId: number | null = null) {
    const at = new Date(this.rules.now);
    const row = {
      id: this.rows.length + 1,
      barcode,
      market,
      inStoreItem: null,
      mergedIntoId,
      facts: {},
      createdAt: at,
      updatedAt: at,
    } as Product;
    this.rows.push(row);
    if (mergedIntoId) {
      this.draftOf(mergedIntoId).duplicates.push(row);
    } else {
      this.#drafts.set(row.id, emptyDraft(row));
    }
    return row;
  }

  markMerged(duplicate: CatalogRow, kept: ProductDraft) {
    const from = this.draftOf(duplicate.id);
    const moved = from.productId === duplicate.id ? rowsOfDraft(from) : [duplicate];
    const isMoved = (id: number) => moved.some((row) => row.id === id);
    moved.forEach(({ id }) =>
      Object.assign(this.rows[id - 1] as Product, { mergedIntoId: kept.productId }),
    );
    kept.duplicates.push(...moved);
    kept.observations.push(...from.observations.filter(({ productId }) => isMoved(productId)));
    from.duplicates = from.duplicates.filter(({ id }) => !isMoved(id));
    from.observations = from.observations.filter(({ productId }) => !isMoved(productId));
    this.#drafts.delete(duplicate.id);
  }

  reopenVariant(row: Product) {
    const from = this.draftOf(row.id);
    if (row.mergedIntoId) {
      row.mergedIntoId = null;
      this.#drafts.set(row.id, { ...emptyDraft(row), observations: removeDuplicate(from, row) });
    }
    return this.draftOf(row.id);
  }

  /** A row that only led to a variant is deleted, which here means that no barcode finds it. */
  unmerge(row: Product, observations: readonly Observation[]) {
    if (row.market !== "*") {
      row.barcode = "";
      return undefined;
    }
    Object.assign(row, { mergedIntoId: null, facts: { isRetired: true } });
    const own = observations.filter(({ productId }) => productId === row.id);
    const draft = { ...emptyDraft(row), observations: own };
    this.#drafts.set(row.id, draft);
    return draft;
  }

  variantsOf({ barcode, market }: Pick<ProductDraft, "barcode" | "market">) {
    const isVariant = (draft: ProductDraft) =>
      draft.barcode === barcode && draft.market !== "*" && draft.observations.length > 0;
    return market === "*" ? this.drafts.filter(isVariant) : [];
  }

  /** Commits these drafts, and the common products whose variants have come or gone. */
  commit(drafts: readonly ProductDraft[], cause: ChangeCause) {
    const changed = new Set(drafts);
    for (const draft of this.drafts) {
      const markets = this.variantsOf(draft).map(({ market }) => market);
      if (markets.join() !== draft.variantMarkets.join()) {
        draft.variantMarkets = markets;
        changed.add(draft);
      }
    }
    changed.forEach((draft) => this.#commitOne(draft, cause));
  }

  #commitOne(draft: ProductDraft, cause: ChangeCause) {
    for (const { key, record } of draft.newRecords.splice(0)) {
      this.records.push({
        ...record,
        productId: key.productId,
        source: key.source,
        recordId: 0,
        batchId: 0,
        isUndone: false,
      });
    }
    this.committed.add(draft);
    const { product } = draft;
    const resolved = resolve(draft, this.rules, this.rules.now);
    const fields = product.profile ? fieldChangesBetween(product.facts, resolved) : null;
    if (!fields || Object.keys(fields).length > 0) {
      product.updatedAt = new Date(this.rules.now);
      this.changes.unshift({
        id: this.changes.length + 1,
        productId: product.id,
        at: product.updatedAt,
        cause,
        fields,
      });
    }
    product.facts = resolved.facts;
    product.profile = deriveProfile(resolved.facts, resolved.statements, this.rules.lexicon);
    this.#resolved.set(product.id, resolved);
  }
}
