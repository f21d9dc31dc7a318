import type { Amounts, Nutrient } from "../../../lib/food/index.ts";

/**
 * A category's foods, three lines to each, with `|` between cells: English name | Polish name |
 * German name | tags beyond the aisle's pack | serving | price in PLN | NOVA group | fruit and
 * vegetables in % | nutrients | allergens ingredients Nutrients are those of `LABEL_NUTRIENTS`, per
 * 100 g or ml. A `?` stands for an unknown value.
 */
export interface Aisle {
  category: string;
  /** Open Food Facts' category tags without `en:`, broadest first. */
  tags: string;
  /** Each food is sold under both brands: a budget one and a premium one. */
  brands: [string, string];
  foods: string;
}

export interface Food {
  category: string;
  brands: [string, string];
  names: { en: string; pl: string; de: string };
  tags: string[];
  quantity: string | undefined;
  servingSize: string | undefined;
  pricePln: number;
  novaGroup: number | undefined;
  fruitShare: number | undefined;
  amounts: Amounts;
  allergens: string[] | undefined;
  ingredients: string | undefined;
}

const LABEL_NUTRIENTS: Nutrient[] = [
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
  "alcohol",
];

function unlessUnknown(cell: string | undefined): string | undefined {
  return cell === "?" ? undefined : cell;
}

function numberIn(cell: string | undefined): number | undefined {
  return unlessUnknown(cell) === undefined ? undefined : Number(cell);
}

function tagsIn(cell: string): string[] {
  return (cell.match(/\S+/g) ?? []).map((tag) => `en:${tag}`);
}

function amountsIn(cell: string): Amounts {
  const figures = cell.split(" ");
  const entries = LABEL_NUTRIENTS.map(
    (nutrient, index) => [nutrient, numberIn(figures[index])] as const,
  );
  return Object.fromEntries(entries.filter(([, amount]) => amount !== undefined));
}

function cellsOf(line = ""): string[] {
  return line.split("|").map((cell) => cell.trim());
}

export function foodsOf({ category, tags, brands, foods }: Aisle): Food[] {
  return foods
    .trim()
    .split("\n\n")
    .map((entry) => {
      const [heading, figures, ingredients] = entry.split("\n");
      const [en = "", pl = "", de = "", ownTags = ""] = cellsOf(heading);
      const [pack, serving, price, nova, fruit, nutrients = "", allergens = ""] = cellsOf(figures);
      return {
        category,
        brands,
        names: { en, pl, de },
        tags: tagsIn(`${tags} ${ownTags}`),
        quantity: unlessUnknown(pack),
        servingSize: unlessUnknown(serving),
        pricePln: Number(price),
        novaGroup: numberIn(nova),
        fruitShare: numberIn(fruit),
        amounts: amountsIn(nutrients),
        allergens: unlessUnknown(allergens) === undefined ? undefined : tagsIn(allergens),
        ingredients: unlessUnknown(ingredients?.trim()),
      };
    });
}
