import { capitalise } from "../../base/index.ts";
import type { PART_CHECKS } from "./nutrient-definition.ts";
import type { Nutrient } from "./nutrients.ts";

export type CheckCode =
  | "OUT_OF_RANGE"
  | "EXTRA_OUT_OF_RANGE"
  | "TOTAL_TOO_HIGH"
  | "ENERGY_TOO_HIGH"
  | (typeof PART_CHECKS)[number]
  | "ENERGY_UNITS_DISAGREE"
  | "ENERGY_UNITS_REVERSED"
  | "ENERGY_UNLIKE_NUTRIENTS"
  | "SERVING_SIZE_UNUSABLE"
  | "ALL_ZERO"
  | "REPEATED_VALUE"
  | "TINY_SALT"
  | "SALT_UNLIKE_SODIUM";

export interface FailedCheck {
  code: CheckCode;
  level: "ERROR" | "WARNING";
  /** The values that the check casts doubt on. */
  nutrients: Nutrient[];
  /** Those of them that cannot be true, and so are scored as missing. */
  impossible: Nutrient[];
  message: string;
}

export function checkError(code: CheckCode, nutrients: Nutrient[], message: string): FailedCheck {
  return { code, level: "ERROR", nutrients, impossible: [], message: capitalise(message) };
}

export function checkWarning(code: CheckCode, nutrients: Nutrient[], message: string): FailedCheck {
  return { ...checkError(code, nutrients, message), level: "WARNING" };
}
