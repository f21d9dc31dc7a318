import { slugOf } from "../../base/index.ts";
import { additiveConcept, canonicalCode, distinctAdditives } from "./additives.ts";
import { type DietEvidence, dietVerdicts, palmOilVerdict } from "./diet-verdicts.ts";
import { findAllergens } from "./allergen-findings.ts";
import { readLabelClaim } from "./label-claims.ts";
import { ingredientKeyOf } from "./lexicon/concepts.ts";
import { flattenEntries } from "./parser/entries.ts";
import { isFood } from "./parser/items.ts";
import { isPresent, type ParsedText, parseText, annotateTag } from "./parser/parse-text.ts";
import { mainIngredientOf, NO_SHARES, sharesOf } from "./shares.ts";
import type { Composition, CompositionInput, IngredientText } from "./types.ts";

const MAX_INGREDIENT_KEYS = 200;
const MAX_KEY_LENGTH = 60;

/**
 * Allergens come from `statements` alone, so that a curator's statement can replace the others.
 * Everything else comes from the served texts, additives and labels.
 */
export function analyseComposition(input: CompositionInput): Composition {
  const parse = cachingParser();
  const parsedTexts = input.texts.map(parse);
  const parsedText = parsedTexts.findIndex(({ isLegible }) => isLegible);
  const parsed = parsedTexts[parsedText];
  const claims = input.labels.map(readLabelClaim);
  const listedCodes = input.additives.flatMap(codesOfTerm);

  const claimedAbsent = claims.flatMap((claim) => claim.absent);
  const { allergens, unrecognised } = findAllergens(input.statements, parse, claimedAbsent);
  const evidence: DietEvidence = {
    parsedTexts,
    list: parsed?.entries ?? null,
    isListWhole: parsed?.isWhole ?? false,
    contained: allergens
      .filter(({ presence }) => presence === "CONTAINS")
      .map(({ allergen }) => allergen),
    listedAdditives: listedCodes.map(additiveConcept),
    claims,
  };
  const codes = [...listedCodes, ...parsedTexts.flatMap(codesIn)];

  return {
    allergens,
    unrecognisedAllergens: unrecognised,
    parsedText: parsed ? parsedText : null,
    isListWhole: evidence.isListWhole,
    mainIngredient: parsed ? mainIngredientOf(parsed.entries) : null,
    additives: parsed || codes.length > 0 ? distinctAdditives(codes) : null,
    palmOil: palmOilVerdict(evidence),
    ...dietVerdicts(evidence),
    ingredientKeys: parsed ? ingredientKeysOf(parsed) : [],
    shares: parsed ? sharesOf(parsed.entries, parsed.isWhole) : { ...NO_SHARES },
  };
}

/** Parses each text once, as a served text is usually in a statement too. */
function cachingParser(): (label: IngredientText) => ParsedText {
  const cache = new Map<string, { language: string | null; parsed: ParsedText }>();
  return (label) => {
    const known = cache.get(label.text);
    const parsed = known?.language === label.language ? known.parsed : parseText(label);
    cache.set(label.text, { language: label.language, parsed });
    return parsed;
  };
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
    for (const { concept } of foods) {
      if (concept) {
        keys.add(ingredientKeyOf(concept));
      }
    }
    const start = items[0]?.start ?? 0;
    if (foods.length === 0 && parts.length === 0 && items.some((item) => !item.isKnown)) {
      const end = Math.min(items.at(-1)?.end ?? 0, start + MAX_KEY_LENGTH);
      keys.add(slugOf(text.slice(start, end).replaceAll("_", "")));
    }
  }
  keys.delete("");
  return [...keys].slice(0, MAX_INGREDIENT_KEYS).sort();
}
