import { type Row, table } from "./table.ts";

/** Words that shape a sentence rather than name a food. */
export const GRAMMAR: Row[] = [
  // What follows is a possible trace, to the end of the sentence or bracket.
  ...table(
    { role: "precaution" },
    `
  may contain, may/might/could/can contain/include/have,
      may/might/could/can also/still/occasionally/possibly contain, may be, possible presence,
      possibly contains, risk of, cross contamination/contact
    | może/mogą zawierać/zawiera/posiadać, może/mogą dodatkowo/również/także/też zawierać, może?,
      mogą?, możliwa/możliwe obecność/zawartość/występowanie, możliwość obecności/występowania
    | kann, können, könnte, möglicherweise
    | peut/peuvent/pourrait contenir/comporter,
      peut/peuvent aussi/également/éventuellement contenir, susceptible de contenir,
      présence possible/éventuelle/fortuite/accidentelle
    | puede/pueden/podría contener/tener/incluir/presentar/haber, puede/pueden también contener,
      posible presencia
    | può contenere, kan, pode conter, může obsahovat, môže obsahovať, poate conține,
      može sadržavati, tartalmazhat, saattaa, может, може
  traces, trace | ślady, śladowe, śladowe ilości | Spur, Spuren | trace | traza, vestigio
    | tracce, sporen, stopy, urme, vestígios, spår, spor, tragove, следы
  facility, factory, equipment, premises, shared line, same line/plant,
      production/manufacturing line/area/environment,
      in a/an plant/bakery/kitchen/environment/area/site, on a line,
      also handles/processes/uses/packs, that/which handles/processes/uses, alongside
    | zakład, zakładzie, na terenie, na linii, na tej samej linii, w zakładzie, w fabryce,
      w środowisku
    | Betrieb, Betriebsstätte, Produktionsstätte, Anlage, Produktionslinie,
      in einer Fabrik/Umgebung/Bäckerei
    | atelier, usine, dans un établissement/environnement/site/lieu/local, sur une ligne/chaîne,
      même ligne/chaîne
    | instalación, fábrica?, en una planta/línea/fábrica,
      en un establecimiento/obrador/lugar/entorno, en líneas/equipo, misma línea | stabilimento
  cannot guarantee, can not guarantee, can't guarantee, not guaranteed, unable to guarantee,
      cannot exclude | nie możemy zagwarantować/wykluczyć | nicht garantieren
    | ne pouvons garantir/exclure, ne pouvons pas garantir/exclure
    | no podemos garantizar/descartar, no garantizamos, no se garantiza/descarta
  `,
  ),
  // The same, where the allergens may also come first.
  ...table(
    { role: "closingPrecaution" },
    `
  may be present, may also be present, might/could be present, cannot be excluded,
      cannot be ruled out | może/mogą występować, może/mogą być obecne, nie można wykluczyć
    | kann/können enthalten/vorhanden sein, nicht ausgeschlossen/auszuschließen,
      kann/können nicht ausgeschlossen, kann/können in Spuren
    | peut/peuvent être présent, traces possibles/éventuelles? | puede/pueden estar presente
  `,
  ),
  ...table(
    { role: "contains" },
    `
  contains, contain | zawiera, zawierają | enthält | contient, contiennent | contiene, contienen
    | bevat, obsahuje, contém, conține
  allergen, allergy advice/information | alergeny | Allergene, Allergenhinweis, Allergiehinweis
    | allergène | alérgeno
  `,
  ),
  ...table(
    { role: "heading" },
    `
  ingredients, ingredient, ingredient list | składniki, skład | Zutaten, Inhaltsstoffe
    | ingrédient, composition | ingrediente, composición
    | ingredienti, ingrediënten, složení, zloženie, ingredienser, sastojci, összetevők, состав,
      съставки, ainesosat, sudėtis
  `,
  ),
  ...table(
    { role: "separator" },
    `
  or less of, or less, or less of the following, or less of each of the following, less than,
      of the following, one or more of the following
  `,
  ),
  // A sentence that is no part of the list. An allergen in it still counts.
  ...table(
    { role: "note" },
    `
  store, storage, keep, refrigerate, best before, use by, once opened, after opening, shake,
      packaged/packed in/under, protective atmosphere, made/produced/manufactured in/by/for,
      distributed/imported by, product of, warning, caution, excessive consumption, net weight/wt,
      www, see, cocoa/milk solids minimum, prepared with, do not
    | przechowywać, przechowuj, przechowywanie, najlepiej spożyć, należy spożyć, po otwarciu,
      przed otwarciem/spożyciem/użyciem, wstrząsnąć, pakowano, pakowany, zapakowano, wyprodukowano,
      producent, chronić, uwaga, masa netto, kraj pochodzenia, sporządzono, patrz, spożycie
    | lagern, aufbewahren, mindestens haltbar, nach dem Öffnen, unter Schutzatmosphäre,
      hergestellt in/für/von, schütteln, schützen, siehe, kühl, Verzehr
    | conserver, conservation, à consommer, après ouverture, conditionné, agiter, fabriqué en/par,
      voir, poids net
    | conservar, consérvese, mantener, manténgase, consumir, una vez abierto, envasado, agitar,
      fabricado en/por, véase, ver envase, peso neto
  nutrition, nutritional value/information, energy, calories, kcal, kj, carbohydrate, saturates
    | wartość odżywcza/energetyczna, węglowodany | Nährwert, Brennwert, Kohlenhydrate
    | valeur nutritionnelle/énergétique, énergie, glucides
    | valor energético/nutricional, información nutricional, hidratos de carbono
  `,
  ),
  // What follows is not in the product: it is eaten with it, or is a pointer to the bold type.
  ...table(
    { role: "serving" },
    `
  serve with, serving suggestion, enjoy with, for allergens | podawać z, propozycja podania
    | Serviervorschlag | servir avec, suggestion de présentation | servir con
  `,
  ),
  // Denies the next food.
  ...table(
    { role: "without" },
    `
  without, no, zero | bez | ohne, kein | sans | sin | senza, zonder, sem, fără, uten, utan, без
  `,
  ),
  // Denies a whole series of foods.
  ...table(
    { role: "freeFrom" },
    `
  free from, free of, contains/contain no, does/do not contain, doesn't contain, made without
    | nie zawiera, wolny od | frei von, enthält kein/weder | ne contient pas/ni/aucun, exempt
    | no contiene, libre de, exento
  `,
  ),
  // Denies the food before it.
  ...table({ role: "free" }, `free | | frei | | | vrij`),
  ...table(
    { role: "descriptor", claims: "GLUTEN" },
    `glutenfree | bezglutenowy | | | | glutenvrij, bezlepkový`,
  ),
  ...table({ role: "descriptor", claims: "MILK" }, `non dairy, nondairy, dairyfree | bezmleczny`),
  ...table({ role: "descriptor", claims: "EGGS" }, `eggless | bezjajeczny`),
  ...table({ role: "not" }, `not | nie | nicht | pas, non | no es`),
  ...table(
    { role: "suitable" },
    `
  suitable, safe for, ideal for | odpowiedni, przeznaczony dla, bezpieczny dla, nadaje się
    | geeignet | convient, convenant, adapté | apto, adecuado
  `,
  ),
  ...table(
    { role: "unsuitable" },
    `
  unsuitable, not suitable/recommended/safe
    | nieodpowiedni, niewskazany, niezalecany, nie jest zalecany | ungeeignet
    | déconseillé, ne convient pas | no apto/recomendado/adecuado
  `,
  ),
  ...table(
    { role: "allergy" },
    `
  allergy, allergic, intolerance, intolerant
    | alergia, alergik, uczulony, uczulenie, nietolerancja, nietolerujący
    | Allergie, Allergiker, allergisch, Unverträglichkeit, Intoleranz
    | allergie, allergique, intolérance, intolérant | alergia, alérgico, intolerancia, intolerante
  `,
  ),
  ...table({ role: "and" }, `and | i, oraz | und, sowie | et | y`),
  ...table({ role: "or" }, `or, nor | lub, albo, ani | oder, noch | ou, ni | o, ni`),
  // Small words that a denial or a "flour of …" reaches across.
  ...table(
    { role: "link" },
    `
  of, from, to, any, a, an, the, added | z, ze, na, dodatku, dodatek
    | aus, von, vom, gegen, Zusatz, zugesetzt | de, d, du, des, la, le, les, l, à, au, aux, ajouté
    | de, del, la, el, los, las, al, añadido
  `,
  ),
  // Phrases that only look like one of the cues above, or like an ingredient.
  ...table(
    { role: "descriptor" },
    `
  containing, that/which contain, free range/run/flowing, trace element/mineral,
      other/active/inactive/organic ingredient
    | zawierający, które zawierają, z chowu klatkowego/ściółkowego, z chowu na wolnym wybiegu,
      z wolnego wybiegu
    | enthaltend, haltig, Freiland, Freilandhaltung, frei laufend, freilaufend, Spurenelement
    | contenant, qui contient/contiennent | que contiene/contienen/contengan, conteniendo
  be contained | | enthalten
  `,
  ),
];
