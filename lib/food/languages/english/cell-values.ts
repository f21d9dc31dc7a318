import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "true, yes, y, on",
  no: "false, no, n, off",
  notAvailable: "n/a, n.a.",
  notMeasured: "n.d.",
  none: "none",
  lessThan: "less than, max, max.",
  moreThan: "more than, min, min.",
  about: "about, approx, approx., circa",
  traces: "trace, traces, tr, tr.",
  months: "jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec",
  afterDay: "st, nd, rd, th",
  spreadsheetErrors: "#N/A, #REF!, #VALUE!, #NUM!, #NULL!, #DIV/0!, #SPILL!, #CALC!, #NAME?",
};
