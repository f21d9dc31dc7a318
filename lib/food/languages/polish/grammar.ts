import type { Grammar } from "../language.ts";

const NOUN_ENDINGS = "u em om ow ami ach ie iem ia iu ii ich im imi iej iego".split(" ");
const ADJECTIVE_ENDINGS = "y a e o i ej ego emu ych ym ymi".split(" ");
/** These turn a noun into an adjective: "ryż", "ryżowy". */
const ADJECTIVE_SUFFIXES = ["", "ow", "iow", "n", "an"];

const ENDINGS = new Set([
  "",
  ...NOUN_ENDINGS,
  ...ADJECTIVE_SUFFIXES.flatMap((suffix) => ADJECTIVE_ENDINGS.map((ending) => suffix + ending)),
]);

/**
 * Participles ("blanszowany", "suszony") and adjectives of place ("kujawskie"). Not "-owy" or
 * "-ny", which make adjectives of foods ("krabowy"), nor "-ski", which also ends nouns ("kluski").
 */
const PARTICIPLE_OR_PLACE =
  /...(?:(?:owan|[csdr]zon|[il]on)(?:[yae]|ego|ej|ych|ymi?)|[sc]ki(?:e|ego|ej|ch|mi?))$/;

export const grammar: Grammar = {
  endings: ENDINGS,
  lastLetterChanges: [{ words: /[aeioy]$/, endings: ENDINGS }],
  adjectives: PARTICIPLE_OR_PLACE,
  hasGenitiveAfterNoun: true,
  abbreviations: "ok, np, tj, tzw, wit, nr, m, z, sw, maks, alk, ekol",
  etCetera: "itp, itd",
};
