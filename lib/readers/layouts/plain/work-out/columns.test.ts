import { describe, expect, test } from "vitest";
import { ALLERGENS } from "../../../../food/index.ts";
import { spellMeaning } from "../../../mapping.ts";
import { BUTTER, fileErrorOf, jsonLines, JUICE, read } from "../../../test/read-file.ts";
import { factsIn, fileOf, mapped, refusalOf } from "../../../test/read-plain.ts";
import { MEANINGS } from "../meanings.ts";

describe("headers", () => {
  test.for([
    ["Typical fat content (g per 100 g)", "fat"],
    ["Fett / Fat (g)", "fat"],
    ["Carbohydrate - of which sugars", "sugars"],
    ["Protéines, N x 6.25 (g/100 g)", "protein"],
    ["Energie, Règlement UE N° 1169/2011 (kJ/100 g)", "energyKj"],
    ["Fiber_TD_(g)", "fibre"],
  ])("%j is read by its words", async ([header, nutrient]) => {
    expect(await factsIn(fileOf(`EAN;${header}`, "#1;3"))).toEqual([{ [nutrient]: 3 }]);
  });

  test.for([
    "Fat free",
    "Sugar type",
    "Salt reduced claim",
    "Fat % RI",
    "Fat (%)",
    "Calories from fat",
    "Monounsaturated fat (g)",
    "Fat per 100 g dry matter",
    "Cost price",
    "Gluten free",
    "Milk (free from)",
  ])("%j is not read, and has a warning of its own", async (header) => {
    const file = fileOf(`EAN;Name;${header}`, "#1;A;1");
    const { rows, warnings } = await read(file);
    expect(await factsIn(file)).toEqual([{ name: "A" }]);
    expect(rows[0]).toMatchObject({ price: undefined });
    expect(warnings).toEqual([expect.stringContaining(`The column "${header}"`)]);
  });

  test.for([
    "Ingredients (German)",
    "Zutaten DE",
    "Ingrédients allemand",
    "ingredients_de-DE",
    "Ingredients GER",
  ])("%j is a German ingredient list", async (header) => {
    expect(await factsIn(fileOf(`EAN;${header}`, "#1;Mehl"))).toEqual([
      { "ingredients.text": "Mehl", "ingredients.language": "de" },
    ]);
  });

  test("groups keep a case's barcode and shares of a daily intake apart", async () => {
    const file = fileOf(",Per 100 g,% RI,Case", "EAN,Fat,Fat,EAN", "#1,3,4,19520000000018");
    expect((await read(file)).products).toMatchObject([
      { barcode: BUTTER, "nutrition.fat": { amount: 3 } },
    ]);
  });

  test("a header's second line is not taken for the header", async () => {
    const file = fileOf('"Fat\ng";"Fat\n% RI";Name;EAN', "3;4;A;#1");
    expect(await factsIn(file)).toEqual([{ name: "A", fat: 3 }]);
  });

  test("a header with no rows is reported, and so are rows with no header", async () => {
    expect((await read("barcode,name")).warnings).toEqual(["The file has a header and no rows."]);
    expect(await fileErrorOf(fileOf("#1,Butter,82", "#2,Jam,0"))).toContain("it has no header");
  });
});

describe("barcodes", () => {
  test.for(["Code,Stregkode", "Item no,Code", "Code,SKU"])(
    "under %s, check digits find them",
    async (headers) => {
      const { products } = await read(fileOf(`${headers},Name`, "100237,#1,Bread"));
      expect(products).toEqual([{ barcode: BUTTER, name: "Bread" }]);
    },
  );

  test("an article number identifies a food with no barcode, and a row's number does not", async () => {
    const rowsUnder = async (...ids: string[]) =>
      (await read(fileOf("Code,Name,Fat", ...ids.map((id) => `${id},Food ${id},1`)))).rows;
    expect(await rowsUnder("100237")).toMatchObject([{ barcode: null, sourceId: "100237" }]);
    expect(await rowsUnder("1", "2")).toMatchObject([
      { sourceId: undefined },
      { sourceId: undefined },
    ]);
  });

  test("an article number among barcodes, and a title or a total among foods, are refused", async () => {
    expect((await read(fileOf("Code,Name", "#1,A", "100237,B"))).problems).toEqual([
      expect.stringContaining("looks like an article number"),
    ]);
    expect((await read("Name,Fat\nVegetables,\nLeek,0.3\nTotal,0.3")).problems).toEqual([
      expect.stringContaining("has only a name"),
      expect.stringContaining("sums up the others"),
    ]);
  });

  test.for([
    ["Name,Fat,Case GTIN", "A,1,19520000000018", "Case GTIN=barcode"],
    ["Name,Fat,Old,New", "A,1,#1,#2", "Old=barcode"],
    ["Nr,Vare,Stregkode,Fedt", "7,Brød,#1,1.5", "Vare=name"],
    ["Vare,Fat", "Brød,1.5", "Vare=name"],
  ])("the file %s is refused with the option to give", async ([header, row, choice]) => {
    expect((await refusalOf(fileOf(header, row))).message).toContain(`--map "${choice}"`);
  });
});

describe("allergens and ingredients", () => {
  test.for([
    ["Milk", "X", { allergens: ["milk"] }],
    ["Milk and products thereof (including lactose)", "ja", { allergens: ["milk"] }],
    ["Laktose", "ja", { allergens: ["milk"] }],
    ["has_milk", "true", { allergens: ["milk"] }],
    ["Cereals containing gluten", "Yes (wheat)", { allergens: ["gluten"] }],
    ["Gluten", "barley", { allergens: ["gluten"] }],
    ["Fruits à coque", "peut contenir", { traces: ["tree nuts"] }],
    ["May contain peanuts", "yes", { traces: ["peanuts"] }],
    ["Milk", "no", {}],
  ] as const)("%j of %j is read", async ([header, cell, facts]) => {
    expect(await factsIn(fileOf(`EAN;${header}`, `#1;${cell}`))).toEqual([facts]);
  });

  test("a mark that is not known counts as may contain, with a warning", async () => {
    const { products, rows } = await read(fileOf("EAN,Milk,Egg,Fish", "#1,tbc,no,no"));
    expect(products).toEqual([{ barcode: BUTTER, traces: ["milk"] }]);
    expect(rows[0].warnings).toEqual([expect.stringContaining('"Milk" has "tbc"')]);
  });

  test("a no to all fourteen declares that there are none", async () => {
    const file = fileOf(`EAN,${ALLERGENS.join()}`, `#1${",no".repeat(14)}`);
    expect(await factsIn(file)).toEqual([{ allergens: [] }]);
  });

  test("a group says what a yes means", async () => {
    const file = fileOf(
      ",Contains,,May contain,Free from",
      "EAN,Milk,Eggs,Nuts,Soya",
      "#1,Y,N,Y,Y",
    );
    expect(await factsIn(file)).toEqual([{ allergens: ["milk"], traces: ["tree nuts"] }]);
  });

  test("numbered columns are joined", async () => {
    const file = fileOf(
      "EAN,Allergen 1,Allergen 2,Zutat 1,%,Zutat 2,%",
      "#1,wheat,eggs,Mehl,0.6,Ei,0.4",
    );
    expect(await factsIn(file)).toEqual([
      { allergens: ["wheat", "eggs"], "ingredients.text": "Mehl 60%, Ei 40%" },
    ]);
  });

  test("a row for each ingredient is refused", async () => {
    const { message } = await refusalOf(fileOf("EAN,Ingredient", "#1,peanuts", "#1,salt"));
    expect(message).toContain("a row for each ingredient");
  });
});

describe("prices", () => {
  const [KILO, HUNDRED] = [1000, 100].map((amount) => ({ amount, unit: "GRAM" }));

  test.for([
    ["Price per kg", "3.96", KILO],
    ["Prix (€/100 g)", "3.96", HUNDRED],
    ["Price", "3.96 zł/kg", KILO],
    ["Price;Unit", "3.96;kg", KILO],
    ["Price;Unit", "3.96;each", undefined],
    ["Price;Net weight;Unit", "3.96;1;kg", undefined],
    ["Price;Unit price;Unit", "3.96;15.84;kg", undefined],
    ["Amount;Shelf price", "48;3.96", undefined],
    ["Regular price;Sale price", "3.96;2.99", undefined],
  ] as const)("under %s, %s is a price of 3.96", async ([headers, cells, per]) => {
    const [row] = (await read(fileOf(`EAN;Store;${headers}`, `#1;A;${cells}`))).rows;
    expect(row.kind === "price" && [row.amount, row.per]).toEqual(["3.96", per]);
  });

  test("the price before a discount counts where there is one", async () => {
    const { prices } = await read(fileOf("EAN,Store,Price,Was price", "#1,A,1.99,2.49", "#2,A,3,"));
    expect(prices.map((price) => price[3])).toEqual(["2.49", "3"]);
  });

  test("a count beside an unknown column of money is refused, and a bad price costs no product", async () => {
    const { message } = await refusalOf(fileOf("EAN,Store,Amount,Our sell", "#1,A,48,7.49"));
    expect(message).toContain('"Amount" and "Our sell"');
    expect((await read(fileOf("EAN,Fat,Price", "#1,3,on request"))).rows).toMatchObject([
      {
        kind: "product",
        price: undefined,
        warnings: [expect.stringContaining("price is left out")],
      },
    ]);
  });
});

describe("the mapping", () => {
  const file = fileOf("Vareliste", "Nr,Vare,Stregkode,Natr. (mg/portion 50 g)", "7,Brød,#1,200");

  test("--map names columns by header or number, and keeps a header's unit and basis", async () => {
    const options = mapped("vare=name:da", "4=sodium");
    const { mapping } = await read(file, options);
    expect(mapping.columns.map(spellMeaning)).toEqual([
      "ignore",
      "name:da",
      "barcode",
      "sodium:mg:50 g",
    ]);
    expect(mapping.columns[1]).toMatchObject({ position: 2, header: "Vare", samples: ["Brød"] });
    expect(await factsIn(file, options)).toMatchObject([{ name: "Brød", sodium: 0.4 }]);
  });

  test.for([
    ["Farve=name", 'names the column "Farve"'],
    ["Vare=colour", '"colour" is not a meaning'],
    ["4=sodium:cups", '"cups" is no unit'],
  ])("--map %s is refused", async ([choice, cause]) => {
    expect(await fileErrorOf(file, mapped(choice))).toContain(cause);
  });

  test("every listed meaning can be chosen, in each of its units", async () => {
    const choices = MEANINGS.flatMap(({ name, units }) => [
      name,
      ...units.map((unit) => `${name}:${unit}`),
    ]);
    for (const choice of choices) {
      await expect(read("EAN,Name,Fat,Price,X", mapped(`X=${choice}`))).resolves.toBeDefined();
    }
  });

  test("a key that first appears after the sample is read", async () => {
    const records = [
      ...Array(5000).fill({ barcode: BUTTER }),
      { barcode: JUICE, milk: true, fat: 1 },
    ];
    expect((await factsIn(jsonLines(...records))).at(-1)).toEqual({ allergens: ["milk"], fat: 1 });
  });
});
