import * as fc from "fast-check";
import {
  ALLERGENS,
  type Barcode,
  type Country,
  type Facts,
  type Lookup,
  SOURCES,
} from "./catalog.ts";
import type { FormChange, History, Row, Step, StepOf } from "./history.ts";
import { FULL_TABLES, IMPOSSIBLE_TABLES, INGREDIENT_LISTS, PARTIAL_TABLES } from "./labels.ts";
import { ShrinkingHistories } from "./shrinking.ts";

const MAX_STEPS = 16;

/** A value that is listed several times is that much likelier. */
const oneOf = fc.constantFrom;

function sometimes<Value>(percent: number, arbitrary: fc.Arbitrary<Value>) {
  return fc.oneof(
    { weight: 100 - percent, arbitrary: fc.constant(undefined) },
    { weight: percent, arbitrary },
  );
}

function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, each]) => each !== undefined),
  ) as Value;
}

// Most steps are about A, so that they collide. C is mostly left for users to submit.
const barcode = oneOf<Barcode[]>("A", "A", "A", "A", "A", "A", "B", "B", "B", "C");
const country = oneOf<Country[]>("PL", "PL", "DE", "DE", "DE", "CZ");
const countries = oneOf<Country[][]>(
  [],
  [],
  ["PL"],
  ["DE"],
  ["PL", "DE"],
  ["PL", "DE"],
  ["DE", "CZ"],
  ["PL", "DE", "CZ"],
);
const lookup = fc.record({ barcode: oneOf<Barcode[]>("A", "A", "A", "A", "B"), country });
// Half of all splits are of one recipe, so that it is also taken back and split off again.
const variantLookup = fc.oneof(lookup, fc.constant<Lookup>({ barcode: "A", country: "DE" }));
const allergens = fc.subarray([...ALLERGENS], { maxLength: 2 });
const ingredients = oneOf(...INGREDIENT_LISTS.keys());
const brand = oneOf("Wren", "WREN", "Robin");
const stores = fc.subarray(["Aldi", "Lidl", "Netto"], { minLength: 1 });
const index = fc.nat(5);
const delay = oneOf(0, 0, 1, 1, 2, 3, 5);
const undoDelay = sometimes(30, oneOf(0, 1, 1, 2, 2, 3, 4, 7));

const table = fc.oneof(
  { weight: 11, arbitrary: oneOf(...FULL_TABLES) },
  { weight: 6, arbitrary: oneOf(...PARTIAL_TABLES) },
  { weight: 3, arbitrary: oneOf(...IMPOSSIBLE_TABLES) },
);

const labelFacts = {
  allergens: sometimes(65, allergens),
  traces: sometimes(25, allergens),
  ingredients: sometimes(50, ingredients),
  nutrition: sometimes(60, table),
  brand: sometimes(20, brand),
  stores: sometimes(15, stores),
};

const importedRow: fc.Arbitrary<Row> = fc.record({
  barcode,
  countries,
  // These lie on both sides of the ages at which a claim loses confidence.
  daysOld: sometimes(45, oneOf(0, 10, 10, 70, 130, 200)),
  facts: fc
    .record({ ...labelFacts, isRetired: sometimes(7, oneOf(true, true, false)) })
    .map<Facts>(withoutUndefined),
});

const submittedRow: fc.Arbitrary<Row> = fc.record({
  barcode: oneOf<Barcode[]>("C", "C", "B"),
  countries: oneOf<Country[][]>([], ["PL"], ["DE"]),
  facts: fc.record(labelFacts).map<Facts>(withoutUndefined),
});

const listChange = fc.record({
  add: fc.subarray([...ALLERGENS], { maxLength: 1 }),
  remove: fc.subarray([...ALLERGENS]),
});

const change = fc
  .record({
    allergens: sometimes(65, listChange),
    traces: sometimes(20, listChange),
    ingredients: sometimes(25, ingredients),
    nutrition: sometimes(25, table),
    brand: sometimes(20, brand),
  })
  .map<FormChange>(withoutUndefined);

const importStep: fc.Arbitrary<StepOf<"import">> = fc.record({
  kind: fc.constant("import"),
  source: oneOf(...SOURCES),
  isComplete: oneOf(false, false, false, true),
  rows: fc.array(importedRow, { minLength: 1, maxLength: 3 }),
  delay: undoDelay,
});

const mergeStep: fc.Arbitrary<Step> = fc
  .tuple(oneOf<[Barcode, Barcode][]>(["B", "A"], ["A", "B"], ["A", "A"], ["C", "A"]), country)
  .map(([[duplicate, kept], duplicateCountry]) => ({
    kind: "merge",
    duplicate: { barcode: duplicate, country: duplicateCountry },
    // A is merged into A when a variant goes back into its common product.
    kept: { barcode: kept, country: duplicateCountry === "CZ" ? "PL" : "CZ" },
  }));

const undoStep: fc.Arbitrary<Step> = fc.record({
  kind: fc.constant("undo decision"),
  decisionIndex: oneOf(0, 0, 0, 1, 2),
});

const WEIGHTED_STEPS: [weight: number, arbitrary: fc.Arbitrary<Step>][] = [
  [27, importStep],
  [6, fc.record({ kind: fc.constant("repeat"), fileIndex: index, delay: undoDelay })],
  [
    7,
    fc.record({
      kind: fc.constant("submit"),
      row: submittedRow,
      mergeInto: sometimes(35, lookup),
      delay,
    }),
  ],
  [7, fc.record({ kind: fc.constant("correct"), lookup, change, delay })],
  [9, fc.record({ kind: fc.constant("edit"), lookup, change, delay })],
  [
    15,
    fc.record({
      kind: fc.constant("pick"),
      lookup,
      preferredField: oneOf("allergens", "allergens", "traces", "ingredients", "nutrition"),
      conflictIndex: index,
      claimIndex: index,
      mode: oneOf("single", "single", "bulk", "bulk without revisions"),
      delay,
    }),
  ],
  [7, fc.record({ kind: fc.constant("revert"), lookup, changeIndex: oneOf(0, 0, 0, 1, 1, 2) })],
  [12, undoStep],
  [11, mergeStep],
  [10, fc.record({ kind: fc.constant("split"), lookup: variantLookup })],
  [8, fc.record({ kind: fc.constant("rejoin"), lookup: variantLookup })],
  [8, fc.record({ kind: fc.constant("teach"), delay: sometimes(60, oneOf(0, 1, 2, 4, 7)) })],
  [5, fc.record({ kind: fc.constant("age"), days: oneOf(30, 65, 125, 200) })],
];

const step = fc.oneof(...WEIGHTED_STEPS.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** An undo is not compared across a person's decision, so some histories are left without any. */
const KINDS_WITHOUT_DECISIONS = new Set([
  "import",
  "repeat",
  "merge",
  "split",
  "rejoin",
  "teach",
  "age",
]);

/** Gives the other steps something to work on: A, and mostly B too. */
const openingImport: fc.Arbitrary<Step> = fc
  .tuple(importStep, importedRow, sometimes(70, importedRow))
  .map(([opening, first, second]) => {
    const rows: Row[] = [{ ...first, barcode: "A" }];
    return { ...opening, rows: second ? [...rows, { ...second, barcode: "B" }] : rows };
  });

const randomHistories: fc.Arbitrary<History> = fc
  .tuple(
    sometimes(90, openingImport),
    sometimes(70, openingImport),
    fc.array(step, { maxLength: MAX_STEPS, size: "max" }),
    // Only at the end is there often a decision to undo.
    sometimes(70, undoStep),
    oneOf(true, true, true, true, false),
  )
  .map(([first, second, rest, last, hasDecisions]) =>
    [first, second, ...rest, last]
      .filter((each) => each !== undefined)
      .filter(({ kind }) => hasDecisions || KINDS_WITHOUT_DECISIONS.has(kind)),
  );

export const histories = new ShrinkingHistories(randomHistories);
