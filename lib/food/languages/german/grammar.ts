import type { Grammar } from "../language.ts";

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
  abbreviations: "ca, inkl, einschl, evtl, ggf, bzw, konz, mind, u, z",
  etCetera: "usw",
};
