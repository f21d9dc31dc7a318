import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gramas",
    kg: "quilo, quilos, quilograma, quilogramas",
    mg: "miligramas",
    oz: "oncas",
  },
  sizeWords: {
    of: "de",
    each: "cada",
    packs: "fardo, garrafas, latas, frascos, potes",
    whole: "liquido, caixa, pacote, embalagem",
    servings: "porcoes, doses",
    drained: "escorrido, escorrida, drenado, drenada",
    and: "e",
    orTo: "ou, ate",
    free: "oferta",
    about: "aprox, cerca de",
  },
  nutrients: {
    g: "grama, gramas",
    mg: "miligramas",
    µg: "microgramas",
    kJ: "quilojoules",
    kcal: "calorias, quilocalorias",
    IU: "ui",
  },
};
