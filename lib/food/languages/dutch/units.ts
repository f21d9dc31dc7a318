import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "grammen",
    dl: "deciliter",
  },
  sizeWords: {
    of: "van, van elk, a, keer",
    each: "elk, per stuk, p/st",
    packs: "pakken, krat, flessen, flesjes, blikken, blikjes, potten, potjes",
    whole: "totaal, inhoud, doos, zak, verpakking",
    servings: "porties",
    drained: "uitlekgewicht, uitgelekt",
    and: "en",
    orTo: "tot",
    free: "gratis",
    about: "ongeveer",
  },
  nutrients: {
    kcal: "calorieën, kilocalorieën",
    IU: "ie",
  },
};
