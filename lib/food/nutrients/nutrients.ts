// The console imports this file, so it must import nothing but these two.
import { EXTRA_NUTRIENTS } from "./extra-nutrients.ts";
import type { NutrientDefinition, NutrientUnit } from "./nutrient-definition.ts";

export const SALT_PER_SODIUM = 2.5;
export const KJ_PER_KCAL = 4.184;

/** Above 100, because 100 ml of a dense food weighs more than 100 g. */
export const MAX_GRAMS_PER_100 = 105;

/** The units that are weights, in grams. */
export const GRAMS_PER_UNIT: Partial<Record<NutrientUnit, number>> = { g: 1, mg: 1e-3, µg: 1e-6 };

const NAMED_SUGAR = { partOf: "sugars", partCheck: "NAMED_SUGARS_OVER_SUGARS" } as const;

function defineNutrients<Name extends string>(
  table: Record<Name, NutrientDefinition<NoInfer<Name>>>,
): Record<Name, NutrientDefinition<Name>> {
  return table;
}

/**
 * Every nutrient that is stored, in the order of a label. To add one, add a row here or to
 * `EXTRA_NUTRIENTS` and run `npm run schema`: the API, the file readers, the checks, exports and
 * the console follow from it.
 */
export const NUTRIENTS = defineNutrients({
  energyKj: {
    label: "energy (kJ)",
    unit: "kJ",
    isMain: true,
    maxPer100: 3911,
    rounding: 5 * KJ_PER_KCAL,
    dailyReference: 8400,
    usda: { codes: ["268", "1062"] },
  },
  energyKcal: {
    label: "energy (kcal)",
    unit: "kcal",
    isMain: true,
    maxPer100: 3911 / KJ_PER_KCAL,
    rounding: 5,
    dailyReference: 2000,
    usda: { codes: ["208", "1008", "958", "2048", "957", "2047"], labelKey: "calories" },
  },
  fat: {
    label: "fat",
    unit: "g",
    isMain: true,
    dailyReference: 70,
    usda: { codes: ["204", "1004", "298", "1085"], labelKey: "fat" },
  },
  saturatedFat: {
    label: "saturates",
    unit: "g",
    isMain: true,
    partOf: "fat",
    partCheck: "SATURATES_OVER_FAT",
    dailyReference: 20,
    usda: { codes: ["606", "1258"], labelKey: "saturatedFat" },
  },
  transFat: {
    label: "trans fat",
    unit: "g",
    partOf: "fat",
    partCheck: "TRANS_FAT_OVER_FAT",
    usda: { codes: ["605", "1257"], labelKey: "transFat" },
  },
  carbohydrates: {
    label: "carbohydrates",
    unit: "g",
    note: "as the label counts them",
    isMain: true,
    dailyReference: 260,
    openFoodFactsIds: ["carbohydrates", "carbohydrates-total"],
    usda: { codes: ["205", "1005", "205.2", "1050"], labelKey: "carbohydrates" },
  },
  sugars: {
    label: "sugars",
    unit: "g",
    isMain: true,
    partOf: "carbohydrates",
    partCheck: "SUGARS_OVER_CARBOHYDRATES",
    dailyReference: 90,
    usda: { codes: ["269", "2000", "269.3", "1063"], labelKey: "sugars" },
  },
  fructose: { label: "fructose", unit: "g", ...NAMED_SUGAR, usda: { codes: ["212", "1012"] } },
  glucose: { label: "glucose", unit: "g", ...NAMED_SUGAR, usda: { codes: ["211", "1011"] } },
  lactose: { label: "lactose", unit: "g", ...NAMED_SUGAR, usda: { codes: ["213", "1013"] } },
  maltose: { label: "maltose", unit: "g", ...NAMED_SUGAR, usda: { codes: ["214", "1014"] } },
  sucrose: { label: "sucrose", unit: "g", ...NAMED_SUGAR, usda: { codes: ["210", "1010"] } },
  polyols: {
    label: "polyols",
    unit: "g",
    partOf: "carbohydrates",
    usda: { codes: ["299", "1086"] },
  },
  erythritol: { label: "erythritol", unit: "g", partOf: "polyols" },
  starch: {
    label: "starch",
    unit: "g",
    partOf: "carbohydrates",
    partCheck: "SUGARS_OVER_CARBOHYDRATES",
    usda: { codes: ["209", "1009"] },
  },
  fibre: {
    label: "fibre",
    unit: "g",
    isMain: true,
    openFoodFactsIds: ["fiber"],
    usda: { codes: ["291", "1079", "293", "2033"], labelKey: "fiber" },
  },
  protein: {
    label: "protein",
    unit: "g",
    isMain: true,
    dailyReference: 50,
    openFoodFactsIds: ["proteins"],
    usda: { codes: ["203", "1003"], labelKey: "protein" },
  },
  salt: {
    label: "salt",
    unit: "g",
    note: "2.5 times `sodium`",
    isMain: true,
    rounding: 0.05,
    dailyReference: 6,
  },
  sodium: {
    label: "sodium",
    unit: "g",
    note: "not milligrams",
    maxPer100: MAX_GRAMS_PER_100 / SALT_PER_SODIUM,
    rounding: 0.05,
    usda: { codes: ["307", "1093"], labelKey: "sodium", unit: "mg" },
  },
  alcohol: { label: "alcohol", unit: "% vol", usda: { codes: ["221", "1018"], unit: "g" } },
  ...EXTRA_NUTRIENTS,
});

export type Nutrient = keyof typeof NUTRIENTS;

export const NUTRIENT_NAMES = Object.keys(NUTRIENTS) as Nutrient[];

export type ExtraNutrient = keyof typeof EXTRA_NUTRIENTS;

export const EXTRA_NUTRIENT_NAMES = Object.keys(EXTRA_NUTRIENTS) as ExtraNutrient[];

export function isExtraNutrient(name: string): name is ExtraNutrient {
  return Object.hasOwn(EXTRA_NUTRIENTS, name);
}

/** The nutrients that make up a table, which is checked, ranked and scored as a whole. */
export const CORE_NUTRIENT_NAMES = NUTRIENT_NAMES.filter((name) => !isExtraNutrient(name));

/** Pairs that state one quantity in two ways: the first is `factor` times the second. */
export const EQUIVALENT_NUTRIENTS: [first: Nutrient, second: Nutrient, factor: number][] = [
  ["salt", "sodium", SALT_PER_SODIUM],
  ["energyKcal", "energyKj", 1 / KJ_PER_KCAL],
];

/** Sodium for salt, kilojoules for kilocalories, and the reverse. */
export function equivalentOf(nutrient: Nutrient): Nutrient | undefined {
  const pair = EQUIVALENT_NUTRIENTS.find((each) => each.includes(nutrient));
  return pair && (pair[0] === nutrient ? pair[1] : pair[0]);
}

/** A percentage is the same for any amount of the food, and is never scaled to a serving. */
export function isPercentage(nutrient: Nutrient): boolean {
  return NUTRIENTS[nutrient].unit === "% vol";
}

/** A nutrient that is absent is unknown. */
export type Amounts = Partial<Record<Nutrient, number>>;

export function extraAmountsIn(amounts: Amounts): Amounts {
  return Object.fromEntries(Object.entries(amounts).filter(([name]) => isExtraNutrient(name)));
}

export type NutritionBasis = "PER_100G" | "PER_100ML" | "PER_SERVING";

export function isNutrient(name: string): name is Nutrient {
  return Object.hasOwn(NUTRIENTS, name);
}

type Constant<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? "" : "_"}${Uppercase<First>}${Constant<Rest>}`
  : "";

/** The enum `Nutrient` of the schema, in which `saturatedFat` is `SATURATED_FAT`. */
export type NutrientEnum = Constant<Nutrient>;

export function nutrientToEnum(nutrient: Nutrient): NutrientEnum {
  return nutrient.replace(/[A-Z]/g, "_$&").toUpperCase() as NutrientEnum;
}

export function nutrientFromEnum(constant: NutrientEnum): Nutrient {
  return constant
    .toLowerCase()
    .replace(/_(.)/g, (_, next: string) => next.toUpperCase()) as Nutrient;
}
