import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "ja, j, wahr",
  no: "nein, falsch",
  notAvailable: `k.a., k. a., keine angabe, keine angaben, keine daten, nicht angegeben,
    nicht verfügbar`,
  notMeasured: `n.b., n.n., n.v., k.a., o.a., unbekannt, nicht bekannt, nicht bestimmt,
    nicht analysiert, nicht nachweisbar, entfällt`,
  none: "keine",
  zero: "kein, keine, nichts, nicht enthalten",
  lessThan: "unter, weniger als, kleiner als, höchstens, bis zu",
  moreThan: "über, mehr als, mindestens, mind.",
  about: "ca, ca., etwa, ungefähr",
  traces: "spuren, spur, in spuren, sp., geringfügig, geringfügige mengen",
  months: "jan, feb, mar/maer/mrz, apr, mai, jun, jul, aug, sep, okt, nov, dez",
  afterTime: "uhr",
  spreadsheetErrors: "#NV, #WERT!, #BEZUG!, #ZAHL!",
};
