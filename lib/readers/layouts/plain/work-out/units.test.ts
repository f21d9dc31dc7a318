import { expect, test } from "vitest";
import { read } from "../../../test/read-file.ts";
import { factsIn, fileOf, mapped, refusalOf } from "../../../test/read-plain.ts";

test.for([
  ["one impossible figure", "EAN,Sodium", "#1,4", "#2,320"],
  ["the salt", "EAN,Sodium,Salt", "#1,4,0.01"],
  ["the total", "EAN,Sodium,Carbs", "#1,4,11", "#2,20,80"],
  ["the next column", "EAN,Sodium,UOM", "#1,4,mg", "#2,0.3,g"],
])("%s shows that sodium is in milligrams", async ([, ...lines]) => {
  expect((await factsIn(fileOf(...lines)))[0].sodium).toBe(0.004);
});

test("one mistake among grams does not change the others' unit", async () => {
  const facts = await factsIn(fileOf("EAN,Salt,Sodium", "#1,1.2,0.48", "#2,0.5,0.2", "#3,150,60"));
  expect(facts.slice(0, 2)).toEqual([
    { salt: 1.2, sodium: 0.48 },
    { salt: 0.5, sodium: 0.2 },
  ]);
});

test("sodium that may be in either unit is refused until --map names one", async () => {
  const file = fileOf("EAN,Sodium", "#1,4", "#2,10");
  expect(await refusalOf(file)).toMatchObject({
    message: expect.stringContaining('--map "Sodium=sodium:mg" or --map "Sodium=sodium:g"'),
    positions: [2],
  });
  expect(await factsIn(file, mapped("Sodium=sodium:g"))).toEqual([{ sodium: 4 }, { sodium: 10 }]);
});

test("sodium that first appears after the sample is not taken for grams", async () => {
  const { products, problems } = await read(
    fileOf("EAN,Sodium", ...Array(5000).fill("#1,0"), "#2,4", "#3,320"),
  );
  expect(products).toHaveLength(5000);
  expect(problems).toEqual(Array(2).fill(expect.stringContaining('--map "2=sodium:mg"')));
});

test("a rejected row is read again with the unit and basis that its file showed", async () => {
  const { heading, rows } = await read(
    fileOf(
      "Name;EAN;Serving size;Servings per container;Calories;Sodium",
      "A;#1;50 g;2;200;320",
      "B;;50 g;2;100;4",
    ),
  );
  const corrected = rows[1].asText().replace(";;", ";#2;");
  expect(await factsIn(fileOf(heading, corrected))).toMatchObject([
    { energyKcal: 200, sodium: 0.008 },
  ]);
});

test.for([
  ["EAN,Energy,Fat,Carbs,Protein", "#1,1700,18,55,6", { energyKj: 1700 }],
  ["EAN,Energy,Fat,Carbs,Protein", "#1,406,18,55,6", { energyKcal: 406 }],
  ["EAN,Energy,Energy", "#1,50,210", { energyKcal: 50, energyKj: 210 }],
  ["EAN,Energy,Fat", "#1,2.150 kJ,29.5", { energyKj: 2150 }],
  ["EAN,kJ,kcal,Salt", "#1,2.150,514,0.5", { energyKj: 2150 }],
  ["EAN,kJ,Carbs", "#1,2.150,0.1", { energyKj: 2.15 }],
  ["EAN,Protein %,Fat %,Sodium mg/kg", "#1,7,1.5,4500", { protein: 7, fat: 1.5, sodium: 0.45 }],
  ["EAN,Serving size (g),Fat", "#1,8.000,82.5", { servingSize: "8 g" }],
  ["EAN,Net weight (g),Fat", "#1,8.000,0.400", { quantity: "8 g" }],
  ["EAN,Net weight,Fat", "#1,1.500 g,0.4", { quantity: "1.500 g" }],
] as const)("under %s, the row %s is read by its other figures", async ([header, row, facts]) => {
  expect(await factsIn(fileOf(header, row))).toMatchObject([facts]);
});

test("a column of calories that all rows show to be kJ is read so", async () => {
  const file = fileOf("EAN,Calories,Fat,Carbs,Protein", "#1,1700,18,55,6", "#2,190,0,11,0");
  expect(await factsIn(file)).toMatchObject([{ energyKj: 1700 }, { energyKj: 190 }]);
});

test("an energy that nothing bears out is refused", async () => {
  expect((await refusalOf(fileOf("EAN,Energy", "#1,400"))).message).toContain("Energy=energy:kJ");
});

test("in a file with both decimal marks, each row has its own", async () => {
  const file = fileOf("EAN;Fat;Calcium (mg)", "#1;0,5;1.200", "#2;0.5;1.200");
  expect(await factsIn(file)).toMatchObject([{ calcium: 1200 }, { calcium: 1.2 }]);
});
