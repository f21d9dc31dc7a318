import type { LabelPhotoWords } from "../language.ts";

export const labelPhotos: LabelPhotoWords = {
  tesseractModel: "pol",
  lessThan: "ponizej",
  perLetter: "w",
  corrections: [[/^[Ss][6éóÓo][lI!t1]$/g, "Sol"]],
  words: {
    energy: "energetyczna, energia",
    calories: "kalorie",
    fat: "tluszcz, tluszcze",
    saturatedFat: "nasycone",
    carbohydrates: "weglowodany",
    sugars: "cukry",
    polyols: "poliole, wielowodorotlenowe",
    fibre: "blonnik",
    protein: "bialko",
    salt: "sol",
    sodium: "sod",
    other: "jednonienasycone, wielonienasycone, nienasycone, skrobia, wapn, witamina",
    filler: "kwasy, tluszczowe, w, tym, pokarmowy",
    serving: "porcja, porcji, porcje",
    size: "wielkosc",
    container: "opakowanie, opakowaniu",
    per: "na",
  },
};
