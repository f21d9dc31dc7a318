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

/** The facts about a product that the catalog passes here, to be checked against preferences. */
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

type CheckResult = Pick<Concern, "verdict" | "message" | "leavesOut">;

interface Suitability {
  verdict: Verdict;
  reasons: string[];
  concerns: Concern[];
  isLeftOutOfLists: boolean;
}

const VERDICTS_BY_SEVERITY: Verdict[] = ["NO", "UNKNOWN", "MAYBE"];

const NO_LIST_REASON = "there is no whole, readable ingredient list";

function unsuitableResult(message: string): CheckResult {
  return { verdict: "NO", message, leavesOut: true };
}

function doubtfulResult(message: string, isStrict: boolean): CheckResult {
  return isStrict ? unsuitableResult(message) : { verdict: "MAYBE", message, leavesOut: false };
}

function unknownResult(message: string, isStrict: boolean): CheckResult {
  return { verdict: "UNKNOWN", message, leavesOut: isStrict };
}

function checkDiet(product: DietaryFacts, { diet, strictDiet }: Restrictions): CheckResult[] {
  if (diet === "NONE") {
    return [];
  }
  const name = enumInWords(diet);
  const results: Record<Verdict, CheckResult[]> = {
    YES: [],
    NO: [unsuitableResult(`Not ${name}.`)],
    MAYBE: [doubtfulResult(`An ingredient may not be ${name}.`, strictDiet)],
    UNKNOWN: [unknownResult(`Whether it is ${name} is unknown: ${NO_LIST_REASON}.`, strictDiet)],
  };
  return results[diet === "VEGAN" ? product.vegan : product.vegetarian];
}

function checkAllergen(
  product: DietaryFacts,
  allergen: Allergen,
  restrictions: Restrictions,
): CheckResult[] {
  const name = enumInWords(allergen);
  const whyUnknown = `Whether it contains ${name} is unknown: ${NO_LIST_REASON}.`;
  const results: Record<AllergenPresence, CheckResult[]> = {
    NOT_DETECTED: [],
    CONTAINS: [unsuitableResult(`Contains ${name}.`)],
    MAY_CONTAIN: [doubtfulResult(`May contain ${name}.`, restrictions.avoidTraces)],
    UNKNOWN: [unknownResult(whyUnknown, restrictions.strictAllergens)],
  };
  return results[product.allergens[allergen]];
}

function checkIngredient(
  { ingredientWords, isListWhole }: DietaryFacts,
  term: string,
): CheckResult[] {
  if (ingredientWords && new RegExp(ingredientPattern(term)).test(ingredientWords)) {
    return [unsuitableResult(`The ingredient list names ${term}.`)];
  }
  const message = `Whether it contains ${term} is unknown: ${NO_LIST_REASON}.`;
  return isListWhole ? [] : [unknownResult(message, false)];
}

function checkCondition(product: DietaryFacts, condition: HealthCondition): CheckResult[] {
  return unmetLimits(condition, product.portion).map(({ nutrient, limit, amount }) => {
    const { label, unit } = NUTRIENTS[nutrient];
    const name = capitalise(label.replace(/ \(.*/, ""));
    const rule = `the ${enumInWords(condition)} filter allows ${limit} ${unit}`;
    return amount === undefined
      ? unknownResult(`${name}: unknown; ${rule}.`, true)
      : unsuitableResult(
          `${name}: ${round(amount, 3)} ${unit} per ${product.portionName}; ${rule}.`,
        );
  });
}

export function assessSuitability(product: DietaryFacts, restrictions: Restrictions): Suitability {
  const concerns: Concern[] = [];
  function addConcerns(kind: Concern["kind"], subject: string, results: CheckResult[]): void {
    concerns.push(...results.map((result) => ({ kind, subject, ...result })));
  }

  for (const allergen of restrictions.avoidAllergens) {
    addConcerns("ALLERGEN", allergen, checkAllergen(product, allergen, restrictions));
  }
  addConcerns("DIET", restrictions.diet, checkDiet(product, restrictions));
  for (const term of restrictions.avoidIngredients) {
    addConcerns("INGREDIENT", term, checkIngredient(product, term));
  }
  for (const condition of restrictions.healthConditions) {
    addConcerns("HEALTH_CONDITION", condition, checkCondition(product, condition));
  }

  concerns.sort(
    (a, b) => VERDICTS_BY_SEVERITY.indexOf(a.verdict) - VERDICTS_BY_SEVERITY.indexOf(b.verdict),
  );
  return {
    verdict: concerns[0]?.verdict ?? "YES",
    reasons: concerns.map(({ message }) => message),
    concerns,
    isLeftOutOfLists: concerns.some(({ leavesOut }) => leavesOut),
  };
}
