import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gramo, gramos",
    kg: "kilogramo, kilogramos",
    mg: "miligramos",
    ml: "mililitro, mililitros",
    cl: "centilitros",
    l: "litro, litros",
    oz: "onza, onzas",
    lb: "libra, libras",
  },
  sizeWords: {
    of: "de, por",
    each: "cada, c/u",
    packs: "lote, botellas, botellines, latas, briks, botes, tarros",
    whole: "peso, neto, caja, paquete, bolsa, envase",
    servings: "porciones, raciones",
    drained: "escurrido, escurrida, escurridos, drenado, drenada",
    and: "y",
    orTo: "o",
    free: "de regalo",
    about: "aprox, unos",
  },
  nutrients: {
    g: "gramo, gramos",
    mg: "miligramos",
    µg: "microgramos",
    kJ: "kilojulios",
    kcal: "calorías, kilocalorías",
    IU: "ui",
  },
};
