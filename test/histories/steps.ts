import {
  type Allergen,
  type Barcode,
  type Catalog,
  COUNTRIES,
  type Facts,
  type Lookup,
  RefusedError,
  type ServedProduct,
} from "./catalog.ts";
import {
  describeDay,
  describeFacts,
  describeFile,
  describeLookup,
  describeProduct,
  describeRecord,
} from "./describe.ts";
import type { CatalogEvent, Decision, Removal } from "./events.ts";
import { type FormChange, itemAt, type ListChange, type StepOf } from "./history.ts";
import { ALLERGEN_FIELDS, type AllergenField, allergensNamedIn, TAUGHT_WORD } from "./labels.ts";
import type { Action } from "./schedule.ts";

/** An action that is ready to be tried on the catalog. */
export interface Attempt {
  /** What kind of action it is, for counting. */
  name: string;
  description: string;
  /** Throws a `RefusedError` if the catalog refuses it. */
  run(): Promise<AttemptResult>;
  /** For a decision from a queue: takes it back. A merge's undo frees the submitted barcode. */
  undo?: { call: () => Promise<void>; freedBarcode?: Barcode };
}

interface AttemptResult {
  events: CatalogEvent[];
  secondHalf?: Attempt;
}

/** An attempt that makes one call to the catalog, and has no second half. */
function attemptOf(
  name: string,
  description: string,
  call: () => Promise<void>,
  ...events: CatalogEvent[]
): Attempt {
  return { name, description, run: () => call().then(() => ({ events })) };
}

/** The allergens that one of the earlier values names in the field, and the later does not. */
function removalsFrom(field: AllergenField, earlier: Facts[], later: Facts): Removal[] {
  const remaining = allergensNamedIn(later, field).filter(({ needsWord }) => !needsWord);
  return earlier
    .flatMap((facts) => allergensNamedIn(facts, field))
    .filter(({ allergen, isTrace }) => {
      // Turning "contains" into "may contain" is a removal too.
      return !remaining.some((each) => each.allergen === allergen && (isTrace || !each.isTrace));
    })
    .map(({ allergen }) => ({ field, allergen }));
}

function readEvent(lookup: Lookup, { id }: ServedProduct): CatalogEvent {
  return { type: "read", lookup, productId: id };
}

function prepareImport(catalog: Catalog, { step, stepNumber, file }: Action): Attempt | null {
  if (!file) {
    return null;
  }
  return {
    name: step.kind,
    description: `Import ${step.kind === "repeat" ? "again " : ""}${describeFile(file)}`,
    async run() {
      const importId = await catalog.importFile(file);
      const undo = () => catalog.undoImport(importId);
      return {
        events: [{ type: "imported", file }],
        secondHalf: attemptOf("undo", `Undo the import of step ${stepNumber}`, undo, {
          type: "undone",
        }),
      };
    },
  };
}

function prepareSubmission(catalog: Catalog, { row, mergeInto }: StepOf<"submit">): Attempt {
  const accepted: CatalogEvent = { type: "submissionAccepted", record: row };

  const approval = (id: string): Attempt => ({
    ...attemptOf("approve product", "Approve it", () => catalog.approveSubmission(id), accepted),
    undo: { call: () => catalog.undoSubmission(id) },
  });

  function merger(id: string, kept: Lookup): Attempt {
    async function merge(): Promise<void> {
      const product = await catalog.serve(kept.barcode, kept.country);
      if (!product) {
        throw new RefusedError("There is no such product.");
      }
      await catalog.mergeSubmission(id, product.id);
    }
    const merged: CatalogEvent = { type: "merged", barcodes: [row.barcode, kept.barcode] };
    const description = `Merge it into ${describeLookup(kept)}`;
    return {
      ...attemptOf("merge submission", description, merge, merged, accepted),
      undo: { call: () => catalog.undoSubmission(id), freedBarcode: row.barcode },
    };
  }

  return {
    name: "submit product",
    description: `A user submits ${describeRecord(row)}`,
    async run() {
      const id = await catalog.submitProduct(row);
      return { events: [], secondHalf: mergeInto ? merger(id, mergeInto) : approval(id) };
    },
  };
}

function changeList(seen: Allergen[], { add, remove }: ListChange): Allergen[] {
  return [...new Set([...seen.filter((each) => !remove.includes(each)), ...add])];
}

/** Returns what the form sends, and what its author thereby removes and enters. */
function fillForm(
  seen: Facts,
  { allergens, traces, ...singleValues }: FormChange,
): { sent: Facts } & Pick<Decision, "removals" | "entered"> {
  const sent: Facts = { ...singleValues };
  const entered: Facts = { ...singleValues };
  if (entered.ingredients === seen.ingredients) {
    delete entered.ingredients;
  }
  for (const [field, change] of [
    ["allergens", allergens],
    ["traces", traces],
  ] as const) {
    if (change) {
      const seenList = seen[field] ?? [];
      sent[field] = changeList(seenList, change);
      entered[field] = change.add.filter((each) => !seenList.includes(each));
    }
  }
  const removals = ALLERGEN_FIELDS.filter((field) => field in sent).flatMap((field) =>
    removalsFrom(field, [seen], sent),
  );
  return { sent, removals, entered };
}

function prepareForm(
  catalog: Catalog,
  { kind, lookup, change }: StepOf<"edit" | "correct">,
  product: ServedProduct,
): Attempt {
  const { sent, ...changed } = fillForm(product.facts, change);
  const decision: Decision = { type: "decided", kind, lookup, hasChosenTable: false, ...changed };
  const events = [readEvent(lookup, product)];
  const subject = `${describeProduct(product)}, found in ${lookup.country}`;

  if (kind === "edit") {
    const save = () => catalog.edit(product.id, product.revision, sent);
    const secondHalf = attemptOf("save edit", "Save the edit", save, decision);
    return {
      name: "open edit",
      description: `A curator opens ${subject}, and enters ${describeFacts(sent)}`,
      run: () => Promise.resolve({ events, secondHalf }),
    };
  }
  return {
    name: "submit correction",
    description: `A user corrects ${subject}, to ${describeFacts(sent)}`,
    async run() {
      const id = await catalog.submitCorrection(product.id, lookup.country, sent);
      const approve = () => catalog.approveSubmission(id);
      const approval = attemptOf("approve correction", "Approve it", approve, decision);
      return {
        events,
        secondHalf: { ...approval, undo: { call: () => catalog.undoSubmission(id) } },
      };
    },
  };
}

async function preparePick(
  catalog: Catalog,
  { lookup, preferredField, conflictIndex, claimIndex, mode }: StepOf<"pick">,
  product: ServedProduct,
): Promise<Attempt | null> {
  const all = await catalog.listConflicts(product.id);
  all.sort((a, b) => a.field.localeCompare(b.field));
  const preferred = all.filter(({ field }) => field.startsWith(preferredField));
  const conflict = itemAt(preferred.length > 0 ? preferred : all, conflictIndex);
  // A bulk pick names only a source, which then stands for its best claim.
  const candidate = conflict && itemAt(conflict.claims, claimIndex);
  const claim =
    mode === "single"
      ? candidate
      : conflict?.claims.find(({ source }) => source === candidate?.source);
  if (!conflict || !claim) {
    return null;
  }

  const field = ALLERGEN_FIELDS.find((each) => conflict.field.startsWith(each));
  const canRemove = field && (field !== "ingredients" || mode === "single");
  const seen = [product.facts, ...conflict.claims.map(({ facts }) => facts)];
  const decision: Decision = {
    type: "decided",
    kind: "pick",
    lookup,
    removals: canRemove ? removalsFrom(field, seen, claim.facts) : [],
    entered: {},
    hasChosenTable: conflict.field.startsWith("nutrition"),
  };
  const save = () => catalog.pick(conflict, claim, mode);
  const secondHalf = {
    ...attemptOf("save pick", `Confirm the pick (${mode})`, save, decision),
    undo: { call: () => catalog.undoPick(conflict) },
  };
  const chosen = claim.barcode ? `${claim.source} on ${claim.barcode}` : claim.source;
  return {
    name: "open pick",
    description: `A curator chooses ${chosen} for ${conflict.field} of ${describeProduct(product)}`,
    run: () => Promise.resolve({ events: [readEvent(lookup, product)], secondHalf }),
  };
}

async function prepareRevert(
  catalog: Catalog,
  { lookup, changeIndex }: StepOf<"revert">,
  product: ServedProduct,
): Promise<Attempt | null> {
  // The first entry cannot be reverted.
  const change = itemAt((await catalog.listChanges(product.id)).slice(0, -1), changeIndex);
  if (!change) {
    return null;
  }
  const { id, fields, before, after } = change;
  // A list loses only what the entry added. An ingredient list replaces the one that is served.
  const replacedLists = fields.includes("ingredients.text") ? [after, product.facts] : [];
  const removals = [
    ...removalsFrom("allergens", [after], before),
    ...removalsFrom("traces", [after], before),
    ...removalsFrom("ingredients", replacedLists, before),
  ];
  const hasChosenTable = fields.some((field) => field.startsWith("nutrition"));
  return attemptOf(
    "revert",
    `Revert the entry of ${describeProduct(product)} that changed ${fields.join(", ") || "no field"}`,
    () => catalog.revert(id),
    readEvent(lookup, product),
    { type: "decided", kind: "revert", lookup, removals, entered: {}, hasChosenTable },
  );
}

async function prepareMerge(catalog: Catalog, step: StepOf<"merge">): Promise<Attempt | null> {
  const [duplicate, kept] = await Promise.all(
    [step.duplicate, step.kept].map(({ barcode, country }) => catalog.serve(barcode, country)),
  );
  if (!duplicate || !kept || duplicate.id === kept.id) {
    return null;
  }
  return attemptOf(
    "merge",
    `Merge ${describeProduct(duplicate)} into ${describeProduct(kept)}`,
    () => catalog.merge(duplicate.id, kept.id),
    { type: "merged", barcodes: [duplicate.barcode, kept.barcode] },
  );
}

function prepareSplit(catalog: Catalog, lookup: Lookup, product: ServedProduct): Attempt {
  return attemptOf(
    "split",
    `Split off ${lookup.country} from ${describeProduct(product)}`,
    () => catalog.split(product.id, lookup.country),
    { type: "split", lookup },
  );
}

async function prepareRejoin(catalog: Catalog, variant: ServedProduct): Promise<Attempt | null> {
  const recipes = await Promise.all(COUNTRIES.map((each) => catalog.serve(variant.barcode, each)));
  const common = recipes.find((each) => each?.barcode === variant.barcode && !each.variantCountry);
  if (!variant.variantCountry || !common) {
    return null;
  }
  return attemptOf(
    "rejoin",
    `Take back the split of ${describeProduct(variant)}`,
    () => catalog.merge(variant.id, common.id),
    { type: "rejoined", lookup: { barcode: variant.barcode, country: variant.variantCountry } },
  );
}

function prepareTeaching(catalog: Catalog): Attempt {
  return {
    name: "teach",
    description: `A curator teaches that ${TAUGHT_WORD.text} is ${TAUGHT_WORD.meaning}`,
    async run() {
      const id = await catalog.teachWord();
      const undone: CatalogEvent = { type: "wordChanged", isTaught: false };
      return {
        events: [{ type: "wordChanged", isTaught: true }],
        secondHalf: attemptOf("undo word", "Undo the word", () => catalog.undoWord(id), undone),
      };
    },
  };
}

/** The attempt that takes back a decision which has just succeeded, if that came from a queue. */
export function undoOf({ name, undo }: Attempt, stepNumber: number): Attempt | undefined {
  return (
    undo &&
    attemptOf(`undo ${name}`, `Undo the decision of step ${stepNumber}`, undo.call, {
      type: "decisionUndone",
      stepNumber,
      freedBarcode: undo.freedBarcode,
    })
  );
}

/** Reads what the first half of a step needs. Returns null if there is nothing to act on. */
export async function prepareStep(
  catalog: Catalog,
  action: Action,
  undos: readonly Attempt[],
): Promise<Attempt | null> {
  const { step, now } = action;
  if (step.kind === "undo decision") {
    return itemAt(undos, step.decisionIndex) ?? null;
  }
  if (step.kind === "import" || step.kind === "repeat") {
    return prepareImport(catalog, action);
  }
  if (step.kind === "submit") {
    return prepareSubmission(catalog, step);
  }
  if (step.kind === "merge") {
    return prepareMerge(catalog, step);
  }
  if (step.kind === "teach") {
    return prepareTeaching(catalog);
  }
  if (step.kind === "age") {
    const description = `${step.days} days pass, until ${describeDay(now)}`;
    return attemptOf("age", description, () => catalog.resolveDueProducts());
  }

  const product = await catalog.serve(step.lookup.barcode, step.lookup.country);
  if (!product) {
    return null;
  }
  switch (step.kind) {
    case "edit":
    case "correct":
      return prepareForm(catalog, step, product);
    case "pick":
      return preparePick(catalog, step, product);
    case "revert":
      return prepareRevert(catalog, step, product);
    case "split":
      return prepareSplit(catalog, step.lookup, product);
    case "rejoin":
      return prepareRejoin(catalog, product);
  }
}
