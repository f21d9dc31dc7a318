import { describe, expect } from "vitest";
import { lookUp, namesIn, importProducts, importOffProducts } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";

describe("barcodes", () => {
  test.for([
    ["042563008123", "0042563008123", "0042563008123"],
    ["0000059032823", "59032823", "59032823"],
    ["04252614", "042100005264", "0042100005264"],
    [
      "5051277937280",
      "https://example.com/01/05051277937280/10/101150200?17=260505",
      "5051277937280",
    ],
    ["07035620052163", "\u001d01070356200521631523080710230710", "7035620052163"],
  ])("%j and %j are one product on every path", async ([one, other, barcode], { app, shopper }) => {
    await importProducts(app, { barcode: one, name: "Twin", country: "PL" });
    await importProducts(app, { barcode: other, brand: "Wren" });
    await app.importText(`barcode,store,country,price\n${one},Lidl,PL,4.99`);
    const product = {
      barcode,
      name: "Twin",
      brand: "Wren",
      stores: [{ price: { amount: "4.99" } }],
    };

    for (const code of [one, other]) {
      const fragment = "fragment P on Product { barcode name brand stores { price { amount } } }";
      const read = `query ($code: String!) {
        productByBarcode(barcode: $code) { ...P }
        productsByBarcodes(barcodes: [$code]) { product { ...P } }
        search(query: $code, country: "PL") { nodes { ...P } } } ${fragment}`;
      const write = `mutation ($code: String!) {
        scanRecord(barcode: $code) { scan { product { ...P } } }
        submissionCreate(input: { barcode: $code, name: "Again" }) { userErrors { code } } } ${fragment}`;

      expect(await shopper.query(read, { code })).toEqual({
        productByBarcode: product,
        productsByBarcodes: [{ product }],
        search: { nodes: [product] },
      });
      expect(await shopper.query(write, { code })).toEqual({
        scanRecord: { scan: { product } },
        submissionCreate: { userErrors: [{ code: "ALREADY_EXISTS" }] },
      });
    }
  });

  test("an in-store code is one product, whatever price it holds", async ({ app, shopper }) => {
    const [first, second] = ["2406024003177", "2406024005997"];
    await importProducts(app, { barcode: first, name: "Counter cheese" });
    const report = await app.importText(`barcode,name\n${second},Counter cheese`);
    const submitted = await shopper.get(
      `mutation { submissionCreate(input: { barcode: "${second}", name: "Cheese" }) { submission { id } } }`,
    );

    expect(report.created).toBe(0);
    expect(submitted.submission).toBeNull();
    expect(await lookUp(shopper, second, "barcode hasInStoreBarcode")).toEqual({
      barcode: first,
      hasInStoreBarcode: true,
    });
  });

  test("a row whose barcode a spreadsheet corrupted is rejected, with advice", async ({ app }) => {
    const report = await app.importText("barcode,name\n5.90026E+12,Spoilt\n9520000000011,Sound");
    expect(report).toMatchObject({
      created: 1,
      problems: [{ line: 2, message: expect.stringContaining("as text") }],
    });
  });

  test("a batch answers in order, and a bad code does not affect the others", async ({
    app,
    anonymous,
  }) => {
    await importProducts(app, { barcode: "036000291455", name: "Misprint", country: "DE" });
    const answers = await anonymous.get(`{
      productsByBarcodes(barcodes: ["036000291455", "036000291453", "036000291452", "soup"], country: "PL") {
        product { hasValidBarcode } isCrossCountry problem } }`);

    expect(answers).toMatchObject([
      { product: { hasValidBarcode: false }, isCrossCountry: true, problem: null },
      { product: null, problem: expect.stringContaining("check digit") },
      { product: null, problem: null },
      { product: null, problem: expect.stringContaining("not a barcode") },
    ]);
  });

  test("an invalid barcode and an oversized batch get clear errors", async ({ anonymous }) => {
    const tooMany = JSON.stringify(Array(101).fill("59032823"));
    for (const field of [
      'productByBarcode(barcode: "x")',
      `productsByBarcodes(barcodes: ${tooMany})`,
    ]) {
      expect((await anonymous.failure(`{ ${field} { barcode } }`)).code).toBe("BAD_USER_INPUT");
    }
  });
});

describe("nutrition", () => {
  test("kilojoules, milligrams and salt are each converted once", async ({ app, anonymous }) => {
    const [salted] = await importProducts(app, { energy_kj: 418.4, salt: 1 });
    const [inMilligrams] = await importProducts(app, { energy_kcal: 100, sodium: "400 mg" });
    for (const barcode of [salted, inMilligrams]) {
      expect(
        await lookUp(anonymous, barcode, "nutrition { energyKj energyKcal salt sodium fat }"),
      ).toEqual({
        nutrition: { energyKj: 418.4, energyKcal: 100, salt: 1, sodium: 0.4, fat: null },
      });
    }
  });

  test.for([
    ["serving", "2 biscuits (25 g)", { basis: "PER_100G", sugars: 20 }, 5],
    ["serving", "56.699g", { basis: "PER_100G", sugars: expect.closeTo(8.82) }, 5],
    ["serving", "1 cup", { basis: "PER_SERVING", sugars: 5 }, 5],
    ["100ml", "200 ml", { basis: "PER_100ML", sugars: 5 }, 10],
    ["100ml", "60 g", { basis: "PER_100ML", sugars: 5 }, undefined],
  ] as const)("a label per %s with a serving of %s", async (row, { app, anonymous }) => {
    const [basis, size, nutrition, inServing] = row;
    const [barcode] = await importProducts(app, {
      name: "Ice cream",
      basis,
      serving_size: size,
      sugars: 5,
    });
    const found = await lookUp(
      anonymous,
      barcode,
      "nutrition { basis sugars } nutritionPerServing { sugars }",
    );
    expect([found.nutrition, found.nutritionPerServing?.sugars]).toEqual([nutrition, inServing]);
  });

  test.for([
    ["15 g", "PER_100G", 20],
    ["1 spoon", "PER_SERVING", 3],
  ])(
    "alcohol does not displace a table per serving of %s",
    async ([size, basis, sugars], { app, anonymous }) => {
      const [barcode] = await importProducts(app, {
        basis: "serving",
        serving_size: size,
        sugars: 3,
        alcohol: 1.5,
      });
      const { nutrition } = await lookUp(anonymous, barcode, "nutrition { basis sugars alcohol }");
      expect(nutrition).toEqual({ basis, sugars, alcohol: 1.5 });
    },
  );

  test("qualifiers are kept, and a dash is unknown", async ({ app, anonymous }) => {
    const cells = {
      fat: "<0.5",
      carbohydrates: "~3",
      sugars: "traces",
      fibre: "-",
      protein: "1,51",
    };
    const [barcode] = await importProducts(app, cells);
    const { nutrition } = await lookUp(
      anonymous,
      barcode,
      "nutrition { values { nutrient amount qualifier } }",
    );

    expect(nutrition.values.map(Object.values)).toEqual([
      ["FAT", 0.5, "LESS_THAN"],
      ["CARBOHYDRATES", 3, "ABOUT"],
      ["SUGARS", 0, "TRACES"],
      ["PROTEIN", 1.51, null],
    ]);
  });

  test("more saturates than fat is found, shown and not scored", async ({ app, anonymous }) => {
    const label = {
      energy_kcal: 60,
      fat: 3.5,
      saturated_fat: 24,
      sugars: 5,
      salt: 0.1,
      protein: 3,
    };
    const [barcode] = await importProducts(app, { name: "Slipped yogurt", ...label });
    const selection =
      "nutrition { saturatedFat failedChecks { code } } scores { unhealthiness { value } }";

    expect(await lookUp(anonymous, barcode, selection)).toEqual({
      nutrition: { saturatedFat: 24, failedChecks: [{ code: "SATURATES_OVER_FAT" }] },
      scores: { unhealthiness: null },
    });
    const found = await anonymous.get('{ search(query: "slipped") { nodes { name } } }');
    expect(namesIn(found)).toEqual(["Slipped yogurt"]);
  });
});

describe("allergens", () => {
  const CASES = {
    "farine de sarrasin, eau, sel": "",
    "kasza gryczana, sól": "",
    "tigernuts, sugar, salt": "",
    "nutmeg, butternut squash, salt": "",
    "coconut milk, water, salt": "",
    "sugar, cocoa butter, salt": "",
    "crème de cassis, eau, sucre": "",
    "Sugar, cocoa. May contain other tree nuts.": "TREE_NUTS MAY_CONTAIN",
    "Sugar, cocoa. Contains: milk and hazelnut": "MILK CONTAINS, TREE_NUTS CONTAINS",
    "Wasser, Sojaeiweiß, Salz": "SOYBEANS CONTAINS",
    "cukier, kakao, sól. Może zawierać orzechy": "TREE_NUTS MAY_CONTAIN",
    "Sugar, salt. Made in a facility that handles peanuts": "PEANUTS MAY_CONTAIN",
    "Azúcar, sal. Puede contener trazas de huevo.": "EGGS MAY_CONTAIN",
    "Rice, water, salt. Suitable for people with a milk allergy": "",
  };

  test("a list gives its allergens, and every other is not detected", async ({
    app,
    anonymous,
  }) => {
    const barcodes = await importProducts(
      app,
      ...Object.keys(CASES).map((ingredients) => ({ ingredients })),
    );
    const answers = await anonymous.get(
      `query ($barcodes: [String!]!) { productsByBarcodes(barcodes: $barcodes) {
        product { ingredients { text } allergens { allergen presence } } } }`,
      { barcodes },
    );
    const findings = answers.map(({ product: { ingredients, allergens } }) => [
      ingredients.text,
      allergens
        .filter(({ presence }) => presence !== "NOT_DETECTED")
        .map(({ allergen, presence }) => `${allergen} ${presence}`)
        .join(", "),
    ]);
    expect(Object.fromEntries(findings)).toEqual(CASES);
  });

  test("oats with a gluten-free label show both facts", async ({ app, anonymous }) => {
    const [barcode] = await importOffProducts(app, {
      product_name: "Porridge",
      ingredients_text: "Rolled oats",
      labels_tags: ["en:no-gluten"],
    });
    const selection = "allergens { presence isAbsenceClaimed evidence { kind source text } }";
    expect((await lookUp(anonymous, barcode, selection)).allergens[0]).toEqual({
      presence: "CONTAINS",
      isAbsenceClaimed: true,
      evidence: [{ kind: "INGREDIENT", source: "open_food_facts", text: "oats" }],
    });
  });

  test("a declaration without a list leaves the others unknown", async ({ app, anonymous }) => {
    const [barcode] = await importProducts(app, { allergens: "pl:pszenicy, en:milk, kiwi" });
    const found = await lookUp(anonymous, barcode, "allergens { presence } unrecognisedAllergens");
    const presences = Object.groupBy(found.allergens, ({ presence }) => presence);

    expect([presences.CONTAINS?.length, presences.UNKNOWN?.length]).toEqual([2, 12]);
    expect(found.unrecognisedAllergens).toEqual(["kiwi"]);
  });
});

test("a product has its names, size and parsed list", async ({ app, anonymous }) => {
  const [barcode] = await importOffProducts(app, {
    lang: "pl",
    product_name: "Herbatniki",
    product_name_en: "Biscuits",
    quantity: "3 x 80 g",
    ingredients_text: "mąka pszenna 60%, olej palmowy, emulgator (E471).",
  });
  const selection = `name english: name(language: "en") german: name(language: "de")
    quantity { amount unit } ingredients { isWhole count palmOil vegan additives { code } items { percent } }`;

  expect(await lookUp(anonymous, barcode, selection)).toEqual({
    name: "Herbatniki",
    english: "Biscuits",
    german: "Herbatniki",
    quantity: { amount: 240, unit: "GRAM" },
    ingredients: {
      isWhole: true,
      count: 3,
      palmOil: "YES",
      vegan: "MAYBE",
      additives: [{ code: "E471" }],
      items: [{ percent: 60 }, { percent: null }, { percent: null }],
    },
  });
});
