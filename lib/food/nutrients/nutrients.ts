/** Every nutrient that is kept, in the order of a label. The keys are the fields of `Nutrition`. */
export const NUTRIENTS = {
  energyKj: { label: "energy (kJ)", unit: "kJ" },
  energyKcal: { label: "energy (kcal)", unit: "kcal" },
  fat: { label: "fat", unit: "g" },
  saturatedFat: { label: "saturates", unit: "g" },
  transFat: { label: "trans fat", unit: "g" },
  carbohydrates: { label: "carbohydrates", unit: "g" },
  sugars: { label: "sugars", unit: "g" },
  fructose: { label: "fructose", unit: "g" },
  glucose: { label: "glucose", unit: "g" },
  lactose: { label: "lactose", unit: "g" },
  maltose: { label: "maltose", unit: "g" },
  sucrose: { label: "sucrose", unit: "g" },
  polyols: { label: "polyols", unit: "g" },
  erythritol: { label: "erythritol", unit: "g" },
  starch: { label: "starch", unit: "g" },
  fibre: { label: "fibre", unit: "g" },
  protein: { label: "protein", unit: "g" },
  salt: { label: "salt", unit: "g" },
  sodium: { label: "sodium", unit: "g" },
  alcohol: { label: "alcohol", unit: "% vol" },
} as const;

export type Nutrient = keyof typeof NUTRIENTS;

export const NUTRIENT_NAMES = Object.keys(NUTRIENTS) as Nutrient[];

/** A nutrient that is absent is unknown. */
export type Amounts = Partial<Record<Nutrient, number>>;

export type NutritionBasis = "PER_100G" | "PER_100ML" | "PER_SERVING";

export const SALT_PER_SODIUM = 2.5;
export const KJ_PER_KCAL = 4.184;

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
