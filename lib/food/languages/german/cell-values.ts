import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "ja, wahr",
  no: "nein, falsch",
  notAvailable: "k.a., k. a.",
  notMeasured: "n.b.",
  none: "keine",
  lessThan: "unter, weniger als",
  moreThan: "über, mehr als",
  about: "ca, ca., etwa",
  traces: "spuren, in spuren",
  months: "jan, feb, mar/maer/mrz, apr, mai, jun, jul, aug, sep, okt, nov, dez",
  afterTime: "uhr",
  spreadsheetErrors: "#NV, #WERT!, #BEZUG!, #ZAHL!",
};
