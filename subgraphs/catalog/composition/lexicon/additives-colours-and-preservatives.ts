import { additiveTable, type Row } from "./table.ts";

/** E100 to E399, with the American names of the same substances. */
export const COLOURS_AND_PRESERVATIVES: Row[] = [
  ...additiveTable(
    {},
    `
  E100 | Curcumin | kurkumina | Kurkumin, Curcumin | curcumine | curcumina
  E102 | Tartrazine, yellow 5, yellow no 5, yellow lake 5 | tartrazyna | Tartrazin | tartrazine | tartrazina, tartracina
  E104 | Quinoline yellow | żółcień chinolinowa | Chinolingelb | jaune de quinoléine | amarillo de quinoleína
  E110 | Sunset yellow FCF, sunset yellow, yellow 6, yellow no 6, yellow lake 6 | żółcień pomarańczowa | Gelborange | jaune orangé | amarillo ocaso
  E122 | Azorubine, carmoisine | azorubina | Azorubin | azorubine | azorrubina
  E124 | Ponceau 4R, ponceau, cochineal red | czerwień koszenilowa | Cochenillerot | rouge cochenille | rojo cochinilla
  E127 | Erythrosine, red 3, red no 3 | erytrozyna | Erythrosin | érythrosine | eritrosina
  E129 | Allura red AC, allura red, red 40, red no 40, red lake 40 | czerwień allura | Allurarot | rouge allura | rojo allura
  E131 | Patent blue V, patent blue | błękit patentowy | Patentblau | bleu patenté | azul patente
  E132 | Indigotine, indigo carmine, blue 2, blue no 2, blue lake 2 | indygotyna, indygokarmin | Indigotin | carmin d'indigo | indigotina
  E133 | Brilliant blue FCF, brilliant blue, blue 1, blue no 1, blue lake 1 | błękit brylantowy | Brillantblau | bleu brillant | azul brillante
  E140 | Chlorophylls, chlorophyll, chlorophyllin | chlorofil, chlorofilina | Chlorophyll | chlorophylle | clorofila
  E141 | Copper complexes of chlorophylls, copper chlorophyllin/chlorophyll, copper complexes of chlorophyllins | kompleksy miedziowe chlorofili/chlorofilin | Kupferkomplexe der Chlorophylle | complexes cuivriques de chlorophylles | complejos cúpricos de clorofilas
  E150 | Caramel colour, caramel color/coloring/colouring | | Zuckerkulör, Zuckercouleur | caramel colorant | color caramelo
  E150a | Plain caramel | karmel prosty | | caramel ordinaire | caramelo natural
  E150b | Caustic sulphite caramel | karmel siarczynowy | Sulfitlaugen Zuckerkulör | caramel de sulfite caustique
  E150c | Ammonia caramel | karmel amoniakalny | Ammoniak Zuckerkulör, Ammoniakzuckerkulör | caramel ammoniacal | caramelo amónico
  E150d | Sulphite ammonia caramel, sulfite ammonia caramel | karmel amoniakalno siarczynowy | Ammonsulfit Zuckerkulör, Ammoniumsulfit Zuckerkulör, Ammonsulfitzuckerkulör | caramel au sulfite d'ammonium | caramelo de sulfito amónico
  E151 | Brilliant black | czerń brylantowa | Brillantschwarz | noir brillant | negro brillante
  E153 | Vegetable carbon | węgiel roślinny | Pflanzenkohle | charbon végétal | carbón vegetal
  E160 | Carotenoids | karotenoidy | Carotinoide | caroténoïdes | carotenoides
  E160a | Carotenes, carotene, beta carotene, betacarotene | karoten, beta karoten | Carotin, Karotin, Beta Carotin | carotène, bêta carotène | caroteno, beta caroteno, betacaroteno
  E160b | Annatto, bixin, norbixin | annato, annatto, biksyna, norbiksyna | Annatto | rocou | achiote, bixina
  E160c | Paprika extract, paprika oleoresin, oleoresin paprika, capsanthin | ekstrakt z papryki, ekstrakt papryki, kapsantyna | Paprikaextrakt | extrait de paprika | extracto de pimentón
  E160d | Lycopene | likopen | Lycopin | lycopène | licopeno
  E160e | Beta-apo-8'-carotenal, apocarotenal
  E161b | Lutein | luteina | Lutein | lutéine | luteína
  E162 | Beetroot red, betanin | betanina, czerwień buraczana | Betanin, Beetenrot | rouge de betterave | rojo de remolacha
  E163 | Anthocyanins, anthocyanin | antocyjany | Anthocyan | anthocyane | antocianina
  E171 | Titanium dioxide | dwutlenek/ditlenek tytanu | Titandioxid | dioxyde de titane | dióxido de titanio
  E172 | Iron oxides and hydroxides, iron oxide | tlenek/tlenki/wodorotlenki żelaza | Eisenoxid | oxyde de fer | óxido de hierro
  E174 | Silver
  E200 | Sorbic acid | kwas sorbowy | Sorbinsäure | acide sorbique | ácido sórbico
  E202 | Potassium sorbate | sorbinian potasu | Kaliumsorbat | sorbate de potassium | sorbato potásico, sorbato de potasio
  E210 | Benzoic acid | kwas benzoesowy | Benzoesäure | acide benzoïque | ácido benzoico
  E211 | Sodium benzoate, benzoate of soda | benzoesan sodu | Natriumbenzoat | benzoate de sodium | benzoato sódico, benzoato de sodio
  E212 | Potassium benzoate | benzoesan potasu | Kaliumbenzoat | benzoate de potassium | benzoato potásico
  E234 | Nisin | nizyna | Nisin | nisine | nisina
  E235 | Natamycin | natamycyna | Natamycin | natamycine | natamicina
  E242 | Dimethyl dicarbonate | dimetylodiwęglan | Dimethyldicarbonat | dicarbonate de diméthyle
  E249 | Potassium nitrite | azotyn potasu | Kaliumnitrit | nitrite de potassium | nitrito potásico, nitrito de potasio
  E250 | Sodium nitrite | azotyn sodu/sodowy | Natriumnitrit, Nitritpökelsalz | nitrite de sodium, sel nitrité | nitrito sódico, nitrito de sodio
  E251 | Sodium nitrate | azotan sodu | Natriumnitrat | nitrate de sodium | nitrato sódico, nitrato de sodio
  E252 | Potassium nitrate, saltpetre | azotan potasu, saletra | Kaliumnitrat | nitrate de potassium, salpêtre | nitrato potásico, nitrato de potasio
  E260 | Acetic acid | kwas octowy | Essigsäure | acide acétique | ácido acético
  E261 | Potassium acetates, potassium acetate | octan potasu | Kaliumacetat | acétate de potassium | acetato potásico
  E262 | Sodium acetates, sodium acetate/diacetate | octan/dioctan sodu | Natriumacetat, Natriumdiacetat | acétate/diacétate de sodium | acetato sódico, acetato de sodio
  E263 | Calcium acetate | octan wapnia | Calciumacetat | acétate de calcium | acetato cálcico
  E270 | Lactic acid | kwas mlekowy | Milchsäure | acide lactique | ácido láctico | acido lattico, melkzuur, kyselina mléčná
  E280 | Propionic acid | kwas propionowy | Propionsäure | acide propionique | ácido propiónico
  E281 | Sodium propionate | propionian sodu | Natriumpropionat | propionate de sodium | propionato sódico, propionato de sodio
  E282 | Calcium propionate | propionian wapnia | Calciumpropionat | propionate de calcium | propionato cálcico, propionato de calcio
  E290 | Carbon dioxide, co 2 | dwutlenek/ditlenek węgla | Kohlensäure, Kohlendioxid, Kohlenstoffdioxid | dioxyde de carbone, gaz/anhydride carbonique | dióxido de carbono, anhídrido carbónico
  E296 | Malic acid | kwas jabłkowy | Äpfelsäure | acide malique | ácido málico
  E297 | Fumaric acid | kwas fumarowy | Fumarsäure | acide fumarique | ácido fumárico
  E300 | Ascorbic acid, l ascorbic acid | kwas askorbinowy, kwas l askorbinowy | Ascorbinsäure | acide ascorbique, acide l ascorbique | ácido ascórbico, ácido l ascórbico
  E301 | Sodium ascorbate | askorbinian sodu | Natriumascorbat | ascorbate de sodium | ascorbato sódico, ascorbato de sodio
  E302 | Calcium ascorbate | askorbinian wapnia | Calciumascorbat | ascorbate de calcium | ascorbato cálcico
  E304 | Ascorbyl palmitate | palmitynian askorbylu | Ascorbylpalmitat | palmitate d'ascorbyle | palmitato de ascorbilo
  E306 | Tocopherol-rich extract, tocopherol | tokoferol | Tocopherol | tocophérol | tocoferol
  E307 | Alpha-tocopherol | alfa tokoferol | Alpha Tocopherol | alpha tocophérol | alfa tocoferol
  E310 | Propyl gallate | galusan propylu | Propylgallat | gallate de propyle | galato de propilo
  E315 | Erythorbic acid | kwas izoaskorbinowy | Isoascorbinsäure | acide érythorbique | ácido eritórbico
  E316 | Sodium erythorbate, sodium isoascorbate | izoaskorbinian/erytorbinian sodu | Natriumisoascorbat | érythorbate/isoascorbate de sodium | eritorbato sódico, eritorbato de sodio
  E319 | Tertiary butylhydroquinone, tbhq, tert butylhydroquinone | butylohydrochinon | Butylhydrochinon | butylhydroquinone, bhqt | terbutilhidroquinona
  E320 | Butylated hydroxyanisole, bha | butylohydroksyanizol | Butylhydroxyanisol | butylhydroxyanisol, hydroxyanisole butylé | butilhidroxianisol
  E321 | Butylated hydroxytoluene, bht | butylohydroksytoluen | Butylhydroxytoluol | butylhydroxytoluène | butilhidroxitolueno
  E325 | Sodium lactate | mleczan sodu | Natriumlactat, Natriumlaktat | lactate de sodium | lactato sódico, lactato de sodio
  E326 | Potassium lactate | mleczan potasu | Kaliumlactat, Kaliumlaktat | lactate de potassium | lactato potásico, lactato de potasio
  E327 | Calcium lactate | mleczan wapnia | Calciumlactat, Calciumlaktat | lactate de calcium | lactato cálcico, lactato de calcio
  E330 | Citric acid | kwas cytrynowy, kwasek cytrynowy | Citronensäure, Zitronensäure | acide citrique | ácido cítrico
  E331 | Sodium citrates, sodium/trisodium citrate | cytrynian sodu/trisodowy/sodowy | Natriumcitrat, Trinatriumcitrat | citrate de sodium, citrate trisodique | citrato sódico/trisódico, citrato de sodio
  E332 | Potassium citrates, potassium/tripotassium citrate | cytrynian potasu | Kaliumcitrat | citrate de potassium | citrato potásico, citrato de potasio
  E333 | Calcium citrates, calcium/tricalcium citrate | cytrynian wapnia | Calciumcitrat | citrate de calcium | citrato cálcico, citrato de calcio
  E334 | Tartaric acid | kwas winowy | Weinsäure | acide tartrique | ácido tartárico
  E336 | Potassium tartrates, potassium tartrate/bitartrate, cream of tartar | winian potasu | Kaliumtartrat, Weinstein | tartrate de potassium, crème de tartre | crémor tártaro
  E338 | Phosphoric acid | kwas fosforowy/ortofosforowy | Phosphorsäure | acide phosphorique/orthophosphorique | ácido fosfórico
  E339 | Sodium phosphates, sodium/monosodium/disodium/trisodium phosphate | fosforan sodu/disodowy | Natriumphosphat, Dinatriumphosphat | phosphate de sodium, phosphate disodique | fosfato sódico/disódico, fosfato de sodio
  E340 | Potassium phosphates, potassium/monopotassium/dipotassium phosphate | fosforan potasu/dipotasowy | Kaliumphosphat, Dikaliumphosphat | phosphate de potassium, phosphate dipotassique | fosfato potásico/dipotásico, fosfato de potasio
  E341 | Calcium phosphates, calcium/monocalcium/dicalcium/tricalcium phosphate | fosforan wapnia/triwapniowy/trójwapniowy | Calciumphosphat, Tricalciumphosphat | phosphate de calcium, phosphate tricalcique | fosfato cálcico/tricálcico, fosfato de calcio
  E350 | Sodium malates, sodium malate | jabłczan sodu | Natriummalat | malate de sodium | malato sódico
  E355 | Adipic acid | kwas adypinowy | Adipinsäure | acide adipique | ácido adípico
  E385 | Calcium disodium EDTA, edta, disodium edta | sól wapniowo disodowa | Calciumdinatrium
  E392 | Rosemary extract, extract of rosemary | ekstrakt/wyciąg z rozmarynu, ekstrakt rozmarynu | Rosmarinextrakt, Extrakt aus Rosmarin | extrait de romarin | extracto de romero
  `,
  ),
  ...additiveTable(
    { needsClass: true },
    `
  E101 | Riboflavin | ryboflawina | Riboflavin | riboflavine | riboflavina
  E170 | Calcium carbonate | węglan wapnia | Calciumcarbonat, Kalziumkarbonat | carbonate de calcium | carbonato cálcico, carbonato de calcio
  `,
  ),
  ...additiveTable(
    { origin: "slaughter" },
    `
  E120 | Carmine, cochineal, carminic acid | koszenila, karmin, kwas karminowy | Karmin, Cochenille, Carmin | carmin, cochenille, acide carminique | carmín, cochinilla, ácido carmínico
  `,
  ),
  ...additiveTable(
    { origin: "plantOrAnimal", isGeneric: true },
    `
  E322 | Lecithins, lecithin | lecytyna | Lecithin, Lezithin | lécithine | lecitina
  `,
  ),
  ...additiveTable(
    { allergens: ["SULPHITES"], isAllergenName: true },
    `
  E220 | Sulphur dioxide, sulfur dioxide, sulphurous/sulfurous anhydride | dwutlenek/ditlenek siarki, bezwodnik siarkawy | Schwefeldioxid, Schwefeldioxyd | anhydride sulfureux, dioxyde de soufre | dióxido de azufre, anhídrido sulfuroso | anidride solforosa, zwaveldioxide
  E221 | Sodium sulphite, sodium sulfite | siarczyn sodu | Natriumsulfit | sulfite de sodium | sulfito sódico, sulfito de sodio
  E222 | Sodium hydrogen sulphite, sodium bisulphite/bisulfite | wodorosiarczyn sodu | Natriumhydrogensulfit | bisulfite de sodium, sulfite acide de sodium | bisulfito sódico, bisulfito de sodio
  E223 | Sodium metabisulphite, sodium metabisulfite/disulphite/disulfite | pirosiarczyn/disiarczyn/metabisiarczyn sodu | Natriummetabisulfit, Natriumdisulfit | métabisulfite/disulfite de sodium | metabisulfito/disulfito sódico, metabisulfito/disulfito de sodio
  E224 | Potassium metabisulphite, potassium metabisulfite | pirosiarczyn/disiarczyn/metabisiarczyn potasu | Kaliummetabisulfit, Kaliumdisulfit | métabisulfite/disulfite de potassium | metabisulfito/disulfito potásico, metabisulfito de potasio
  E225 | Potassium sulphite, potassium sulfite
  E226 | Calcium sulphite, calcium sulfite | siarczyn wapnia | Calciumsulfit | sulfite de calcium | sulfito cálcico
  E227 | Calcium hydrogen sulphite, calcium bisulfite | wodorosiarczyn wapnia | Calciumhydrogensulfit
  E228 | Potassium hydrogen sulphite, potassium bisulphite/bisulfite | wodorosiarczyn potasu | Kaliumhydrogensulfit | bisulfite de potassium
  `,
  ),
];
