import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "tak, t, prawda",
  no: "nie, fałsz",
  notAvailable: "b.d., brak danych, brak informacji, nie podano",
  notMeasured: "brak, b.d., b/d, nie dotyczy, nie badano, nie oznaczono, nie wykryto, nieznane",
  none: "brak",
  zero: "nie zawiera",
  lessThan: "poniżej, mniej niż, maks, maks.",
  moreThan: "powyżej, więcej niż, co najmniej",
  about: "około, ok, ok.",
  traces:
    /ślady?|śl\.?|śladow[aeoy](?: ilości| ilość)?|ilości śladowe|ilość śladowa|znikom[ae] iloś(?:ć|ci)/,
  months: "sty, lut, mar, kwi, maj, cze, lip, sie, wrz, paz, lis, gru",
  afterYear: "r, r.",
  spreadsheetErrors: "#N/D, #N/D!, #ARG!, #ADR!, #DZIEL/0!, #LICZBA!, #NAZWA?",
};
