import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "sì, si, s, vero",
  no: "no, falso",
  notAvailable: "non disponibile, dato non disponibile, non indicato",
  notMeasured: `n.p., sconosciuto, non determinato, non rilevato, non rilevabile, non dichiarato,
    non applicabile`,
  none: "nessuno, nessuna",
  zero: "assente, assenti, nessuno, nessuna, niente",
  lessThan: "meno di, inferiore a, minore di",
  moreThan: "più di, superiore a, maggiore di, almeno",
  about: "circa",
  traces: "traccia, tracce, in tracce, trascurabile, quantità trascurabile, quantità trascurabili",
  months: "gen, feb, mar, apr, mag, giu, lug, ago, set, ott, nov, dic",
  spreadsheetErrors: "#VALORE!, #RIF!, #NOME?, #NULLO!",
};
