import { AWKWARD_TEXT, barcode, daysAgo, toCsv } from "./values.ts";

export const BARCODES = {
  oats: barcode(1),
  yoghurt: barcode(2),
  tea: barcode(3),
  dates: barcode(4),
  duplicateOats: barcode(5),
  discontinued: barcode(6),
  onlyInUndoneImport: barcode(7),
  fromOpenFoodFacts: barcode(8),
  submitted: barcode(9),
  lookedUp: barcode(10),
  unknown: barcode(11),
  mirrored: barcode(12),
  obsolete: barcode(13),
};

const OATS = {
  barcode: BARCODES.oats,
  name: 'Płatki owsiane "Złoty Kłos"',
  name_de: "Haferflocken „Goldähre“",
  language: "pl",
  brand: "Młyn & Syn's",
  category: "porridge",
  country: "PL, DE",
  quantity: "500 g",
  serving_size: "40 g",
  ingredients: "płatki owsiane 95%,\torzechy laskowe,\nsól",
  allergens: "gluten, nuts",
  traces: "sesame",
  stores: "Sklep Żuraw",
  labels: "organic",
  image_front: "https://example.com/oats.jpg",
  energy_kj: 1590,
  energy_kcal: 380,
  fat: 9,
  saturated_fat: 1.3,
  carbohydrates: 57,
  sugars: 1.2,
  fibre: 10,
  protein: 13,
  salt: "<0.1",
  iron_mg: 4.2,
  vitamin_b12_ug: 0.38,
};

const YOGHURT = {
  barcode: BARCODES.yoghurt,
  name: "Jogurt naturalny",
  language: "pl",
  brand: "Łąka",
  category: "dairy",
  country: "PL",
  ingredients: "mleko, kultury bakterii",
  allergens: "milk",
  energy_kj: 255,
  energy_kcal: 61,
  fat: 3,
  saturated_fat: 2,
  carbohydrates: 4.5,
  sugars: 4.5,
  protein: 4,
  salt: 0.12,
};

export const MANUFACTURER_FILE = toCsv(
  [
    OATS,
    YOGHURT,
    { barcode: BARCODES.tea, name: "抹茶ラテ 🍵", country: "JP", basis: "100ml", sugars: 6.5 },
    { barcode: BARCODES.dates, name: "تمر", brand: AWKWARD_TEXT, country: "KW", fat: "traces" },
    {
      barcode: BARCODES.duplicateOats,
      name: "Płatki owsiane",
      language: "pl",
      country: "PL",
      image_packaging: "https://example.com/only-on-the-duplicate.jpg",
    },
    { barcode: BARCODES.discontinued, name: "Crème brûlée", country: "PL" },
    { barcode: "not a barcode", name: "A rejected row" },
  ].map((row) => ({ ...row, observed_at: daysAgo(10) })),
);

/** Disagrees with the manufacturer often enough for every way of closing a conflict. */
export const RETAILER_FILE = toCsv([
  {
    barcode: BARCODES.oats,
    brand: "Own",
    sugars: 9,
    protein: 7,
    fibre: 4,
    observed_at: daysAgo(5),
  },
  { barcode: BARCODES.yoghurt, salt: 0.9, protein: 9, observed_at: daysAgo(5) },
]);

export const MISTAKEN_FILE = toCsv([
  { barcode: BARCODES.yoghurt, brand: "Mistaken", allergens: "fish" },
  { barcode: BARCODES.onlyInUndoneImport, name: "Mistaken product", country: "PL" },
]);

export const OPEN_FOOD_FACTS_FILE = `${JSON.stringify({
  code: BARCODES.fromOpenFoodFacts,
  product_name: "Süße Erdnussflips",
  lang: "de",
  countries_tags: ["en:germany"],
  ingredients_text: "Maisgrieß, Erdnüsse 30%, Zucker",
  allergens_tags: ["en:peanuts"],
  nutriments: {
    "energy-kj_100g": 2050,
    "energy-kcal_100g": 490,
    fat_100g: 24,
    sugars_100g: 8,
    salt_100g: 1.5,
  },
  last_modified_t: Date.parse(daysAgo(20)) / 1000,
})}\n`;
