import type { UnitWords } from "../language.ts";

export const units: UnitWords = {
  sizes: { g: "gramm", kg: "kilogramm" },
  nutrients: { g: "gramm", mg: "milligramm", µg: "mikrogramm", IU: "ie" },
};
