import { wordsOf } from "../../../base/index.ts";
import {
  nutrientToEnum,
  type Nutrient,
  NUTRIENT_FIELDS,
  NUTRIENT_NAMES,
} from "../../../food/index.ts";

/**
 * What people call each column in English, Polish and German, besides its own name. A name after
 * a semicolon is vague: it counts only when no other column claims the same meaning.
 */
const COLUMN_NAMES = {
  barcode:
    "ean, ean13, ean8, ean code, gtin, gtin13, gtin14, gtin upc, upc, upc code, ean upc, ean gtin, gtin ean, barcode number, barcode ean, product barcode, kod kreskowy, kod kreskowy ean, kod ean, numer ean, strichcode, ean nummer, ean nr; code, kod, product code, kod produktu",
  name: "product name, item name, nazwa, nazwa produktu, nazwa towaru, produktname, bezeichnung, produktbezeichnung, artikelname, artikelbezeichnung; product, produkt, title, item, towar, artikel",
  brand:
    "brands, brand name, marka, marke, markenname; brand owner, manufacturer, producer, producent, hersteller",
  category: "product category, kategoria, kategorie, warengruppe; categories",
  country:
    "countries, country code, market country, kraj, kraje, kraj sprzedaży, land, länder, laender; market, rynek",
  quantity:
    "pack size, package size, package weight, net weight, net content, masa netto, waga netto, gramatura, füllmenge, nettofüllmenge, nettogewicht, packungsgröße; size, weight, volume, ilość, waga, masa, pojemność, menge, inhalt, gewicht",
  quantity_unit: "pack size unit, net weight unit; unit, jednostka, einheit",
  serving_size_unit: "serving unit, portion unit, jednostka porcji, portionseinheit",
  serving_size:
    "portion size, wielkość porcji, rozmiar porcji, portionsgröße, portionsgroesse; serving, portion, porcja",
  basis:
    "nutrition basis, nutrition per, values per, podstawa, wartości na, bezugsmenge, bezugsgröße; per",
  prepared_basis: "",
  ingredients:
    "ingredients text, ingredient list, ingredients list, skład, składniki, zutaten, zutatenliste",
  language: "lang, język, sprache",
  ingredients_language: "",
  allergens: "allergen, alergeny, allergene; contains, zawiera, enthält",
  traces: "may contain, ślady, śladowe ilości, może zawierać, spuren, kann spuren enthalten",
  stores:
    "store, store name, shop, shops, retailer, sklep, sklepy, nazwa sklepu, geschäft, geschäfte, geschaeft, laden, händler; chain, supermarket, sieć, markt, supermarkt, filiale",
  observed_at:
    "observed, last modified, modified date, updated, updated at, last updated, data aktualizacji, data obserwacji, geändert am, aktualisiert; date, data, datum, stand",
  labels: "oznaczenia, siegel",
  source_categories: "",
  additives: "dodatki, zusatzstoffe",
  preparation_method: "",
  nova_group: "nova, grupa nova, nova gruppe",
  published_nutri_score: "nutri score, nutri score grade",
  fruit_vegetables_legumes: "fruits vegetables legumes",
  image_front: "image front url; image, image url, photo, zdjęcie, bild",
  image_ingredients: "image ingredients url",
  image_nutrition: "image nutrition url",
  image_packaging: "image packaging url",
  retired: "is retired, discontinued, obsolete, wycofany",
  price: "cena, cena brutto, preis, verkaufspreis, bruttopreis; amount, cost, kwota, betrag",
  currency: "currency code, waluta, währung, waehrung",
  controversy: "",
  demo: "",
  variant_country: "",
  derived_nutrients: "",
  converted_nutrients: "",
  sources: "",
  attribution: "",
  licences: "licenses",
};

/** `energy` needs a unit, from its header or its cells. */
const NUTRIENT_HEADERS: Partial<Record<Nutrient | "energy", string>> = {
  energy: "energy value, energia, wartość energetyczna, energie, brennwert",
  energyKj: "kj, kilojoules",
  energyKcal: "kcal, calories, kalorie, kaloryczność, kalorien",
  fat: "fats, total fat, fat total, tłuszcz, tłuszcze, fett",
  saturatedFat:
    "saturates, saturated, saturated fats, sat fat, saturated fatty acids, kwasy tłuszczowe nasycone, nasycone kwasy tłuszczowe, kwasy nasycone, tłuszcze nasycone, tłuszcz nasycony, nasycone, gesättigte fettsäuren, gesaettigte fettsaeuren, ges fettsäuren, gesättigte fette",
  transFat: "trans fats, tłuszcze trans, kwasy tłuszczowe trans, transfette, transfettsäuren",
  carbohydrates:
    "carbohydrate, carbs, total carbohydrate, total carbohydrates, węglowodany, kohlenhydrate",
  sugars: "sugar, total sugars, total sugar, cukry, cukier, zucker",
  fructose: "fruktoza, fruktose",
  glucose: "glukoza, glukose",
  lactose: "laktoza, laktose",
  maltose: "maltoza",
  sucrose: "sacharoza, saccharose",
  polyols: "sugar alcohols, poliole, alkohole wielowodorotlenowe, mehrwertige alkohole",
  erythritol: "erytrytol, erytrol, erythrit",
  starch: "skrobia, stärke",
  fibre: "fiber, dietary fibre, dietary fiber, błonnik, błonnik pokarmowy, ballaststoffe",
  protein: "proteins, białko, białka, eiweiß",
  salt: "sól, salz",
  sodium: "sód, natrium",
  alcohol: "abv, alkohol, alkoholgehalt",
};

export type ColumnName = keyof typeof COLUMN_NAMES;

/** Case, accents, spaces and punctuation do not tell headers apart. */
export function squash(header: string): string {
  return wordsOf(header).join("");
}

function spellings(list: string): string[] {
  return list.split(",").map(squash).filter(Boolean);
}

export const COLUMNS_BY_HEADER = new Map<string, { name: ColumnName; isVague: boolean }>();
for (const [name, list] of Object.entries(COLUMN_NAMES) as [ColumnName, string][]) {
  const [clear = "", vague = ""] = `${name}, ${list}`.split(";");
  spellings(clear).forEach((header) => COLUMNS_BY_HEADER.set(header, { name, isVague: false }));
  spellings(vague).forEach((header) => COLUMNS_BY_HEADER.set(header, { name, isVague: true }));
}

export const NUTRIENTS_BY_HEADER = new Map(
  [...NUTRIENT_NAMES, "energy" as const].flatMap((nutrient) =>
    spellings(`${nutrient}, ${NUTRIENT_HEADERS[nutrient]}`).map(
      (header) => [header, nutrient] as const,
    ),
  ),
);

/** The nutrients' own column names, such as `saturated_fat` and `prepared_energy_kj`. */
export const NUTRIENT_COLUMNS = new Map(
  [...NUTRIENT_FIELDS].map(([field, nutrient]) => {
    const prefix = field.startsWith("prepared") ? "prepared_" : "";
    return [prefix + nutrientToEnum(nutrient).toLowerCase(), field] as const;
  }),
);
