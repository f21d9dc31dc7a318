import { type Allergen, type AllergenPresence, ALLERGENS } from "./allergens.ts";
import { categorise, type Categorised } from "./categories/categorise.ts";
import { asIngredientWords } from "./diets/avoided-ingredient.ts";
import { type Facts, translationsOf } from "./facts.ts";
import { analyseComposition } from "./ingredients/analyse.ts";
import type { Lexicon } from "./ingredients/lexicon/lexicon.ts";
import type {
  AllergenFinding,
  AllergenStatement,
  Composition,
  IngredientText,
} from "./ingredients/types.ts";

/** A stored profile lacks these until its product is next worked out. */
type Gaps = "unrecognised" | "addedTerms" | "unknownWords";

/** What is worked out from a product's facts when they are written. */
export interface Profile
  extends Categorised, Omit<Composition, "allergens" | Gaps>, Partial<Pick<Composition, Gaps>> {
  /** Only the findings with something to show, as most products have few. */
  findings: AllergenFinding[];
  /** The presence of every other allergen. */
  otherAllergens: AllergenPresence;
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
): Profile {
  const { allergens, ...composition } = analyseComposition(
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
  return {
    ...categorise(facts),
    ...composition,
    findings: allergens.filter((each) => !hasNoEvidence(each) || each.presence !== otherAllergens),
    otherAllergens,
  };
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
