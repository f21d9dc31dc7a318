import { setImmediate } from "node:timers/promises";
import { chunksOf, InputError } from "../../../lib/base/index.ts";
import {
  type Allergen,
  type Lexicon,
  presencesOf,
  withTaughtTerms,
} from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import {
  derivedValuesAfter,
  describeEffects,
  type Effect,
  effectsBetween,
  evaluate,
  type ProductEvaluation,
} from "../../../lib/resolve/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import { openDrafts, type ProductDraft } from "../write-path/draft.ts";
import type { Rules } from "../write-path/rules.ts";
import { allTaughtWords, requireTaughtWord } from "./taught-word-rows.ts";
import { productIdsAffectedBy, requireNewWord } from "./taught-words.ts";
import { allergensLostBy, readWord, type WordInput } from "./word-input.ts";

interface PreviewArguments {
  id?: string | null;
  input?: WordInput | null;
}

interface ProductPreview {
  product: { id: string };
  effects: Effect[];
  isSettled: boolean;
}

interface WordPreview {
  rereadCount: number;
  checkedCount: number;
  changedCount: number;
  settledCount: number;
  lostAllergens: Allergen[];
  effects: { effect: Effect; productCount: number }[];
  examples: ProductPreview[];
}

const MAX_CHECKED_PRODUCTS = 300;
const MAX_EXAMPLES = 5;
/** Other requests get a turn after this many products. */
const PRODUCTS_PER_TURN = 20;

function hasUnknownAllergen({ profile }: ProductEvaluation): boolean {
  return Object.values(presencesOf(profile)).includes("UNKNOWN");
}

function previewProduct(draft: ProductDraft, rules: Rules, lexicon: Lexicon): ProductPreview {
  const [before, after] = [evaluate(draft, rules), evaluate(draft, { ...rules, lexicon })];
  const effects = effectsBetween(
    derivedValuesAfter(before, rules),
    derivedValuesAfter(after, rules),
  );
  return {
    product: { id: String(draft.productId) },
    effects: describeEffects(effects),
    isSettled: hasUnknownAllergen(before) && !hasUnknownAllergen(after),
  };
}

/** Scores differ from product to product, so only the findings and diets are counted. */
function countEffects(products: ProductPreview[]): WordPreview["effects"] {
  const effects = products
    .flatMap((product) => product.effects)
    .filter(({ subject }) => /^(?:allergens|ingredients)\./.test(subject));
  return [...Map.groupBy(effects, ({ message }) => message).values()]
    .flatMap(([effect, ...others]) => (effect ? { effect, productCount: others.length + 1 } : []))
    .sort((a, b) => b.productCount - a.productCount);
}

/** Evenly spaced, since neighbours come from one import and are alike. */
function sampleOf(ids: number[]): number[] {
  const size = Math.min(ids.length, MAX_CHECKED_PRODUCTS);
  return Array.from({ length: size }, (_, at) => ids[Math.floor((at * ids.length) / size)] ?? 0);
}

/** What teaching `input` would change, in place of the word with `id` if there is one. */
export async function previewWord(
  db: Queryable,
  rules: Rules,
  { id, input }: PreviewArguments,
): Promise<WordPreview> {
  if (!id && !input) {
    throw new InputError("INVALID_INPUT", "Give input, id or both.", ["input"]);
  }
  const before = id ? await requireTaughtWord(db, id) : null;
  const after = input ? readWord(input) : null;
  if (after) {
    await requireNewWord(db, after, before?.id);
  }
  const others = (await allTaughtWords(db)).filter((word) => word.id !== before?.id);
  const lexicon = withTaughtTerms(rules.lexicon, after ? [...others, after] : others);

  const ids = await productIdsAffectedBy(db, [{ before, after }]);
  const drafts = await openDrafts(db, await productsWithIds(db, sampleOf(ids)));
  const checked: ProductPreview[] = [];
  for (const chunk of chunksOf(drafts, PRODUCTS_PER_TURN)) {
    checked.push(...chunk.map((draft) => previewProduct(draft, rules, lexicon)));
    await setImmediate();
  }
  const changed = checked.filter(({ effects }) => effects.length > 0);
  return {
    rereadCount: ids.length,
    checkedCount: checked.length,
    changedCount: changed.length,
    settledCount: changed.filter(({ isSettled }) => isSettled).length,
    lostAllergens: allergensLostBy({ before, after }, rules.lexicon),
    effects: countEffects(changed),
    examples: changed.slice(0, MAX_EXAMPLES),
  };
}
