import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "sim, s, verdadeiro",
  no: "não, nao, falso",
  notAvailable: "não disponível, indisponível, sem dados, sem informação, não informado",
  notMeasured: `n.i., desconhecido, não determinado, não detetado, não detectado, não analisado,
    não aplicável, não se aplica`,
  none: "nenhum, nenhuma",
  zero: "nada, nenhum, nenhuma, isento, não contém",
  lessThan: "menos de, menor que, inferior a",
  moreThan: "mais de, maior que, superior a, pelo menos",
  about: "cerca de, aprox, aprox.",
  traces: "vestígio, vestígios, vestigios, vest., traço, traços, quantidade não significativa",
  months: "jan, fev, mar, abr, mai, jun, jul, ago, set, out, nov, dez",
  spreadsheetErrors: "#VALOR!, #NÚM!, #NULO!",
};
