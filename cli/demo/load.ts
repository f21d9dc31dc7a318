import { DAY_MS, dayOf } from "../../lib/base/index.ts";
import { readBarcode } from "../../lib/food/index.ts";
import { audit, listAuditEntries, OPERATOR, type Queryable } from "../../lib/platform/index.ts";
import {
  addDemoScans,
  type DemoScan,
  isCatalogEmpty,
  type Product,
  productsWithIds,
} from "../../subgraphs/catalog/index.ts";
import type { Services } from "../../subgraphs/contracts/index.ts";
import {
  setConflictScanCount,
  storeSubmission,
  triage,
  withWriter,
  type Writer,
  writeRecords,
} from "../../subgraphs/provenance/index.ts";
import { savePrices } from "../../subgraphs/stores/index.ts";
import { disagreementsWith } from "./disagreements.ts";
import { type DemoProduct, demoProducts } from "./products/index.ts";
import { demoSubmissions, unusedBarcode } from "./submissions.ts";

export const DEMO_SOURCES = ["demo", "demo_retailer"] as const;

/**
 * Products take these ages in turn. Most are fresh, and some pass each age limit of the policies.
 */
const RECORD_AGES_DAYS = [3, 9, 16, 24, 5, 31, 12, 68, 20, 7, 82, 14, 27, 200, 2];
const SCAN_DAYS = 30;
const SCAN_COUNT = 900;

async function loadProducts(writer: Writer, products: readonly DemoProduct[]): Promise<Product[]> {
  const records = products.map(({ barcode, facts }, index) => ({
    barcode: readBarcode(barcode),
    facts,
    observedAt: new Date(
      writer.rules.now - (RECORD_AGES_DAYS[index % RECORD_AGES_DAYS.length] ?? 0) * DAY_MS,
    ),
  }));
  const [labels, retailer] = DEMO_SOURCES;
  const outcomes = await writeRecords(writer, records, {
    cause: "IMPORT",
    actor: OPERATOR,
    sourceKey: labels,
  });
  await writeRecords(writer, disagreementsWith(records), {
    cause: "IMPORT",
    actor: OPERATOR,
    sourceKey: retailer,
  });
  const loaded = await productsWithIds(
    writer.tx,
    outcomes.map(({ productId }) => productId),
  );
  return loaded.sort((a, b) => a.id - b.id);
}

async function loadPrices({ tx, rules }: Writer, products: readonly DemoProduct[]): Promise<void> {
  const reports = products.flatMap(({ barcode, prices }) =>
    prices.map((price, index) => ({
      ...price,
      barcode: readBarcode(barcode),
      currency: null,
      date: dayOf(rules.now - (index + 1) * DAY_MS),
    })),
  );
  await savePrices(tx, reports, { source: "demo" });
}

/**
 * Invents a month of scans. A few products are far more popular than the rest, and one scan in nine
 * finds no product.
 */
function inventScans(products: readonly Product[], now: number): DemoScan[] {
  return Array.from({ length: SCAN_COUNT }, (_, serial) => {
    // Multiples of the golden ratio spread evenly, with no visible pattern.
    const draw = (serial * 0.618_034) % 1;
    const share = serial / SCAN_COUNT;
    const age = Math.max(0, 1 - share ** 0.8 + Math.sin(share * 27) / 90) * SCAN_DAYS * DAY_MS;
    const product =
      serial % 9 === 4
        ? undefined
        : products[(Math.floor(draw ** 3 * products.length) * 37) % products.length];
    const barcode = product
      ? readBarcode(product.barcode)
      : unusedBarcode(Math.floor(draw ** 2 * 10));
    return {
      barcode,
      country: product?.facts.countries?.at(-1) ?? "PL",
      product,
      at: new Date(now - age),
    };
  }).sort((a, b) => a.at.getTime() - b.at.getTime());
}

async function shouldLoadDemo(db: Queryable): Promise<boolean> {
  const loads = await listAuditEntries(db, { action: "demoLoad", first: 1 });
  return loads.nodes.length === 0 && (await isCatalogEmpty(db));
}

/** Loads the demo in one transaction, if the catalog is empty and has never had it. */
export async function loadDemo(services: Services): Promise<boolean> {
  if (!(await shouldLoadDemo(services.db))) {
    return false;
  }
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    if (!(await shouldLoadDemo(tx))) {
      return false;
    }
    const invented = demoProducts();
    // Prices are loaded first, as they say which country each store is in.
    await loadPrices(writer, invented);
    const products = await loadProducts(writer, invented);
    const scans = inventScans(products, rules.now);
    await addDemoScans(tx, scans);
    for (const [productId, productScans] of Map.groupBy(scans, ({ product }) => product?.id ?? 0)) {
      await setConflictScanCount(tx, productId, productScans.length);
    }
    for (const draft of demoSubmissions(products)) {
      const { name, brand } = draft.facts;
      const triageResult = triage({
        accountAgeMs: Infinity,
        submissionsInLastHour: 0,
        hasPhoto: false,
        name,
        brand,
        trust: 50,
        rejectionCount: 0,
      });
      await storeSubmission(writer, null, draft, triageResult);
    }
    await audit(tx, OPERATOR, "demoLoad", ["demo", "demo"], {
      after: { products: products.length },
    });
    return true;
  });
}
