import type { LabelPhotoWords } from "../language.ts";

export const labelPhotos: LabelPhotoWords = {
  tesseractModel: "deu",
  lessThan: "weniger als",
  words: {
    energy: "energie, brennwert, energiewert",
    calories: "kalorien",
    fat: "fett",
    saturatedFat: "gesattigte, gesattigt",
    transFat: "transfettsauren",
    carbohydrates: "kohlenhydrate",
    sugars: "zucker",
    polyols: "alkohole",
    fibre: "ballaststoffe",
    protein: "eiweiss, eiweib, eiweild",
    salt: "salz",
    sodium: "natrium",
    other: "ungesattigte, einfach, mehrfach, starke",
    filler: "fettsauren, davon",
    servings: "portionen",
    size: "portionsgrosse",
    container: "packung",
    per: "pro, je",
  },
};
