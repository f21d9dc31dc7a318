import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "true, yes, y, on",
  no: "false, no, n, off",
  notAvailable: "n/a, n.a., not available, not stated, not given, no data",
  notMeasured: `n, n.d., n/d, n.k., n/k, tbc, tbd, tba, not known, not measured, not analysed,
    not analyzed, not tested, not determined, not detected, not declared, not specified,
    not applicable, missing`,
  none: "none",
  zero: "nil, none, zero",
  lessThan: "less than, under, below, up to, max, max., maximum",
  moreThan: "more than, over, above, at least, min, min., minimum",
  about: "about, approx, approx., approximately, around, circa",
  traces: "trace, traces, tr, tr., trace amount, trace amounts, negligible, neg., insignificant",
  months: "jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec",
  afterDay: "st, nd, rd, th",
  spreadsheetErrors: "#N/A, #REF!, #VALUE!, #NUM!, #NULL!, #DIV/0!, #SPILL!, #CALC!, #NAME?",
};
