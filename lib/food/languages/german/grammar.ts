import type { Grammar } from "../language.ts";

// Only forms with no ending match, as "Geselchtes" and "Gehacktes" are nouns.
const PARTICIPLE = /(?:un|vor|ab|an|auf|aus|ein)?ge(?!muse|flugel|treide|wurz|rste)[a-z]{3,8}t/;
const ADJECTIVE = /[a-z]{3,}(?:iert|lich|weise|(?<!f|fle)isch)/;

export const grammar: Grammar = {
  endings: new Set(["", "e", "n", "s", "r", "m", "en", "er", "es", "em", "ern"]),
  // Text that is typed without umlauts has "Nuesse" as often as "Nusse".
  letterSpellings: { ä: "ae", ö: "oe", ü: "ue" },
  compounds: {
    linkingLetters: ["", "s", "n", "e", "en", "er", "es"],
    // "Bäckerei" and "Käserei" are places, and have no egg.
    falseParts: [{ part: "ei", after: "er" }],
  },
  isNounLast: true,
  adjectives: new RegExp(`^(?:${PARTICIPLE.source}|${ADJECTIVE.source})$`),
  betweenAdditiveNumbers: "und",
  abbreviations: "ca, inkl, einschl, evtl, ggf, bzw, konz, mind, u, z, getr, gem, pflanzl, tr",
  etCetera: "usw",
};
