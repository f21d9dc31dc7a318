import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {
  denial: "nicht, ungeeignet",
  doubt: "vielleicht, moglicherweise, unbekannt",
  certifiers: "europaische vegetarier union, vegetarierbund",
  noAllergens: `keine, kein, nein, nichts, keine allergene, keine angabe, keine bekannt,
    nicht zutreffend, unbekannt`,
};
