import {
  DAY_MS,
  dayOf,
  InputError,
  type Money,
  parseCurrency,
  parseMoney,
  roundToCurrency,
  quote,
} from "../../lib/base/index.ts";
import { type Barcode, type Measure, productLabelOf, readMeasure } from "../../lib/food/index.ts";
import { jsonRows, type Transaction } from "../../lib/platform/index.ts";
import {
  type BarcodeMatch,
  findBarcodeMatches,
  chooseProduct,
  countriesWithCodes,
  isListed,
  type Product,
  productsWithIds,
} from "../catalog/index.ts";
import { refreshPricedAvailability } from "./availability.ts";
import { ensureStores, type Store, storeSlugOf, storesNamed } from "./registry.ts";

/** A price as someone reports it. */
export interface PriceReport {
  barcode: Barcode;
  store: string;
  country: string | null;
  amount: string;
  /** What `amount` buys, if not one pack. */
  per?: Measure;
  currency: string | null;
  date: string | null;
}

/** `updated` means that the source had another price for that pack, store and day. */
export type PriceOutcome =
  | { status: "created" | "updated" | "unchanged"; hasProduct: boolean }
  | InputError;

interface CheckedPrice extends Money {
  barcode: Barcode;
  productId: number | undefined;
  name: string;
  country: string;
  date: string | null;
}

interface PriceRow extends Money {
  barcode: string;
  storeId: number;
  date: string;
}

function invalidInputError(message: string): InputError {
  return new InputError("INVALID_INPUT", message);
}

function countryOf({ country, store }: PriceReport, known: readonly Store[]): string | undefined {
  const sameName = known.filter(({ slug }) => slug === storeSlugOf(store));
  return country ?? (sameName.length === 1 ? sameName[0]?.country : undefined);
}

/** Converts a price by weight or volume with the size of the catalog's pack. */
function packPriceOf(
  { amount, per }: PriceReport,
  product: Product | null,
  currency: string,
): string {
  if (!per) {
    return amount;
  }
  const pack = readMeasure(product?.facts.quantity);
  if (pack?.unit === per.unit) {
    return roundToCurrency((Number(amount) * pack.amount) / per.amount, currency);
  }
  const [small, large, measure] =
    per.unit === "GRAM" ? ["g", "kg", "weight"] : ["ml", "litre", "volume"];
  const size = per.amount === 1000 ? large : `${per.amount} ${small}`;
  const cause = product
    ? `the ${measure} of a pack of ${quote(productLabelOf(product))} is unknown`
    : "the catalog lacks the product, and so the size of its pack";
  throw invalidInputError(`The price is per ${size}, and ${cause}.`);
}

function checkPrice(
  report: PriceReport,
  country: string | undefined,
  defaultCurrency: string | null | undefined,
  matches: BarcodeMatch[],
): CheckedPrice {
  const { barcode, store: name, date } = report;
  if (!storeSlugOf(name)) {
    throw invalidInputError(`The store ${quote(name)} has no letter or digit.`);
  }
  if (!country) {
    throw invalidInputError(
      `The country of ${quote(name)} is unknown; add a country column or give --country.`,
    );
  }
  // One day ahead is allowed, because it is already tomorrow in some countries.
  if (date && date > dayOf(Date.now() + DAY_MS)) {
    throw invalidInputError(`The date ${date} is in the future.`);
  }
  const currency = parseCurrency(report.currency ?? defaultCurrency ?? "", ["currency"]);
  const product = chooseProduct(matches, country);
  const money = parseMoney(packPriceOf(report, product, currency), currency, ["price"]);
  return { barcode, productId: product?.id, name, country, date, ...money };
}

async function checkPrices(
  tx: Transaction,
  reports: readonly PriceReport[],
): Promise<(CheckedPrice | InputError)[]> {
  const known = await storesNamed(
    tx,
    reports.map(({ store }) => store),
  );
  const codes = reports.map((report) => countryOf(report, known));
  const countries = await countriesWithCodes(
    tx,
    [...new Set(codes)].filter((code) => code !== undefined),
  );
  const matchesOf = await findBarcodeMatches(
    tx,
    reports.map(({ barcode }) => barcode),
  );
  return reports.map((report, index) => {
    try {
      return checkPrice(
        report,
        codes[index],
        countries.find(({ code }) => code === codes[index])?.currency,
        matchesOf(report.barcode),
      );
    } catch (error) {
      if (error instanceof InputError) {
        return error;
      }
      throw error;
    }
  });
}

/** The source's stored prices for these barcodes, oldest first. */
function earlierPrices(tx: Transaction, source: string, barcodes: string[]): Promise<PriceRow[]> {
  return tx.$queryRaw`
    SELECT barcode, store_id AS "storeId", date::text, currency, minor_units AS "minorUnits"
    FROM stores.price WHERE barcode = ANY(${barcodes}::text[]) AND source_key = ${source}
    ORDER BY date, id`;
}

function statusOf(
  row: PriceRow,
  isDated: boolean,
  earlier: readonly PriceRow[],
): "created" | "updated" | "unchanged" {
  const sameDay = earlier.filter(({ date }) => date === row.date);
  // Without a date, repeating the latest price says nothing new.
  const comparable = isDated ? sameDay : [...sameDay, ...earlier.slice(-1)];
  if (comparable.some(({ minorUnits }) => minorUnits === row.minorUnits)) {
    return "unchanged";
  }
  return sameDay.length > 0 ? "updated" : "created";
}

/**
 * Saves prices; the caller must hold the catalog lock. A price for an unknown barcode is kept until
 * the product is added.
 */
export async function savePrices(
  tx: Transaction,
  reports: readonly PriceReport[],
  { source, importId }: { source: string; importId?: number },
): Promise<PriceOutcome[]> {
  const checked = await checkPrices(tx, reports);
  const valid = checked.filter((each): each is CheckedPrice => !(each instanceof InputError));
  const storeIdOf = await ensureStores(tx, valid);
  const keyOf = ({ barcode, storeId, currency }: PriceRow): string =>
    `${barcode} ${storeId} ${currency}`;
  const storedPrices = Map.groupBy(
    await earlierPrices(
      tx,
      source,
      valid.map(({ barcode }) => barcode.code),
    ),
    keyOf,
  );

  const added: (PriceRow & { productId: number | undefined })[] = [];
  const outcomes = checked.map((price): PriceOutcome => {
    if (price instanceof InputError) {
      return price;
    }
    const { minorUnits, currency, productId } = price;
    const date = price.date ?? dayOf(Date.now());
    const row = {
      barcode: price.barcode.code,
      storeId: storeIdOf(price),
      date,
      minorUnits,
      currency,
    };
    const earlier = storedPrices.get(keyOf(row)) ?? [];
    const status = statusOf(row, price.date !== null, earlier);
    if (status !== "unchanged") {
      storedPrices.set(keyOf(row), [...earlier, row]);
      added.push({ ...row, productId });
    }
    return { status, hasProduct: productId !== undefined };
  });

  await tx.$executeRaw`
    INSERT INTO stores.price (barcode, product_id, store_id, date, currency, minor_units, source_key, import_id)
    SELECT r.*, ${source}, ${importId ?? null}::int FROM jsonb_to_recordset(${jsonRows(added)})
      AS r(barcode text, "productId" int, "storeId" int, date date, currency text, "minorUnits" int)`;
  await refreshPricedAvailability(
    tx,
    added.flatMap(({ productId }) => productId ?? []),
  );
  return outcomes;
}

/** Deletes prices and returns their number. The caller must hold the catalog lock. */
export async function deletePrices(tx: Transaction, ids: readonly number[]): Promise<number> {
  const deleted = await tx.$queryRaw<{ productId: number | null }[]>`
    DELETE FROM stores.price WHERE id = ANY(${ids}::int[]) RETURNING product_id AS "productId"`;
  const products = await productsWithIds(
    tx,
    deleted.flatMap(({ productId }) => productId ?? []),
  );
  await refreshPricedAvailability(
    tx,
    products.filter(isListed).map(({ id }) => id),
  );
  return deleted.length;
}

/** Deletes up to `limit` of an import's prices, and returns their number. */
export async function deletePricesOfImport(
  tx: Transaction,
  importId: number,
  limit: number,
): Promise<number> {
  const prices = await tx.price.findMany({
    where: { importId },
    select: { id: true },
    take: limit,
  });
  const ids = prices.map(({ id }) => id);
  return ids.length > 0 ? deletePrices(tx, ids) : 0;
}
