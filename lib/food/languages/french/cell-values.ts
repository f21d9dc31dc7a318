import type { CellValueWords } from "../language.ts";

export const cellValues: CellValueWords = {
  yes: "oui, o, vrai",
  no: "non, faux",
  notAvailable: `non renseigné, non renseignée, non communiqué, non communiquée, non disponible,
    non indiqué, non indiquée`,
  notMeasured: `n.c., n/c, n.r., s.o., inconnu, inconnue, non mesuré, non dosé, non déterminé,
    non détecté, non analysé, sans objet`,
  none: "aucun, aucune, néant",
  zero: "zéro, néant, nul, nulle, aucun, aucune",
  lessThan: "moins de, inférieur à, inférieure à, inf. à",
  moreThan: "plus de, supérieur à, supérieure à, au moins",
  about: "environ, env, env.",
  traces: "négligeable, négligeables, quantité négligeable, quantités négligeables",
  months: "jan, fev, mar, avr, mai, juin, juil, aou, sep, oct, nov, dec",
  afterDay: "er",
  spreadsheetErrors: "#VALEUR!, #NOM?, #NOMBRE!, #NUL!",
};
