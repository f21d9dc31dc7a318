// The words of headers in all languages, by their spelling without case, accents and spaces.
import {
  COLUMN_NAMES,
  type ColumnName,
  LANGUAGES,
  LANGUAGES_AND_OTHER,
  type Nutrient,
  NUTRIENT_NAMES,
  splitWords,
  wordsInAnyLanguage,
} from "../../../../food/index.ts";
import { normaliseHeader } from "../header-names.ts";

export interface ColumnWord {
  name: ColumnName;
  isVague: boolean;
  /** The first language that has the word. */
  language: string;
}

export const COLUMN_WORDS = new Map<string, ColumnWord>(
  COLUMN_NAMES.map((name) => [normaliseHeader(name), { name, isVague: false, language: "en" }]),
);
for (const { code, columnHeaders } of LANGUAGES_AND_OTHER) {
  for (const name of COLUMN_NAMES) {
    const vague = splitWords(columnHeaders?.vagueColumns?.[name]);
    for (const word of [...splitWords(columnHeaders?.columns?.[name]), ...vague]) {
      const spelling = normaliseHeader(word);
      if (!COLUMN_WORDS.has(spelling)) {
        COLUMN_WORDS.set(spelling, { name, isVague: vague.includes(word), language: code });
      }
    }
  }
}

export const NUTRIENT_WORDS = new Map<string, Nutrient | "energy">(
  [...NUTRIENT_NAMES, "energy" as const].flatMap((nutrient) => {
    const names = wordsInAnyLanguage(({ columnHeaders }) => columnHeaders?.nutrients?.[nutrient]);
    return [nutrient, ...names].map((name) => [normaliseHeader(name), nutrient] as const);
  }),
);

const ROLES = [
  "per",
  "or",
  "serving",
  "ofWhich",
  "beforeUnit",
  "nutrientUnits",
  "gramsAfter100",
  "pack",
  "piece",
  "prepared",
  "filler",
  "nutrition",
  "referenceIntake",
  "outerPack",
] as const;

/** What a small word does in a header. One word may have several roles. */
export type Role = (typeof ROLES)[number] | "absent";

export const ROLES_BY_WORD = new Map<string, Role[]>();
for (const role of [...ROLES, "absent" as const]) {
  const words = wordsInAnyLanguage(({ columnHeaders }) =>
    role === "absent" ? columnHeaders?.allergenMarks?.absent : columnHeaders?.[role],
  );
  for (const spelling of words.map(normaliseHeader)) {
    ROLES_BY_WORD.set(spelling, [...(ROLES_BY_WORD.get(spelling) ?? []), role]);
  }
}

/** The languages, beyond the supported ones, whose names are known. */
const OTHER_NAMED_LANGUAGES =
  "ar bg ca cs da el et fi ga he hr hu ja ko lt lv no ro ru sk sl sr sv tr uk zh".split(" ");

let languagesByName: Map<string, string> | undefined;

function indexLanguageNames(): Map<string, string> {
  const supported = LANGUAGES.map(({ code }) => code);
  return new Map(
    supported.flatMap((locale) => {
      const names = new Intl.DisplayNames(locale, { type: "language" });
      return [...supported, ...OTHER_NAMED_LANGUAGES].map(
        (code) => [normaliseHeader(names.of(code) ?? code), code] as const,
      );
    }),
  );
}

/** The code of a language that is written as "german", "allemand" or "ger". */
export function languageNamed(word: string): string | undefined {
  languagesByName ??= indexLanguageNames();
  const [short] = /^[a-z]{3}$/.test(word) ? Intl.getCanonicalLocales(word) : [];
  return languagesByName.get(word) ?? LANGUAGES.find(({ code }) => code === short)?.code;
}
