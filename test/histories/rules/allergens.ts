import type { Barcode, Country, Lookup, LookupResult, ServedProduct } from "../catalog.ts";
import { describeLookup } from "../describe.ts";
import type { CatalogEvent, Decision, Removal } from "../events.ts";
import {
  ALLERGEN_FIELDS,
  type AllergenField,
  allergensNamedIn,
  type NamedAllergen,
} from "../labels.ts";
import type { Action } from "../schedule.ts";
import type { Ledger, Statement } from "./ledger.ts";
import type { Reporter, Rule } from "./rule.ts";

/** One allergen that one field of a statement names. */
interface Evidence extends NamedAllergen {
  statement: Statement;
  field: AllergenField;
}

/** A product as a person read it, which may be several steps before they decide. */
interface ProductRead {
  productId: string;
  /** The look-ups that led to it. */
  lookups: Lookup[];
  evidence: Evidence[];
}

/** Evidence that a person saw and removed, and where that holds. */
interface RemovedEvidence {
  stepNumber: number;
  evidence: Evidence[];
  productIds: Set<string | undefined>;
  /** The look-ups that have led to those products. They keep the removal after a split or merge. */
  lookups: Set<string>;
}

function evidenceIn(statement: Statement): Evidence[] {
  return ALLERGEN_FIELDS.flatMap((field) =>
    allergensNamedIn(statement.facts, field).map((named) => ({ ...named, statement, field })),
  );
}

/** A source that repeats itself brings no new evidence, nor does a person who repeats a decision. */
function isSameEvidence(one: Evidence, other: Evidence): boolean {
  const [a, b] = [one.statement, other.statement];
  const byPeople = [a, b].filter(({ origin }) => origin === "decision").length;
  // A product serves one ingredient list, so a person who types the served one adds nothing to see.
  const isRepeat =
    (a.source === b.source && a.barcode === b.barcode) ||
    byPeople >= (one.field === "ingredients" ? 1 : 2);
  return (
    one.allergen === other.allergen &&
    one.field === other.field &&
    isRepeat &&
    (one.field !== "ingredients" || a.facts.ingredients === b.facts.ingredients)
  );
}

/** Unticking an allergen also overrules ingredient lists. No other removal crosses fields. */
function isRemovedBy({ allergen, field }: Evidence, removal: Removal): boolean {
  return allergen === removal.allergen && (field === removal.field || field === "ingredients");
}

function isServed({ allergen, isTrace }: NamedAllergen, { presence }: ServedProduct): boolean {
  return presence[allergen] === "CONTAINS" || (isTrace && presence[allergen] === "MAY_CONTAIN");
}

function covers({ countries }: Statement, country: Country): boolean {
  return countries.length === 0 || countries.includes(country);
}

/**
 * An allergen that a standing source or ingredient list names is served under the barcode and in
 * each country that it was said of, unless a person removed that allergen after seeing that
 * evidence. The rule never objects to an allergen too many.
 */
export class AllergenRule implements Rule {
  readonly #ledger: Ledger;
  readonly #reporter: Reporter;
  readonly #evidence: Evidence[] = [];
  readonly #reads = new Map<number, ProductRead>();
  #removed: RemovedEvidence[] = [];
  /** The product that each look-up last found. */
  readonly #productIds = new Map<string, string>();
  readonly #revertedBarcodes: Barcode[] = [];
  #served: LookupResult[] = [];
  #statementsRead = 0;

  constructor(ledger: Ledger, reporter: Reporter) {
    this.#ledger = ledger;
    this.#reporter = reporter;
  }

  record(event: CatalogEvent, action: Action): void {
    const { statements } = this.#ledger;
    this.#evidence.push(...statements.slice(this.#statementsRead).flatMap(evidenceIn));
    this.#statementsRead = statements.length;

    if (event.type === "read") {
      this.#reads.set(action.stepNumber, this.#readProduct(event.productId, event.lookup.barcode));
    }
    if (event.type === "decisionUndone") {
      this.#recordUndo(event.stepNumber, event.freedBarcode);
    }
    const read = this.#reads.get(action.stepNumber);
    if (event.type === "decided" && read) {
      this.#recordRemovals(event, read, action);
      this.#recordAdditions(event, read, action);
      if (event.kind === "revert") {
        this.#revertedBarcodes.push(event.lookup.barcode);
      }
    }
  }

  check(served: LookupResult[]): void {
    this.#served = served;
    for (const { product, ...lookup } of served) {
      if (product) {
        const key = describeLookup(lookup);
        this.#productIds.set(key, product.id);
        this.#removed
          .filter(({ productIds }) => productIds.has(product.id))
          .forEach(({ lookups }) => lookups.add(key));
        this.#checkServedList(lookup, product);
      }
    }
    // A person's list that is not served is kept only as the allergens that it was known to name.
    const isKept = ({ needsWord, statement }: Evidence): boolean =>
      !needsWord || statement.origin === "import";
    for (const evidence of this.#evidence.filter(
      (each) => this.#isReadable(each) && isKept(each),
    )) {
      const countries = this.#standingCountries(evidence);
      for (const result of served) {
        if (result.barcode === evidence.statement.barcode && countries.includes(result.country)) {
          this.#checkEvidence(evidence, result);
        }
      }
    }
  }

  #isReadable({ needsWord }: NamedAllergen): boolean {
    return !needsWord || this.#ledger.isWordTaught;
  }

  /** The countries for which the evidence certainly stands. */
  #standingCountries({ statement, field }: Evidence): Country[] {
    if (statement.isUndone) {
      return [];
    }
    const newer = this.#ledger.replacementsOf(statement, field);
    return statement.saidOf.filter(
      (country) =>
        !newer.some((each) => each.isComplete || (field in each.facts && covers(each, country))),
    );
  }

  /** Whether the evidence may stand anywhere. A variant can keep what its common product loses. */
  #mayStand({ statement, field }: Evidence): boolean {
    const { isUndone, barcode, countries } = statement;
    const replaces = (newer: Statement): boolean =>
      field in newer.facts &&
      (newer.countries.length === 0 ||
        (countries.length > 0 && countries.every((country) => covers(newer, country))));
    const hasVariants = this.#ledger.splitCountries(barcode).length > 0;
    return !isUndone && (hasVariants || !this.#ledger.newerStatements(statement).some(replaces));
  }

  #readProduct(productId: string, barcode: Barcode): ProductRead {
    const evidence = this.#evidence.filter(
      (each) => this.#ledger.areRelated(each.statement.barcode, barcode) && this.#mayStand(each),
    );
    return { productId, lookups: this.#lookupsOf(productId), evidence };
  }

  #lookupsOf(productId: string): Lookup[] {
    return this.#served.filter(({ product }) => product?.id === productId);
  }

  #recordRemovals({ kind, removals }: Decision, read: ProductRead, { stepNumber }: Action): void {
    const lookups = read.lookups.map(describeLookup);
    // If the product has been merged since it was read, the decision goes to the kept one.
    const presentIds = lookups.map((key) => this.#productIds.get(key));
    // A revert can end a list that a person typed. While that is served, it is checked as such.
    const mayBeReverted = ({ field, statement }: Evidence): boolean =>
      kind === "revert" && field === "ingredients" && statement.origin === "decision";
    this.#removed.push({
      stepNumber,
      evidence: read.evidence.filter(
        (each) => mayBeReverted(each) || removals.some((one) => isRemovedBy(each, one)),
      ),
      productIds: new Set([read.productId, ...presentIds]),
      lookups: new Set(lookups),
    });
  }

  /** What the decision removed is required again, and what it entered no longer is. */
  #recordUndo(stepNumber: number, freedBarcode: Barcode | undefined): void {
    this.#reporter.count("a decision undone");
    this.#removed = this.#removed.filter((removed) => removed.stepNumber !== stepNumber);
    for (const { statement } of this.#evidence) {
      statement.isUndone ||= statement.stepNumber === stepNumber;
    }
    // A correction that is still pending goes to the kept product, which that barcode has left.
    for (const read of this.#reads.values()) {
      read.lookups = read.lookups.filter(({ barcode }) => barcode !== freedBarcode);
    }
  }

  /** What a person enters is said of the product that they read, and of where they bought it. */
  #recordAdditions({ kind, lookup, entered }: Decision, read: ProductRead, action: Action): void {
    const isBought =
      kind === "correct" && read.lookups.some(({ barcode }) => barcode === lookup.barcode);
    const lookups = [...this.#lookupsOf(read.productId), ...(isBought ? [lookup] : [])];
    const statement: Statement = {
      stepNumber: action.stepNumber,
      origin: "decision",
      source: `the person of step ${action.stepNumber}`,
      barcode: lookup.barcode,
      countries: [],
      saidOf: lookups.flatMap(({ barcode, country }) =>
        barcode === lookup.barcode ? country : [],
      ),
      time: action.now,
      isComplete: false,
      isUndone: false,
      facts: entered,
    };
    this.#evidence.push(...evidenceIn(statement));
  }

  #checkServedList(lookup: Lookup, product: ServedProduct): void {
    for (const named of allergensNamedIn(product.facts, "ingredients")) {
      if (!this.#isReadable(named)) {
        this.#checkNothingRuledOut(lookup, product);
      } else if (!isServed(named, product)) {
        this.#failAllergen(lookup, product, named, "the served ingredient list names it");
      }
    }
  }

  #checkNothingRuledOut(lookup: Lookup, { presence }: ServedProduct): void {
    this.#reporter.count("a served list with an unknown word");
    if (Object.values(presence).includes("NOT_DETECTED")) {
      const message = `An allergen is NOT_DETECTED for ${describeLookup(lookup)}, whose list has an unknown word.`;
      this.#reporter.fail("unknown word rules nothing out", message);
    }
  }

  #checkEvidence(evidence: Evidence, result: LookupResult): void {
    const { statement, field } = evidence;
    const { product } = result;
    const origin = `${statement.source} (${field}, step ${statement.stepNumber})`;
    if (!product) {
      if (statement.origin !== "decision" && !this.#mayBeRetired(statement.barcode)) {
        const message = `${describeLookup(result)} finds nothing, though ${origin} stands.`;
        this.#reporter.fail("product is found", message);
      }
      return;
    }

    // Newer rows for every country where the product is sold replace a row that named none.
    const hasNewer = this.#ledger
      .replacementsOf(statement, field)
      .some(({ facts }) => field in facts);
    if (
      hasNewer &&
      statement.countries.length === 0 &&
      !product.countries.includes(result.country)
    ) {
      return;
    }
    const key = describeLookup(result);
    const isRemoved = this.#removed.some(
      (removed) =>
        removed.lookups.has(key) && removed.evidence.some((one) => isSameEvidence(one, evidence)),
    );
    if (isRemoved) {
      this.#reporter.count("allergen excused by a removal");
      return;
    }
    this.#countRequired(evidence, product);
    if (!isServed(evidence, product)) {
      this.#failAllergen(result, product, evidence, `${origin} names it`);
    }
  }

  #mayBeRetired(barcode: Barcode): boolean {
    const retired = this.#ledger.statements.filter(
      (each) => each.facts.isRetired && !each.isUndone,
    );
    // Reverting the entry that listed a product again retires it.
    const candidates = [...retired.map((each) => each.barcode), ...this.#revertedBarcodes];
    return candidates.some((each) => this.#ledger.areRelated(each, barcode));
  }

  #countRequired({ statement, allergen, needsWord }: Evidence, product: ServedProduct): void {
    if (needsWord) {
      this.#reporter.count("allergen required by a taught word");
    }
    this.#reporter.count(`allergen required by ${statement.origin}`);
    if (product.variantCountry) {
      this.#reporter.count("allergen required in a variant");
    }
    if (product.barcode !== statement.barcode) {
      this.#reporter.count("allergen required under a merged barcode");
    }
    const wasRemovedHere = this.#removed.some(
      ({ evidence, productIds }) =>
        productIds.has(product.id) && evidence.some((each) => each.allergen === allergen),
    );
    if (wasRemovedHere) {
      this.#reporter.count("allergen required despite a removal of other evidence");
    }
  }

  #failAllergen(lookup: Lookup, product: ServedProduct, named: NamedAllergen, why: string): void {
    const finding = `${named.allergen} is ${product.presence[named.allergen]}`;
    const message = `${finding} for ${describeLookup(lookup)}, though ${why}.`;
    this.#reporter.fail("allergen is served", message);
  }
}
