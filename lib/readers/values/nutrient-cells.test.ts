import { expect, test } from "vitest";
import { BUTTER, productsIn, read } from "../test/read-file.ts";

function fileWith(header: string, cell: string) {
  return `EAN,Name,Serving size,${header}\n${BUTTER},Loaf,50 g,"${cell}"\n`;
}

test.for([
  "1046/250",
  "250/1046",
  "1046 (250)",
  "1046 - 250",
  "1046 kJ 250 kcal",
  "1046kJ/250kcal",
  "250 kcal, 1046 kJ",
  "1 046 kJ (250 kcal)",
  "1.046 kJ / 250 kcal",
  "1,046 kJ\n250 kcal",
  "kJ: 1046; kcal: 250",
  "1046/250 kJ/kcal",
  "1046 / 250 kcal",
  "1046 kJ / 250",
  "1046 kJ / 250 kcal (13%)",
  "1046 kJ/100 g, 250 kcal/100 g",
])("%j is both energies", async (cell) => {
  expect(await productsIn(fileWith("Energy (kJ/kcal)", cell))).toMatchObject([
    { "nutrition.energyKj": { amount: 1046 }, "nutrition.energyKcal": { amount: 250 } },
  ]);
});

test.for([
  ["3.2%", 3.2],
  ["3,2 %", 3.2],
  ["3.2 g (5%)", 3.2],
  ["3.2 g 5%", 3.2],
  ["3.2 g/100 g", 3.2],
  ["3.2 ± 0.1", 3.2],
  ["3.2*", 3.2],
  ["g 3,2", 3.2],
  ["3,2 gramos", 3.2],
  ["nil", 0],
  ["none", 0],
  ["keine", 0],
  ["néant", 0],
  ["cero", 0],
  ["assente", 0],
  ["isento", 0],
  ["geen", 0],
  ["<0.5%", 0.5, "LESS_THAN"],
  ["moins de 0,5", 0.5, "LESS_THAN"],
  ["inferiore a 0,5 g", 0.5, "LESS_THAN"],
  ["aprox. 3", 3, "ABOUT"],
  ...["negligible", "śladowe ilości", "Spuren", "trazas", "tracce", "vestígios", "sporen"].map(
    (word) => [word, 0, "TRACES"] as const,
  ),
] as const)("fat of %j is %d", async ([cell, amount, qualifier]) => {
  const [product] = await productsIn(fileWith("Fat", cell));
  expect(product["nutrition.fat"]?.amount).toBe(amount);
  expect(product["nutrition.fat"]?.qualifier).toBe(qualifier);
});

test.for([
  "None",
  "not tested",
  "<LOQ",
  "TBC",
  "brak",
  "b/d",
  "keine Angabe",
  "n.n.",
  "NC",
  "non renseigné",
  "sin datos",
  "non rilevato",
  "não informado",
  "n.v.t.",
])("fat of %j is not known", async (cell) => {
  const [product] = await productsIn(fileWith("Fat", cell));
  expect(product).not.toHaveProperty(["nutrition.fat"]);
});

test.for([
  ["Energy (kJ/kcal)", "480/160"],
  ["Energy", "120/500 kcal"],
  ["Energy", "500 kcal / 120 kcal"],
  ["Energy (kcal)", "500/120"],
  ["Fat per serving", "12%"],
  ["Fat per serving", "12 g/100 g"],
  ["Sodium", "12%"],
  ["Fat", "3-5"],
  ["Fat", "low"],
])("%s of %j is refused", async ([header, cell]) => {
  const { products, problems } = await read(fileWith(header, cell));
  expect(products).toEqual([]);
  expect(problems).toEqual([expect.stringContaining(cell)]);
});
