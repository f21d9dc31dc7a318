/** The barcodes of a history are letters. A driver maps them to real ones if it needs to. */
export const BARCODES = ["A", "B", "C"] as const;
export const COUNTRIES = ["PL", "DE", "CZ"] as const;
export const SOURCES = ["manufacturer", "retailer", "open_food_facts"] as const;
export const ALLERGENS = ["PEANUTS", "MILK", "SESAME"] as const;

export type Barcode = (typeof BARCODES)[number];
export type Country = (typeof COUNTRIES)[number];
export type Source = (typeof SOURCES)[number];
export type Allergen = (typeof ALLERGENS)[number];

export const NUTRIENTS = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "protein",
  "salt",
] as const;

/** Amounts per 100 g. */
export type Table = Partial<Record<(typeof NUTRIENTS)[number], number>>;

/** What someone says of a product. An absent field says nothing, and an empty list says "none". */
export interface Facts {
  brand?: string;
  stores?: string[];
  allergens?: Allergen[];
  traces?: Allergen[];
  /** An ingredient list in English. */
  ingredients?: string;
  nutrition?: Table;
  isRetired?: boolean;
}

/** A row of a file, or a new product that a user submits. The driver adds a name. */
export interface ProductRecord {
  barcode: Barcode;
  countries: Country[];
  /** In milliseconds. A record without it takes the time at which it is written. */
  observedAt?: number;
  facts: Facts;
}

export interface ImportFile {
  source: Source;
  /** Each record is all that the source knows, as in Open Food Facts' JSON. */
  isComplete: boolean;
  records: ProductRecord[];
}

export interface ServedProduct {
  id: string;
  /** An edit names the revision that its author read. */
  revision: string;
  /** The product's own barcode, which after a merge may not be the one that was looked up. */
  barcode: Barcode;
  variantCountry: Country | null;
  countries: string[];
  /** `allergens` and `traces` are the declared lists, as an edit form shows them. */
  facts: Facts;
  /** `CONTAINS`, `MAY_CONTAIN`, `NOT_DETECTED` or `UNKNOWN`. */
  presence: Record<Allergen, string>;
  /** The codes of the error-level checks that the table fails. */
  tableErrors: string[];
}

export interface Claim {
  source: string;
  /** Set when the claim is of a merged duplicate. */
  barcode: Barcode | null;
  /** The claimed value. It is needed only for allergens, traces and ingredient lists. */
  facts: Facts;
}

export interface Conflict {
  id: string;
  revision: number;
  /** Such as `allergens`, `ingredients.text` or `nutrition.sugars`. */
  field: string;
  claims: Claim[];
}

export type PickMode = "single" | "bulk" | "bulk without revisions";

/** An entry of a product's history. */
export interface ProductChange {
  id: string;
  /** The fields that it changed, named as in `Conflict`. */
  fields: string[];
  /** The values of those fields. They are needed only for allergens, traces and ingredient lists. */
  before: Facts;
  after: Facts;
}

/** A driver throws this when the catalog refuses an operation, which must then change nothing. */
export class RefusedError extends Error {}

/** A catalog that starts with no products. Any write but an import may be refused. */
export interface Catalog {
  /** Sets the time, in milliseconds, of the operations that follow. It only moves forward. */
  setClock(now: number): void;
  /** Works out again the products whose claims have aged. */
  resolveDueProducts(): Promise<void>;

  /** What a look-up of the barcode finds in the country. */
  serve(barcode: Barcode, country: Country): Promise<ServedProduct | null>;
  /** The conflicts that a curator may still decide, those that resolved themselves included. */
  listConflicts(productId: string): Promise<Conflict[]>;
  /** Newest first. */
  listChanges(productId: string): Promise<ProductChange[]>;

  /** Returns the import's id. */
  importFile(file: ImportFile): Promise<string>;
  undoImport(importId: string): Promise<void>;

  /** Returns the submission's id. The record has at most one country, and a new author. */
  submitProduct(record: ProductRecord): Promise<string>;
  /** Returns the submission's id. `country` is where the pack was bought. */
  submitCorrection(productId: string, country: Country, facts: Facts): Promise<string>;
  approveSubmission(submissionId: string): Promise<void>;
  mergeSubmission(submissionId: string, productId: string): Promise<void>;
  /** Takes back its approval or its merge. */
  undoSubmission(submissionId: string): Promise<void>;

  edit(productId: string, revision: string, facts: Facts): Promise<void>;
  pick(conflict: Conflict, claim: Claim, mode: PickMode): Promise<void>;
  /** `conflict` is as it was picked. */
  undoPick(conflict: Conflict): Promise<void>;
  revert(changeId: string): Promise<void>;
  merge(duplicateId: string, keptId: string): Promise<void>;
  split(productId: string, country: Country): Promise<void>;

  /** Teaches `TAUGHT_WORD`, and returns its id. It is refused while the word is taught. */
  teachWord(): Promise<string>;
  undoWord(wordId: string): Promise<void>;
}

/** One barcode in one country. */
export interface Lookup {
  barcode: Barcode;
  country: Country;
}

export interface LookupResult extends Lookup {
  product: ServedProduct | null;
}

/** Looks up every barcode in every country, always in the same order. */
export function serveAll(catalog: Catalog): Promise<LookupResult[]> {
  const lookups = BARCODES.flatMap((barcode) => COUNTRIES.map((country) => ({ barcode, country })));
  return Promise.all(
    lookups.map(async ({ barcode, country }) => {
      return { barcode, country, product: await catalog.serve(barcode, country) };
    }),
  );
}
