import type { Allergen, Barcode, Country, Facts, Lookup, PickMode, Source } from "./catalog.ts";

export interface Row {
  barcode: Barcode;
  countries: Country[];
  /** Days before the import. A row without it is undated. */
  daysOld?: number;
  facts: Facts;
}

export interface ListChange {
  add: Allergen[];
  remove: Allergen[];
}

/** What a person changes in a form. The lists that they send depend on those that they read. */
export interface FormChange extends Pick<Facts, "brand" | "stores" | "ingredients" | "nutrition"> {
  allergens?: ListChange;
  traces?: ListChange;
}

/**
 * A step with a `delay` has a second half, which comes after that many further steps: an import or
 * a word is undone, a submission is accepted, or an edit or pick is saved. So no step points to
 * another, and any can be dropped while a failure shrinks. An index counts round whatever there is
 * to choose.
 */
export type Step =
  | { kind: "import"; source: Source; isComplete: boolean; rows: Row[]; delay?: number }
  | { kind: "repeat"; fileIndex: number; delay?: number }
  | { kind: "submit"; row: Row; mergeInto?: Lookup; delay: number }
  | { kind: "correct"; lookup: Lookup; change: FormChange; delay: number }
  | { kind: "edit"; lookup: Lookup; change: FormChange; delay: number }
  | {
      kind: "pick";
      lookup: Lookup;
      /** The start of the field's name. If no such conflict exists, another is taken. */
      preferredField: string;
      conflictIndex: number;
      claimIndex: number;
      mode: PickMode;
      delay: number;
    }
  /** Takes back an approval, a merge of a submission or a pick, counting from the latest. */
  | { kind: "undo decision"; decisionIndex: number }
  | { kind: "revert"; lookup: Lookup; changeIndex: number }
  | { kind: "merge"; duplicate: Lookup; kept: Lookup }
  | { kind: "split"; lookup: Lookup }
  /** Merges the variant that the look-up finds back into its common product. */
  | { kind: "rejoin"; lookup: Lookup }
  | { kind: "teach"; delay?: number }
  | { kind: "age"; days: number };

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

export type History = Step[];

export function itemAt<Item>(items: readonly Item[], index: number): Item | undefined {
  return items[index % items.length];
}
