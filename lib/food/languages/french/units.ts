import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gramme, grammes",
    kg: "kilogramme, kilogrammes",
    mg: "milligramme, milligrammes",
    dl: "decilitre, decilitres",
    oz: "onces",
  },
  sizeWords: {
    of: "de, a, fois",
    each: "chacun, chacune, piece, l'unite, par",
    packs: "lot, bouteilles, canettes, briques, boites, bocaux",
    whole: "poids, boite, paquet, sachet, etui, soit, pour, en",
    servings: "portions, parts",
    drained: "egoutte, egouttee, egouttes, egouttees",
    and: "et",
    orTo: "ou",
    free: "offert, offerts, gratuit, gratuits",
    about: "env, environ",
  },
  nutrients: {
    g: "gramme, grammes",
    mg: "milligrammes",
    µg: "microgrammes",
    IU: "ui",
  },
};
