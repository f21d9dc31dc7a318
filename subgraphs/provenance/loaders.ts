import DataLoader from "dataloader";
import {
  createRowCache,
  listLoader,
  type Loader,
  loadOnce,
  rowLoader,
} from "../../lib/platform/index.ts";
import { derivedValuesOf, type ReadinessPolicy, type Source } from "../../lib/resolve/index.ts";
import {
  countriesWithCodes,
  type Country,
  createViewerContext,
  type Product,
  productLoader,
  productsWithBarcodes,
  type ViewerContext,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { isFlagOn } from "../flags/index.ts";
import { scoreSheetsOf } from "../scoring/index.ts";
import type { Timeline } from "./history/timeline.ts";
import { type Lookup, lookupsOf } from "./lookups/lookups.ts";
import { type Photo, photosOf } from "./photos/photos.ts";
import { listReadinessPolicies } from "./policies/readiness-policies.ts";
import { loadProductStates } from "./product-provenance/product-state.ts";
import { type Submitter, submittersWithIds } from "./submissions/submitters.ts";
import {
  type Conflict,
  conflictsOfProducts,
  conflictsWithIds,
} from "./write-path/conflict-rows.ts";
import type { ProductState } from "./write-path/draft.ts";
import { type Change, changesOfProducts, changesWithIds } from "./write-path/history-rows.ts";
import { type Resolution, resolutionsOf } from "./write-path/resolution-rows.ts";
import { loadRules, type Rules } from "./write-path/rules.ts";

interface Loaders extends ViewerContext {
  rules: () => Promise<Rules>;
  source: (key: string) => Promise<Source>;
  readinessPolicies: () => Promise<ReadinessPolicy[]>;
  showsBadges: () => Promise<boolean>;
  market: Loader<string, Country>;
  product: Loader<number, Product | null>;
  productsWithBarcode: Loader<string, Product[]>;
  resolution: Loader<number, Resolution | null>;
  productState: Loader<number, ProductState>;
  timeline: (productId: number) => Promise<Timeline>;
  change: Loader<number, Change | null>;
  conflict: Loader<number, Conflict | null>;
  /** Keyed by product id. */
  conflicts: Loader<number, Conflict[]>;
  /** Keyed by submission id. */
  photos: Loader<number, Photo[]>;
  submitter: Loader<string, Submitter | null>;
  /** Keyed by barcode. */
  lookup: Loader<string, Lookup | null>;
  /** Pending submissions of new products, keyed by `itemKeyOf`. */
  pendingSubmissions: Loader<string, { id: number; country: string | null }[]>;
}

export type Context = SubgraphContext<Loaders>;

const rulesCache = createRowCache<string, Rules>("reference", 1);

const byId = ({ id }: { id: number }): number => id;
const byProduct = ({ productId }: { productId: number }): number => productId;

export function createLoaders(scope: RequestScope): Loaders {
  const { db, settings } = scope;
  const rules = loadOnce(async () => {
    const cached = await rulesCache.load(scope, settings.UNHEALTHINESS_MODEL, () =>
      loadRules(db, settings),
    );
    return { ...cached, now: Date.now() };
  });
  const product = productLoader(scope);
  const scoreSheet = rowLoader((ids: number[]) => scoreSheetsOf(db, ids), byProduct);
  const changes = listLoader((ids: number[]) => changesOfProducts(db, ids), byProduct);

  return {
    ...createViewerContext(scope),
    rules,
    async source(key) {
      const source = (await rules()).sources.get(key);
      if (!source) {
        throw new Error(`The source ${key} is on record, and not among the sources.`);
      }
      return source;
    },
    readinessPolicies: loadOnce(() => listReadinessPolicies(db)),
    showsBadges: loadOnce(() => isFlagOn(scope, "data_provenance_ui")),
    market: new DataLoader((codes) => countriesWithCodes(db, codes)),
    product,
    productsWithBarcode: listLoader(
      (codes) =>
        productsWithBarcodes(
          db,
          codes.map((code) => ({ code, inStoreItem: null })),
        ),
      ({ barcode }) => barcode,
    ),
    resolution: rowLoader((ids) => resolutionsOf(db, ids), byProduct),
    productState: new DataLoader(async (ids) => loadProductStates(db, product, await rules(), ids)),
    async timeline(id) {
      const [served, scores, entries] = await Promise.all([
        product.load(id),
        scoreSheet.load(id),
        changes.load(id),
      ]);
      return {
        facts: served?.facts ?? {},
        derivedValues: served && scores ? derivedValuesOf(served.profile, scores) : {},
        changes: entries,
      };
    },
    change: rowLoader((ids) => changesWithIds(db, ids), byId),
    conflict: rowLoader((ids) => conflictsWithIds(db, ids), byId),
    conflicts: listLoader((ids) => conflictsOfProducts(db, ids), byProduct),
    photos: listLoader(
      (ids) => photosOf(db, ids),
      (photo) => photo.submissionId ?? 0,
    ),
    submitter: rowLoader(
      (ids) => submittersWithIds(db, ids),
      (submitter) => submitter.userId,
    ),
    lookup: rowLoader(
      (barcodes) => lookupsOf(db, barcodes),
      (lookup) => lookup.barcode,
    ),
    pendingSubmissions: listLoader(
      (keys) =>
        db.submission.findMany({
          where: { itemKey: { in: keys }, status: "PENDING", kind: "NEW_PRODUCT" },
          select: { id: true, itemKey: true, country: true },
          orderBy: { id: "asc" },
        }),
      (submission) => submission.itemKey,
    ),
  };
}
