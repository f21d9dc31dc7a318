import {
  countryCode,
  numberOf,
  quote,
  roundToCurrency,
  UserFacingError,
} from "../../../base/index.ts";
import type { PriceRow } from "../../rows.ts";
import { barcodeOf } from "../../values/barcodes.ts";
import { dateCandidatesOf } from "../../values/dates.ts";
import { currenciesOf, priceOf } from "../../values/money.ts";
import { booleanOf, describeValue, type JsonObject, objectOf, textOf } from "../../values/text.ts";

export function isOpenPrice(record: JsonObject): boolean {
  const distinctiveKeys = [
    "location_id",
    "location_osm_id",
    "proof_id",
    "price_is_discounted",
    "category_tag",
  ];
  const hasDistinctiveKey =
    distinctiveKeys.some((key) => key in record) || "osm_name" in objectOf(record["location"]);
  return "price" in record && hasDistinctiveKey;
}

/** What is read of a location. */
export const LOCATION_FIELDS = [
  "osm_brand",
  "osm_name",
  "osm_display_name",
  "osm_address_country_code",
  "website_url",
] as const;

/** The API nests the location, and the Parquet export flattens it. */
function locationField(
  record: JsonObject,
  field: (typeof LOCATION_FIELDS)[number],
): string | undefined {
  return textOf(objectOf(record["location"])[field] ?? record[`location_${field}`]);
}

/** The chain, or else the shop's own name, or else the host of a web shop. */
function storeOf(record: JsonObject): string {
  const website = URL.parse(locationField(record, "website_url") ?? "");
  const store =
    locationField(record, "osm_brand") ??
    locationField(record, "osm_name") ??
    textOf(locationField(record, "osm_display_name")?.split(",")[0]) ??
    textOf(website?.hostname.replace(/^www\./, ""));
  if (store === undefined) {
    throw new UserFacingError(
      "The price names no shop. Use an export that includes each price's location.",
    );
  }
  return store;
}

function requirePackPrice(record: JsonObject): void {
  const category = textOf(record["category_tag"]);
  if (textOf(record["product_code"]) === undefined && category !== undefined) {
    throw new UserFacingError(
      `The price is for the category ${quote(category)}, which has no barcode.`,
    );
  }
  const per = textOf(record["price_per"])?.toLowerCase() ?? "unit";
  if (per !== "unit") {
    throw new UserFacingError(`The price is per ${quote(per)}, and only prices of packs are kept.`);
  }
}

function dayOf(value: unknown): string {
  const { dmy, mdy } = dateCandidatesOf(value);
  const date = dmy ?? mdy;
  if (!date || (mdy && mdy.day !== date.day)) {
    throw new UserFacingError(`The date is ${describeValue(value)}. Write it as 2026-03-14.`);
  }
  return date.day;
}

function isDiscounted(record: JsonObject): boolean {
  const flag = record["price_is_discounted"];
  // PostgreSQL writes `t` in CSV.
  return flag === true || flag === "t" || booleanOf(textOf(flag) ?? "") === true;
}

/** `price` is what was paid, after any discount. */
function regularPriceOf(record: JsonObject): number {
  const regular = numberOf(record["price_without_discount"]);
  if (!regular && isDiscounted(record)) {
    throw new UserFacingError(
      "The price is a discount and has no price_without_discount. Only regular prices are kept.",
    );
  }
  const price = regular || numberOf(record["price"]);
  if (price === undefined || priceOf(price) === undefined) {
    throw new UserFacingError(
      `The price is ${describeValue(regular || record["price"])}, not a number above 0.`,
    );
  }
  return price;
}

/** Open Prices allows three decimals in any currency, and a till rounds them to the coins it has. */
function payableAmountOf(price: number, currency: string | null, warnings: string[]): string {
  const exact = priceOf(price) ?? "";
  const rounded = (currency && priceOf(Number(roundToCurrency(price, currency)))) ?? exact;
  if (rounded !== exact) {
    warnings.push(`The price is rounded to the smallest unit of ${currency}.`);
  }
  return rounded;
}

/** Reads one price of Open Prices: the regular price of a pack. */
export function readOpenPrice(record: JsonObject, warnings: string[]): PriceRow {
  requirePackPrice(record);
  const barcode = barcodeOf(record["product_code"] ?? objectOf(record["product"])["code"]);
  const price = regularPriceOf(record);

  const [currency = null, otherCurrency] = currenciesOf(textOf(record["currency"]) ?? "");
  if (record["currency"] != null && (!currency || otherCurrency)) {
    throw new UserFacingError(
      `The currency is ${describeValue(record["currency"])}, not an ISO 4217 code.`,
    );
  }
  const amount = payableAmountOf(price, currency, warnings);
  const date = record["date"] == null ? null : dayOf(record["date"]);
  const country = countryCode(locationField(record, "osm_address_country_code") ?? "") ?? null;
  return { kind: "price", barcode, store: storeOf(record), country, amount, currency, date };
}
