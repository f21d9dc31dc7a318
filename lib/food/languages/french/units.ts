import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: { g: "gramme, grammes" },
};
