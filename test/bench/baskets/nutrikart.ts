import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { round } from "../../../lib/base/index.ts";
import { realFile } from "../../support/real-data.ts";
import { exampleBarcode, type Server } from "../harness/server.ts";

interface Basket {
  status: string;
  objectiveValue: number;
  weightedScore: number | null;
  total: { amount: string };
  goals: { key: string; amount: number; isMet: boolean | null }[];
  lines: { quantity: number; foodGroup: string }[];
}

const FILE = realFile("prices", "nutrikart-products.csv");

const SCENARIOS = [
  [200, "DIABETES", 1],
  [500, "DIABETES", 2],
  [200, "HYPERTENSION", 1],
  [500, "HYPERTENSION", 2],
  [200, "WEIGHT_LOSS", 1],
  [500, "WEIGHT_LOSS", 2],
  [200, null, 1],
  [500, null, 2],
  [1000, "DIABETES", 4],
  [1000, "WEIGHT_LOSS", 4],
] as const;

/** Provender's category for each of NutriKart's category ids, from 1 up. */
const CATEGORIES =
  "cereals dairy chips sweets drinks snacks breakfast-grain-based spreads-dips frozen-prepared".split(
    " ",
  );

/**
 * Overrides by name, as NutriKart's categories mix foods that a balanced basket must tell apart.
 */
const CATEGORIES_BY_NAME: [RegExp, string][] = [
  [/\bOil\b/, "oils-vinegars"],
  [/Meal/, "ready-meals"],
  [/Ice Cream|Dessert/, "desserts-ice-cream"],
];

const BASKET_FIELDS = `status objectiveValue weightedScore total { amount }
  goals { key amount isMet } lines { quantity foodGroup }`;
const COMPARISON = `query ($weighted: BasketInput!, $balanced: BasketInput!) {
  weighted: basket(input: $weighted) { ${BASKET_FIELDS} greedy { ${BASKET_FIELDS} } }
  balanced: basket(input: $balanced) { ${BASKET_FIELDS} } }`;

async function importProducts(server: Server): Promise<void> {
  const rows = parse<Record<string, string>>(readFileSync(FILE), { columns: true });
  const products = rows.map(({ id, name = "", serving_size: serving, sodium, ...row }) => {
    const category = CATEGORIES_BY_NAME.find(([words]) => words.test(name))?.[1];
    const [pack = ""] = /(?:\d+ x )?[\d.]+ (?:g|kg|ml|l|ltr)\b/.exec(name) ?? [];
    return [
      exampleBarcode(Number(id)),
      `"${name}"`,
      category ?? CATEGORIES[Number(row["category_id"]) - 1],
      pack,
      serving && `${serving} g`,
      sodium && Number(sodium) / 1000,
      ...["calories", "sugar", "protein", "fat", "saturated_fat", "fiber"].map((key) => row[key]),
      "serving,IN",
    ].join();
  });
  await server.importFile("nutrikart.csv", [
    "barcode,name,category,quantity,serving_size,sodium,energy_kcal,sugars,protein,fat,saturated_fat,fibre,basis,country",
    ...products,
  ]);
  await server.importFile("nutrikart-prices.csv", [
    "barcode,price,store,country",
    ...rows.map(
      (row) => `${exampleBarcode(Number(row["id"]))},${row["price_per_unit"]},NutriKart,IN`,
    ),
  ]);
}

function formatRawScore({ weightedScore }: Basket): string {
  return weightedScore === null ? "none" : String(round(weightedScore));
}

function formatTreatShare({ lines }: Basket): string {
  const packsOf = (some: Basket["lines"]): number =>
    some.reduce((all, line) => all + line.quantity, 0);
  return `${packsOf(lines.filter(({ foodGroup }) => foodGroup === "TREATS"))}/${packsOf(lines)}`;
}

/** NutriKart's ten scenarios on its 45 products, as a Markdown table. */
export async function compareOnNutriKart(server: Server): Promise<void> {
  if (!existsSync(FILE)) {
    console.log(`Skipped NutriKart's scenarios: there is no ${FILE}.`);
    return;
  }
  await importProducts(server);
  console.log("Cells hold greedy, WEIGHTED_SCORE and BALANCED, in that order.\n");
  console.log(
    "| Budget, condition, people | Objective over greedy | Raw score | Spent | Packs of snacks and sweets | kcal a person a day |",
  );
  console.log(`|${" --- |".repeat(6)}`);
  for (const [budget, condition, householdSize] of SCENARIOS) {
    const input = { country: "IN", budget: String(budget), condition, householdSize };
    const { weighted, balanced } = await server.query<{
      weighted: Basket & { greedy: Basket };
      balanced: Basket;
    }>(COMPARISON, { weighted: { ...input, objective: "WEIGHTED_SCORE" }, balanced: input });
    const forEachBasket = (describe: (basket: Basket) => string | number): string =>
      [weighted.greedy, weighted, balanced].map(describe).join(", ");
    const cells = [
      `${budget}, ${condition ?? "none"}, ${householdSize}`,
      `+${round(100 * (weighted.objectiveValue / weighted.greedy.objectiveValue - 1))}%`,
      forEachBasket(formatRawScore),
      forEachBasket(({ total }) => Number(total.amount)),
      forEachBasket(formatTreatShare),
      forEachBasket(({ goals }) => round(goals[0]?.amount ?? 0)),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
