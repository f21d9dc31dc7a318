import type { Language } from "../../languages/language.ts";
import { splitWords } from "../../languages/words.ts";
import type { ConceptId } from "./concepts.ts";

/** A language's terms for a concept, with their marks. The first is its usual name. */
export function termsOf(language: Language, id: ConceptId): string[] {
  const { ingredients, additives, sentenceWords, descriptors } = language;
  const parts: Partial<Record<ConceptId, string>>[] = [
    ingredients,
    additives,
    sentenceWords,
    descriptors,
  ];
  return splitWords(parts.find((part) => id in part)?.[id]);
}
