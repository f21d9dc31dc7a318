// Chemical symbols and INFOODS tags, which stand beside a nutrient's name in any language.
import type { Nutrient } from "../../../../food/index.ts";

const SYMBOLS: Partial<Record<Nutrient, string>> = {
  salt: "nacl",
  sodium: "na",
  potassium: "k",
  chloride: "cl cld",
  calcium: "ca",
  phosphorus: "p",
  iron: "fe",
  zinc: "zn",
  copper: "cu",
  manganese: "mn",
  selenium: "se",
  iodine: "i",
  thiamin: "b1 thia",
  riboflavin: "b2 ribf",
  niacin: "b3 pp nia",
  pantothenicAcid: "b5 pantac",
  vitaminB6: "b6",
  folate: "b9 fol",
  vitaminB12: "b12",
};

export const NUTRIENTS_BY_SYMBOL = new Map(
  Object.entries(SYMBOLS).flatMap(([nutrient, symbols]) =>
    symbols.split(" ").map((symbol) => [symbol, nutrient as Nutrient] as const),
  ),
);
