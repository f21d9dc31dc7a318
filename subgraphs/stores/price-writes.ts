import {
  DAY_MS,
  dayOf,
  InputError,
  type Money,
  parseCurrency,
  parseMoney,
  quote,
} from "../../lib/base/index.ts";
import type { Barcode } from "../../lib/food/index.ts";
import { jsonRows, type Transaction } from "../../lib/platform/index.ts";
import {
  candidatesFor,
  chooseCandidate,
  countriesWithCodes,
  isListed,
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
  currency: string | null;
  date: string | null;
}

/** `updated` means that the source had another price for that pack, store and day. */
export type PriceOutcome =
  | { status: "created" | "updated" | "unchanged"; hasProduct: boolean }
  | InputError;

interface CheckedPrice extends Money {
  barcode: Barcode;
  name: string;
  country: string;
  date: string | null;
}

interface PriceRow extends Money {
  barcode: string;
  storeId: number;
  date: string;
}

function invalid(message: string): InputError {
  return new InputError("INVALID_INPUT", message);
}

function countryOf({ country, store }: PriceReport, known: readonly Store[]): string | undefined {
  const namesakes = known.filter(({ slug }) => slug === storeSlugOf(store));
  return country ?? (namesakes.length === 1 ? namesakes[0]?.country : undefined);
}

function check(
  report: PriceReport,
  country: string | undefined,
  usualCurrency: string | null | undefined,
): CheckedPrice {
  const { barcode, store: name, date } = report;
  if (!storeSlugOf(name)) {
    throw invalid(`The store ${quote(name)} has no letter or digit.`);
  }
  if (!country) {
    throw invalid(
      `The country of ${quote(name)} is unknown; add a country column or give --country.`,
    );
  }
  // A day's grace, as it is already tomorrow in some countries.
  if (date && date > dayOf(Date.now() + DAY_MS)) {
    throw invalid(`The date ${date} is in the future.`);
  }
  const currency = parseCurrency(report.currency ?? usualCurrency ?? "", ["currency"]);
  return { barcode, name, country, date, ...parseMoney(report.amount, currency, ["price"]) };
}

async function checkAll(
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
  return reports.map((report, index) => {
    try {
      return check(
        report,
        codes[index],
        countries.find(({ code }) => code === codes[index])?.currency,
      );
    } catch (error) {
      if (error instanceof InputError) {
        return error;
      }
      throw error;
    }
  });
}

/** What the source has on record for these barcodes, oldest first. */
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
  const repeated = isDated ? sameDay : [...sameDay, ...earlier.slice(-1)];
  if (repeated.some(({ minorUnits }) => minorUnits === row.minorUnits)) {
    return "unchanged";
  }
  return sameDay.length > 0 ? "updated" : "created";
}

/** Call it in the writers' turn. A price for an unknown barcode is kept until the product arrives. */
export async function savePrices(
  tx: Transaction,
  reports: readonly PriceReport[],
  { source, importId }: { source: string; importId?: number },
): Promise<PriceOutcome[]> {
  const checked = await checkAll(tx, reports);
  const valid = checked.filter((each): each is CheckedPrice => !(each instanceof InputError));
  const storeIdOf = await ensureStores(tx, valid);
  const candidatesOf = await candidatesFor(
    tx,
    valid.map(({ barcode }) => barcode),
  );
  const keyOf = ({ barcode, storeId, currency }: PriceRow): string =>
    `${barcode} ${storeId} ${currency}`;
  const onRecord = Map.groupBy(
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
    const { minorUnits, currency } = price;
    const date = price.date ?? dayOf(Date.now());
    const row = {
      barcode: price.barcode.code,
      storeId: storeIdOf(price),
      date,
      minorUnits,
      currency,
    };
    const productId = chooseCandidate(candidatesOf(price.barcode), price.country)?.id;
    const earlier = onRecord.get(keyOf(row)) ?? [];
    const status = statusOf(row, price.date !== null, earlier);
    if (status !== "unchanged") {
      onRecord.set(keyOf(row), [...earlier, row]);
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

/** Call it in the writers' turn. Gives how many there were. */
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

/** Deletes up to `most` of an import's prices, and gives how many that was. */
export async function deletePricesOfImport(
  tx: Transaction,
  importId: number,
  most: number,
): Promise<number> {
  const prices = await tx.price.findMany({ where: { importId }, select: { id: true }, take: most });
  return prices.length > 0
    ? deletePrices(
        tx,
        prices.map(({ id }) => id),
      )
    : 0;
}
