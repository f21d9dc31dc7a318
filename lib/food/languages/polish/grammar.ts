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

export const grammar: Grammar = {
  endings: ENDINGS,
  lastLetterChanges: [{ words: /[aeioy]$/, endings: ENDINGS }],
  hasGenitiveAfterNoun: true,
  abbreviations: "ok, np, tj, wit, nr, m, z",
  etCetera: "itp",
};
