import { round } from "../../../lib/base/index.ts";
import type { Amounts, Nutrient } from "../../../lib/food/index.ts";
import type { LabelCase } from "./accuracy.ts";
import { drawLabel, type Style } from "./drawn-label.ts";

const ROWS: Nutrient[] = [
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
];

/** The title, two headings, energy, and then `ROWS`. */
const WORDINGS = {
  English:
    "Typical values|per 100 g|per serving|Energy|Fat|of which saturates|Carbohydrate|of which sugars|Fibre|Protein|Salt",
  Polish:
    "Wartość odżywcza|w 100 g|w porcji|Wartość energetyczna|Tłuszcz|w tym kwasy tłuszczowe nasycone|Węglowodany|w tym cukry|Błonnik|Białko|Sól",
  German:
    "Nährwerte|je 100 g|pro Portion|Brennwert|Fett|davon gesättigte Fettsäuren|Kohlenhydrate|davon Zucker|Ballaststoffe|Eiweiß|Salz",
};

/** Invented amounts per 100 g, in the order of `ROWS`. */
const FOODS = [
  [6.9, 1.3, 59, 1.1, 9.5, 13, 0.02],
  [31, 19, 52, 49, 2.4, 6.3, 0.29],
  [1.5, 0.9, 4.7, 4.7, 0, 3.4, 0.11],
  [27, 17.5, 0.1, 0.1, 0, 25.9, 1.8],
  [0.4, 0.1, 11.8, 8.9, 3.5, 2.9, 1.15],
];

const STYLES: Partial<Style>[] = [
  {},
  { font: "Sans Condensed", degrees: 4, rowHeight: 26, blur: 0.8 },
  { ink: "#ffffff", paper: "#b3202a", degrees: -7, rowHeight: 32 },
  { font: "Serif", ink: "#4a2c12", paper: "#d9b86a", degrees: 92, blur: 1.2 },
  { font: "Sans Condensed", degrees: 178, rowHeight: 20, blur: 0.7 },
  { degrees: -2, rowHeight: 18, blur: 1 },
];

function amountsOf(food: number[], factor: number): Amounts {
  const [fat = 0, , carbohydrates = 0, , fibre = 0, protein = 0] = food;
  const grams = ROWS.map((name, index) => [
    name,
    round((food[index] ?? 0) * factor, name === "salt" ? 2 : 1),
  ]);
  return {
    energyKj: Math.round(factor * (37 * fat + 17 * (carbohydrates + protein) + 8 * fibre)),
    energyKcal: Math.round(factor * (9 * fat + 4 * (carbohydrates + protein) + 2 * fibre)),
    ...Object.fromEntries(grams),
  };
}

/** EU tables in each language and style. Every other one has a second column, for a serving. */
export function drawnCases(): LabelCase[] {
  return Object.entries(WORDINGS).flatMap(([language, wording], languageIndex) =>
    STYLES.map((style, index) => {
      const variant = languageIndex + index;
      const [title, perHundred, perServing, energy, ...names] = wording.split("|");
      const factors = variant % 2 ? [1, 0.3] : [1];
      const columns = factors.map((factor) =>
        amountsOf(FOODS[variant % FOODS.length] ?? [], factor),
      );
      const inGrams = (value = 0): string =>
        language === "English" ? `${value}g` : `${value} g`.replace(".", ",");
      const rows = [
        [title, ...[perHundred, perServing].slice(0, columns.length)],
        [energy, ...columns.map((each) => `${each.energyKj} kJ/${each.energyKcal} kcal`)],
        ...ROWS.map((row, at) => [names[at], ...columns.map((each) => inGrams(each[row]))]),
      ];
      return {
        name: language,
        image: () =>
          drawLabel(
            rows.map((cells) => cells.join("|")),
            style,
          ),
        expected: { PER_100G: columns[0], PER_SERVING: columns[1] ?? {} },
      };
    }),
  );
}
