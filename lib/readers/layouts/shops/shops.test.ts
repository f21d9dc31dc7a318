import { describe, expect, test } from "vitest";
import { BUTTER, fileErrorOf, JUICE, PUDDING, read } from "../../test/read-file.ts";
import type { ReadOptions } from "../../rows.ts";

async function readShop(lines: string[], options?: ReadOptions) {
  const file = await read(lines.join("\n"), options);
  const amounts = file.rows.flatMap((row) => (row.kind === "product" ? [row.price?.amount] : []));
  return { ...file, amounts };
}

describe("Shopify", () => {
  const OLDER = [
    "Handle,Title,Body (HTML),Vendor,Type,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Qty,Variant Price,Variant Compare At Price,Variant Barcode,Image Src,Cost per item,Status,Fat (g)",
    `jam,Plum jam,<p>Slow.</p>,Hill,Spreads,Size,250 g,J1,410,12,4.50,,'${BUTTER},https://shop.example/1.jpg,2.10,active,0.2`,
    `jam,,,,,,500 g,J2,760,5,6.90,7.90,'${PUDDING},https://shop.example/2.jpg,3.10,,`,
    "jam,,,,,,,,,,,,,https://shop.example/3.jpg,,,",
  ];

  test("variants inherit from their first row, and a photo is no product", async () => {
    const { format, products, problems, amounts, warnings } = await readShop(OLDER);
    const jam = {
      name: "Plum jam",
      brand: "Hill",
      category: "Spreads",
      "images.front": "https://shop.example/1.jpg",
      "nutrition.fat": { amount: 0.2 },
    };
    expect(format).toBe("Shopify export (CSV)");
    expect(products).toMatchObject([
      { ...jam, barcode: BUTTER, quantity: "250 g" },
      { ...jam, barcode: PUDDING, quantity: "500 g" },
    ]);
    expect(amounts).toEqual(["4.5", "7.9"]);
    expect([...problems, ...warnings]).toEqual([]);
  });

  test("a description that lists ingredients gets a warning", async () => {
    const { warnings } = await readShop(
      OLDER.map((line) => line.replace("Slow.", "Zutaten: Milch")),
    );
    expect(warnings).toEqual([expect.stringContaining('"Body (HTML)" mentions ingredients')]);
  });

  test("a shop with no barcodes loads only if it says something about food", async () => {
    const lines = OLDER.map((line) => line.replace(/'\d{13}/, ""));
    const { rows } = await readShop(lines);
    expect(rows).toMatchObject([
      { barcode: null, sourceId: "J1" },
      { barcode: null, sourceId: "J2" },
    ]);
    expect(await fileErrorOf(lines.join("\n").replace("Fat (g)", "Note"))).toContain(
      '"Variant Barcode" is empty',
    );
  });

  test("the mapping can be seen and changed", async () => {
    const map = [
      { column: "Variant Grams", meaning: "quantity:g" },
      { column: "Vendor", meaning: "ignore" },
    ];
    const { products, mapping } = await readShop(OLDER, { map });
    expect(products.map(({ quantity, brand }) => [quantity, brand])).toEqual([
      ["410 g", undefined],
      ["760 g", undefined],
    ]);
    expect(mapping?.columns[1]).toMatchObject({
      header: "Title",
      meaning: "name",
      reason: "It has this meaning in a Shopify export.",
    });
  });

  test("a variant's row loads again without its first row", async () => {
    const { heading, rows, products, amounts } = await readShop(OLDER);
    const again = await readShop([heading, rows[1].asText()]);
    expect([again.products, again.amounts]).toEqual([[products[1]], [amounts[1]]]);
  });

  test("the newer names, metafields, and options that are no size", async () => {
    const { products, amounts } = await readShop([
      "Title,URL handle,Status,Variant Barcodes,Option1 name,Option1 value,Option2 name,Option2 value,Price,Weight value (grams),Allergens (product.metafields.custom.allergens),Sugars (g)",
      `Bar 40 g,bar,active,ean:${BUTTER}; upc:036000291452,Flavour,Cocoa,Pack,Single,1.20,55,milk,30`,
      `,bar,,${PUDDING},,Mint,,12 bars,12.00,600,,`,
      `Tea,tea,draft,${JUICE},Title,Default Title,,,3.00,120,,`,
    ]);
    expect(products).toMatchObject([
      { barcode: BUTTER, name: "Bar 40 g - Cocoa, Single", quantity: "40 g", allergens: ["milk"] },
      { barcode: PUDDING, name: "Bar 40 g - Mint, 12 bars", allergens: ["milk"] },
      { barcode: JUICE, name: "Tea" },
    ]);
    expect(
      products
        .slice(1)
        .map((each) => [each.quantity, each["nutrition.sugars"]])
        .flat()
        .filter(Boolean),
    ).toEqual([]);
    expect(amounts).toEqual(["1.2", "12", undefined]);
  });
});

describe("WooCommerce", () => {
  const EXPORT = [
    'ID,Type,SKU,"GTIN, UPC, EAN, or ISBN",Name,Published,Stock,Weight (kg),Sale price,Regular price,Categories,Images,Parent,Brands,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s),Meta: sugars_100g,Meta: _sugars_100g',
    `1,simple,H1,${BUTTER},Heather honey,1,30,0.62,7.50,8.90,"Pantry > Spreads, Sale","https://shop.example/1.jpg, https://shop.example/2.jpg",,Hill,,,,,80,field_1`,
    String.raw`2,variable,D,,Oat drink,1,,,,,Drinks,,,Dale,Size,"0\,5 l, 1 l",Allergens,"oats, soya",4,field_1`,
    String.raw`3,variation,D1,${PUDDING},"Oat drink - 0,5 l",1,4,0.6,,1.50,,,id:2,,Size,"0\,5 l",,,,`,
    `4,variation,D2,${JUICE},Oat drink - 1 l,1,9,1.1,,2.50,,,D,,Size,1 l,,,,`,
  ];

  test("variations inherit from their parent, which is no product", async () => {
    const { products, problems, amounts } = await readShop(EXPORT);
    const drink = {
      name: "Oat drink",
      brand: "Dale",
      allergens: ["oats", "soya"],
      "nutrition.sugars": { amount: 4 },
    };
    expect(products).toMatchObject([
      {
        name: "Heather honey",
        brand: "Hill",
        category: "Spreads",
        "images.front": "https://shop.example/1.jpg",
      },
      { ...drink, barcode: PUDDING, quantity: "0,5 l" },
      { ...drink, barcode: JUICE, quantity: "1 l" },
    ]);
    expect(products[0].quantity).toBeUndefined();
    expect(amounts).toEqual(["8.9", "1.5", "2.5"]);
    expect(problems).toEqual([]);
  });

  test("a variation's row loads again with what it inherits", async () => {
    const { heading, rows, products } = await readShop(EXPORT);
    expect((await readShop([heading, rows[2].asText()])).products).toEqual([products[2]]);
  });

  test.for([
    [
      "in French",
      'ID,Type,"GTIN, UPC, EAN ou ISBN",Nom,Publié,Poids (kg),Tarif promo,Tarif régulier',
    ],
    [
      "with the barcode in a plugin's field",
      "ID,Type,Meta: _wpm_gtin_code,Name,Published,Weight (kg),Sale price,Regular price",
    ],
    [
      "with the barcode as the SKU",
      "ID,Type,SKU,Name,Published,Weight (kg),Sale price,Regular price",
    ],
  ])("an export %s", async ([, header]) => {
    const { products, amounts } = await readShop([
      header,
      `7,simple,${BUTTER},Miel,1,0.62,7.50,8.90`,
    ]);
    expect([products, amounts]).toEqual([[{ barcode: BUTTER, name: "Miel" }], ["8.9"]]);
  });
});
