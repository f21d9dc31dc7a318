import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: { g: "г, гр", kg: "кг", ml: "мл", l: "л" },
};
