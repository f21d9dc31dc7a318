import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "grammo, grammi",
    kg: "chilo, chili, chilogrammo, chilogrammi",
    mg: "milligrammi",
    ml: "millilitro, millilitri",
    cl: "centilitri",
    l: "litri",
  },
  sizeWords: {
    of: "da, di",
    each: "ciascuno, ciascuna, cad, cadauno, cadauna, l'uno, l'una",
    packs: "bottiglie, lattine, vasetti, barattoli, fardello",
    whole: "totale, confezione, scatola, busta",
    servings: "porzioni",
    drained: "sgocciolato, sgocciolata, sgocciolati, sgocc",
    and: "e",
    orTo: "oppure",
    free: "omaggio, in omaggio",
    about: "circa",
  },
  nutrients: {
    g: "grammo, grammi",
    mg: "milligrammi",
    µg: "microgrammi",
    kcal: "calorie, chilocalorie",
    IU: "ui",
  },
};
