import { ENGLISH } from "./english/index.ts";
import { FRENCH } from "./french/index.ts";
import { GERMAN } from "./german/index.ts";
import type { Language } from "./language.ts";
import { POLISH } from "./polish/index.ts";
import { SPANISH } from "./spanish/index.ts";

/**
 * The supported languages. `language.ts` says what the folder of each one holds. The order breaks
 * ties between languages, so a new one goes last.
 */
export const LANGUAGES: readonly Language[] = [ENGLISH, POLISH, GERMAN, FRENCH, SPANISH];
