import { type Allergen, type AllergenPresence, ALLERGENS } from "../allergens.ts";
import { readDeclaredTerm } from "./allergen-terms.ts";
import type { Reading } from "./parser/parse-text.ts";
import { asPrinted } from "./parser/tokens.ts";
import type { AllergenFinding, AllergenStatement, Evidence, IngredientText } from "./types.ts";

const MOST_EVIDENCE = 8;
const MOST_UNRECOGNISED = 50;
const LONGEST_TEXT = 120;

/** Evidence is kept apart by strength, so that no number of traces can crowd out an ingredient. */
interface Dossier {
  contained: Evidence[];
  traces: Evidence[];
}

type Dossiers = Map<Allergen, Dossier>;

export interface Findings {
  allergens: AllergenFinding[];
  unrecognised: string[];
}

/** The most cautious reading of everything that the sources say. */
export function findAllergens(
  statements: AllergenStatement[],
  read: (label: IngredientText) => Reading,
  claimedByLabels: Allergen[],
): Findings {
  const dossiers: Dossiers = new Map();
  const claimed = new Set(claimedByLabels);
  const unrecognised = new Set<string>();
  let wasListRead = false;

  for (const { source, texts, allergens, traces } of statements) {
    [...allergens, ...traces].forEach((term, index) => {
      const declared = readDeclaredTerm(term);
      const text = shorten(term.trim());
      const kind = index < allergens.length ? "DECLARED" : "DECLARED_TRACE";
      file(dossiers, declared.contained, { kind, source, text });
      file(dossiers, declared.traces, { kind: "DECLARED_TRACE", source, text });
      declared.claimedAbsent.forEach((allergen) => claimed.add(allergen));
      if (!declared.isRecognised && unrecognised.size < MOST_UNRECOGNISED) {
        unrecognised.add(text);
      }
    });
    for (const reading of texts.map(read)) {
      fileMentions(dossiers, reading, source);
      reading.claimedAbsent.forEach((allergen) => claimed.add(allergen));
      wasListRead ||= reading.isWhole;
    }
  }

  const allergens = ALLERGENS.map((allergen) => {
    const dossier = dossiers.get(allergen);
    return {
      allergen,
      presence: presenceOf(dossier, wasListRead),
      evidence: dossier ? [...dossier.contained, ...dossier.traces].slice(0, MOST_EVIDENCE) : [],
      isAbsenceClaimed: claimed.has(allergen),
    };
  });
  return { allergens, unrecognised: [...unrecognised] };
}

function fileMentions(dossiers: Dossiers, reading: Reading, source: string): void {
  for (const { allergens, isNegated, zone, start, end } of reading.items) {
    if (allergens.length > 0 && !isNegated && zone !== "serving") {
      const kind = zone === "precaution" ? "PRECAUTIONARY_STATEMENT" : "INGREDIENT";
      const text = shorten(asPrinted(reading.text, start, Math.min(end, start + 2 * LONGEST_TEXT)));
      file(dossiers, allergens, { kind, source, text });
    }
  }
}

function shorten(text: string): string {
  return text.slice(0, LONGEST_TEXT).toWellFormed();
}

function file(dossiers: Dossiers, allergens: readonly Allergen[], evidence: Evidence): void {
  const { kind, source, text } = evidence;
  for (const allergen of allergens) {
    const dossier = dossiers.get(allergen) ?? { contained: [], traces: [] };
    dossiers.set(allergen, dossier);
    const filed = kind === "DECLARED" || kind === "INGREDIENT" ? dossier.contained : dossier.traces;
    const isRepeat = (known: Evidence): boolean =>
      known.kind === kind &&
      known.source === source &&
      known.text.toLowerCase() === text.toLowerCase();
    if (filed.length < MOST_EVIDENCE && !filed.some(isRepeat)) {
      filed.push(evidence);
    }
  }
}

function presenceOf(dossier: Dossier | undefined, wasListRead: boolean): AllergenPresence {
  if (dossier) {
    return dossier.contained.length > 0 ? "CONTAINS" : "MAY_CONTAIN";
  }
  return wasListRead ? "NOT_DETECTED" : "UNKNOWN";
}
