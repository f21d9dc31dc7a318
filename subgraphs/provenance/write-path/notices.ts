import { capitalise, enumInWords, quote } from "../../../lib/base/index.ts";
import {
  checkedTable,
  checkedTableWithExtras,
  errorsOf,
  factEntries,
  type Facts,
  type Field,
  findingsOf,
  isExtraCheck,
  perHundredFacts,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import {
  agreeWithinTolerance,
  type CandidateTable,
  fieldRuleOf,
  formatFieldValue,
  isNutrientValue,
  type ResolvedProduct,
  tableNameOf,
  TRANSLATED_FIELDS,
} from "../../../lib/resolve/index.ts";
import type { ProductUpdate } from "./commit.ts";
import type { Rules } from "./rules.ts";

function tablesOf({ tables }: ResolvedProduct, field: Field): CandidateTable[] {
  const name = tableNameOf(field);
  return name ? tables[name].candidates : [];
}

/** Tells an author which of their values are not what is served, and why. */
export function notServedNotices(
  submitted: Facts,
  source: string,
  { draft, evaluation }: ProductUpdate,
  rules: Rules,
): string[] {
  const { facts, origins, claimsByField, otherBasisClaims } = evaluation;
  return factEntries(perHundredFacts(submitted)).flatMap(([field, value]) => {
    const { label, mergeRule } = fieldRuleOf(field);
    if (otherBasisClaims.get(field)?.some((claim) => claim.source === source)) {
      return `${label} is not served: the product's table is on another basis.`;
    }
    const origin = origins.get(field);
    const isTranslation = TRANSLATED_FIELDS.some(
      ([text, language]) =>
        field === text && submitted[language] && submitted[language] !== facts[language],
    );
    const isExempt = mergeRule !== undefined || isTranslation || value === false;
    if (isExempt || agreeWithinTolerance(field, value, facts[field])) {
      return [];
    }
    if (draft.decisions.has(field)) {
      return `${label} is not served: a curator's decision stands.`;
    }
    const ownTable = tablesOf(evaluation, field).find(({ newest }) => newest.source === source);
    if (ownTable?.errors[0]) {
      return `${label} is not served: its table fails a check. ${ownTable.errors[0].message}`;
    }
    if (!origin) {
      const [winner] = claimsByField.get(field) ?? [];
      return field === "isRetired" && winner
        ? `The product is not retired: ${rules.sources.get(winner.source)?.name} still lists it.`
        : `${label} is not served: it does not fit the product's other values.`;
    }
    const winner =
      origin.source === source ? "a newer record" : rules.sources.get(origin.source)?.name;
    return `${label} is not served: ${winner} says ${quote(formatFieldValue(field, facts[field]) ?? "")}.`;
  });
}

/** Tells a curator of their decision's side effects, and of allergens that it did not remove. */
export function decisionNotices(decided: Facts, { evaluation, fields }: ProductUpdate): string[] {
  const declared = decided.allergens?.flatMap(readAllergenTerm);
  const stillPresent = findingsOf(evaluation.profile)
    .filter(
      ({ allergen, presence }) =>
        presence === "CONTAINS" && declared && !declared.includes(allergen),
    )
    .map(({ allergen, evidence }) => {
      const ingredient = evidence.find(({ kind }) => kind === "INGREDIENT");
      const cause = ingredient
        ? `an ingredient list says ${quote(ingredient.text)}`
        : "it is declared in evidence that this change did not overrule";
      return `${capitalise(enumInWords(allergen))} is still found: ${cause}.`;
    });
  const hasChangedTable = Object.keys(fields).some((field) => field.startsWith("nutrition."));
  const [error] = hasChangedTable ? errorsOf(checkedTable(evaluation)) : [];
  const extraWarnings = (hasChangedTable ? (checkedTableWithExtras(evaluation)?.checks ?? []) : [])
    .filter(isExtraCheck)
    .filter(({ nutrients }) => nutrients.some((nutrient) => `nutrition.${nutrient}` in fields))
    .map(({ message }) => `${message} It is kept, and flagged.`);
  const isBasisChanged = Object.values(fields).some(
    (change) =>
      isNutrientValue(change?.[0]) && change[1] === null && evaluation.otherBasisClaims.size > 0,
  );
  return [
    ...stillPresent,
    ...(error ? [`The product is doubtful, since its table fails a check. ${error.message}`] : []),
    ...extraWarnings,
    ...(isBasisChanged ? ["Nutrients on the former basis are no longer served."] : []),
  ];
}
