import { expect, test } from "vitest";
import {
  assumedPer100g,
  BUTTER,
  fileErrorOf,
  jsonLines,
  JUICE,
  productsIn,
  PUDDING,
  read,
} from "../../test/read-file.ts";

test("every column of the plain product file is read", async () => {
  const { products, format, defaultSource, warnings } = await read(
    "barcode,name,name_de,brand,category,country,quantity,serving_size,basis,energy_kcal,trans_fat," +
      "prepared_sugars,ingredients,language,allergens,traces,stores,observed_at\n" +
      `${JUICE},Sok,Saft,Sad,drinks,"PL, Germany",1 l,250 ml,100ml,45,0,5,jabłka,pl,none,celery,A; B,2026-03-14`,
  );
  expect([format, defaultSource, warnings]).toEqual(["Plain product file (CSV)", "manual", []]);
  expect(products).toEqual([
    {
      barcode: JUICE,
      name: "Sok",
      "names.de": "Saft",
      language: "pl",
      brand: "Sad",
      category: "drinks",
      countries: ["PL", "DE"],
      quantity: "1 l",
      servingSize: "250 ml",
      "nutrition.energyKcal": { amount: 45, basis: "PER_100ML" },
      "nutrition.transFat": { amount: 0, basis: "PER_100ML" },
      "preparedNutrition.sugars": { amount: 5, basis: "PER_100ML" },
      "ingredients.text": "jabłka",
      "ingredients.language": "pl",
      allergens: [],
      traces: ["celery"],
      stores: ["A", "B"],
      observedAt: "2026-03-14T00:00:00.000Z",
    },
  ]);
});

test.for([
  ["<0.5", assumedPer100g(0.5, { qualifier: "LESS_THAN" })],
  ["~3", assumedPer100g(3, { qualifier: "ABOUT" })],
  ["traces", assumedPer100g(0, { qualifier: "TRACES" })],
  ["1,51", assumedPer100g(1.51)],
  ["450 mg", assumedPer100g(0.45)],
  ["4.3e-07", assumedPer100g(4.3e-7)],
  ["0", assumedPer100g(0)],
  ["-", undefined],
  ["n/a", undefined],
  ["", undefined],
] as const)("the amount %j keeps its meaning", async ([cell, value]) => {
  const [product] = await productsIn(`barcode;salt\n${BUTTER};${cell}`);
  expect(product["nutrition.salt"]).toEqual(value);
});

test("a basis in the headers holds for all nutrients, and both energies fit one cell", async () => {
  expect(await productsIn(`EAN,Energy per serving,Fat\n${BUTTER},1046 kJ / 250 kcal,9`)).toEqual([
    {
      barcode: BUTTER,
      "nutrition.energyKj": { amount: 1046, basis: "PER_SERVING" },
      "nutrition.energyKcal": { amount: 250, basis: "PER_SERVING" },
      "nutrition.fat": { amount: 9, basis: "PER_SERVING" },
    },
  ]);
});

test.for(["milk|eggs", "['milk', 'eggs']", '"[""milk"",""eggs""]"'])(
  "%s is a list of two",
  async (cell) => {
    const [product] = await productsIn(`barcode;allergens\n${BUTTER};${cell}`);
    expect(product.allergens).toEqual(["milk", "eggs"]);
  },
);

test.for([
  [`${PUDDING},Pudding,1,5`, "The row has 4 fields and the header has 3."],
  [`${PUDDING},Pudding`, "The row has 2 fields and the header has 3."],
  [`${PUDDING},"Pudding,1`, 'a quote (") that is not closed'],
  [`${PUDDING},Pudding,lots`, 'The column "fat" has "lots", which is not a number.'],
  [`${PUDDING},Pudding,2 cups`, '"cups" is no unit for it'],
  [`${PUDDING},#N/A,1`, "is a spreadsheet's error"],
  ["5.90026E+12,Pudding,1", "Format the column as text"],
  [",Pudding,1", "The row has no barcode."],
  ["Page 2,,", "is not a barcode"],
])("the row %s is refused with its line, and the rest load", async ([row, cause]) => {
  const { products, problems } = await read(
    `barcode,name,fat\n${BUTTER},"Two\nlines",1\n${row}\n${JUICE},"Juice",0\n`,
  );
  expect(products.map(({ name }) => name)).toEqual(["Two\nlines", "Juice"]);
  expect(problems).toEqual([expect.stringMatching(/^4: /)]);
  expect(problems[0]).toContain(cause);
});

test("only the row with an invalid UTF-8 byte is refused", async () => {
  const { products, problems } = await read(
    Buffer.concat([
      Buffer.from(`barcode,name\n${BUTTER},Masło żółte\n${PUDDING},`),
      Buffer.of(0xff),
    ]),
  );
  expect(products).toMatchObject([{ name: "Masło żółte" }]);
  expect(problems).toEqual([expect.stringMatching(/^3: .*not UTF-8/)]);
});

test("a broken JSON record is refused, and the rest load", async () => {
  const records = [`{"barcode":"${BUTTER}"}`, '{"barcode":NaN}', "7", `{"ean":${JUICE}}`];
  for (const text of [records.join("\n"), `[${records.join(",\n")}]`]) {
    const { products, problems } = await read(text);
    expect(products).toEqual([{ barcode: BUTTER }, { barcode: JUICE }]);
    expect(problems).toEqual([
      expect.stringMatching(/^2: The record is not valid JSON/),
      expect.stringMatching(/^3: .*not an object/),
    ]);
  }
});

test("unknown columns and keys are reported", async () => {
  const warning = 'Not read, as a product file has no such column: "colour".';
  expect((await read(`barcode,colour,\n${BUTTER},red,x`)).warnings).toEqual([
    warning,
    "Column 3 has no header and is not read.",
  ]);
  expect((await read(jsonLines({ barcode: BUTTER, colour: "red" }))).warnings).toEqual([warning]);
});

test.for([
  ["", "The file is empty."],
  ["name,colour\nButter,red", 'The file has no barcode column, only "name" and "colour".'],
  [`barcode,fat,Fett\n${BUTTER},1,2`, 'The columns "fat" and "Fett" mean the same.'],
  [`barcode,price\n${BUTTER},1`, "no store column"],
  ["<!DOCTYPE html><title>429</title>", "an HTML page"],
  ["%PDF-1.7", "a PDF"],
  [`[{"barcode":"${BUTTER}"},{"barco`, "The JSON is cut short"],
])("the file %j is refused as a whole", async ([text, cause]) => {
  expect(await fileErrorOf(text)).toContain(cause);
});

test("prices are read as shops write them", async () => {
  const { prices, problems, format } = await read(
    [
      "EAN;Sklep;Kraj;Cena;Waluta;Data",
      `${BUTTER};Sklepik;PL;7,49;PLN;14.03.2026`,
      `${BUTTER};Sklepik;Polska;1 234,50 zł;;`,
      `${BUTTER};Laden;DE;4,-;€;`,
      `${BUTTER};Shop;CA;$3,10;;`,
      `${BUTTER};Shop;;7,49E+00;;`,
      `${BUTTER};Shop;;$3,10;;`,
      `${BUTTER};Shop;DE;3 zł;EUR;`,
      `${BUTTER};Shop;DE;0;EUR;`,
      `${BUTTER};;DE;1;EUR;`,
    ].join("\n"),
  );
  expect(format).toBe("Plain price file (CSV)");
  expect(prices).toEqual([
    [BUTTER, "Sklepik", "PL", "7.49", "PLN", "2026-03-14"],
    [BUTTER, "Sklepik", "PL", "1234.5", "PLN", null],
    [BUTTER, "Laden", "DE", "4", "EUR", null],
    [BUTTER, "Shop", "CA", "3.1", "CAD", null],
    [BUTTER, "Shop", null, "7.49", null, null],
  ]);
  expect(problems).toEqual([
    expect.stringMatching(/^7: .*several currencies/),
    expect.stringMatching(/^8: .*not in the currency/),
    expect.stringMatching(/^9: .*not a price above 0/),
    "10: The row has no store.",
  ]);
});

test("a data tool's table keeps its long numbers, gaps and columns of units", async () => {
  const header = "gtin_upc,serving_size,serving_size_unit,country,fat,salt";
  expect(await productsIn(`${header}\n9.520000000011E12,15,ml,NA,NA,nan`)).toEqual([
    { barcode: BUTTER, servingSize: "15 ml", countries: ["NA"] },
  ]);
});

test("a comment above JSON is named as the cause", async () => {
  expect(await fileErrorOf(`// exported\n[\n{\n"barcode": "${BUTTER}"\n}]`)).toContain("a comment");
});
