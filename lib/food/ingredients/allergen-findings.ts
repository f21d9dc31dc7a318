import { type Allergen, type AllergenPresence, ALLERGENS } from "../allergens.ts";
import { readDeclaredTerm } from "./allergen-terms.ts";
import { BUILT_IN_LEXICON, type Lexicon } from "./lexicon/lexicon.ts";
import { allergensOfCategory, allergensOfName } from "./own-food.ts";
import {
  type AnnotatedText,
  annotateText,
  type ParsedText,
  parseText,
} from "./parser/parse-text.ts";
import { withoutMarkup } from "./parser/tokens.ts";
import { allergensRuledOut, isUnderstood, type StandingList } from "./ruled-out.ts";
import type {
  AllergenEvidence,
  AllergenFinding,
  AllergenStatement,
  IngredientText,
} from "./types.ts";

const MAX_EVIDENCE = 8;
const MAX_UNRECOGNISED_TERMS = 50;
const MAX_EVIDENCE_LENGTH = 120;
const TRACE_KINDS: AllergenEvidence["kind"][] = ["DECLARED_TRACE", "PRECAUTIONARY_STATEMENT"];

/** The two lists are bounded apart, so that many traces cannot crowd out an ingredient. */
interface EvidenceByStrength {
  contained: AllergenEvidence[];
  traces: AllergenEvidence[];
}

type EvidenceByAllergen = Map<Allergen, EvidenceByStrength>;

type OwnFood = [Allergen, AllergenEvidence];

interface AllergenFindings {
  allergens: AllergenFinding[];
  unrecognised: string[];
}

/** For each allergen, the most cautious conclusion from everything that the sources say. */
export function findAllergens(
  statements: AllergenStatement[],
  parse: (label: IngredientText) => ParsedText,
  claimedByLabels: Allergen[],
): AllergenFindings {
  const byAllergen: EvidenceByAllergen = new Map();
  const claimed = new Set(claimedByLabels);
  const unrecognised = new Set<string>();
  const lists: StandingList[] = [];

  for (const { source, texts, allergens, traces } of statements) {
    [...allergens, ...traces].forEach((term, index) => {
      const declared = readDeclaredTerm(term);
      const text = shorten(term.trim());
      const kind = index < allergens.length ? "DECLARED" : "DECLARED_TRACE";
      addEvidence(byAllergen, declared.contained, { kind, source, text });
      addEvidence(byAllergen, declared.traces, { kind: "DECLARED_TRACE", source, text });
      declared.claimedAbsent.forEach((allergen) => claimed.add(allergen));
      if (!declared.isRecognised && unrecognised.size < MAX_UNRECOGNISED_TERMS) {
        unrecognised.add(text);
      }
    });
    for (const text of texts) {
      const parsed = parse(text);
      addMentions(byAllergen, parsed, source, text.ignoredAllergens);
      if (!text.isOnlyForWarnings) {
        parsed.claimedAbsent.forEach((allergen) => claimed.add(allergen));
        lists.push({ source, language: text.language, parsed });
      }
    }
  }

  const ownFoods = statements.flatMap(ownFoodsOf);
  if (!lists.some(isUnderstoodWithBuiltInWords)) {
    ownFoods.forEach(([allergen, evidence]) => addEvidence(byAllergen, [allergen], evidence));
  }

  // A bag of peanuts whose list names none has the wrong list, or one that was misread.
  const ruledOut = allergensRuledOut(lists).filter(
    (allergen) => !ownFoods.some(([own]) => own === allergen),
  );
  const allergens = ALLERGENS.map((allergen) => {
    const found = byAllergen.get(allergen);
    return {
      allergen,
      presence: presenceOf(found, ruledOut.includes(allergen)),
      evidence: found ? [...found.contained, ...found.traces].slice(0, MAX_EVIDENCE) : [],
      isAbsenceClaimed: claimed.has(allergen),
    };
  });
  return { allergens, unrecognised: [...unrecognised] };
}

function addMentions(
  byAllergen: EvidenceByAllergen,
  parsed: AnnotatedText,
  source: string,
  ignored: readonly Allergen[] = [],
): void {
  for (const { allergens, isNegated, zone, start, end } of parsed.items) {
    if (allergens.length > 0 && !isNegated && zone !== "serving") {
      const kind = zone === "precaution" ? "PRECAUTIONARY_STATEMENT" : "INGREDIENT";
      const text = shorten(
        withoutMarkup(parsed.text, start, Math.min(end, start + 2 * MAX_EVIDENCE_LENGTH)),
      );
      const counted = allergens.filter((allergen) => !ignored.includes(allergen));
      addEvidence(byAllergen, counted, { kind, source, text });
    }
  }
}

/** An added term that settles a list must not take away what the name or the category shows. */
function isUnderstoodWithBuiltInWords({ parsed, language }: StandingList): boolean {
  const { text, addedTerms } = parsed;
  return isUnderstood(
    addedTerms.length > 0 ? parseText({ text, language }, BUILT_IN_LEXICON) : parsed,
  );
}

/** The allergens whose own food the name or a category says that the product is. */
function ownFoodsOf({ source, name = "", categoryTags = [] }: AllergenStatement): OwnFood[] {
  const byName = allergensOfName(name).map((allergen): OwnFood => [
    allergen,
    { kind: "NAME", source, text: shorten(name) },
  ]);
  const byCategory = [...allergensOfCategory(categoryTags)].map(([allergen, tag]): OwnFood => [
    allergen,
    { kind: "CATEGORY", source, text: tag },
  ]);
  return [...byName, ...byCategory];
}

function shorten(text: string): string {
  return text.slice(0, MAX_EVIDENCE_LENGTH).toWellFormed();
}

function addEvidence(
  byAllergen: EvidenceByAllergen,
  allergens: readonly Allergen[],
  evidence: AllergenEvidence,
): void {
  const { kind, source, text } = evidence;
  for (const allergen of allergens) {
    const found = byAllergen.get(allergen) ?? { contained: [], traces: [] };
    byAllergen.set(allergen, found);
    const list = TRACE_KINDS.includes(kind) ? found.traces : found.contained;
    const isRepeat = (known: AllergenEvidence): boolean =>
      known.kind === kind &&
      known.source === source &&
      known.text.toLowerCase() === text.toLowerCase();
    if (list.length < MAX_EVIDENCE && !list.some(isRepeat)) {
      list.push(evidence);
    }
  }
}

function presenceOf(found: EvidenceByStrength | undefined, isRuledOut: boolean): AllergenPresence {
  if (found) {
    return found.contained.length > 0 ? "CONTAINS" : "MAY_CONTAIN";
  }
  return isRuledOut ? "NOT_DETECTED" : "UNKNOWN";
}

/** The allergens that one text names, as ingredients or in a warning. */
export function allergensInText(text: string, lexicon: Lexicon): Map<Allergen, AllergenPresence> {
  const byAllergen: EvidenceByAllergen = new Map();
  addMentions(byAllergen, annotateText(text, lexicon), "");
  return new Map([...byAllergen].map(([allergen, found]) => [allergen, presenceOf(found, true)]));
}
