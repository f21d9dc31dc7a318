import type { Facts, ImportFile, Lookup, ProductRecord, ServedProduct } from "./catalog.ts";

function describeValue(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.join(", ")}]`;
  }
  return JSON.stringify(value)
    .replaceAll(/"(\w+)":/g, "$1 ")
    .replaceAll(/,(?=\w)/g, ", ");
}

export function describeFacts(facts: Facts): string {
  const parts = Object.entries(facts).map(([field, value]) => `${field} ${describeValue(value)}`);
  return parts.join("; ") || "no values";
}

export function describeDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function describeRecord({ barcode, countries, observedAt, facts }: ProductRecord): string {
  const where = countries.length > 0 ? ` in ${countries.join(", ")}` : "";
  const when = observedAt === undefined ? "" : `, dated ${describeDay(observedAt)}`;
  return `${barcode}${where}${when}: ${describeFacts(facts)}`;
}

export function describeFile({ source, isComplete, records }: ImportFile): string {
  const rows = records.map((record) => `\n        ${describeRecord(record)}`);
  return `${isComplete ? "complete records" : "rows"} from ${source}${rows.join("")}`;
}

export function describeLookup({ barcode, country }: Lookup): string {
  return `${barcode} in ${country}`;
}

export function describeProduct({ barcode, variantCountry }: ServedProduct): string {
  return variantCountry ? `the ${variantCountry} variant of ${barcode}` : barcode;
}
