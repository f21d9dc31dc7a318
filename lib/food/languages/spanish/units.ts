import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: { g: "gramo, gramos", ml: "mililitros", l: "litro, litros" },
};
