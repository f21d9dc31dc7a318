import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "sí, si, s, verdadero",
  no: "no, falso",
  notAvailable: "no disponible, sin datos, sin información, no indicado",
  notMeasured: `s.d., s/d, desconocido, no determinado, no detectado, no analizado, no declarado,
    no aplica`,
  none: "ninguno, ninguna",
  zero: "cero, nada, ninguno, ninguna, no contiene",
  lessThan: "menos de, menor de, menor que, inferior a, máx, máx., máximo",
  moreThan: "más de, mayor de, mayor que, superior a, mín, mín., mínimo",
  about: "aprox, aprox., aproximadamente",
  traces: "traza, trazas, insignificante, cantidad insignificante, cantidades insignificantes",
  months: "ene, feb, mar, abr, may, jun, jul, ago, sep/set, oct, nov, dic",
  afterDay: "o",
  spreadsheetErrors: "#¡VALOR!, #¡REF!, #¡DIV/0!, #¡NUM!, #¡NULO!, #¿NOMBRE?",
};
