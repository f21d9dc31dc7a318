import { additiveTable, type Row } from "./table.ts";

/** E400 and above. */
export const TEXTURE_AND_TASTE: Row[] = [
  ...additiveTable(
    {},
    `
  E400 | Alginic acid | kwas alginowy | Alginsäure | acide alginique | ácido algínico
  E401 | Sodium alginate | alginian sodu | Natriumalginat | alginate de sodium | alginato sódico, alginato de sodio
  E405 | Propylene glycol alginate
  E406 | Agar | agar | Agar | agar | agar
  E407 | Carrageenan, carrageen, carragenan | karagen, karagenian | Carrageen, Carragen | carraghénane, carraghénate | carragenano, carragenina, carragenato
  E407a | Processed Eucheuma seaweed, eucheuma | wodorosty eucheuma | Eucheuma Algen | algues eucheuma
  E410 | Locust bean gum, carob/locust gum, carob bean gum, locust/carob bean | mączka chleba świętojańskiego, mączka z chleba świętojańskiego, guma karobowa | Johannisbrotkernmehl | farine de graines de caroube, gomme/farine de caroube | goma garrofín, goma de garrofín, garrofín
  E412 | Guar gum, guar | guma guar, guar | Guarkernmehl, Guar | gomme guar, gomme/farine de guar, guar | goma guar
  E413 | Tragacanth | tragakanta | Traganth | gomme adragante | tragacanto
  E414 | Gum arabic, acacia/arabic gum, gum acacia | guma arabska/akacjowa | Gummi arabicum | gomme arabique, gomme d'acacia | goma arábiga
  E415 | Xanthan gum, xanthan, xantham | guma ksantanowa, ksantan | Xanthan | gomme xanthane, xanthane | goma xantana, xantana
  E417 | Tara gum | guma tara | Tarakernmehl | gomme tara | goma tara
  E418 | Gellan gum, gellan | guma gellan | Gellan | gomme gellane | goma gellan
  E420 | Sorbitol | sorbitol | Sorbit | sorbitol | sorbitol
  E421 | Mannitol | mannitol | Mannit | mannitol | manitol
  E425 | Konjac gum, glucomannan | guma konjac, glukomannan | Konjakgummi | gomme de konjac | goma konjac
  E440 | Pectins, pectin | pektyna | Pektin | pectine | pectina
  E444 | Sucrose acetate isobutyrate | octan izomaślanu sacharozy | Saccharoseacetatisobutyrat
  E445 | Glycerol esters of wood rosins, glycerol ester of wood rosin, glycerol ester of rosin, ester gum | estry glicerolu i żywicy roślinnej | Glycerinester aus Wurzelharz | esters glycériques de résine de bois | ésteres glicéridos de colofonia
  E450 | Diphosphates, diphosphate, pyrophosphate, sodium acid pyrophosphate | difosforan, dwufosforan, pirofosforan | Diphosphat, Dinatriumdiphosphat | diphosphate, pyrophosphate | difosfato, pirofosfato
  E451 | Triphosphates, triphosphate, tripolyphosphate | trifosforan, trójfosforan | Triphosphat | triphosphate | trifosfato, tripolifosfato
  E452 | Polyphosphates, polyphosphate, hexametaphosphate | polifosforan | Polyphosphat | polyphosphate | polifosfato
  E460 | Cellulose, cellulose gel | celuloza | Cellulose, Zellulose | cellulose | celulosa
  E461 | Methyl cellulose, methylcellulose | metyloceluloza | Methylcellulose, Methylzellulose | méthylcellulose | metilcelulosa
  E463 | Hydroxypropyl cellulose | hydroksypropyloceluloza | Hydroxypropylcellulose
  E464 | Hydroxypropyl methyl cellulose, hydroxypropyl methylcellulose, hypromellose | hydroksypropylometyloceluloza | Hydroxypropylmethylcellulose | hydroxypropylméthylcellulose | hidroxipropilmetilcelulosa
  E466 | Carboxymethyl cellulose, carboxymethylcellulose, cellulose gum, carboxy methyl cellulose | karboksymetyloceluloza, guma celulozowa | Carboxymethylcellulose, Cellulosegummi | carboxyméthylcellulose, gomme de cellulose, gomme cellulosique | carboximetilcelulosa, goma de celulosa
  E476 | Polyglycerol polyricinoleate, pgpr | polirycynooleinian poliglicerolu, polirycynoleinian poliglicerolu | Polyglycerin Polyricinoleat | polyricinoléate de polyglycérol | polirricinoleato de poliglicerol
  E500 | Sodium carbonates, sodium carbonate/bicarbonate, sodium hydrogen carbonate, baking soda, bicarbonate of soda | węglan/wodorowęglan sodu, soda oczyszczona | Natriumcarbonat, Natriumhydrogencarbonat, Natriumbicarbonat, Natron | carbonate/bicarbonate de sodium/soude, carbonate acide de sodium | carbonato/bicarbonato sódico, carbonato/bicarbonato de sodio, carbonato ácido de sodio
  E501 | Potassium carbonates, potassium carbonate/bicarbonate | węglan/wodorowęglan potasu | Kaliumcarbonat, Pottasche | carbonate de potassium | carbonato potásico, carbonato de potasio
  E503 | Ammonium carbonates, ammonium carbonate/bicarbonate, ammonium hydrogen carbonate | węglan/wodorowęglan amonu | Ammoniumcarbonat, Ammoniumhydrogencarbonat | carbonate/bicarbonate d'ammonium, carbonate acide d'ammonium | carbonato/bicarbonato amónico, carbonato/bicarbonato de amonio
  E504 | Magnesium carbonates, magnesium carbonate | węglan magnezu | Magnesiumcarbonat | carbonate de magnésium | carbonato de magnesio
  E507 | Hydrochloric acid | kwas solny | Salzsäure | acide chlorhydrique | ácido clorhídrico
  E508 | Potassium chloride | chlorek potasu | Kaliumchlorid | chlorure de potassium | cloruro potásico, cloruro de potasio
  E509 | Calcium chloride | chlorek wapnia/wapniowy | Calciumchlorid | chlorure de calcium | cloruro cálcico, cloruro de calcio
  E511 | Magnesium chloride, nigari | chlorek magnezu | Magnesiumchlorid | chlorure de magnésium | cloruro de magnesio
  E516 | Calcium sulphate, calcium sulfate | siarczan wapnia | Calciumsulfat | sulfate de calcium | sulfato cálcico, sulfato de calcio
  E524 | Sodium hydroxide | wodorotlenek sodu | Natriumhydroxid, Natronlauge | hydroxyde de sodium | hidróxido sódico, hidróxido de sodio
  E525 | Potassium hydroxide | wodorotlenek potasu | Kaliumhydroxid
  E526 | Calcium hydroxide | wodorotlenek wapnia | Calciumhydroxid
  E535 | Sodium ferrocyanide | żelazocyjanek sodu | Natriumferrocyanid
  E536 | Potassium ferrocyanide | żelazocyjanek potasu | Kaliumferrocyanid
  E541 | Sodium aluminium phosphate, sodium aluminum phosphate
  E551 | Silicon dioxide, silica | dwutlenek/ditlenek krzemu | Siliciumdioxid, Siliziumdioxid | dioxyde de silicium | dióxido de silicio
  E552 | Calcium silicate | krzemian wapnia | Calciumsilicat
  E553b | Talc | talk | Talkum | talc | talco
  E575 | Glucono-delta-lactone, gluconolactone | glukono delta lakton, lakton kwasu glukonowego | Glucono delta Lacton | glucono delta lactone | glucono delta lactona
  E579 | Ferrous gluconate | glukonian żelaza/żelazawy | Eisengluconat | gluconate ferreux | gluconato ferroso
  E620 | Glutamic acid | kwas glutaminowy | Glutaminsäure | acide glutamique | ácido glutámico
  E621 | Monosodium glutamate, sodium glutamate, msg | glutaminian sodu/monosodowy/sodowy | Mononatriumglutamat, Natriumglutamat | glutamate monosodique, glutamate de sodium | glutamato monosódico/sódico
  E900 | Dimethyl polysiloxane, dimethylpolysiloxane | dimetylopolisiloksan | Dimethylpolysiloxan
  E903 | Carnauba wax, carnauba | wosk carnauba/karnauba | Carnaubawachs | cire de carnauba | cera carnauba, cera de carnauba
  E941 | Nitrogen | azot | Stickstoff | azote | nitrógeno
  E942 | Nitrous oxide | podtlenek azotu | Distickstoffmonoxid | protoxyde d'azote | óxido nitroso
  E950 | Acesulfame K, acesulfame, acesulphame, acesulfame potassium | acesulfam | Acesulfam | acésulfame | acesulfamo, acesulfame
  E951 | Aspartame | aspartam | Aspartam | aspartame | aspartamo
  E952 | Cyclamates, cyclamate, cyclamic acid | cyklaminian, kwas cyklaminowy | Cyclamat, Natriumcyclamat | cyclamate, acide cyclamique | ciclamato, ácido ciclámico
  E953 | Isomalt | izomalt | Isomalt | isomalt | isomalt, isomaltitol
  E954 | Saccharins, saccharin, saccharine | sacharyna, sacharynian | Saccharin, Natriumsaccharin | saccharine, saccharinate | sacarina
  E955 | Sucralose | sukraloza | Sucralose | sucralose | sucralosa
  E957 | Thaumatin | taumatyna | Thaumatin | thaumatine | taumatina
  E959 | Neohesperidine DC, neohesperidin, neohesperidine | neohesperydyna | Neohesperidin | néohespéridine | neohesperidina
  E960 | Steviol glycosides, steviol, stevia, rebaudioside, reb a | glikozydy stewiolowe, stewia | Steviolglycosid, Steviolglykosid, Stevia | glycosides de stéviol, stévia | glucósidos de esteviol, estevia
  E961 | Neotame | neotam | Neotam | néotame | neotamo
  E962 | Aspartame-acesulfame salt, salt of aspartame acesulfame | sól aspartamu i acesulfamu | Aspartam Acesulfamsalz, Aspartam Acesulfam Salz | sel d'aspartame acésulfame | sal de aspartamo y acesulfamo
  E964 | Polyglycitol syrup | syrop poliglucitolowy | Polyglycitolsirup
  E965 | Maltitol | maltitol, maltytol | Maltit | maltitol | maltitol
  E967 | Xylitol | ksylitol | Xylit | xylitol | xilitol
  E968 | Erythritol | erytrytol, erytrol | Erythrit | érythritol | eritritol
  E969 | Advantame | adwantam | Advantam | advantame | advantamo
  E999 | Quillaia extract, quillaia
  E1103 | Invertase | inwertaza | Invertase | invertase | invertasa
  E1200 | Polydextrose | polidekstroza | Polydextrose | polydextrose | polidextrosa
  E1400 | Dextrin | dekstryna | Dextrin | dextrine | dextrina
  E1404 | Oxidised starch | skrobia utleniona | oxidierte Stärke | amidon oxydé | almidón oxidado
  E1412 | Distarch phosphate | fosforan diskrobiowy | Distärkephosphat | phosphate de diamidon | fosfato de dialmidón
  E1414 | Acetylated distarch phosphate | acetylowany fosforan diskrobiowy
  E1420 | Acetylated starch, starch acetate | skrobia acetylowana | acetylierte Stärke | amidon acétylé | almidón acetilado
  E1422 | Acetylated distarch adipate | acetylowany adypinian diskrobiowy | acetyliertes Distärkeadipat | adipate de diamidon acétylé
  E1442 | Hydroxypropyl distarch phosphate | hydroksypropylofosforan diskrobiowy
  E1450 | Starch sodium octenyl succinate
  E1505 | Triethyl citrate | cytrynian trietylu | Triethylcitrat
  E1520 | Propylene glycol | glikol propylenowy | Propylenglykol | propylène glycol | propilenglicol
  `,
  ),
  // Made from fats, or from proteins, that may come from plants or from animals.
  ...additiveTable(
    { origin: "any" },
    `
  E422 | Glycerol, glycerin, glycerine | glicerol, gliceryna | Glycerin, Glyzerin | glycérol, glycérine | glicerol, glicerina
  E432 | Polysorbate 20 | polisorbat 20
  E433 | Polysorbate 80 | polisorbat 80 | Polysorbat 80 | polysorbate 80 | polisorbato 80
  E435 | Polysorbate 60 | polisorbat 60 | Polysorbat 60 | polysorbate 60 | polisorbato 60
  E436 | Polysorbate 65
  E442 | Ammonium phosphatides | fosfatydy amonu | Ammoniumphosphatide | phosphatides d'ammonium | fosfátidos de amonio
  E470 | Salts of fatty acids | sole kwasów tłuszczowych | Salze der Speisefettsäuren | sels d'acides gras | sales de ácidos grasos
  E470b | Magnesium salts of fatty acids, magnesium stearate | sole magnezowe kwasów tłuszczowych, stearynian magnezu | Magnesiumstearat, Magnesiumsalze der/von Speisefettsäuren | stéarate de magnésium, sels de magnésium d'acides gras | estearato de magnesio
  E471 | Mono- and diglycerides of fatty acids, mono and diglycerides, mono diglycerides, monoglyceride, diglyceride, mono and di glycerides | mono i diglicerydy, mono i diglicerydy kwasów tłuszczowych, diglicerydy, monoglicerydy, dwuglicerydy | Mono und Diglyceride, Mono und Diglyceride von/der Speisefettsäuren, Diglycerid | mono et diglycérides, mono et diglycérides d'acides gras, diglycéride, monoglycéride | mono/monoglicéridos y diglicéridos, mono/monoglicéridos y diglicéridos de ácidos grasos, diglicérido, monoglicérido
  E472 | Esters of mono- and diglycerides
  E472a | Acetic acid esters of mono- and diglycerides, acetylated monoglycerides | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem octowym | Essigsäureester von Mono und Diglyceriden | esters acétiques des mono et diglycérides | ésteres acéticos de mono y diglicéridos
  E472b | Lactic acid esters of mono- and diglycerides | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem mlekowym | Milchsäureester von Mono und Diglyceriden | esters lactiques des mono et diglycérides | ésteres lácticos de mono/monoglicéridos y diglicéridos
  E472c | Citric acid esters of mono- and diglycerides | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem cytrynowym | Citronensäureester von Mono und Diglyceriden | esters citriques des mono et diglycérides | ésteres cítricos de mono y diglicéridos
  E472e | Mono- and diacetyl tartaric acid esters of mono- and diglycerides, datem, mono and diacetyltartaric acid esters of mono and diglycerides, diacetyl tartaric acid esters of mono and diglycerides | mono i diglicerydy kwasów tłuszczowych estryfikowane kwasem mono i diacetylowinowym | Mono und Diacetylweinsäureester von Mono und Diglyceriden | esters monoacétyltartriques et diacétyltartriques des mono et diglycérides | ésteres monoacetiltartáricos y diacetiltartáricos de mono/monoglicéridos y diglicéridos
  E473 | Sucrose esters of fatty acids, sucrose esters | estry sacharozy | Zuckerester | sucroesters | sucroésteres
  E475 | Polyglycerol esters of fatty acids, polyglycerol esters | estry kwasów tłuszczowych i poliglicerolu, estry poliglicerolu | Polyglycerinester | esters polyglycériques | ésteres poliglicéridos
  E477 | Propylene glycol esters of fatty acids, propylene glycol esters/monoesters
  E481 | Sodium stearoyl lactylate, sodium stearoyl 2 lactylate | stearoilomleczan sodu | Natriumstearoyllactylat, Natriumstearoyl 2 lactylat | stéaroyl 2 lactylate de sodium, stéaroyl lactylate de sodium | estearoil 2 lactilato de sodio, estearoil lactilato de sodio
  E482 | Calcium stearoyl lactylate, calcium stearoyl 2 lactylate | stearoilomleczan wapnia | Calciumstearoyllactylat, Calciumstearoyl 2 lactylat | stéaroyl 2 lactylate de calcium | estearoil 2 lactilato de calcio
  E491 | Sorbitan monostearate | monostearynian sorbitanu/sorbitolu | Sorbitanmonostearat | monostéarate de sorbitane | monoestearato de sorbitano
  E492 | Sorbitan tristearate | tristearynian sorbitanu/sorbitolu | Sorbitantristearat | tristéarate de sorbitane | triestearato de sorbitano
  E570 | Fatty acids (stearic acid), stearic acid | kwas stearynowy | Stearinsäure | acide stéarique | ácido esteárico
  E627 | Disodium guanylate, guanylate | guanylan | Dinatriumguanylat, Guanylat | guanylate | guanilato
  E631 | Disodium inosinate, inosinate | inozynian | Dinatriuminosinat, Inosinat | inosinate | inosinato
  E635 | Disodium 5'-ribonucleotides, ribonucleotide | rybonukleotydy | Ribonukleotid, Ribonucleotid | ribonucléotide | ribonucleótido
  E640 | Glycine | glicyna | Glycin | glycine | glicina
  E920 | L-cysteine, cysteine | cysteina | Cystein | cystéine | cisteína
  E1518 | Triacetin | triacetyna | Triacetin | triacétine | triacetina
  `,
  ),
  ...additiveTable(
    { origin: "animal" },
    `
  E901 | Beeswax, bees wax | wosk pszczeli | Bienenwachs | cire d'abeille | cera de abeja
  E904 | Shellac, confectioner's glaze, confectioners glaze | szelak | Schellack | gomme laque, shellac | goma laca
  E913 | Lanolin | lanolina | Lanolin | lanoline | lanolina
  `,
  ),
  ...additiveTable(
    { origin: "slaughter" },
    `
  E441 | Gelatine (E441)
  E542 | Bone phosphate
  `,
  ),
  ...additiveTable(
    { allergens: ["SOYBEANS"] },
    `
  E426 | Soybean hemicellulose | hemiceluloza sojowa
  E479b | Thermally oxidised soya bean oil
  `,
  ),
  // Made from lactose, but European law does not count it as milk.
  ...additiveTable(
    { origin: "animal" },
    `E966 | Lactitol | laktitol, laktytol | Lactit | lactitol | lactitol`,
  ),
  ...additiveTable(
    { origin: "animal", allergens: ["EGGS"] },
    `E1105 | Lysozyme | lizozym | Lysozym | lysozyme | lisozima`,
  ),
];
