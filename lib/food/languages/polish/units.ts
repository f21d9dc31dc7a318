import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: { g: "gramy, gramow", l: "litr, litry, litra" },
  nutrients: { "% vol": "%obj", IU: "jm" },
};
