import { DUTCH } from "./dutch/index.ts";
import { ENGLISH } from "./english/index.ts";
import { FRENCH } from "./french/index.ts";
import { GERMAN } from "./german/index.ts";
import { ITALIAN } from "./italian/index.ts";
import type { Language } from "./language.ts";
import { POLISH } from "./polish/index.ts";
import { PORTUGUESE } from "./portuguese/index.ts";
import { SPANISH } from "./spanish/index.ts";

/**
 * The supported languages. `language.ts` says what the folder of each one holds. The order breaks
 * ties between languages, so a new one goes last.
 */
export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  POLISH,
  GERMAN,
  FRENCH,
  SPANISH,
  ITALIAN,
  PORTUGUESE,
  DUTCH,
];
