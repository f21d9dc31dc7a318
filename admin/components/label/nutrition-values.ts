import {
  Failure,
  type Nutrient,
  type NutritionBasis,
  type NutritionInput,
  type Qualifier,
} from "../../api/index.ts";
import { parseNumber } from "../ui/index.ts";

export type NutrientName = Exclude<keyof NutritionInput, "basis" | "qualifiers">;

interface NutrientLine {
  label: string;
  unit: string;
  /** Few labels print it. */
  isRare?: true;
}

/** In the order of a label. */
export const NUTRIENTS: Record<NutrientName, NutrientLine> = {
  energyKj: { label: "Energy", unit: "kJ" },
  energyKcal: { label: "Energy", unit: "kcal" },
  fat: { label: "Fat", unit: "g" },
  saturatedFat: { label: "Saturates", unit: "g" },
  transFat: { label: "Trans fat", unit: "g", isRare: true },
  carbohydrates: { label: "Carbohydrates", unit: "g" },
  sugars: { label: "Sugars", unit: "g" },
  fructose: { label: "Fructose", unit: "g", isRare: true },
  glucose: { label: "Glucose", unit: "g", isRare: true },
  lactose: { label: "Lactose", unit: "g", isRare: true },
  maltose: { label: "Maltose", unit: "g", isRare: true },
  sucrose: { label: "Sucrose", unit: "g", isRare: true },
  polyols: { label: "Polyols", unit: "g", isRare: true },
  erythritol: { label: "Erythritol", unit: "g", isRare: true },
  starch: { label: "Starch", unit: "g", isRare: true },
  fibre: { label: "Fibre", unit: "g" },
  protein: { label: "Protein", unit: "g" },
  salt: { label: "Salt", unit: "g" },
  sodium: { label: "Sodium", unit: "g", isRare: true },
  alcohol: { label: "Alcohol", unit: "% vol", isRare: true },
};

export const NUTRIENT_NAMES = Object.keys(NUTRIENTS) as NutrientName[];

/** A nutrition table as it stands in a form. An empty or absent amount is unknown. */
export type TypedNutrition = Partial<Record<NutrientName, string>> & { basis?: NutritionBasis };

const SIGNS = [
  ["LESS_THAN", "<"],
  ["MORE_THAN", ">"],
  ["ABOUT", "~"],
] as const;

/** An amount as one would type it: `12`, `<0.5` or `traces`. */
export function typedAmount(amount: number, qualifier?: Qualifier | null): string {
  const [, sign = ""] = SIGNS.find(([each]) => each === qualifier) ?? [];
  return qualifier === "TRACES" ? "traces" : `${sign}${Number(amount.toFixed(6))}`;
}

function readAmount(name: NutrientName, text: string): { amount: number; qualifier?: Qualifier } {
  if (/^traces?$/i.test(text)) {
    return { amount: 0, qualifier: "TRACES" };
  }
  const [qualifier] = SIGNS.find(([, sign]) => text.startsWith(sign)) ?? [];
  const amount = parseNumber(qualifier ? text.slice(1) : text);
  if (amount === null || Number.isNaN(amount)) {
    const message = `${NUTRIENTS[name].label}: “${text}” is not a number.`;
    throw new Failure([{ message, field: [name] }]);
  }
  return { amount, qualifier };
}

export function constantOf(name: NutrientName): Nutrient {
  return name.replace(/[A-Z]/g, "_$&").toUpperCase() as Nutrient;
}

/** An empty amount becomes null and an absent one stays absent. Throws a `Failure` for a slip. */
export function readNutrition(typed: TypedNutrition): NutritionInput {
  const input: NutritionInput = { basis: typed.basis };
  const qualifiers = [];
  for (const name of NUTRIENT_NAMES.filter((each) => typed[each] !== undefined)) {
    const text = typed[name]?.trim();
    const { amount = null, qualifier } = text ? readAmount(name, text) : {};
    input[name] = amount;
    if (qualifier) {
      qualifiers.push({ nutrient: constantOf(name), qualifier });
    }
  }
  return qualifiers.length > 0 ? { ...input, qualifiers } : input;
}
