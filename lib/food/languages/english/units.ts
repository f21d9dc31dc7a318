import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gr, grs, gm, gms, gram, grams",
    kg: "kgs, kilo, kilos, kilogram, kilograms",
    ml: "millilitre, millilitres, milliliter, milliliters, cc",
    l: "lt, litre, litres, liter, liters",
    oz: "ounce, ounces",
    lb: "lbs, pound, pounds",
  },
  fluid: "fluid",
  nutrients: {
    g: "gr, gram, grams",
    mg: "milligram, milligrams",
    µg: "microgram, micrograms",
    kcal: "calories",
    "% vol": "%abv",
  },
};
