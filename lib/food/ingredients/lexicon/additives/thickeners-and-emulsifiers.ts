import { additiveTable, type Row } from "../table.ts";

/** E400 to E499. */
export const THICKENERS_AND_EMULSIFIERS: Row[] = [
  ...additiveTable(
    {},
    `
  E400 | Alginic acid | kwas alginowy | Alginsäure | acide alginique | ácido algínico
  E401 | Sodium alginate | alginian sodu | Natriumalginat | alginate de sodium
    | alginato sódico, alginato de sodio
  E405 | Propylene glycol alginate
  E406 | Agar | agar | Agar | agar | agar
  E407 | Carrageenan, carrageen, carragenan | karagen, karagenian | Carrageen, Carragen
    | carraghénane, carraghénate | carragenano, carragenina, carragenato
  E407a | Processed Eucheuma seaweed, eucheuma | wodorosty eucheuma | Eucheuma Algen
    | algues eucheuma
  E410 | Locust bean gum, carob/locust gum, carob bean gum, locust/carob bean
    | mączka chleba świętojańskiego, mączka z chleba świętojańskiego, guma karobowa
    | Johannisbrotkernmehl | farine de graine de caroube, gomme/farine de caroube
    | goma garrofín, goma de garrofín, garrofín
  E412 | Guar gum, guar | guma guar, guar | Guarkernmehl, Guar
    | gomme guar, gomme/farine de guar, guar | goma guar
  E413 | Tragacanth | tragakanta | Traganth | gomme adragante | tragacanto
  E414 | Gum arabic, acacia/arabic gum, gum acacia | guma arabska/akacjowa | Gummi arabicum
    | gomme arabique, gomme d'acacia | goma arábiga
  E415 | Xanthan gum, xanthan, xantham | guma ksantanowa, ksantan | Xanthan
    | gomme xanthane, xanthane | goma xantana, xantana
  E417 | Tara gum | guma tara | Tarakernmehl | gomme tara | goma tara
  E418 | Gellan gum, gellan | guma gellan | Gellan | gomme gellane | goma gellan
  E420 | Sorbitol | sorbitol | Sorbit | sorbitol | sorbitol
  E421 | Mannitol | mannitol | Mannit | mannitol | manitol
  E425 | Konjac gum, glucomannan | guma konjac, glukomannan | Konjakgummi | gomme de konjac
    | goma konjac
  E440 | Pectins, pectin | pektyna | Pektin | pectine | pectina
  E444 | Sucrose acetate isobutyrate | octan izomaślanu sacharozy | Saccharoseacetatisobutyrat
  E445
    | Glycerol esters of wood rosins, glycerol ester of wood rosin, glycerol ester of rosin,
      ester gum | estry glicerolu i żywicy roślinnej | Glycerinester aus Wurzelharz
    | esters glycériques de résine de bois | ésteres glicéridos de colofonia
  E450 | Diphosphates, diphosphate, pyrophosphate, sodium acid pyrophosphate
    | difosforan, dwufosforan, pirofosforan | Diphosphat, Dinatriumdiphosphat
    | diphosphate, pyrophosphate | difosfato, pirofosfato
  E451 | Triphosphates, triphosphate, tripolyphosphate | trifosforan, trójfosforan | Triphosphat
    | triphosphate | trifosfato, tripolifosfato
  E452 | Polyphosphates, polyphosphate, hexametaphosphate | polifosforan | Polyphosphat
    | polyphosphate | polifosfato
  E460 | Cellulose, cellulose gel | celuloza | Cellulose, Zellulose | cellulose | celulosa
  E461 | Methyl cellulose, methylcellulose | metyloceluloza | Methylcellulose, Methylzellulose
    | méthylcellulose | metilcelulosa
  E463 | Hydroxypropyl cellulose | hydroksypropyloceluloza | Hydroxypropylcellulose
  E464 | Hydroxypropyl methyl cellulose, hydroxypropyl methylcellulose, hypromellose
    | hydroksypropylometyloceluloza | Hydroxypropylmethylcellulose | hydroxypropylméthylcellulose
    | hidroxipropilmetilcelulosa
  E466 | Carboxymethyl cellulose, carboxymethylcellulose, cellulose gum, carboxy methyl cellulose
    | karboksymetyloceluloza, guma celulozowa | Carboxymethylcellulose, Cellulosegummi
    | carboxyméthylcellulose, gomme de cellulose, gomme cellulosique
    | carboximetilcelulosa, goma de celulosa
  E476 | Polyglycerol polyricinoleate, pgpr
    | polirycynooleinian poliglicerolu, polirycynoleinian poliglicerolu
    | Polyglycerin Polyricinoleat | polyricinoléate de polyglycérol
    | polirricinoleato de poliglicerol
  `,
  ),
  // Made from fats, or from proteins, that may come from plants or from animals.
  ...additiveTable(
    { origin: "any" },
    `
  E422 | Glycerol, glycerin, glycerine | glicerol, gliceryna | Glycerin, Glyzerin
    | glycérol, glycérine | glicerol, glicerina
  E432 | Polysorbate 20 | polisorbat 20
  E433 | Polysorbate 80 | polisorbat 80 | Polysorbat 80 | polysorbate 80 | polisorbato 80
  E435 | Polysorbate 60 | polisorbat 60 | Polysorbat 60 | polysorbate 60 | polisorbato 60
  E436 | Polysorbate 65
  E442 | Ammonium phosphatides | fosfatydy amonu | Ammoniumphosphatide | phosphatides d'ammonium
    | fosfátidos de amonio
  E470 | Salts of fatty acids | sole kwasów tłuszczowych | Salze der Speisefettsäuren
    | sels d'acides gras | sales de ácidos grasos
  E470b | Magnesium salts of fatty acids, magnesium stearate
    | sole magnezowe kwasów tłuszczowych, stearynian magnezu
    | Magnesiumstearat, Magnesiumsalze der/von Speisefettsäuren
    | stéarate de magnésium, sels de magnésium d'acides gras | estearato de magnesio
  E471
    | Mono- and diglycerides of fatty acids, mono and diglycerides, mono diglycerides,
      monoglyceride, diglyceride, mono and di glycerides
    | mono i diglicerydy, mono i diglicerydy kwasów tłuszczowych, diglicerydy, monoglicerydy,
      dwuglicerydy | Mono und Diglyceride, Mono und Diglyceride von/der Speisefettsäuren, Diglycerid
    | mono et diglycérides, mono et diglycérides d'acides gras, diglycéride, monoglycéride
    | mono/monoglicéridos y diglicéridos, mono/monoglicéridos y diglicéridos de ácidos grasos,
      diglicérido, monoglicérido
  E472 | Esters of mono- and diglycerides
  E472a | Acetic acid esters of mono- and diglycerides, acetylated monoglycerides
    | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem octowym
    | Essigsäureester von Mono und Diglyceriden | esters acétiques des mono et diglycérides
    | ésteres acéticos de mono y diglicéridos
  E472b | Lactic acid esters of mono- and diglycerides
    | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem mlekowym
    | Milchsäureester von Mono und Diglyceriden | esters lactiques des mono et diglycérides
    | ésteres lácticos de mono/monoglicéridos y diglicéridos
  E472c | Citric acid esters of mono- and diglycerides
    | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem cytrynowym
    | Citronensäureester von Mono und Diglyceriden | esters citriques des mono et diglycérides
    | ésteres cítricos de mono y diglicéridos
  E472e
    | Mono- and diacetyl tartaric acid esters of mono- and diglycerides, datem,
      mono and diacetyltartaric acid esters of mono and diglycerides,
      diacetyl tartaric acid esters of mono and diglycerides
    | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem mono i diacetylowinowym
    | Mono und Diacetylweinsäureester von Mono und Diglyceriden
    | esters monoacétyltartriques et diacétyltartriques des mono et diglycérides
    | ésteres monoacetiltartáricos y diacetiltartáricos de mono/monoglicéridos y diglicéridos
  E473 | Sucrose esters of fatty acids, sucrose esters | estry sacharozy | Zuckerester | sucroesters
    | sucroésteres
  E475 | Polyglycerol esters of fatty acids, polyglycerol esters
    | estry kwasów tłuszczowych i poliglicerolu, estry poliglicerolu | Polyglycerinester
    | esters polyglycériques | ésteres poliglicéridos
  E477 | Propylene glycol esters of fatty acids, propylene glycol esters/monoesters
  E481 | Sodium stearoyl lactylate, sodium stearoyl 2 lactylate | stearoilomleczan sodu
    | Natriumstearoyllactylat, Natriumstearoyl 2 lactylat
    | stéaroyl 2 lactylate de sodium, stéaroyl lactylate de sodium
    | estearoil 2 lactilato de sodio, estearoil lactilato de sodio
  E482 | Calcium stearoyl lactylate, calcium stearoyl 2 lactylate | stearoilomleczan wapnia
    | Calciumstearoyllactylat, Calciumstearoyl 2 lactylat | stéaroyl 2 lactylate de calcium
    | estearoil 2 lactilato de calcio
  E491 | Sorbitan monostearate | monostearynian sorbitanu/sorbitolu | Sorbitanmonostearat
    | monostéarate de sorbitane | monoestearato de sorbitano
  E492 | Sorbitan tristearate | tristearynian sorbitanu/sorbitolu | Sorbitantristearat
    | tristéarate de sorbitane | triestearato de sorbitano
  `,
  ),
  ...additiveTable(
    { origin: "slaughter" },
    `
  E428 | Gelatine
  E441 | Gelatine
  `,
  ),
  ...additiveTable(
    { allergens: ["SOYBEANS"] },
    `
  E426 | Soybean hemicellulose | hemiceluloza sojowa
  E479b | Thermally oxidised soya bean oil
  `,
  ),
];
