// Invented rows in the shapes of published food tables, menus and diet sheets.
import { describe, expect, test } from "vitest";
import { read } from "../../test/read-file.ts";
import { factsIn, fileOf, mapped, refusalOf } from "../../test/read-plain.ts";

describe("a table that states no basis", () => {
  test("is per serving if several dishes weigh over 100 g", async () => {
    const file = fileOf(
      "Dish,kcal,Fat,Carbs,Protein",
      "Pie,800,40,70,40",
      "Stew,720,32,70,38",
      "Dip,20,0,5,0",
    );
    expect((await factsIn(file))[2].energyKcal).toBe("20 per serving");
  });

  test("stays per 100 g if one food does", async () => {
    const file = fileOf("Food,kcal,Fat,Carbs,Protein", "Cake,530,6,104,15", "Pear,60,0,15,0");
    expect((await factsIn(file))[1].energyKcal).toBe(60);
    expect((await read(file)).warnings).toContainEqual(expect.stringContaining("--basis serving"));
  });

  test("stays per serving despite a mistake in one small serving", async () => {
    const file = fileOf(
      "Menu Items,Per Serve Size,kcal,Fat,Carbs,Protein",
      "Burger,200 g,660,40,55,20",
      "Sauce,8 g,11,23,2.6,0.1",
    );
    expect((await factsIn(file))[0]).toMatchObject({ name: "Burger", energyKcal: 330 });
  });

  test("is per serving if it has calories from fat", async () => {
    const file = fileOf("Item,Calories,Calories from Fat,Carbs,Fiber", "Roll,250,80,31,2");
    expect(await factsIn(file)).toMatchObject([{ carbohydrates: "29 per serving" }]);
  });

  test("is refused if its calories are rounded as on US labels", async () => {
    const rows = [70, 90, 100, 110, 120, 130].map((kcal) => `Flakes ${kcal},${kcal},210`);
    const file = fileOf("name,calories,sodium", ...rows);
    expect((await refusalOf(file)).message).toContain("--basis serving");
    expect((await factsIn(file, { basis: "serving" }))[0].energyKcal).toBe("70 per serving");
  });

  test.for([
    ["Quantidade", "1", "430 per serving"],
    ["Grams", "200", 215],
  ])("is refused if it fits the column %s", async ([header, amount, energyKcal]) => {
    const file = fileOf(
      `Food,${header},kcal,Fat,Carbs,Protein`,
      "Granola,40,160,4,26,5",
      "Oil,12,108,12,0,0",
      `Pasty,${amount},430,25,32,20`,
    );
    const choice = `${header}=serving_size`;
    expect((await refusalOf(file)).message).toContain(`--map "${choice}" with --basis serving`);
    expect(await factsIn(file, { ...mapped(choice), basis: "serving" })).toMatchObject([
      { energyKcal: 400 },
      { energyKcal: 900 },
      { energyKcal },
    ]);
  });

  test("is per 100 g beside pack sizes that it overflows", async () => {
    const file = fileOf("Food,Quantity,kcal,Fat,Carbs,Protein", "Bar,40 g,450,20,60,6");
    expect(await factsIn(file)).toMatchObject([{ quantity: "40 g", energyKcal: 450 }]);
  });

  test("is per 100 g under the manual's column names, though it would fill the serving", async () => {
    const file = fileOf("barcode,serving_size,energy_kcal,fat", "#1,40 g,180,8");
    expect(await factsIn(file)).toMatchObject([{ energyKcal: 180 }]);
  });
});

test("a column of quantities that says per 100 ml is the basis", async () => {
  const file = fileOf("Name|Hoeveelheid/Quantity|ENERCC (kcal)", "Melk|per 100ml|46");
  expect(await factsIn(file)).toEqual([{ name: "Melk", energyKcal: "46 per 100 ml" }]);
});

test.for([
  ["Natrium (Na) (mg)", { sodium: 0.004 }],
  ["Na (mg)", { sodium: 0.004 }],
  ["Salz (NaCl) (g)", { salt: 4 }],
  ["Hierro <FE> mg", { iron: 4 }],
  ["tiamina_b1_mg", { thiamin: 4 }],
  ["Vitamine B3 ou PP ou Niacine (mg/100 g)", { niacin: 4 }],
  ["FA_Sat_(g)", { saturatedFat: 4 }],
  ["prot_100", { protein: 4 }],
  ["Sód na porcję (mg)", { sodium: "0.004 per serving" }],
  ["P (g)", {}],
] as const)("the header %j", async ([header, facts]) => {
  expect(await factsIn(fileOf(`EAN;${header}`, "#1;4"))).toEqual([facts]);
});

test("a row of codes between two rows of names is passed over", async () => {
  const file = fileOf(
    "Food Name,Fat (g),Total sugars (g)",
    ",FAT,TOTSUG",
    ",Fat,Total sugars",
    "Fig,1,9",
  );
  expect(await factsIn(file)).toEqual([{ name: "Fig", fat: 1, sugars: 9 }]);
});

test("total folate is read, not the folic acid in it", async () => {
  const file = fileOf("Food,Folic_Acid_(µg),Folate_Tot_(µg)", "Brie,0,60");
  expect(await factsIn(file)).toMatchObject([{ folate: 60 }]);
});

test("fibre is taken off carbohydrates that leave no room for it", async () => {
  const header = "Food,Fat,Carbs,Protein,Fibre";
  const totals = ["Bran,4,65,16,43", "Chia,31,42,17,34", "Cocoa,14,58,20,37", "Pear,0,15,0,3"];
  expect((await factsIn(fileOf(header, ...totals)))[3].carbohydrates).toBe(12);
  expect((await factsIn(fileOf(header, "Bran,4,22,16,43", totals[3])))[1].carbohydrates).toBe(15);
});

test("alcohol that the energy shows to be grams is not stored as % vol", async () => {
  const header = "Food,kcal,Fat,Carbs,Protein,Alcohol";
  expect((await factsIn(fileOf(header, "Gin,222,0,0,0,31.7")))[0].alcohol).toBeUndefined();
  expect((await factsIn(fileOf(header, "Gin,222,0,0,0,40")))[0].alcohol).toBe(40);
});

test("a product's small sodium with decimals is in grams", async () => {
  const file = fileOf("barcode,sodium", "#1,1.2", "#2,5.5");
  expect(await factsIn(file)).toEqual([{ sodium: 1.2 }, { sodium: 5.5 }]);
  expect((await read(file)).warnings).toEqual([expect.stringContaining("sodium:mg")]);
});

test("figures where a main nutrient is missing get a warning of their own", async () => {
  const { warnings } = await read(fileOf("EAN,KH (g),F (g),EW (g)", "#1,2,13,33"));
  expect(warnings).toEqual([expect.stringContaining('"F (g)" looks like nutrition')]);
});

test("a column none of whose values fit its header rejects no row", async () => {
  const file = fileOf("EAN,lang,Image,Fat", "#1,H. Jau,a.jpg,1", "#2,H. Makka,b.jpg,2");
  expect(await factsIn(file)).toEqual([{ fat: 1 }, { fat: 2 }]);
});

test("the column suggested for names is the one whose values differ", async () => {
  const file = fileOf("Section,Offering,Fat", "Mains,Pie,9", "Mains,Stew,4");
  expect((await refusalOf(file)).message).toContain('--map "Offering=name"');
});

test("a shop's list with no barcodes loads once its article numbers are named", async () => {
  const file = fileOf("SKU,Name,Brand", "R-5,Rice,Hill");
  expect((await refusalOf(file)).message).toContain('--map "SKU=source_id"');
  expect(await factsIn(file, mapped("SKU=source_id"))).toEqual([{ name: "Rice", brand: "Hill" }]);
});

describe("a menu's allergens", () => {
  test("are read under a header padded with empty cells, and under May", async () => {
    const file = fileOf("offering,contains,may,,,,,,", 'Toast,gluten,"sesame,soya",,,,,,');
    expect(await factsIn(file, mapped("offering=name"))).toEqual([
      { name: "Toast", allergens: ["gluten"], traces: ["sesame", "soya"] },
    ]);
  });

  test("are read under May in a header of two rows", async () => {
    const file = fileOf(",Nutrition,Details,", "Dish,Fat,contains,may", "Toast,3,gluten,sesame");
    expect(await factsIn(file)).toMatchObject([{ allergens: ["gluten"], traces: ["sesame"] }]);
  });

  test("are found under a row of placeholders, and a choice holds for all in a header", async () => {
    const file = fileOf(
      "Column1,Column2,Column3,Column4,Column5,Column6,Column7",
      'Offering,"Fryer cross contamination (egg, fish)",Dairy,Gluten,Soy,Sesame,Peanuts',
      "Chips,X,,X,,,",
    );
    expect((await refusalOf(file)).message).toContain("=may_contain_eggs");
    expect(await factsIn(file, mapped("1=name", "2=may_contain_eggs"))).toEqual([
      { name: "Chips", allergens: ["gluten"], traces: ["eggs", "fish"] },
    ]);
  });
});

test.for([
  [{ nutrition: { fat: 12, energy: { kcal: 400 } } }, { fat: 12, energyKcal: 400 }],
  [{ nutrition: { per100g: { fat: 12 }, perServing: { fat: 3 } } }, { fat: 12 }],
  [
    { nutrition: { servingSize: "25 g", per: "serving", fat: 3 } },
    { servingSize: "25 g", fat: 12 },
  ],
  [{ nutrients: { sodium: { value: 4, unit: "mg" } } }, { sodium: 0.004 }],
  [{ allergens: { milk: true, peanuts: false } }, { allergens: ["milk"] }],
  [
    { allergens: { contains: ["milk"], mayContain: ["egg"] } },
    { allergens: ["milk"], traces: ["egg"] },
  ],
  [{ info: { allergens: ["milk"] } }, { allergens: ["milk"] }],
  [{ dailyValues: { fat: 10 }, supplier: { name: "Hill" } }, {}],
])("the nested record %j", async ([record, facts]) => {
  expect(await factsIn(fileOf(JSON.stringify([{ ean: "#1", ...record }])))).toEqual([facts]);
});
