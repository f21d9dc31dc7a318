import { type Allergen, type AllergenPresence, ALLERGENS } from "./allergens.ts";
import { categorise, type Categorised, nameLanguageOf } from "./categories/categorise.ts";
import { deriveValues, statedPerHundred } from "./derive-values.ts";
import type { Derivations } from "./derived.ts";
import { asIngredientWords } from "./diets/avoided-ingredient.ts";
import { type Facts, translationsOf } from "./facts.ts";
import { analyseComposition } from "./ingredients/analyse.ts";
import type { Lexicon } from "./ingredients/lexicon/lexicon.ts";
import { portionsOf } from "./ingredients/portions.ts";
import {
  type MainIngredient,
  mainIngredientOf,
  type Shares,
  sharesOf,
} from "./ingredients/shares.ts";
import type {
  AllergenFinding,
  AllergenStatement,
  Composition,
  IngredientText,
} from "./ingredients/types.ts";
import { kindOfFood } from "./kinds/kind-of-food.ts";
import type { FoodKind } from "./kinds/kinds.ts";

/** A stored profile lacks these until its product is next worked out. */
type Gaps = "unrecognised" | "addedTerms";

/** What is worked out from a product's facts when they are written. */
export interface Profile
  extends
    Categorised,
    Omit<Composition, "allergens" | "list" | "unknownWords" | Gaps>,
    Partial<Pick<Composition, Gaps>> {
  /** Only the findings with something to show, as most products have few. */
  findings: AllergenFinding[];
  /** The presence of every other allergen. */
  otherAllergens: AllergenPresence;
  shares: Shares;
  /** The largest ingredient, if it is of a kind that matters to Nutri-Score. */
  mainIngredient: MainIngredient | null;
  /** A stored profile lacks this until its product is next worked out. */
  kind?: FoodKind;
  /** What no source states. A stored profile lacks this until its product is next worked out. */
  derived?: Derivations;
}

/** All the ingredient lists among the facts, the main one first. */
export function ingredientTextsOf(facts: Facts): IngredientText[] {
  const text = facts["ingredients.text"];
  const main = text ? [{ text, language: facts["ingredients.language"] ?? null }] : [];
  return [...main, ...translationsOf(facts, "ingredients.texts.")];
}

/** What facts say about allergens, when they all come from one source. */
export function allergenStatementOf(source: string, facts: Facts): AllergenStatement {
  const { allergens = [], traces = [], name, sourceCategories: categoryTags } = facts;
  return { source, texts: ingredientTextsOf(facts), allergens, traces, name, categoryTags };
}

/** `statements` covers every source: its allergens count even when its fields are not served. */
export function deriveProfile(
  facts: Facts,
  statements: AllergenStatement[],
  lexicon: Lexicon,
): Profile & Pick<Composition, "unknownWords"> {
  const { allergens, list, ...composition } = analyseComposition(
    {
      texts: ingredientTextsOf(facts),
      statements,
      additives: facts["ingredients.additives"] ?? [],
      labels: facts.labels ?? [],
    },
    lexicon,
  );
  const hasNoEvidence = ({ evidence, isAbsenceClaimed }: AllergenFinding): boolean =>
    evidence.length === 0 && !isAbsenceClaimed;
  const otherAllergens = allergens.find(hasNoEvidence)?.presence ?? "UNKNOWN";
  const portions = list ? portionsOf(list) : [];
  const { derivation, ...categorised } = categorise(facts, { lexicon, list, portions });
  const { additives } = composition;
  return {
    ...categorised,
    ...composition,
    shares: sharesOf(portions),
    mainIngredient: mainIngredientOf(portions),
    kind: kindOfFood({
      ...categorised,
      name: facts.name,
      language: nameLanguageOf(facts, list),
      amounts: statedPerHundred(facts),
      portions,
    }),
    derived: {
      ...(derivation && { category: derivation }),
      ...deriveValues(facts, categorised, { list, portions, additives }),
    },
    findings: allergens.filter((each) => !hasNoEvidence(each) || each.presence !== otherAllergens),
    otherAllergens,
  };
}

/** The value that a source states, else the derived one. */
export function servedValueOf<Field extends keyof Derivations & keyof Facts>(
  { facts, profile }: { facts: Facts; profile: Profile },
  field: Field,
): Facts[Field] {
  return facts[field] ?? (profile.derived?.[field]?.[0] as Facts[Field]);
}

export function findingsOf({ findings, otherAllergens }: Profile): AllergenFinding[] {
  return ALLERGENS.map(
    (allergen) =>
      findings.find((finding) => finding.allergen === allergen) ?? {
        allergen,
        presence: otherAllergens,
        evidence: [],
        isAbsenceClaimed: false,
      },
  );
}

export function presencesOf(profile: Profile): Record<Allergen, AllergenPresence> {
  const entries = findingsOf(profile).map(({ allergen, presence }) => [allergen, presence]);
  return Object.fromEntries(entries) as Record<Allergen, AllergenPresence>;
}

/** The lists as printed, and the ingredients' English names, so that "onion" also finds "cebula". */
export function ingredientWordsOf(facts: Facts, profile: Profile): string | null {
  const texts = ingredientTextsOf(facts).map(({ text }) => text);
  return texts.length > 0 ? asIngredientWords([...texts, ...profile.ingredientKeys]) : null;
}
