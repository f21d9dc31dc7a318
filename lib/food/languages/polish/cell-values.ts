import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "tak, prawda",
  no: "nie, fałsz",
  notAvailable: "b.d., brak danych",
  none: "brak",
  lessThan: "poniżej, mniej niż",
  moreThan: "powyżej, więcej niż",
  about: "około, ok, ok.",
  traces: /ślady?|śladow[eay](?: ilości)?|ilości śladowe/,
  months: "sty, lut, mar, kwi, maj, cze, lip, sie, wrz, paz, lis, gru",
  afterYear: "r, r.",
  spreadsheetErrors: "#N/D, #N/D!, #ARG!, #ADR!, #DZIEL/0!, #LICZBA!, #NAZWA?",
};
