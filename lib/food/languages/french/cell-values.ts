import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  none: "aucun, aucune",
};
