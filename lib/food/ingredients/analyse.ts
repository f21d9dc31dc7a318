import { slugOf } from "../../base/index.ts";
import { additiveConcept, canonicalCode, distinctAdditives } from "./additives.ts";
import { type DietEvidence, dietVerdicts, palmOilVerdict } from "./diet-verdicts.ts";
import { findAllergens } from "./allergen-findings.ts";
import { readLabelClaim } from "./label-claims.ts";
import { ingredientKeyOf } from "./lexicon/concepts.ts";
import { flatten } from "./parser/entries.ts";
import { isFood } from "./parser/items.ts";
import { isPresent, type Reading, readLabel, readTag } from "./parser/parse-text.ts";
import { mainIngredientOf, NO_SHARES, sharesOf } from "./shares.ts";
import type { Composition, CompositionInput, IngredientText } from "./types.ts";

const MOST_KEYS = 200;
const LONGEST_KEY = 60;

/**
 * Allergens come from `statements` alone, so that a curator's statement can replace the others.
 * Everything else comes from the served texts, additives and labels.
 */
export function analyseComposition(input: CompositionInput): Composition {
  const read = readerOnce();
  const readings = input.texts.map(read);
  const parsedText = readings.findIndex((reading) => reading.isLegible);
  const parsed = readings[parsedText];
  const claims = input.labels.map(readLabelClaim);
  const listedCodes = input.additives.flatMap(codesOfTerm);

  const claimedAbsent = claims.flatMap((claim) => claim.absent);
  const { allergens, unrecognised } = findAllergens(input.statements, read, claimedAbsent);
  const evidence: DietEvidence = {
    readings,
    list: parsed?.entries ?? null,
    isListWhole: parsed?.isWhole ?? false,
    contained: allergens
      .filter(({ presence }) => presence === "CONTAINS")
      .map(({ allergen }) => allergen),
    listedAdditives: listedCodes.map(additiveConcept),
    claims,
  };
  const codes = [...listedCodes, ...readings.flatMap(codesIn)];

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

/** A served text is usually in a statement too. */
function readerOnce(): (label: IngredientText) => Reading {
  const done = new Map<string, { language: string | null; reading: Reading }>();
  return (label) => {
    const known = done.get(label.text);
    const reading = known?.language === label.language ? known.reading : readLabel(label);
    done.set(label.text, { language: label.language, reading });
    return reading;
  };
}

function codesIn({ items }: Pick<Reading, "items">): string[] {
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
  return code ? [code] : codesIn(readTag(term));
}

/** The lexicon's name for each food, or the printed words where it knows none. */
function ingredientKeysOf({ text, entries }: Reading): string[] {
  const keys = new Set<string>();
  for (const { items, parts } of flatten(entries)) {
    const foods = items.filter((item) => isFood(item) && !item.isNegated);
    for (const { concept } of foods) {
      if (concept) {
        keys.add(ingredientKeyOf(concept));
      }
    }
    const start = items[0]?.start ?? 0;
    if (foods.length === 0 && parts.length === 0 && items.some((item) => !item.isKnown)) {
      const end = Math.min(items.at(-1)?.end ?? 0, start + LONGEST_KEY);
      keys.add(slugOf(text.slice(start, end).replaceAll("_", "")));
    }
  }
  keys.delete("");
  return [...keys].slice(0, MOST_KEYS).sort();
}
