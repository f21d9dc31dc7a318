import type { SentenceTerms } from "../language.ts";

export const sentenceWords: SentenceTerms = {};
