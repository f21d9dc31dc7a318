import { capitalise, enumInWords, round } from "../../lib/base/index.ts";
import {
  type Allergen,
  type AllergenPresence,
  type Amounts,
  type HealthCondition,
  NUTRIENTS,
  ingredientPattern,
  unmetLimits,
  type Verdict,
} from "../../lib/food/index.ts";
import type { Restrictions } from "./restrictions.ts";

/** What the catalog hands over about a product, so that it can be held against preferences. */
export interface DietaryFacts {
  allergens: Record<Allergen, AllergenPresence>;
  vegan: Verdict;
  vegetarian: Verdict;
  /** From `asIngredientWords`. Null when there is no ingredient list. */
  ingredientWords: string | null;
  /** Whether a list was read to its end, so that a word's absence means something. */
  isListWhole: boolean;
  portion: Amounts;
  /** Such as "serving" or "100 g". */
  portionName: string;
}

interface Concern {
  kind: "DIET" | "ALLERGEN" | "INGREDIENT" | "HEALTH_CONDITION";
  subject: string;
  verdict: Verdict;
  message: string;
  leavesOut: boolean;
}

type Finding = Pick<Concern, "verdict" | "message" | "leavesOut">;

export interface Suitability {
  verdict: Verdict;
  reasons: string[];
  concerns: Concern[];
  isLeftOutOfLists: boolean;
}

const GRAVEST_FIRST: Verdict[] = ["NO", "UNKNOWN", "MAYBE"];

const NO_LIST = "there is no whole, readable ingredient list";

function ruledOut(message: string): Finding {
  return { verdict: "NO", message, leavesOut: true };
}

function doubtful(message: string, isStrict: boolean): Finding {
  return isStrict ? ruledOut(message) : { verdict: "MAYBE", message, leavesOut: false };
}

function unknown(message: string, isStrict: boolean): Finding {
  return { verdict: "UNKNOWN", message, leavesOut: isStrict };
}

function onDiet(product: DietaryFacts, { diet, strictDiet }: Restrictions): Finding[] {
  if (diet === "NONE") {
    return [];
  }
  const name = enumInWords(diet);
  const findings: Record<Verdict, Finding[]> = {
    YES: [],
    NO: [ruledOut(`Not ${name}.`)],
    MAYBE: [doubtful(`An ingredient may not be ${name}.`, strictDiet)],
    UNKNOWN: [unknown(`Whether it is ${name} is unknown: ${NO_LIST}.`, strictDiet)],
  };
  return findings[diet === "VEGAN" ? product.vegan : product.vegetarian];
}

function onAllergen(product: DietaryFacts, allergen: Allergen, wants: Restrictions): Finding[] {
  const name = enumInWords(allergen);
  const whyUnknown = `Whether it contains ${name} is unknown: ${NO_LIST}.`;
  const findings: Record<AllergenPresence, Finding[]> = {
    NOT_DETECTED: [],
    CONTAINS: [ruledOut(`Contains ${name}.`)],
    MAY_CONTAIN: [doubtful(`May contain ${name}.`, wants.avoidTraces)],
    UNKNOWN: [unknown(whyUnknown, wants.strictAllergens)],
  };
  return findings[product.allergens[allergen]];
}

function onIngredient({ ingredientWords, isListWhole }: DietaryFacts, term: string): Finding[] {
  if (ingredientWords && new RegExp(ingredientPattern(term)).test(ingredientWords)) {
    return [ruledOut(`The ingredient list names ${term}.`)];
  }
  const message = `Whether it contains ${term} is unknown: ${NO_LIST}.`;
  return isListWhole ? [] : [unknown(message, false)];
}

function onCondition(product: DietaryFacts, condition: HealthCondition): Finding[] {
  return unmetLimits(condition, product.portion).map(({ nutrient, limit, amount }) => {
    const { label, unit } = NUTRIENTS[nutrient];
    const name = capitalise(label.replace(/ \(.*/, ""));
    const rule = `the ${enumInWords(condition)} filter allows ${limit} ${unit}`;
    return amount === undefined
      ? unknown(`${name}: unknown; ${rule}.`, true)
      : ruledOut(`${name}: ${round(amount, 3)} ${unit} per ${product.portionName}; ${rule}.`);
  });
}

export function assessSuitability(product: DietaryFacts, wants: Restrictions): Suitability {
  const concerns: Concern[] = [];
  function note(kind: Concern["kind"], subject: string, findings: Finding[]): void {
    concerns.push(...findings.map((finding) => ({ kind, subject, ...finding })));
  }

  for (const allergen of wants.avoidAllergens) {
    note("ALLERGEN", allergen, onAllergen(product, allergen, wants));
  }
  note("DIET", wants.diet, onDiet(product, wants));
  for (const term of wants.avoidIngredients) {
    note("INGREDIENT", term, onIngredient(product, term));
  }
  for (const condition of wants.healthConditions) {
    note("HEALTH_CONDITION", condition, onCondition(product, condition));
  }

  concerns.sort((a, b) => GRAVEST_FIRST.indexOf(a.verdict) - GRAVEST_FIRST.indexOf(b.verdict));
  return {
    verdict: concerns[0]?.verdict ?? "YES",
    reasons: concerns.map(({ message }) => message),
    concerns,
    isLeftOutOfLists: concerns.some(({ leavesOut }) => leavesOut),
  };
}
