import {
  BUILT_IN_LEXICON,
  checkedTable,
  createLexicon,
  factEntries,
  type Field,
  type Lexicon,
  presencesOf,
} from "../../../lib/food/index.ts";
import {
  actionContextOf,
  allergensLoweredBy,
  applyEdit,
  bearsOnAllergens,
  type Claim as ResolverClaim,
  claimantOf,
  currentViewOf,
  decisionsForVariant,
  disputedFields,
  evaluate,
  factsFromEdits,
  isIngredientText,
  pickClaim,
  type ProductView,
  type ResolvedProduct,
  type RevertedValues,
  revertValues,
  updateCommonProducts,
} from "../../../lib/resolve/index.ts";
import type { Product } from "../../../subgraphs/catalog/index.ts";
import { mergeProblem } from "../../../subgraphs/provenance/editing/merge.ts";
import { requireSplittable } from "../../../subgraphs/provenance/editing/split.ts";
import { revertProblem } from "../../../subgraphs/provenance/history/revert.ts";
import { addRecordTo } from "../../../subgraphs/provenance/imports/match-records.ts";
import { undoInDraft } from "../../../subgraphs/provenance/imports/undo.ts";
import type { ProductDraft } from "../../../subgraphs/provenance/write-path/draft.ts";
import {
  type Change,
  changeEntries,
} from "../../../subgraphs/provenance/write-path/history-rows.ts";
import type { Reversal } from "../../../subgraphs/provenance/write-path/reversal.ts";
import type {
  Catalog,
  Claim,
  Conflict,
  Country,
  Facts,
  PickMode,
  ServedProduct,
} from "../catalog.ts";
import { TAUGHT_WORD } from "../labels.ts";
import { CODES, factsOfRecord, letterOf, toPlainFacts, toResolverFacts } from "./facts.ts";
import { refuseIf, refusing } from "./refusals.ts";
import { reverse, withReversal } from "./reversals.ts";
import { copyToVariant, findProduct, mergeDuplicate, targetsOf } from "./rows.ts";
import { MemoryStore } from "./store.ts";
import { submissionActions } from "./submissions.ts";

/** A catalog on the pure resolver, which is quick enough for many thousands of histories. */
export function openResolverCatalog(): Catalog {
  const store = new MemoryStore();
  const views: ProductView[] = [];
  const conflictStates: string[] = [];
  const picks = new Map<Conflict, Reversal>();
  const importSources: string[] = [];
  const served = new WeakMap<object, ServedProduct>();

  const contextOf = (draft: ProductDraft) => actionContextOf(draft, store.rules);
  const stateOf = (draft: ProductDraft) => ({
    evidence: draft,
    rules: store.rules,
    current: evaluate(draft, store.rules),
  });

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

  /** What a conflict's revision stands for: its claims and evidence, and the value that is served. */
  const conflictStateOf = (product: ResolvedProduct, field: Field) =>
    JSON.stringify([
      product.claimsByField.get(field)?.map((claim) => [claimantOf(claim), claim.value]),
      bearsOnAllergens(field) && currentViewOf(product).evidenceIds,
      product.facts[field],
    ]);

  function readAgainWith(lexicon: Lexicon) {
    store.rules = { ...store.rules, lexicon };
    store.commit(store.drafts, "REVIEW");
  }

  return {
    setClock: (now) => void (store.rules = { ...store.rules, now }),
    resolveDueProducts: async () => store.commit(store.drafts, "REVIEW"),

    async serve(barcode, country) {
      const product = findProduct(store, CODES[barcode], country);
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
        return targetsOf(store, CODES[record.barcode], facts).map((target) => {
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
      const commonProducts = updateCommonProducts(store.drafts, store.rules.lexicon);
      store.commit([...drafts, ...commonProducts], "IMPORT_UNDO");
    },

    ...submissionActions(store),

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
          allergensLoweredBy(state, field, decisions).length > 0 &&
          "It would remove an allergen.",
      );
      const reversal = withReversal(store, () => {
        state.evidence.decisions = decisions;
        store.commit([state.evidence], "CONFLICT_DECISION");
      });
      picks.set(conflict, reversal);
    }),
    undoPick: refusing((conflict: Conflict) => reverse(store, picks.get(conflict))),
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
      mergeDuplicate(store, duplicate, kept);
    },
    split: refusing((productId: string, country: Country) => {
      const common = store.draftOf(productId);
      const siblings = store.rows.filter(({ barcode }) => barcode === common.barcode);
      requireSplittable(common, siblings, country);
      const earlier = siblings.find(({ market }) => market === country);
      const variant = earlier
        ? store.reopenVariant(earlier)
        : store.draftOf(store.addRow(common.barcode, country).id);
      copyToVariant(store, common, variant, () => true);
      variant.decisions = decisionsForVariant(common.decisions);
      store.commit([common, variant], "SPLIT");
    }),

    async teachWord() {
      refuseIf(store.rules.lexicon !== BUILT_IN_LEXICON && "It is taught already.");
      const { meaning, ...word } = TAUGHT_WORD;
      readAgainWith(createLexicon([{ ...word, concepts: [meaning] }]));
      return "1";
    },
    undoWord: async () => readAgainWith(BUILT_IN_LEXICON),
  };
}
