import {
  type Facts,
  type Field,
  NUTRI_SCORE_GRADES,
  type NutriScoreGrade,
} from "../../food/index.ts";

/** A field with no value stays absent. */
export function state<F extends Field>(facts: Facts, field: F, value: Facts[F] | undefined): void {
  if (value !== undefined) {
    facts[field] = value;
  }
}

export function gradeOf(text: string): NutriScoreGrade | undefined {
  return NUTRI_SCORE_GRADES.find((grade) => grade === text.toUpperCase());
}

export function novaGroupOf(text: string): number | undefined {
  return /^[1-4](?:[.,]0+)?$/.test(text) ? Number(text[0]) : undefined;
}

/** A name or an ingredient list, in each language that a row has it in. */
export interface Wording {
  /** The text that is not marked with a language. */
  main: string | undefined;
  byLanguage: Map<string, string>;
}

const WORDING_FIELDS = {
  name: ["name", "language", "names."],
  ingredients: ["ingredients.text", "ingredients.language", "ingredients.texts."],
} as const;

function mainOf(
  { main, byLanguage }: Wording,
  language: string | undefined,
): [text: string | undefined, language: string | undefined] {
  if (main !== undefined) {
    return [main, language];
  }
  const chosen = [language, "en", ...[...byLanguage.keys()].sort()].find(
    (code) => code !== undefined && byLanguage.has(code),
  );
  return [byLanguage.get(chosen ?? ""), chosen];
}

/** States the main text with its language, and the other languages as translations. */
export function stateWording(
  facts: Facts,
  kind: keyof typeof WORDING_FIELDS,
  wording: Wording,
  mainLanguage: string | undefined,
): void {
  const [textField, languageField, prefix] = WORDING_FIELDS[kind];
  const [text, language] = mainOf(wording, mainLanguage);
  if (text === undefined) {
    return;
  }
  facts[textField] = text;
  state(facts, languageField, language);
  for (const [code, translation] of wording.byLanguage) {
    if (code !== language) {
      facts[`${prefix}${code}`] = translation;
    }
  }
}
