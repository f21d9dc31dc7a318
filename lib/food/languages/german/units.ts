import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gramm",
    kg: "kilogramm",
    dag: "dekagramm",
    mg: "milligramm",
    cl: "zentiliter",
    dl: "deziliter",
    oz: "unze, unzen",
  },
  sizeWords: {
    of: "a, je, zu, zu je, mit je, von je, a je, jeweils, mal",
    each: "pro, je stuck",
    packs: "packung, packungen, trager, kasten, flaschen, dosen, glaser, becher",
    whole: "gesamt, insgesamt, gewicht, gesamtgewicht, inhalt, packung",
    servings: "portionen",
    drained: "abtropfgewicht, abtropfgew, abgetropft, atg",
    and: "und",
    orTo: "oder, bis",
    free: "mehr",
    about: "ca, etwa",
  },
  nutrients: {
    g: "gramm",
    mg: "milligramm",
    µg: "mikrogramm",
    kcal: "kalorien, kilokalorien",
    IU: "ie",
  },
};
