import { EVERYWHERE, type Facts, type Field } from "../food/index.ts";

/** The sources of approved submissions, by whether the moderator checked a photo. */
export const SUBMISSION_SOURCES = { checked: "label_scan", unchecked: "user" } as const;

export function isSubmissionSource(source: string): boolean {
  return Object.values<string>(SUBMISSION_SOURCES).includes(source);
}

/** What a record says. Equal content is stored once, however often it arrives. */
export interface RecordContent {
  facts: Facts;
  /**
   * Prefixes of field names; `""` is every field. Where the record is silent on such a field, its
   * source no longer says it. Elsewhere silence says nothing.
   */
  completeFor?: string[];
  /** Set for an approved submission. Many people share its source, and none speaks for another. */
  submissionId?: number;
}

/** What one source says about a product at one time, such as one row of a file. It is plain data. */
export interface SourceRecord extends RecordContent {
  /** The record's own time, if it has one. Repeating an undated value does not make it fresher. */
  observedAt: number | null;
  receivedAt: number;
  importId?: number;
  /** The fingerprint of its file, and its line there. */
  file?: string;
  line?: number;
}

export function timeOfRecord({ observedAt, receivedAt }: SourceRecord): number {
  return observedAt ?? receivedAt;
}

/** Whether two records are copies of one: the same row of one import, or one submission. */
export function isSameArrival(a: SourceRecord, b: SourceRecord): boolean {
  return (
    a.receivedAt === b.receivedAt &&
    a.importId === b.importId &&
    a.line === b.line &&
    a.submissionId === b.submissionId
  );
}

export function isCompleteFor({ completeFor = [] }: RecordContent, field: Field): boolean {
  return completeFor.some((prefix) => field.startsWith(prefix));
}

/**
 * Returns the markets that a record is filed under: the variant of each country that it names, and
 * the common product unless it names only such countries.
 */
export function marketsReachedBy(
  { facts }: RecordContent,
  variantMarkets: readonly string[],
): string[] {
  const countries = facts.countries ?? [];
  const reached = countries.filter((country) => variantMarkets.includes(country));
  const isOnlyForVariants = countries.length > 0 && reached.length === countries.length;
  return isOnlyForVariants ? reached : [EVERYWHERE, ...reached];
}

/** Sources do not say which store is in which country, so a variant takes only its own rows' stores. */
export function withoutStores<Content extends RecordContent>(record: Content): Content {
  const { stores: _, ...facts } = record.facts;
  return { ...record, facts };
}

/** Whether a record is about this country: it names that one, or none. */
export function isAboutCountry(
  { facts: { countries = [] } }: RecordContent,
  country: string,
): boolean {
  return countries.length === 0 || countries.includes(country);
}
