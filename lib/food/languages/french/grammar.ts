import type { Grammar } from "../language.ts";

export const grammar: Grammar = {
  endings: new Set(["", "s", "x", "e", "es"]),
  abbreviations: "ste, env",
};
