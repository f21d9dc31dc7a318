import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { categorise } from "../food/index.ts";
import {
  assumedPer100g,
  BUTTER,
  jsonLines,
  JUICE,
  productsIn,
  PUDDING,
  read,
} from "./test/read-file.ts";

const tsv = (...rows: string[]) => rows.join("\n").replaceAll("|", "\t");

describe("Open Food Facts' full export", () => {
  const HEADER = "code|product_name|countries_tags|fat_100g|energy_100g|last_modified_t";

  test("quotes are characters like any other", async () => {
    const { products, format, defaultSource } = await read(
      tsv(
        HEADER,
        `${BUTTER}|"Best butter|en:poland|82|3058|1773446400`,
        `${PUDDING}|Cake 12" &amp; cream"|en:france,en:world|||`,
        `${JUICE}|"Bio"||||`,
      ),
    );
    expect([format, defaultSource]).toEqual(["Open Food Facts full export", "open_food_facts"]);
    expect(products).toEqual([
      {
        barcode: BUTTER,
        name: '"Best butter',
        countries: ["PL"],
        "nutrition.fat": assumedPer100g(82),
        "nutrition.energyKj": assumedPer100g(3058),
        observedAt: "2026-03-14T00:00:00.000Z",
      },
      { barcode: PUDDING, name: 'Cake 12" & cream"', countries: ["FR"] },
      { barcode: JUICE, name: '"Bio"' },
    ]);
  });

  test.for(["['en:milk', 'en:nuts']", "['en:milk' 'en:nuts']", "[en:milk, en:nuts]"])(
    "a list that a data tool printed as %s is a list",
    async (list) => {
      const products = await productsIn(
        tsv("code|allergens_tags|traces_tags", `${BUTTER}|${list}|[]`),
      );
      expect(products).toEqual([{ barcode: BUTTER, allergens: ["en:milk", "en:nuts"] }]);
    },
  );

  test("headers that someone spelt out lose no column", async () => {
    const header = "code|lc|Product Name Pl|Saturated Fat Value|Saturated Fat Unit";
    expect(await productsIn(tsv(header, `${BUTTER}|pl|Masło|54|g`))).toEqual([
      {
        barcode: BUTTER,
        name: "Masło",
        language: "pl",
        "nutrition.saturatedFat": assumedPer100g(54),
      },
    ]);
  });

  test("an unquoted line break or tab loses one product, and a carriage return loses none", async () => {
    const { products, problems } = await read(
      tsv(HEADER, `${BUTTER}|Two`, "lines||1||", `${PUDDING}|A|tab||1||`, `${JUICE}|A\rB||||`),
    );
    expect(products).toEqual([{ barcode: JUICE, name: "A\nB" }]);
    expect(problems.map((problem) => problem.slice(0, 23))).toEqual([
      "2: The row has 2 fields",
      "3: The row has 5 fields",
      "4: The row has 7 fields",
    ]);
  });

  test("a copy that another program saved with quoting gives the same texts", async () => {
    const products = await productsIn(
      tsv(HEADER, `${BUTTER}|"Cake 12"""||||`, `${JUICE}|"Two\nlines"||||`),
    );
    expect(products.map(({ name }) => name)).toEqual(['Cake 12"', "Two\nlines"]);
  });

  test("a selection of its columns is still recognised", async () => {
    const { products, defaultSource } = await read(
      `code,url,product_name,countries_en,categories_en,traces_en\n${BUTTER},x,Butter,Poland,"Dairies,Salted butters",Nuts`,
    );
    expect(defaultSource).toBe("open_food_facts");
    expect(products).toMatchObject([
      {
        countries: ["PL"],
        sourceCategories: ["en:dairies", "en:salted-butters"],
        traces: ["Nuts"],
      },
    ]);
  });

  test("a figure that cannot be read is left out with a warning", async () => {
    const { products, rows } = await read(tsv(HEADER, `${BUTTER}|||lots|3,058|`));
    expect(products).toEqual([{ barcode: BUTTER }]);
    expect(rows[0].warnings).toEqual([
      'fat is left out: it is "lots".',
      'energy-kj is left out: "3,058" may be in thousands.',
    ]);
  });

  test("another country's rows are skipped", async () => {
    const text = tsv(HEADER, `${BUTTER}||en:france|||`, `${JUICE}||en:france,en:poland|||`);
    const { rows } = await read(text, { country: "PL" });
    expect(rows.map(({ kind }) => kind)).toEqual(["skipped", "product"]);
  });
});

test("the search export has quoted cells, languages, units and servings", async () => {
  const { products, format } = await read(
    tsv(
      "code|lc|product_name_pl|product_name_en|ingredients_text_pl|brands|serving_size|nutrition_data_per|salt_value|salt_unit|off:nutriscore_grade",
      `${PUDDING}|pl|Budyń|Pudding|"_mleko_,\ncukier ""bio"""|xx:Babcia, Inna|125 g|serving|<120|mg|c`,
    ),
  );
  expect(format).toBe("Open Food Facts search export");
  expect(products).toEqual([
    {
      barcode: PUDDING,
      name: "Budyń",
      language: "pl",
      "names.en": "Pudding",
      "ingredients.text": 'mleko,\ncukier "bio"',
      "ingredients.language": "pl",
      brand: "Babcia",
      servingSize: "125 g",
      "nutrition.salt": { amount: 0.12, basis: "PER_SERVING", qualifier: "LESS_THAN" },
      "scores.nutriScore.publishedGrade": "C",
    },
  ]);
});

describe("Open Food Facts' JSON", () => {
  const juice = {
    code: JUICE,
    product_name: "Juice",
    quantity: "1 l",
    countries_tags: ["en:poland"],
    nutriments: { sugars_100g: "9.5", "energy-kcal_100g": 45, energy_100g: 188 },
  };
  const expected = {
    barcode: JUICE,
    name: "Juice",
    quantity: "1 l",
    countries: ["PL"],
    "nutrition.sugars": assumedPer100g(9.5, { basis: "PER_100ML" }),
    "nutrition.energyKcal": assumedPer100g(45, { basis: "PER_100ML" }),
  };

  test.for([
    ["the export", jsonLines(juice, juice), 2],
    ["a delta", gzipSync(jsonLines({ ...juice, _id: JUICE })), 1],
    ["deltas joined together", Buffer.concat([1, 2].map(() => gzipSync(jsonLines(juice)))), 2],
    ["a reply", JSON.stringify({ status: 1, code: JUICE, product: juice }, null, 2), 1],
    ["a search reply", JSON.stringify({ count: 2, products: [juice, juice] }), 2],
  ] as const)("%s", async ([, content, count]) => {
    expect(await productsIn(content)).toEqual(Array.from({ length: count }, () => expected));
  });

  test("a time that MongoDB has wrapped is read", async () => {
    const text = jsonLines({ code: JUICE, last_modified_t: { $numberLong: "1773446400" } });
    expect(await productsIn(text)).toMatchObject([{ observedAt: "2026-03-14T00:00:00.000Z" }]);
  });

  test("a reply without a product, and a product that is no food, are refused", async () => {
    const { problems } = await read(
      jsonLines(
        { status: 0, code: BUTTER, status_verbose: "product not found" },
        { ...juice, product_type: "beauty" },
      ),
    );
    expect(problems).toEqual([
      '1: The reply from Open Food Facts holds no product: "product not found".',
      `2: ${JUICE} is not a food: its product type is "beauty".`,
    ]);
  });

  test("in the 2026 structure, estimates are kept apart from label values", async () => {
    const set = (source: string, preparation: string, per: string, nutrients: object) => ({
      source,
      preparation,
      per,
      nutrients,
    });
    const nutrition = {
      aggregated_set: set("packaging", "prepared", "100ml", { fat: { value: 1, unit: "g" } }),
      input_sets: [
        set("estimate", "as_sold", "100g", { fiber: { value: 7, unit: "g" } }),
        set("packaging", "prepared", "100ml", { fat: { value: 1, unit: "g" } }),
        set("packaging", "as_sold", "100g", { sodium: { value: 40, unit: "mg", modifier: "<" } }),
      ],
    };
    expect(await productsIn(jsonLines({ code: PUDDING, nutrition }))).toEqual([
      {
        barcode: PUDDING,
        "estimatedNutrition.fibre": { amount: 7, basis: "PER_100G" },
        "nutrition.sodium": { amount: 0.04, basis: "PER_100G", qualifier: "LESS_THAN" },
        "preparedNutrition.fat": { amount: 1, basis: "PER_100ML" },
      },
    ]);
  });

  test("only lines that surely belong to another country are skipped unparsed", async () => {
    const soldIn = (...tags: string[]) => ({ ...juice, countries_tags: tags });
    const text = jsonLines(
      juice,
      soldIn("en:france"),
      soldIn("en:france", "pl:polska"),
      soldIn("en:atlantis"),
      soldIn(),
      { older: { countries_tags: ["en:france"] }, ...juice },
      { product_name_fr: '"countries_tags":["en:france"]', ...juice },
    );
    const { rows } = await read(text, { country: "PL" });
    expect(rows.filter(({ kind }) => kind !== "product")).toMatchObject([
      { kind: "skipped", line: 2 },
    ]);
  });
});

test("a product with a stray key named product is no API reply", async () => {
  const product = { code: BUTTER, product_name: "Butter", nutriments: {}, product: {}, status: 1 };
  expect(await productsIn(jsonLines(product))).toEqual([{ barcode: BUTTER, name: "Butter" }]);
});

test("USDA's branded foods are read from its download and from its search API", async () => {
  const food = {
    fdcId: 1,
    gtinUpc: "036000291452",
    description: "OAT COOKIES",
    brandOwner: "Invented Foods Inc.",
    ingredients: "OATS, SUGAR.",
    marketCountry: "United States",
    servingSize: 28.350000381,
    servingSizeUnit: "GRM",
    householdServingFullText: "2 cookies",
    modifiedDate: "2/1/2026",
  };
  const nested = [{ nutrient: { id: 1093, number: "307", unitName: "mg" }, amount: 380 }];
  const flat = [{ nutrientId: 1093, nutrientNumber: "307", unitName: "MG", value: 380 }];
  const download = await read(
    `{"BrandedFoods": [\n${JSON.stringify({ ...food, foodNutrients: nested })},\n{"fdcId":2}]}`,
  );
  expect(download.defaultSource).toBe("usda");
  expect(download.problems).toEqual([expect.stringMatching(/^3: The food has no gtinUpc/)]);
  expect(download.products).toEqual([
    {
      barcode: "0036000291452",
      name: "OAT COOKIES",
      brand: "Invented Foods Inc.",
      "ingredients.text": "OATS, SUGAR.",
      countries: ["US"],
      servingSize: "2 cookies (28.35 g)",
      "nutrition.sodium": { amount: 0.38, basis: "PER_100G" },
      observedAt: "2026-02-01T00:00:00.000Z",
    },
  ]);
  const reply = JSON.stringify({ totalHits: 1, foods: [{ ...food, foodNutrients: flat }] });
  expect(await productsIn(reply)).toEqual(download.products);
});

test.for([
  ["Ice Cream & Frozen Yogurt", "VANILLA", "desserts-ice-cream"],
  ["Nut & Seed Butters", "CREAMY", "spreads-dips"],
  ["Ketchup, Mustard, BBQ & Cheese Sauce", "SMOKY", "condiments"],
  ["Cookies & Biscuits", "OAT", "sweets"],
  ["Popcorn, Peanuts, Seeds & Related Snacks", "ROASTED ALMONDS", "nuts-seeds-legumes"],
  ["Chips, Pretzels & Snacks", "POTATO CHIPS", "chips"],
  ["Plant Based Milk", "OAT", "plant-based-alternatives"],
  ["Meat/Poultry/Other Animals  Prepared/Processed", "LINKS", "meat"],
  ["Rice", "JASMINE", "pasta-rice"],
  ["Fruit/Nuts/Seeds Combination", "HIKER'S MIX", "other"],
])(
  "USDA's category %j places %j under %s",
  async ([brandedFoodCategory, description, category]) => {
    const [food] = await productsIn(
      jsonLines({ gtinUpc: BUTTER, description, brandedFoodCategory }),
    );
    expect(categorise(food).category).toBe(category);
  },
);

test("an article number in USDA's barcode field is no barcode", async () => {
  const { problems } = await read(jsonLines({ gtinUpc: "HG 1234" }));
  expect(problems).toEqual(['1: The gtinUpc is "HG 1234", which is not a barcode.']);
});

test("Open Prices gives the prices of packs, by chain", async () => {
  const location = { osm_name: "Sklepik 12", osm_brand: "Sklepik", osm_address_country_code: "PL" };
  const price = {
    product_code: BUTTER,
    price: 7.49,
    currency: "PLN",
    date: "2026-03-14",
    location,
  };
  const { prices, problems, defaultSource } = await read(
    jsonLines(
      price,
      { ...price, product_code: null, category_tag: "en:apples" },
      { ...price, price_per: "KILOGRAM" },
      { ...price, date: "01/02/2026" },
    ),
  );
  expect(defaultSource).toBe("open_prices");
  expect(prices).toEqual([[BUTTER, "Sklepik", "PL", "7.49", "PLN", "2026-03-14"]]);
  expect(problems).toEqual([
    expect.stringMatching(/^2: .*has no barcode/),
    expect.stringMatching(/^3: .*only prices of packs/),
    expect.stringMatching(/^4: .*Write it as 2026-03-14/),
  ]);
});
