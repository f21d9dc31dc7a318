import type { Allergen, Barcode, Facts, ImportFile, Lookup, ProductRecord } from "./catalog.ts";
import type { AllergenField } from "./labels.ts";

/** A person takes an allergen out of one field. */
export interface Removal {
  field: AllergenField;
  allergen: Allergen;
}

/** A person's saved edit, approved correction, pick or revert. */
export interface Decision {
  type: "decided";
  kind: "edit" | "correct" | "pick" | "revert";
  /** The look-up that gave the product which they read. */
  lookup: Lookup;
  removals: Removal[];
  /** What they entered. Its lists hold only the allergens that they added. */
  entered: Facts;
  /** They chose among tables that others gave, by a pick or a revert. */
  hasChosenTable: boolean;
}

/** What an accepted action means, in the terms that the rules need. */
export type CatalogEvent =
  | { type: "imported"; file: ImportFile }
  | { type: "undone" }
  | { type: "decisionUndone"; stepNumber: number; freedBarcode?: Barcode }
  | { type: "submissionAccepted"; record: ProductRecord }
  | { type: "merged"; barcodes: [Barcode, Barcode] }
  | { type: "split"; lookup: Lookup }
  | { type: "rejoined"; lookup: Lookup }
  | { type: "wordChanged"; isTaught: boolean }
  | { type: "read"; lookup: Lookup; productId: string }
  | Decision;
