import { InputError } from "../../../lib/base/index.ts";
import {
  checkedTable,
  factEntries,
  type Facts as ResolverFacts,
  type Field,
  presencesOf,
  readBarcode,
} from "../../../lib/food/index.ts";
import {
  actionContextOf,
  applyEdit,
  bearsOnAllergens,
  type Claim as ResolverClaim,
  claimantOf,
  currentViewOf,
  decisionsForVariant,
  disputedFields,
  effectsOfDecisions,
  evaluate,
  factsFromEdits,
  isAboutCountry,
  isIngredientText,
  loweredAllergens,
  mergedDecisions,
  pickClaim,
  type ProductView,
  type ResolvedProduct,
  type RevertedValues,
  revertValues,
  type SourceRecord,
  withoutStores,
} from "../../../lib/resolve/index.ts";
import { chooseProduct, isListed, type Product } from "../../../subgraphs/catalog/index.ts";
import { decideRetirement } from "../../../subgraphs/provenance/editing/edit.ts";
import { mergeProblem } from "../../../subgraphs/provenance/editing/merge.ts";
import { revertProblem } from "../../../subgraphs/provenance/history/revert.ts";
import {
  addRecordTo,
  matchCandidates,
  type RecordTarget,
} from "../../../subgraphs/provenance/imports/match-records.ts";
import { undoInDraft } from "../../../subgraphs/provenance/imports/undo.ts";
import {
  applyCorrection,
  factsOfNewProduct,
  recordOfMergedSubmission,
  recordOfSubmission,
  warnVariants,
} from "../../../subgraphs/provenance/submissions/changes.ts";
import { changedFacts } from "../../../subgraphs/provenance/submissions/proposal.ts";
import type { Submission } from "../../../subgraphs/provenance/submissions/submissions.ts";
import {
  addRecord,
  type ProductDraft,
  rowsOfDraft,
} from "../../../subgraphs/provenance/write-path/draft.ts";
import {
  type Change,
  changeEntries,
} from "../../../subgraphs/provenance/write-path/history-rows.ts";
import { observationKeyOf } from "../../../subgraphs/provenance/write-path/observation-rows.ts";
import {
  type Catalog,
  type Claim,
  type Conflict,
  type Country,
  type Facts,
  type PickMode,
  RefusedError,
  type ServedProduct,
} from "../catalog.ts";
import { CODES, factsOfRecord, letterOf, toPlainFacts, toResolverFacts } from "./facts.ts";
import { MemoryStore } from "./store.ts";

/** Turns the product's refusals into the model's. */
function refusing<Args extends unknown[], Result>(work: (...args: Args) => Result) {
  return async (...args: Args) => {
    try {
      return work(...args);
    } catch (error) {
      throw error instanceof InputError ? new RefusedError(error.message) : error;
    }
  };
}

function refuseIf(problem: string | false | undefined) {
  if (problem) {
    throw new RefusedError(problem);
  }
}

/** A catalog on the pure resolver, which is quick enough for many thousands of histories. */
export function openResolverCatalog(): Catalog {
  const store = new MemoryStore();
  const submissions: Submission[] = [];
  const views: ProductView[] = [];
  const conflictStates: string[] = [];
  const importSources: string[] = [];
  const served = new WeakMap<object, ServedProduct>();

  const contextOf = (draft: ProductDraft) => actionContextOf(draft, store.rules);
  const stateOf = (draft: ProductDraft) => ({
    evidence: draft,
    rules: store.rules,
    current: evaluate(draft, store.rules),
  });

  function find(barcode: string, country: string | null) {
    const matches = store.rows
      .filter((row) => row.barcode === barcode)
      .map(({ id, market }) => ({
        code: barcode,
        item: null,
        matchedMarket: market,
        product: store.draftOf(id).product as Product,
      }));
    return chooseProduct(matches, country);
  }

  function describe(product: Product): ServedProduct {
    const draft = store.draftOf(product.id);
    const checks = checkedTable(product)?.checks ?? [];
    return {
      id: String(product.id),
      revision: String(views.push(currentViewOf(store.resolvedOf(draft))) - 1),
      barcode: letterOf(product.barcode),
      variantCountry: product.market === "*" ? null : (product.market as Country),
      countries: product.facts.countries ?? [],
      facts: toPlainFacts(product.facts),
      presence: presencesOf(product.profile),
      tableErrors: checks.filter(({ level }) => level === "ERROR").map(({ code }) => code),
    };
  }

  function targetsOf(barcode: string, facts: ResolverFacts) {
    const [candidates = []] = matchCandidates(
      [{ barcode: readBarcode(barcode), facts }],
      store.rows,
    );
    return candidates.map(({ stored, market }) => {
      const row = stored ?? store.addRow(barcode, market);
      return { row, draft: store.draftOf(row.id) };
    });
  }

  function copyToVariant(
    from: ProductDraft,
    variant: ProductDraft,
    isWanted: (record: SourceRecord) => boolean,
  ) {
    for (const row of rowsOfDraft(from).filter(({ market }) => market === "*")) {
      const existing = store.rows.find(
        ({ barcode, market }) => barcode === row.barcode && market === variant.market,
      );
      if (existing && existing !== variant.product) {
        if (existing.mergedIntoId === from.productId) {
          store.markMerged(existing, variant);
        }
        continue;
      }
      const target = existing ?? store.addRow(row.barcode, variant.market, variant.productId);
      for (const record of store.records.filter(
        (each) => each.productId === row.id && isWanted(each),
      )) {
        addRecord(variant, observationKeyOf(target, record.source), withoutStores(record));
      }
    }
  }

  function mergeDuplicate(duplicate: ProductDraft, target: ProductDraft) {
    const variants = store.variantsOf(target).filter((each) => each !== duplicate);
    const kept = variants.find(({ market }) => market === duplicate.market) ?? target;
    const extended = variants.filter(
      ({ market }) => duplicate.market === "*" && !duplicate.variantMarkets.includes(market),
    );
    for (const product of [...extended, kept]) {
      product.decisions = mergedDecisions(
        product.decisions,
        store.resolvedOf(product),
        duplicate.decisions,
      );
    }
    extended.forEach((variant) =>
      copyToVariant(duplicate, variant, (record) => isAboutCountry(record, variant.market)),
    );
    store.markMerged(duplicate.product, kept);
    store.commit([...extended, kept], "MERGE");
  }

  function submit(submission: Partial<Submission>) {
    const id = submissions.length + 1;
    submissions.push({
      id,
      status: "PENDING",
      createdAt: new Date(store.rules.now),
      ...submission,
    } as Submission);
    return String(id);
  }

  function requirePending(id: string) {
    const submission = submissions[Number(id) - 1] as Submission;
    refuseIf(submission.status !== "PENDING" && "It has been decided.");
    return submission;
  }

  function approveCorrection(submission: Submission) {
    const draft = store.draftOf(submission.productId ?? 0);
    refuseIf(!isListed(draft.product) && "The product is no longer listed.");
    applyCorrection(draft, submission, { facts: submission.facts, source: "user" }, store.rules);
    const barcodes = draft.market === "*" ? new Set([draft.barcode, submission.barcode]) : [];
    const variants = [...barcodes].flatMap((barcode) => store.variantsOf({ barcode, market: "*" }));
    return [draft, ...warnVariants(variants, submission, submission.facts, "user", store.rules)];
  }

  function approveProduct(submission: Submission) {
    const facts = factsOfNewProduct(submission, []);
    return targetsOf(submission.barcode, facts).map((target) => {
      const wasRetired =
        target.draft.product.facts.isRetired && target.draft.observations.length > 0;
      addRecordTo(target, "user", recordOfSubmission(submission, facts, store.rules));
      if (wasRetired) {
        decideRetirement(target.draft, false, "user", store.rules);
      }
      return target.draft;
    });
  }

  /** What a conflict's revision stands for: its claims and evidence, and the value that is served. */
  const conflictStateOf = (product: ResolvedProduct, field: Field) =>
    JSON.stringify([
      product.claimsByField.get(field)?.map((claim) => [claimantOf(claim), claim.value]),
      bearsOnAllergens(field) && currentViewOf(product).evidenceIds,
      product.facts[field],
    ]);

  return {
    setClock: (now) => void (store.rules = { ...store.rules, now }),
    resolveDueProducts: async () => store.commit(store.drafts, "REVIEW"),

    async serve(barcode, country) {
      const product = find(CODES[barcode], country);
      if (product && !served.has(product.facts)) {
        served.set(product.facts, describe(product));
      }
      return product && (served.get(product.facts) as ServedProduct);
    },
    async listConflicts(productId) {
      const state = stateOf(store.draftOf(productId));
      return [...disputedFields(state)].sort().map((field) => ({
        id: `${state.evidence.productId} ${field}`,
        revision: conflictStates.push(conflictStateOf(state.current, field)) - 1,
        field,
        claims: (state.current.claimsByField.get(field) ?? []).map(
          ({ source, duplicate, value }) => ({
            source,
            barcode: duplicate ? letterOf(duplicate) : null,
            facts: toPlainFacts({ [field]: value }),
          }),
        ),
      }));
    },
    async listChanges(productId) {
      return store.changes
        .filter((change) => String(change.productId) === productId)
        .map(({ id, fields }) => {
          const entries = changeEntries(fields ?? {});
          const side = (index: 0 | 1) =>
            toPlainFacts(
              factsFromEdits(new Map(entries.map(([field, change]) => [field, change[index]]))),
            );
          return {
            id: String(id),
            fields: entries.map(([field]) => field),
            before: side(0),
            after: side(1),
          };
        });
    },

    async importFile(file) {
      const importId = importSources.push(file.source);
      const details = {
        importId,
        file: JSON.stringify(file),
        receivedAt: store.rules.now,
        completeFor: file.isComplete ? [""] : undefined,
      };
      const drafts = file.records.flatMap((record, index) => {
        const facts = factsOfRecord(record);
        return targetsOf(CODES[record.barcode], facts).map((target) => {
          addRecordTo(target, file.source, {
            ...details,
            facts,
            observedAt: record.observedAt ?? null,
            line: index + 1,
          });
          return target.draft;
        });
      });
      store.commit(drafts, "IMPORT");
      return String(importId);
    },
    async undoImport(id) {
      const undone = store.records.filter(({ importId }) => importId === Number(id));
      refuseIf(undone.length === 0 && "It has been undone.");
      undone.forEach((record) => (record.isUndone = true));
      const drafts = [...new Set(undone.map(({ productId }) => store.draftOf(productId)))];
      const recordsByRow = Map.groupBy(store.records, ({ productId }) => productId);
      drafts.forEach((draft) =>
        undoInDraft(draft, importSources[Number(id) - 1] ?? "", recordsByRow),
      );
      store.records = store.records.filter(({ isUndone }) => !isUndone);
      store.commit(drafts, "IMPORT_UNDO");
    },

    async submitProduct(record) {
      const [barcode, country] = [CODES[record.barcode], record.countries.at(0) ?? null];
      refuseIf(find(barcode, country) !== null && "The catalog has this product.");
      return submit({
        kind: "NEW_PRODUCT",
        barcode,
        country,
        facts: factsOfRecord({ ...record, countries: [] }),
      });
    },
    async submitCorrection(productId, country, proposed) {
      const draft = store.draftOf(productId);
      const facts = changedFacts(draft, toResolverFacts(proposed));
      refuseIf(Object.keys(facts).length === 0 && "The product has these values.");
      const seen = currentViewOf(store.resolvedOf(draft));
      const { productId: id, barcode } = draft;
      return submit({ kind: "CORRECTION", productId: id, barcode, country, facts, seen });
    },
    approveSubmission: refusing((id: string) => {
      const submission = requirePending(id);
      store.commit(
        submission.kind === "CORRECTION"
          ? approveCorrection(submission)
          : approveProduct(submission),
        "SUBMISSION",
      );
      submission.status = "APPROVED";
    }),
    async mergeSubmission(id, productId) {
      const [submission, kept] = [requirePending(id), store.draftOf(productId)];
      refuseIf(
        (submission.kind === "CORRECTION" || !isListed(kept.product)) && "It cannot be merged.",
      );
      const [target] = targetsOf(
        submission.barcode,
        submission.country ? { countries: [submission.country] } : {},
      );
      const { draft } = target as RecordTarget;
      const leadsToKept =
        draft.barcode === kept.barcode ||
        kept.duplicates.some((row) => row.barcode === submission.barcode);
      refuseIf(
        !leadsToKept &&
          draft.product.profile &&
          isListed(draft.product) &&
          "Another product has this barcode.",
      );
      addRecordTo(
        target as RecordTarget,
        "user",
        recordOfMergedSubmission(submission, kept, store.rules),
      );
      store.commit([draft], "MERGE");
      if (!leadsToKept) {
        mergeDuplicate(draft, kept);
      }
      submission.status = "MERGED";
    },

    edit: refusing((productId: string, revision: string, facts: Facts) => {
      const draft = store.draftOf(productId);
      refuseIf(String(draft.productId) !== productId && "It has been merged.");
      const edits = new Map(factEntries(toResolverFacts(facts)));
      const view = views[Number(revision)] as ProductView;
      const { decisions, stale } = applyEdit(contextOf(draft), {
        edits,
        source: "manual",
        view,
        disputed: [],
        path: [],
      });
      refuseIf(stale.length > 0 && "A value has changed.");
      draft.decisions = decisions;
      store.commit([draft], "EDIT");
    }),
    pick: refusing((conflict: Conflict, { source, barcode }: Claim, mode: PickMode) => {
      const [productId, field] = conflict.id.split(" ") as [string, Field];
      const state = stateOf(store.draftOf(productId));
      const isStale = conflictStateOf(state.current, field) !== conflictStates[conflict.revision];
      refuseIf(
        (isStale || String(state.evidence.productId) !== productId) && "The conflict has changed.",
      );
      const claims = state.current.claimsByField.get(field) ?? [];
      const claim = claims.find(
        (each) =>
          each.source === source &&
          (mode !== "single" || !barcode || each.duplicate?.startsWith(CODES[barcode])),
      );
      const isUnread = mode !== "single" && isIngredientText(field);
      const { decisions } = pickClaim(
        state,
        field,
        claim as ResolverClaim,
        isUnread ? { facts: state.current.facts, evidenceIds: [] } : undefined,
      );
      refuseIf(
        isUnread &&
          loweredAllergens(effectsOfDecisions(state, decisions)).length > 0 &&
          "It would remove an allergen.",
      );
      state.evidence.decisions = decisions;
      store.commit([state.evidence], "CONFLICT_DECISION");
    }),
    revert: refusing((changeId: string) => {
      const change = store.changes.find(({ id }) => String(id) === changeId) as Change;
      refuseIf(revertProblem(change, store.rows[change.productId - 1]));
      const draft = store.draftOf(change.productId);
      const values: RevertedValues = new Map(
        changeEntries(change.fields ?? {}).map(([field, [before, after]]) => [
          field,
          [before, after],
        ]),
      );
      draft.decisions = revertValues(contextOf(draft), values, change.at.getTime());
      store.commit([draft], "REVERT");
    }),
    async merge(duplicateId, keptId) {
      const [duplicate, kept] = [store.draftOf(duplicateId), store.draftOf(keptId)];
      refuseIf(
        (String(duplicate.productId) !== duplicateId && "It has been merged.") ||
          mergeProblem(duplicate, kept),
      );
      mergeDuplicate(duplicate, kept);
    },
    async split(productId, country) {
      const common = store.draftOf(productId);
      const hasVariant = store.rows.some(
        ({ barcode, market }) => barcode === common.barcode && market === country,
      );
      const isOnlyThere = common.product.facts.countries?.join() === country;
      refuseIf(
        (common.market !== "*" || !isListed(common.product) || hasVariant || isOnlyThere) &&
          "It cannot be split.",
      );
      const variant = store.draftOf(store.addRow(common.barcode, country).id);
      copyToVariant(common, variant, () => true);
      variant.decisions = decisionsForVariant(common.decisions);
      store.commit([common, variant], "SPLIT");
    },
  };
}
