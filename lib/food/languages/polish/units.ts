import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: {
    g: "gramy, gramow, grama",
    kg: "kilogramy, kilogramow, kilograma",
    dag: "dkg, deka, deko, dekagramow",
    ml: "mililitr, mililitry, mililitrow",
    l: "litr, litry, litra, litrow",
    oz: "uncja, uncje, uncji",
  },
  sizeWords: {
    of: "po",
    each: "kazdy, kazda, kazde, szt, sztuka",
    packs: "pak, wielopak, zgrzewka, butelki, butelek, puszki, puszek, sloiki, kubki",
    whole: "razem, lacznie, netto, masa, waga, opakowanie",
    servings: "porcje, porcji",
    drained: "po odsaczeniu, po odcieku, po odcieknieciu, bez zalewy, odciek, odsaczona",
    and: "i",
    orTo: "lub, albo, do",
    free: "gratis, wiecej",
    about: "ok, okolo",
  },
  nutrients: {
    g: "gramy, gramów",
    mg: "miligramy, miligramów",
    µg: "mikrogramy, mikrogramów",
    kcal: "kalorii, kilokalorii",
    "% vol": "%obj",
    IU: "jm",
  },
};
