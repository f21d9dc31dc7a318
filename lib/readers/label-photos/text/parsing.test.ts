import * as fc from "fast-check";
import { expect, test } from "vitest";
import { combinePasses } from "./combine-passes.ts";
import { correctFigures } from "./correct-figures.ts";
import { parseTable } from "./table.ts";

/** Builds lines as OCR would return them, with each character ten pixels wide. */
function linesOf(text: string) {
  return text.split("\n").map((line, row) =>
    [...line.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      text: word,
      confidence: 0.9,
      left: index * 10,
      right: (index + word.length) * 10,
      y: row * 30,
    })),
  );
}

/** Each text is the result of one OCR pass. A single text is used for two passes. */
function read(...passes: string[]) {
  const texts = passes.length === 1 ? [...passes, ...passes] : passes;
  const { values, ...rest } = combinePasses(texts.map((text) => parseTable(linesOf(text))));
  const columns = [...Map.groupBy(values, ({ basis }) => basis)].map(([basis, column]) => [
    basis,
    column.map((each) => `${each.nutrient} ${each.qualifier ? "<" : ""}${each.amount}`).join(", "),
  ]);
  return { ...Object.fromEntries(columns), ...rest };
}

const POLISH = `
  Składniki: płatki owsiane 60%, cukier, sól.
  Wartość odżywcza         w 100 g     w porcji 30 g    %RWS*
  Wartość energetyczna     1 690 kJ    507 kJ
                           402 kcal    121 kcal         6%
  Tłuszcz                  12 g        3,6 g            5%
  w tym kwasy tłuszczowe
  nasycone                 2,1 g       0,6 g            3%
  jednonienasycone         6,0 g       1,8 g
  Węglowodany              60 g        18 g             7%
  w tym cukry              17 g        5,1 g            6%
  Błonnik                  7,5 g       2,3 g
  Białko                   9,8 g       2,9 g            6%
  Sól                      0,35 g      0,11 g           2%
  *Referencyjna wartość spożycia (8400 kJ/2000 kcal)`;

const MUESLI =
  "ENERGY_KJ 1690, ENERGY_KCAL 402, FAT 12, SATURATED_FAT 2.1, CARBOHYDRATES 60, SUGARS 17, FIBRE 7.5, PROTEIN 9.8, SALT 0.35";

test("an EU table gives each column on its own basis", () => {
  expect(read(POLISH)).toEqual({
    PER_100G: MUESLI,
    PER_SERVING:
      "ENERGY_KJ 507, ENERGY_KCAL 121, FAT 3.6, SATURATED_FAT 0.6, CARBOHYDRATES 18, SUGARS 5.1, FIBRE 2.3, PROTEIN 2.9, SALT 0.11",
    servingSize: "30 g",
    doubtful: [],
  });
});

test.for([
  [
    "German, with names in two languages and the usual misreadings",
    `Nährwerte / Nutrition               je 1009
     Energie / Energy                    1.690 k)/402 keal
     Fett / Fat                          129
     davon gesättigte
     Fettsäuren                          2,1g
     einfach ungesättigte Fettsäuren     6,0g
     Kohlenhydrale                       60 9
     davon Zucker / of which sugars      17g
     Ballaststoffe                       7, 5 g
     Eiweif                              9,8g |
     Salz                                O,35g`,
  ],
  [
    "units beside the names",
    `Typical values       Per 100g
     Energy (kJ/kcal)     1690/402
     Fat (g)              12
     Saturated fat (g)    2.1
     Carbohydrate (g)     60
     Sugars (g)           17
     Fibre (g)            7.5
     Protein (g)          9.8
     Salt (g)             0.35`,
  ],
  [
    "running text",
    `Nutrition per 100 g: energy 1690 kJ / 402 kcal, fat 12 g, of which saturates
     2.1 g, carbohydrate 60 g, of which sugars 17 g, fibre 7.5 g, protein 9.8 g, salt 0.35 g.`,
  ],
])("the same values come from %s", ([, text = ""]) => {
  expect(read(text.replaceAll("\n     ", "\n"))).toMatchObject({ PER_100G: MUESLI, doubtful: [] });
});

test("a serving that comes first is not taken for 100 ml", () => {
  const table = `
    Servings per package: 4   Serving size: 250 mL
                    Per serving    Per 100 mL
    Energy          450kJ          180kJ
    Protein         1.5g           0.6g
    Fat, total      <1g            <1g
    Carbohydrate    23.5g          9.4g
    Sodium                         8mg`;
  expect(read(table)).toMatchObject({
    PER_100ML: "ENERGY_KJ 180, FAT <1, CARBOHYDRATES 9.4, PROTEIN 0.6, SODIUM 0.008",
    PER_SERVING: "ENERGY_KJ 450, FAT <1, CARBOHYDRATES 23.5, PROTEIN 1.5",
    servingSize: "250 ml",
  });
});

test("a US panel is per serving, and its added sugars and footnote are not its values", () => {
  const panel = `
    Nutrition Facts
    8 servings per container
    Serving size 2/3 cup (100g)
    Calories 230   Calories from Fat 72
    % Daily Value*
    Total Fat 8g 10%
    Saturated Fat lg 5%
    Trans FatOg
    Polyunsaturated Fat 2g
    Sodium 1,160mg 50%
    Total Carbohydrate 379 13%
    Dietary Fiber Less than 1g 2%
    Includes 10g Added Sugars 20%
    Protein 3g
    *Percent Daily Values are based on a 2,000 calorie diet.
    Sugars 50g`;
  expect(read(panel)).toEqual({
    PER_SERVING:
      "ENERGY_KCAL 230, FAT 8, SATURATED_FAT 1, TRANS_FAT 0, CARBOHYDRATES 37, FIBRE <1, PROTEIN 3, SODIUM 1.16",
    servingSize: "100 g",
    doubtful: [],
  });
});

const ONE_COLUMN = POLISH.replace(/^(.{39}).*$/gm, "$1");

test.for([
  ["402 kcal", "482 kcal", ["ENERGY_KCAL"]],
  ["9,8 g", "98 g", ["FAT", "CARBOHYDRATES", "SUGARS", "FIBRE", "PROTEIN", "SALT"]],
  ["12 g", "1,2 g", ["FAT", "SATURATED_FAT", "CARBOHYDRATES", "PROTEIN"]],
  ["0,35 g", "35 g", ["SALT"]],
  ["17 g", "77 g", ["SUGARS"]],
] as const)("when every pass misreads %s as %s, it is left out", ([right, wrong, doubtful]) => {
  const label = read(ONE_COLUMN.replace(right, wrong));
  expect(label.doubtful).toEqual(expect.arrayContaining([...doubtful]));
  expect(MUESLI.split(", ")).toEqual(expect.arrayContaining(label.PER_100G.split(", ")));
});

test.for(["s,8 g", "9 8 g", "9,B g"])("a garbled figure such as %s gives no value", (garbled) => {
  expect(read(ONE_COLUMN.replace("9,8 g", garbled)).PER_100G).toBe(
    MUESLI.replace("PROTEIN 9.8, ", ""),
  );
});

test("a value out of proportion with its serving is left out", () => {
  expect(read(POLISH.replace("0,35 g", "0,85 g")).doubtful).toEqual(["SALT"]);
});

test("passes that disagree give no value, unless one only lost the comma", () => {
  expect(read(ONE_COLUMN, ONE_COLUMN.replace("2,1 g", "2,7 g")).doubtful).toEqual([
    "SATURATED_FAT",
  ]);
  expect(read(ONE_COLUMN, ONE_COLUMN, ONE_COLUMN.replace("2,1 g", "21 g")).PER_100G).toBe(MUESLI);
});

test("no value is given without its basis, but one pass that reads the heading is enough", () => {
  const headless = ONE_COLUMN.replace("w 100 g", "");
  expect(read(headless)).toEqual({ servingSize: null, doubtful: expect.arrayContaining(["FAT"]) });
  expect(read(headless, ONE_COLUMN).PER_100G).toBe(MUESLI);
});

test.for([
  ["159g", 2, 1, 0, "1.5g"],
  ["<0,59", 2, 1, 0, "<0.5g"],
  ["524g", 2, 0, 0, "52g"],
  ["3,4 9g", 2, 1, 0, "3.4g"],
  ["1,5g", 2, 0, 0, "1,5g"],
  ["127g", 2, 0, 0, "127g"],
  ["29g", 1, 0, 10, "29g"],
] as const)("%s with an outline of %i digits, %i of them decimals", (example) => {
  const [text, digits, decimals, left, expected] = example;
  const shape = { digits, decimals, left, right: text.length * 10, top: -5, bottom: 10 };
  const [line] = correctFigures(linesOf(text), [shape]);
  expect(line?.map((word) => word.text)).toEqual([expected]);
});

test("any jumble of a label's words gives only possible values", async () => {
  const word = fc.oneof(fc.constantFrom(...POLISH.split(/ +/), "\n"), fc.string({ maxLength: 5 }));
  await fc.assert(
    fc.property(fc.array(word, { maxLength: 120, size: "max" }), (words) => {
      const table = parseTable(linesOf(words.join(" ")));
      const { values } = combinePasses([table, table]);
      const weights = values.filter(({ unit, basis }) => unit === "g" && basis === "PER_100G");
      expect(weights.filter(({ amount }) => !(amount >= 0 && amount <= 101))).toEqual([]);
    }),
    { seed: 7, numRuns: 150 },
  );
});
