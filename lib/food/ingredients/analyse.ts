import { slugOf } from "../../base/index.ts";
import { additiveConcept, canonicalCode, distinctAdditives } from "./additives.ts";
import { type DietEvidence, dietVerdicts, palmOilVerdict } from "./diet-verdicts.ts";
import { findAllergens } from "./allergen-findings.ts";
import { printedNameOf } from "./ingredient-list.ts";
import { readLabelClaim } from "./label-claims.ts";
import { ingredientKeyOf } from "./lexicon/concepts.ts";
import type { Lexicon } from "./lexicon/lexicon.ts";
import { isAsLongAs } from "./parser/choose-list.ts";
import { flattenEntries } from "./parser/entries.ts";
import { isFood } from "./parser/items.ts";
import { isPresent, type ParsedText, parseText, annotateTag } from "./parser/parse-text.ts";
import { withoutMarkup } from "./parser/tokens.ts";
import { isUnderstood } from "./ruled-out.ts";
import type { Composition, CompositionInput, IngredientText, UnrecognisedEntry } from "./types.ts";

const MAX_INGREDIENT_KEYS = 200;
const MAX_KEY_LENGTH = 60;
const MAX_UNRECOGNISED_ENTRIES = 50;
const MAX_ENTRY_LENGTH = 120;

type ParsedTexts = Map<string, { language: string | null; parsed: ParsedText }>;

/**
 * Allergens come from `statements` alone, so that a curator's statement can replace the others.
 * Everything else comes from the served texts, additives and labels.
 */
export function analyseComposition(input: CompositionInput, lexicon: Lexicon): Composition {
  const cache: ParsedTexts = new Map();
  const parse = (label: IngredientText): ParsedText => parseOnce(label, lexicon, cache);
  const parsedTexts = input.texts.map(parse);
  const parsedText = indexOfBestList(parsedTexts);
  const parsed = parsedTexts[parsedText];
  const claims = input.labels.map(readLabelClaim);
  const listedCodes = input.additives.flatMap(codesOfTerm);

  const claimedAbsent = claims.flatMap((claim) => claim.absent);
  const { allergens, unrecognised } = findAllergens(input.statements, parse, claimedAbsent);
  const evidence: DietEvidence = {
    parsedTexts,
    list: parsed?.entries ?? null,
    isListUnderstood: parsed !== undefined && isUnderstood(parsed),
    contained: allergens
      .filter(({ presence }) => presence === "CONTAINS")
      .map(({ allergen }) => allergen),
    listedAdditives: listedCodes.map(additiveConcept),
    claims,
  };
  const codes = [...listedCodes, ...parsedTexts.flatMap(codesIn)];
  const allTexts = [...cache.values()].map((each) => each.parsed);

  return {
    allergens,
    unrecognisedAllergens: unrecognised,
    parsedText: parsed ? parsedText : null,
    isListWhole: parsed?.isWhole ?? false,
    unrecognised: unrecognisedEntriesOf(parsed ?? parsedTexts[0]),
    addedTerms: [...new Set(allTexts.flatMap(({ addedTerms }) => addedTerms))],
    unknownWords: [...new Set(allTexts.flatMap(({ unknownWords }) => unknownWords))].sort(),
    additives: parsed || codes.length > 0 ? distinctAdditives(codes) : null,
    palmOil: palmOilVerdict(evidence),
    ...dietVerdicts(evidence),
    ingredientKeys: parsed ? ingredientKeysOf(parsed) : [],
    list: parsed ?? null,
  };
}

/** Parses each text once, as a served text is usually in a statement too. */
function parseOnce(label: IngredientText, lexicon: Lexicon, cache: ParsedTexts): ParsedText {
  const known = cache.get(label.text);
  const parsed = known?.language === label.language ? known.parsed : parseText(label, lexicon);
  cache.set(label.text, { language: label.language, parsed });
  return parsed;
}

/** The first legible list, unless a translation of it is understood better. */
function indexOfBestList(texts: ParsedText[]): number {
  const first = texts.find(({ isLegible }) => isLegible);
  const best = first && texts.find((text) => isUnderstood(text) && isAsLongAs(text, first));
  return first ? texts.indexOf(best ?? first) : -1;
}

function unrecognisedEntriesOf(parsed: ParsedText | undefined): UnrecognisedEntry[] {
  const entries = (parsed?.gaps ?? [])
    .slice(0, MAX_UNRECOGNISED_ENTRIES)
    .map(({ items, term }) => ({
      text: printedNameOf(parsed?.text ?? "", items)
        .slice(0, MAX_ENTRY_LENGTH)
        .toWellFormed(),
      term: term.slice(0, MAX_ENTRY_LENGTH).toWellFormed(),
    }));
  return [...new Map(entries.map((entry) => [entry.text, entry])).values()];
}

function codesIn({ items }: Pick<ParsedText, "items">): string[] {
  const codes: string[] = [];
  for (const item of items) {
    if (item.concept?.additive && isPresent(item)) {
      codes.push(item.concept.additive);
    }
  }
  return codes;
}

function codesOfTerm(term: string): string[] {
  const code = canonicalCode(term);
  return code ? [code] : codesIn(annotateTag(term));
}

/** The lexicon's name for each food, or the printed words where it knows none. */
function ingredientKeysOf({ text, entries }: ParsedText): string[] {
  const keys = new Set<string>();
  for (const { items, parts } of flattenEntries(entries)) {
    const foods = items.filter((item) => isFood(item) && !item.isNegated);
    for (const { concept, start, end } of foods) {
      if (concept) {
        keys.add(
          concept.isCatchAll ? slugOf(withoutMarkup(text, start, end)) : ingredientKeyOf(concept),
        );
      }
    }
    if (foods.length === 0 && parts.length === 0 && items.some((item) => !item.isKnown)) {
      const start = items[0]?.start ?? 0;
      const end = Math.min(items.at(-1)?.end ?? 0, start + MAX_KEY_LENGTH);
      keys.add(slugOf(text.slice(start, end).replaceAll("_", "")));
    }
  }
  keys.delete("");
  return [...keys].slice(0, MAX_INGREDIENT_KEYS).sort();
}
