import { additiveTable, type Row } from "../table.ts";

/** E200 to E399. */
export const PRESERVATIVES_AND_ACIDS: Row[] = [
  ...additiveTable(
    {},
    `
  E200 | Sorbic acid | kwas sorbowy | Sorbinsäure | acide sorbique | ácido sórbico
  E202 | Potassium sorbate | sorbinian potasu | Kaliumsorbat | sorbate de potassium
    | sorbato potásico, sorbato de potasio
  E210 | Benzoic acid | kwas benzoesowy | Benzoesäure | acide benzoïque | ácido benzoico
  E211 | Sodium benzoate, benzoate of soda | benzoesan sodu | Natriumbenzoat | benzoate de sodium
    | benzoato sódico, benzoato de sodio
  E212 | Potassium benzoate | benzoesan potasu | Kaliumbenzoat | benzoate de potassium
    | benzoato potásico
  E234 | Nisin | nizyna | Nisin | nisine | nisina
  E235 | Natamycin | natamycyna | Natamycin | natamycine | natamicina
  E242 | Dimethyl dicarbonate | dimetylodiwęglan | Dimethyldicarbonat | dicarbonate de diméthyle
  E249 | Potassium nitrite | azotyn potasu | Kaliumnitrit | nitrite de potassium
    | nitrito potásico, nitrito de potasio
  E250 | Sodium nitrite | azotyn sodu/sodowy | Natriumnitrit, Nitritpökelsalz
    | nitrite de sodium, sel nitrité | nitrito sódico, nitrito de sodio
  E251 | Sodium nitrate | azotan sodu | Natriumnitrat | nitrate de sodium
    | nitrato sódico, nitrato de sodio
  E252 | Potassium nitrate, saltpetre | azotan potasu, saletra | Kaliumnitrat
    | nitrate de potassium, salpêtre | nitrato potásico, nitrato de potasio
  E260 | Acetic acid | kwas octowy | Essigsäure | acide acétique | ácido acético
  E261 | Potassium acetates, potassium acetate | octan potasu | Kaliumacetat | acétate de potassium
    | acetato potásico
  E262 | Sodium acetates, sodium acetate/diacetate | octan/dioctan sodu
    | Natriumacetat, Natriumdiacetat | acétate/diacétate de sodium
    | acetato sódico, acetato de sodio
  E263 | Calcium acetate | octan wapnia | Calciumacetat | acétate de calcium | acetato cálcico
  E270 | Lactic acid | kwas mlekowy | Milchsäure | acide lactique | ácido láctico
    | acido lattico, melkzuur, kyselina mléčná
  E280 | Propionic acid | kwas propionowy | Propionsäure | acide propionique | ácido propiónico
  E281 | Sodium propionate | propionian sodu | Natriumpropionat | propionate de sodium
    | propionato sódico, propionato de sodio
  E282 | Calcium propionate | propionian wapnia | Calciumpropionat | propionate de calcium
    | propionato cálcico, propionato de calcio
  E290 | Carbon dioxide, co 2 | dwutlenek/ditlenek węgla
    | Kohlensäure, Kohlendioxid, Kohlenstoffdioxid | dioxyde de carbone, gaz/anhydride carbonique
    | dióxido de carbono, anhídrido carbónico
  E296 | Malic acid | kwas jabłkowy | Äpfelsäure | acide malique | ácido málico
  E297 | Fumaric acid | kwas fumarowy | Fumarsäure | acide fumarique | ácido fumárico
  E300 | Ascorbic acid, l ascorbic acid | kwas askorbinowy, kwas l askorbinowy | Ascorbinsäure
    | acide ascorbique, acide l ascorbique | ácido ascórbico, ácido l ascórbico
  E301 | Sodium ascorbate | askorbinian sodu | Natriumascorbat | ascorbate de sodium
    | ascorbato sódico, ascorbato de sodio
  E302 | Calcium ascorbate | askorbinian wapnia | Calciumascorbat | ascorbate de calcium
    | ascorbato cálcico
  E304 | Ascorbyl palmitate | palmitynian askorbylu | Ascorbylpalmitat | palmitate d'ascorbyle
    | palmitato de ascorbilo
  E306 | Tocopherol-rich extract, tocopherol | tokoferol | Tocopherol | tocophérol | tocoferol
  E307 | Alpha-tocopherol | alfa tokoferol | Alpha Tocopherol | alpha tocophérol | alfa tocoferol
  E310 | Propyl gallate | galusan propylu | Propylgallat | gallate de propyle | galato de propilo
  E315 | Erythorbic acid | kwas izoaskorbinowy | Isoascorbinsäure | acide érythorbique
    | ácido eritórbico
  E316 | Sodium erythorbate, sodium isoascorbate | izoaskorbinian/erytorbinian sodu
    | Natriumisoascorbat | érythorbate/isoascorbate de sodium
    | eritorbato sódico, eritorbato de sodio
  E319 | Tertiary butylhydroquinone, tbhq, tert butylhydroquinone | butylohydrochinon
    | Butylhydrochinon | butylhydroquinone, bhqt | terbutilhidroquinona
  E320 | Butylated hydroxyanisole, bha | butylohydroksyanizol | Butylhydroxyanisol
    | butylhydroxyanisol, hydroxyanisole butylé | butilhidroxianisol
  E321 | Butylated hydroxytoluene, bht | butylohydroksytoluen | Butylhydroxytoluol
    | butylhydroxytoluène | butilhidroxitolueno
  E325 | Sodium lactate | mleczan sodu | Natriumlactat, Natriumlaktat | lactate de sodium
    | lactato sódico, lactato de sodio
  E326 | Potassium lactate | mleczan potasu | Kaliumlactat, Kaliumlaktat | lactate de potassium
    | lactato potásico, lactato de potasio
  E327 | Calcium lactate | mleczan wapnia | Calciumlactat, Calciumlaktat | lactate de calcium
    | lactato cálcico, lactato de calcio
  E330 | Citric acid | kwas cytrynowy, kwasek cytrynowy | Citronensäure, Zitronensäure
    | acide citrique | ácido cítrico
  E331 | Sodium citrates, sodium/trisodium citrate | cytrynian sodu/trisodowy/sodowy
    | Natriumcitrat, Trinatriumcitrat | citrate de sodium, citrate trisodique
    | citrato sódico/trisódico, citrato de sodio
  E332 | Potassium citrates, potassium/tripotassium citrate | cytrynian potasu | Kaliumcitrat
    | citrate de potassium | citrato potásico, citrato de potasio
  E333 | Calcium citrates, calcium/tricalcium citrate | cytrynian wapnia | Calciumcitrat
    | citrate de calcium | citrato cálcico, citrato de calcio
  E334 | Tartaric acid | kwas winowy | Weinsäure | acide tartrique | ácido tartárico
  E336 | Potassium tartrates, potassium tartrate/bitartrate, cream of tartar | winian potasu
    | Kaliumtartrat, Weinstein | tartrate de potassium, crème de tartre | crémor tártaro
  E338 | Phosphoric acid | kwas fosforowy/ortofosforowy | Phosphorsäure
    | acide phosphorique/orthophosphorique | ácido fosfórico
  E339 | Sodium phosphates, sodium/monosodium/disodium/trisodium phosphate | fosforan sodu/disodowy
    | Natriumphosphat, Dinatriumphosphat | phosphate de sodium, phosphate disodique
    | fosfato sódico/disódico, fosfato de sodio
  E340 | Potassium phosphates, potassium/monopotassium/dipotassium phosphate
    | fosforan potasu/dipotasowy | Kaliumphosphat, Dikaliumphosphat
    | phosphate de potassium, phosphate dipotassique
    | fosfato potásico/dipotásico, fosfato de potasio
  E341 | Calcium phosphates, calcium/monocalcium/dicalcium/tricalcium phosphate
    | fosforan wapnia/triwapniowy/trójwapniowy | Calciumphosphat, Tricalciumphosphat
    | phosphate de calcium, phosphate tricalcique | fosfato cálcico/tricálcico, fosfato de calcio
  E350 | Sodium malates, sodium malate | jabłczan sodu | Natriummalat | malate de sodium
    | malato sódico
  E355 | Adipic acid | kwas adypinowy | Adipinsäure | acide adipique | ácido adípico
  E385 | Calcium disodium EDTA, edta, disodium edta | sól wapniowo disodowa | Calciumdinatrium
  E392 | Rosemary extract, extract of rosemary | ekstrakt/wyciąg z rozmarynu, ekstrakt rozmarynu
    | Rosmarinextrakt, Extrakt aus Rosmarin | extrait de romarin | extracto de romero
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
  E220 | Sulphur dioxide, sulfur dioxide, sulphurous/sulfurous anhydride
    | dwutlenek/ditlenek siarki, bezwodnik siarkawy | Schwefeldioxid, Schwefeldioxyd
    | anhydride sulfureux, dioxyde de soufre | dióxido de azufre, anhídrido sulfuroso
    | anidride solforosa, zwaveldioxide
  E221 | Sodium sulphite, sodium sulfite | siarczyn sodu | Natriumsulfit | sulfite de sodium
    | sulfito sódico, sulfito de sodio
  E222 | Sodium hydrogen sulphite, sodium bisulphite/bisulfite | wodorosiarczyn sodu
    | Natriumhydrogensulfit | bisulfite de sodium, sulfite acide de sodium
    | bisulfito sódico, bisulfito de sodio
  E223 | Sodium metabisulphite, sodium metabisulfite/disulphite/disulfite
    | pirosiarczyn/disiarczyn/metabisiarczyn sodu | Natriummetabisulfit, Natriumdisulfit
    | métabisulfite/disulfite de sodium
    | metabisulfito/disulfito sódico, metabisulfito/disulfito de sodio
  E224 | Potassium metabisulphite, potassium metabisulfite
    | pirosiarczyn/disiarczyn/metabisiarczyn potasu | Kaliummetabisulfit, Kaliumdisulfit
    | métabisulfite/disulfite de potassium
    | metabisulfito/disulfito potásico, metabisulfito de potasio
  E225 | Potassium sulphite, potassium sulfite
  E226 | Calcium sulphite, calcium sulfite | siarczyn wapnia | Calciumsulfit | sulfite de calcium
    | sulfito cálcico
  E227 | Calcium hydrogen sulphite, calcium bisulfite | wodorosiarczyn wapnia
    | Calciumhydrogensulfit
  E228 | Potassium hydrogen sulphite, potassium bisulphite/bisulfite | wodorosiarczyn potasu
    | Kaliumhydrogensulfit | bisulfite de potassium
  `,
  ),
];
