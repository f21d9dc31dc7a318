import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "ja, j, waar",
  no: "nee, neen, onwaar",
  notAvailable: "niet beschikbaar, geen gegevens, niet vermeld, niet opgegeven",
  notMeasured: "n.v.t., onbekend, niet bekend, niet bepaald, niet gemeten, niet van toepassing",
  none: "geen",
  zero: "nul, geen, niets",
  lessThan: "minder dan, kleiner dan, maximaal",
  moreThan: "meer dan, groter dan, minimaal",
  about: "ongeveer",
  traces: "spoor, sporen, spoortje, nihil, verwaarloosbaar",
  months: "jan, feb, maa/mrt, apr, mei, jun, jul, aug, sep, okt, nov, dec",
  afterTime: "uur",
  spreadsheetErrors: "#N/B, #WAARDE!, #VERW!, #DEEL/0!, #NAAM?, #GETAL!, #LEEG!",
};
