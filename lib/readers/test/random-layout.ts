// Writes one catalog as a supplier might, in a layout that a seed decides.
import { hash } from "node:crypto";
import { checkDigitOf } from "../../food/index.ts";
import { SUPPLIER_WORDS, type SupplierWords } from "./supplier-words.ts";
import { columnLetters, workbook } from "./workbook.ts";

export const NUTRIENTS = [
  "energyKj",
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "protein",
  "salt",
  "sodium",
] as const;
type Nutrient = (typeof NUTRIENTS)[number];

const ALLERGENS = ["gluten", "milk", "eggs"] as const;

function food(
  place: number,
  name: string,
  [pack, serving, price]: number[],
  figures: number[],
  marks: string,
) {
  const [energyKj, energyKcal, fat, saturatedFat, carbohydrates, sugars, protein, salt] = figures;
  const body = `95200000${1000 + place}`;
  return {
    barcode: body + checkDigitOf(body),
    name,
    pack,
    serving,
    price,
    per100g: {
      energyKj,
      energyKcal,
      fat,
      saturatedFat,
      carbohydrates,
      sugars,
      protein,
      salt,
      sodium: salt / 2.5,
    },
    allergens: ALLERGENS.filter((_, index) => marks[index] === "y"),
    traces: ALLERGENS.filter((_, index) => marks[index] === "?"),
  };
}

const CATALOG = [
  food(1, "Oat crunch", [375, 45, 3.75], [1880, 448, 15, 3.2, 66, 21, 9, 0.6], "y?n"),
  food(2, "Dark bar, 70%", [100, 20, 1.99], [2400, 577, 42, 25, 35, 29, 9.5, 0.02], "n?n"),
  food(3, 'Soup "Nonna"', [400, 300, 2.4], [188, 45, 1.5, 0.2, 6.5, 4, 1.2, 0.8], "nnn"),
  food(4, "Żytni; krojony", [500, 35, 4.5], [925, 219, 1.6, 0.3, 42, 2.5, 6, 1.25], "ynn"),
  food(5, "Crème légère", [200, 30, 1.2], [690, 167, 15, 10, 4.5, 4, 3, 0.1], "nyn"),
  food(6, "Apple purée", [1500, 125, 6], [205, 48, 0.2, 0, 11, 10.5, 0.4, 0.01], "nnn"),
  food(7, "Frying oil", [920, 10, 9.2], [3700, 900, 100, 7.5, 0, 0, 0, 0], "nnn"),
  food(8, "Lasagne", [800, 400, 12], [640, 153, 7.5, 3.5, 13, 3, 8, 0.75], "yyy"),
  food(9, "Fish sauce", [250, 15, 3.1], [270, 64, 0, 0, 5, 5, 11, 22.5], "?nn"),
  food(10, "Sea salt crisps", [150, 25, 1.5], [2150, 515, 31, 2.8, 52, 0.5, 6, 1.5], "n??"),
];

export type Food = (typeof CATALOG)[number];

/** A number, or a number with a unit after it, which the file writes in its own notation. */
type Value = string | number | [number, string];

interface Column {
  header: string;
  group?: string;
  unit?: string;
  valueOf: (food: Food) => Value;
}

export interface Dice {
  pick: <T>(choices: readonly T[]) => T;
  chance: (share: number) => boolean;
  shuffle: <T>(items: readonly T[]) => T[];
}

function diceOf(seed: number): Dice {
  let count = 0;
  const next = () => hash("sha1", `${seed} ${count++}`, "buffer").readUInt32BE() / 2 ** 32;
  return {
    pick: (choices) => choices[Math.floor(next() * choices.length)],
    chance: (share) => next() < share,
    shuffle: (items) =>
      items
        .map((item) => ({ item, key: next() }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}

/** How the file says what its nutrients are per. */
interface Statement {
  place: "nowhere" | "title" | "headers" | "group" | "column";
  /** One or two tables. */
  bases: ("100g" | "serving")[];
  /** A size that all the foods' servings have, and that the basis names. */
  serving?: number;
}

function statementOf({ pick, chance, shuffle }: Dice): Statement {
  const place = pick(["nowhere", "title", "headers", "group", "column"] as const);
  const hasBoth = (place === "headers" || place === "group") && chance(0.4);
  const one = place === "nowhere" ? "100g" : pick(["100g", "serving"] as const);
  const bases = hasBoth ? shuffle(["100g", "serving"] as const) : [one];
  const namesSize = bases.includes("serving") && place !== "column" && chance(0.6);
  return { place, bases, serving: namesSize ? pick([25, 30, 125, 250]) : undefined };
}

function nutrientColumns(
  dice: Dice,
  words: SupplierWords,
  nutrients: Nutrient[],
  statement: Statement,
  texts: Record<string, string>,
): Column[] {
  const unitPlace = dice.pick(["header", "header", "row", "cell", "nowhere"]);
  const inBrackets = dice.pick([
    (unit) => ` (${unit})`,
    (unit) => ` [${unit}]`,
    (unit) => `, ${unit}`,
    (unit) => `\n${unit}`,
  ]);
  const sodiumUnit = dice.pick(["g", "mg"]);
  return statement.bases.flatMap((basis) =>
    nutrients.map((nutrient): Column => {
      const unit = { energyKj: "kJ", energyKcal: "kcal", sodium: sodiumUnit }[nutrient] ?? "g";
      const name = words.nutrients[nutrient.startsWith("energy") ? "energy" : nutrient];
      const per = statement.place === "headers" ? ` ${texts[basis]}` : "";
      return {
        header: name + (unitPlace === "header" ? inBrackets(unit) : "") + per,
        group: statement.place === "group" ? texts[basis] : undefined,
        unit: unitPlace === "row" ? unit : undefined,
        valueOf({ per100g, serving }) {
          const amount =
            per100g[nutrient] * (basis === "100g" ? 1 : serving / 100) * (unit === "mg" ? 1000 : 1);
          return unitPlace === "cell" ? [amount, unit] : amount;
        },
      };
    }),
  );
}

function sizeColumn({ chance }: Dice, header: string, key: "pack" | "serving"): Column {
  return chance(0.5)
    ? { header, valueOf: (each) => [each[key], "g"] }
    : { header: `${header} (g)`, valueOf: (each) => each[key] };
}

function priceColumn({ chance }: Dice, words: SupplierWords): Column {
  return chance(0.7)
    ? { header: words.price, valueOf: ({ price }) => price }
    : {
        header: `${words.price} ${words.per} kg`,
        valueOf: ({ price, pack }) => (price / pack) * 1000,
      };
}

function allergenColumns({ chance }: Dice, words: SupplierWords): Column[] {
  const [yes, no] = chance(0.7) ? words.marks : ["X", ""];
  return ALLERGENS.map((allergen, index) => ({
    header: words.allergens[index],
    valueOf({ allergens, traces }) {
      const otherwise = traces.includes(allergen) ? words.marks[2] : no;
      return allergens.includes(allergen) ? yes : otherwise;
    },
  }));
}

/** Columns that must not be taken for any that is read. */
function noiseColumns({ shuffle, pick }: Dice, words: SupplierWords): Column[] {
  const all: Column[] = [
    {
      header: pick(["Code", "SKU", "ID", words.article]),
      valueOf: ({ barcode }) => `10${barcode.slice(-4)}`,
    },
    { header: words.stock, valueOf: ({ pack }) => pack % 97 },
    {
      header: `${words.nutrients.fat} % ${words.intake}`,
      valueOf: ({ per100g }) => Math.round(per100g.fat / 0.7),
    },
    {
      header: words.sugarFree,
      valueOf: ({ per100g }) => words.marks[per100g.sugars > 0.5 ? 1 : 0],
    },
    {
      header: `EAN ${words.outerPack}`,
      valueOf: ({ barcode }) =>
        `1${barcode.slice(0, -1)}${checkDigitOf(`1${barcode.slice(0, -1)}`)}`,
    },
  ];
  return shuffle(all).slice(0, pick([0, 1, 2, 5]));
}

function headingOf(columns: Column[]): string[][] {
  const startsGroup = (column: Column, index: number) => column.group !== columns[index - 1]?.group;
  return [
    columns.map((column, index) => (startsGroup(column, index) && column.group) || ""),
    columns.map(({ header }) => header),
    columns.map(({ unit }) => unit ?? ""),
  ].filter((row) => row.some(Boolean));
}

function numberWriter({ pick, chance }: Dice) {
  const [decimal, thousands] = pick([".,", ",.", ", "]);
  const groupsDigits = chance(0.4);
  return (number: number) => {
    const [whole, fraction] = String(Number(number.toFixed(6))).split(".");
    const grouped = groupsDigits ? whole.replace(/\B(?=\d{3}$)/, thousands) : whole;
    return fraction ? grouped + decimal + fraction : grouped;
  };
}

function asCsv(dice: Dice, rows: Value[][]): string {
  const write = numberWriter(dice);
  const separator = dice.pick([",", ";", "\t", "|"]);
  const cellOf = (value: Value) => {
    const text = [value]
      .flat()
      .map((part) => (typeof part === "number" ? write(part) : part))
      .join(" ");
    return text.includes(separator) || /["\n]/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  };
  return rows.map((row) => row.map(cellOf).join(separator)).join(dice.pick(["\n", "\r\n"]));
}

function asWorkbook(dice: Dice, rows: Value[][], columns: Column[], groupRow: number): Uint8Array {
  const groups = new Set(columns.flatMap(({ group }) => group ?? []));
  const merges = [...groups].map((name) => {
    const isIn = ({ group }: Column) => group === name;
    return `${columnLetters(columns.findIndex(isIn))}${groupRow}:${columnLetters(columns.findLastIndex(isIn))}${groupRow}`;
  });
  const cellOf = (value: Value) =>
    Array.isArray(value) ? { value: value[0], format: `General" ${value[1]}"` } : value;
  const cells = rows.map((row) => row.map((value) => (value === "" ? null : cellOf(value))));
  return workbook({ Sheet1: cells }, { merges: dice.chance(0.7) ? merges : [], level: 0 });
}

/** The file, its rows as text, and which foods and facts it holds. */
export function randomLayout(seed: number) {
  const dice = diceOf(seed);
  const { pick, chance, shuffle } = dice;
  const words = pick(Object.values(SUPPLIER_WORDS));
  const statement = statementOf(dice);
  const foods = shuffle(CATALOG)
    .slice(0, pick([1, 2, 4, 10]))
    .map((each) => ({ ...each, serving: statement.serving ?? each.serving }));
  const nutrients = NUTRIENTS.filter((nutrient) => chance(0.75) || nutrient === "fat");
  const size = statement.serving ? ` (${statement.serving} g)` : "";
  const texts = {
    "100g": `${words.per} 100${pick([" g", "g"])}`,
    serving: words.perServing + size,
  };
  const needsServing = statement.bases.includes("serving") && !statement.serving;
  const has = {
    pack: chance(0.6),
    price: chance(0.5),
    allergens: chance(0.5),
    serving: needsServing || chance(0.3),
  };

  const table = nutrientColumns(
    dice,
    words,
    chance(0.5) ? shuffle(nutrients) : nutrients,
    statement,
    texts,
  );
  const others = [
    {
      header: pick([words.barcode, "EAN", "GTIN", "Stregkode"]),
      valueOf: ({ barcode }) => barcode,
    },
    { header: words.name, valueOf: ({ name }) => name },
    ...(has.pack ? [sizeColumn(dice, words.pack, "pack")] : []),
    ...(has.serving ? [sizeColumn(dice, words.serving, "serving")] : []),
    ...(has.price ? [priceColumn(dice, words)] : []),
    ...(has.allergens ? allergenColumns(dice, words) : []),
    ...(statement.place === "column"
      ? [{ header: words.basis, valueOf: () => texts[statement.bases[0]] }]
      : []),
    ...noiseColumns(dice, words),
  ].map((column): Column[] => [column]);
  const blocks = statement.place === "group" ? [table] : table.map((column) => [column]);
  const columns = (chance(0.6) ? shuffle([...others, ...blocks]) : [...others, ...blocks]).flat();

  const titles = [
    ...(chance(0.3) ? [words.title] : []),
    ...(statement.place === "title" ? [`${words.nutrition} ${texts[statement.bases[0]]}`] : []),
  ];
  const recase = pick([(text) => text, (text) => text, (text) => text.toUpperCase()]);
  const rows: Value[][] = [
    ...titles.map((title) => columns.map((_, index) => (index === 0 ? title : ""))),
    ...headingOf(columns).map((row) => row.map(recase)),
    ...foods.map((each) => columns.map(({ valueOf }) => valueOf(each))),
  ];
  const text = asCsv(dice, rows);
  const content = chance(0.3) ? asWorkbook(dice, rows, columns, titles.length + 1) : text;
  return {
    content,
    text,
    foods,
    nutrients,
    has: { ...has, serving: has.serving || !!statement.serving },
  };
}
