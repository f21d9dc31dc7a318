import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gr, grs, gm, gms, gram, grams",
    kg: "kgs, kilo, kilos, kilogram, kilograms",
    mg: "milligram, milligrams",
    ml: "mls, millilitre, millilitres, milliliter, milliliters, cc",
    cl: "centilitre, centilitres, centiliter, centiliters",
    l: "lt, lts, ltrs, litre, litres, liter, liters",
    oz: "ozs, ounce, ounces",
    lb: "lbs, pound, pounds",
  },
  fluid: "fluid",
  sizeWords: {
    of: "of, at, each",
    each: "each, ea, apiece, per",
    packs: "pack, packs, pk, multipack, case, bottles, cans, tins, jars, pots, cartons",
    whole: "total, net, weight, pack, box, bag, tin, jar, in",
    servings: "servings, portions",
    drained: "drained",
    and: "and",
    orTo: "or, to",
    free: "free, extra, bonus",
    about: "about, approx",
  },
  nutrients: {
    g: "gr, gm, gms, gram, grams",
    mg: "milligram, milligrams",
    µg: "microgram, micrograms",
    kJ: "kilojoule, kilojoules",
    kcal: "calories, kcals, kilocalories",
    "% vol": "%abv",
  },
};
