import {
  type Facts,
  type Field,
  NUTRI_SCORE_GRADES,
  type NutriScoreGrade,
} from "../../food/index.ts";

/** Sets a field, unless the value is undefined. */
export function setFact<F extends Field>(
  facts: Facts,
  field: F,
  value: Facts[F] | undefined,
): void {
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
export interface LocalisedText {
  /** The text that is not marked with a language. */
  main: string | undefined;
  byLanguage: Map<string, string>;
}

const LOCALISED_FIELDS = {
  name: ["name", "language", "names."],
  ingredients: ["ingredients.text", "ingredients.language", "ingredients.texts."],
} as const;

function chooseMainText(
  { main, byLanguage }: LocalisedText,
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

/** Sets the main text and its language, and sets the other languages as translations. */
export function setLocalisedText(
  facts: Facts,
  kind: keyof typeof LOCALISED_FIELDS,
  localised: LocalisedText,
  mainLanguage: string | undefined,
): void {
  const [textField, languageField, prefix] = LOCALISED_FIELDS[kind];
  const [text, language] = chooseMainText(localised, mainLanguage);
  if (text === undefined) {
    return;
  }
  facts[textField] = text;
  setFact(facts, languageField, language);
  for (const [code, translation] of localised.byLanguage) {
    if (code !== language) {
      facts[`${prefix}${code}`] = translation;
    }
  }
}
