import { additiveTable, type Row } from "../table.ts";

/** E100 to E199. */
export const COLOURS: Row[] = [
  ...additiveTable(
    {},
    `
  E100 | Curcumin | kurkumina | Kurkumin, Curcumin | curcumine | curcumina
  E102 | Tartrazine, yellow 5, yellow no 5, yellow lake 5 | tartrazyna | Tartrazin | tartrazine
    | tartrazina, tartracina
  E104 | Quinoline yellow | żółcień chinolinowa | Chinolingelb | jaune de quinoléine
    | amarillo de quinoleína
  E110 | Sunset yellow FCF, sunset yellow, yellow 6, yellow no 6, yellow lake 6
    | żółcień pomarańczowa | Gelborange | jaune orangé | amarillo ocaso
  E122 | Azorubine, carmoisine | azorubina | Azorubin | azorubine | azorrubina
  E124 | Ponceau 4R, ponceau, cochineal red | czerwień koszenilowa | Cochenillerot
    | rouge cochenille | rojo cochinilla
  E127 | Erythrosine, red 3, red no 3 | erytrozyna | Erythrosin | érythrosine | eritrosina
  E129 | Allura red AC, allura red, red 40, red no 40, red lake 40 | czerwień allura | Allurarot
    | rouge allura | rojo allura
  E131 | Patent blue V, patent blue | błękit patentowy | Patentblau | bleu patenté | azul patente
  E132 | Indigotine, indigo carmine, blue 2, blue no 2, blue lake 2 | indygotyna, indygokarmin
    | Indigotin | carmin d'indigo | indigotina
  E133 | Brilliant blue FCF, brilliant blue, blue 1, blue no 1, blue lake 1 | błękit brylantowy
    | Brillantblau | bleu brillant | azul brillante
  E140 | Chlorophylls, chlorophyll, chlorophyllin | chlorofil, chlorofilina | Chlorophyll
    | chlorophylle | clorofila
  E141
    | Copper complexes of chlorophylls, copper chlorophyllin/chlorophyll,
      copper complexes of chlorophyllins | kompleksy miedziowe chlorofili/chlorofilin
    | Kupferkomplexe der Chlorophylle | complexes cuivriques de chlorophylles
    | complejos cúpricos de clorofilas
  E150 | Caramel colour, caramel color/coloring/colouring | | Zuckerkulör, Zuckercouleur
    | caramel colorant | color caramelo
  E150a | Plain caramel | karmel prosty | | caramel ordinaire | caramelo natural
  E150b | Caustic sulphite caramel | karmel siarczynowy | Sulfitlaugen Zuckerkulör
    | caramel de sulfite caustique
  E150c | Ammonia caramel | karmel amoniakalny | Ammoniak Zuckerkulör, Ammoniakzuckerkulör
    | caramel ammoniacal | caramelo amónico
  E150d | Sulphite ammonia caramel, sulfite ammonia caramel | karmel amoniakalno siarczynowy
    | Ammonsulfit Zuckerkulör, Ammoniumsulfit Zuckerkulör, Ammonsulfitzuckerkulör
    | caramel au sulfite d'ammonium | caramelo de sulfito amónico
  E151 | Brilliant black | czerń brylantowa | Brillantschwarz | noir brillant | negro brillante
  E153 | Vegetable carbon | węgiel roślinny | Pflanzenkohle | charbon végétal | carbón vegetal
  E160 | Carotenoids | karotenoidy | Carotinoide | caroténoïdes | carotenoides
  E160a | Carotenes, carotene, beta carotene, betacarotene | karoten, beta karoten
    | Carotin, Karotin, Beta Carotin | carotène, bêta carotène
    | caroteno, beta caroteno, betacaroteno
  E160b | Annatto, bixin, norbixin | annato, annatto, biksyna, norbiksyna | Annatto | rocou
    | achiote, bixina
  E160c | Paprika extract, paprika oleoresin, oleoresin paprika, capsanthin
    | ekstrakt z papryki, ekstrakt papryki, kapsantyna | Paprikaextrakt | extrait de paprika
    | extracto de pimentón
  E160d | Lycopene | likopen | Lycopin | lycopène | licopeno
  E160e | Beta-apo-8'-carotenal, apocarotenal
  E161b | Lutein | luteina | Lutein | lutéine | luteína
  E162 | Beetroot red, betanin | betanina, czerwień buraczana | Betanin, Beetenrot
    | rouge de betterave | rojo de remolacha
  E163 | Anthocyanins, anthocyanin | antocyjany | Anthocyan | anthocyane | antocianina
  E171 | Titanium dioxide | dwutlenek/ditlenek tytanu | Titandioxid | dioxyde de titane
    | dióxido de titanio
  E172 | Iron oxides and hydroxides, iron oxide | tlenek/tlenki/wodorotlenki żelaza | Eisenoxid
    | oxyde de fer | óxido de hierro
  E174 | Silver
  `,
  ),
  ...additiveTable(
    { needsClass: true },
    `
  E101 | Riboflavin | ryboflawina | Riboflavin | riboflavine | riboflavina
  E170 | Calcium carbonate | węglan wapnia | Calciumcarbonat, Kalziumkarbonat | carbonate de calcium
    | carbonato cálcico, carbonato de calcio
  `,
  ),
  ...additiveTable(
    { origin: "slaughter" },
    `
  E120 | Carmine, cochineal, carminic acid | koszenila, karmin, kwas karminowy
    | Karmin, Cochenille, Carmin | carmin, cochenille, acide carminique
    | carmín, cochinilla, ácido carmínico
  `,
  ),
];
