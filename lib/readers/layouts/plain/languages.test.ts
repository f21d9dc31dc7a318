import { expect, test } from "vitest";
import { BUTTER, productsIn } from "../../test/read-file.ts";

const ROW = `${BUTTER};Sablés;Hill;150 g;milk;505;25,5;16,2;62;21;2,4;6,1;0,75;1,2`;

test.for([
  "Kod EAN;Nazwa produktu;Marka;Masa netto;Alergeny;Wartość energetyczna w 100 g [kcal];Tłuszcz [g];w tym kwasy tłuszczowe nasycone [g];Węglowodany ogółem;w tym cukry;Błonnik pokarmowy;Białko;Sól;Witamina B1 (mg)",
  "GTIN;Artikelbezeichnung;Marke;Nettofüllmenge;Allergenhinweise;Brennwert je 100 g (kcal);Fett gesamt;davon gesättigte Fettsäuren;Kohlenhydrate in g;davon Zucker;Ballaststoffe;Eiweiß;Salz;Thiamin (Vitamin B1) in mg",
  "Code-barres;Nom du produit;Marque;Poids net;Allergènes;Énergie (kcal) pour 100 g;Matières grasses (g);dont acides gras saturés (g);Glucides en g;dont sucres (g);Fibres alimentaires;Protéines (g);Teneur en sel;Vitamine B1 (mg)",
  "Código de barras;Nombre del producto;Marca;Peso neto;Alérgenos;Valor energético (kcal) por 100 g;Grasas totales;de las cuales saturadas;Hidratos de carbono (g);de los cuales azúcares;Fibra alimentaria;Proteínas;Sal;Tiamina (mg)",
  "Codice a barre;Descrizione articolo;Marchio;Peso netto;Allergeni;Energia (kcal) per 100 g;Grassi;di cui acidi grassi saturi;Carboidrati;di cui zuccheri;Fibre;Proteine;Sale;Vitamina B1 (mg)",
  "Código EAN;Designação;Marca;Peso líquido;Alergénios;Energia (kcal) por 100 g;Lípidos;dos quais saturados;Hidratos de carbono;dos quais açúcares;Fibra;Proteínas (g);Sal em g;Vitamina B1 (mg)",
  "Streepjescode;Productnaam;Merk;Netto inhoud;Allergenen;Energie (kcal) per 100 g;Vetten;waarvan verzadigde vetzuren;Koolhydraten;waarvan suikers;Voedingsvezels;Eiwitten;Zout;Vitamine B1 (mg)",
])("%s", async (header) => {
  const [{ barcode, name, brand, quantity, allergens, ...nutrition }] = await productsIn(
    `${header}\n${ROW}\n`,
  );
  const amounts = [
    "energyKcal",
    "fat",
    "saturatedFat",
    "carbohydrates",
    "sugars",
    "fibre",
    "protein",
    "salt",
    "thiamin",
  ].map((nutrient) => nutrition[`nutrition.${nutrient}`]?.amount);
  expect([barcode, name, brand, quantity, allergens]).toEqual([
    BUTTER,
    "Sablés",
    "Hill",
    "150 g",
    ["milk"],
  ]);
  expect(amounts).toEqual([505, 25.5, 16.2, 62, 21, 2.4, 6.1, 0.75, 1.2]);
});

test.for([
  "14 mars 2026",
  "14 de marzo de 2026",
  "14 marzo 2026",
  "14 de março de 2026",
  "14 maart 2026",
])("%s is a date", async (date) => {
  expect(await productsIn(`EAN;Date\n${BUTTER};${date}\n`)).toMatchObject([
    { observedAt: "2026-03-14T00:00:00.000Z" },
  ]);
});

test.for([
  "Gross weight",
  "Poids brut",
  "Gewicht brutto",
  "Peso bruto",
  "Peso lordo",
  "Waga brutto",
  "Pays d'origine",
  "Prix HT",
  "Sale",
  "Nombre",
  "Dose",
])("an English file's %j is not read", async (header) => {
  const products = await productsIn(`EAN;Name;Fat;${header}\n${BUTTER};Butter;82;1,5\n`);
  expect(Object.keys(products[0])).toEqual(["barcode", "observedAt", "name", "nutrition.fat"]);
});
