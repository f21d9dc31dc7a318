import { additiveTable, type Row } from "../table.ts";

/** E500 to E1599. */
export const SALTS_SWEETENERS_AND_OTHERS: Row[] = [
  ...additiveTable(
    {},
    `
  E500
    | Sodium carbonates, sodium carbonate/bicarbonate, sodium hydrogen carbonate, baking soda,
      bicarbonate of soda | węglan/wodorowęglan sodu, soda oczyszczona
    | Natriumcarbonat, Natriumhydrogencarbonat, Natriumbicarbonat, Natron
    | carbonate/bicarbonate de sodium/soude, carbonate acide de sodium
    | carbonato/bicarbonato sódico, carbonato/bicarbonato de sodio, carbonato ácido de sodio
  E501 | Potassium carbonates, potassium carbonate/bicarbonate | węglan/wodorowęglan potasu
    | Kaliumcarbonat, Pottasche | carbonate de potassium | carbonato potásico, carbonato de potasio
  E503 | Ammonium carbonates, ammonium carbonate/bicarbonate, ammonium hydrogen carbonate
    | węglan/wodorowęglan amonu | Ammoniumcarbonat, Ammoniumhydrogencarbonat
    | carbonate/bicarbonate d'ammonium, carbonate acide d'ammonium
    | carbonato/bicarbonato amónico, carbonato/bicarbonato de amonio
  E504 | Magnesium carbonates, magnesium carbonate | węglan magnezu | Magnesiumcarbonat
    | carbonate de magnésium | carbonato de magnesio
  E507 | Hydrochloric acid | kwas solny | Salzsäure | acide chlorhydrique | ácido clorhídrico
  E508 | Potassium chloride | chlorek potasu | Kaliumchlorid | chlorure de potassium
    | cloruro potásico, cloruro de potasio
  E509 | Calcium chloride | chlorek wapnia/wapniowy | Calciumchlorid | chlorure de calcium
    | cloruro cálcico, cloruro de calcio
  E511 | Magnesium chloride, nigari | chlorek magnezu | Magnesiumchlorid | chlorure de magnésium
    | cloruro de magnesio
  E516 | Calcium sulphate, calcium sulfate | siarczan wapnia | Calciumsulfat | sulfate de calcium
    | sulfato cálcico, sulfato de calcio
  E524 | Sodium hydroxide | wodorotlenek sodu | Natriumhydroxid, Natronlauge | hydroxyde de sodium
    | hidróxido sódico, hidróxido de sodio
  E525 | Potassium hydroxide | wodorotlenek potasu | Kaliumhydroxid
  E526 | Calcium hydroxide | wodorotlenek wapnia | Calciumhydroxid
  E535 | Sodium ferrocyanide | żelazocyjanek sodu | Natriumferrocyanid
  E536 | Potassium ferrocyanide | żelazocyjanek potasu | Kaliumferrocyanid
  E541 | Sodium aluminium phosphate, sodium aluminum phosphate
  E551 | Silicon dioxide, silica | dwutlenek/ditlenek krzemu | Siliciumdioxid, Siliziumdioxid
    | dioxyde de silicium | dióxido de silicio
  E552 | Calcium silicate | krzemian wapnia | Calciumsilicat
  E553b | Talc | talk | Talkum | talc | talco
  E575 | Glucono-delta-lactone, gluconolactone | glukono delta lakton, lakton kwasu glukonowego
    | Glucono delta Lacton | glucono delta lactone | glucono delta lactona
  E579 | Ferrous gluconate | glukonian żelaza/żelazawy | Eisengluconat | gluconate ferreux
    | gluconato ferroso
  E620 | Glutamic acid | kwas glutaminowy | Glutaminsäure | acide glutamique | ácido glutámico
  E621 | Monosodium glutamate, sodium glutamate, msg | glutaminian sodu/monosodowy/sodowy
    | Mononatriumglutamat, Natriumglutamat | glutamate monosodique, glutamate de sodium
    | glutamato monosódico/sódico
  E636 | Maltol | maltol | Maltol | maltol | maltol
  E900 | Dimethyl polysiloxane, dimethylpolysiloxane | dimetylopolisiloksan | Dimethylpolysiloxan
  E903 | Carnauba wax, carnauba | wosk carnauba/karnauba | Carnaubawachs | cire de carnauba
    | cera carnauba, cera de carnauba
  E905 | Mineral waxes and oils, mineral oil, microcrystalline wax
  E941 | Nitrogen | azot | Stickstoff | azote | nitrógeno
  E942 | Nitrous oxide | podtlenek azotu | Distickstoffmonoxid | protoxyde d'azote | óxido nitroso
  E950 | Acesulfame K, acesulfame, acesulphame, acesulfame potassium | acesulfam | Acesulfam
    | acésulfame | acesulfamo, acesulfame
  E951 | Aspartame | aspartam | Aspartam | aspartame | aspartamo
  E952 | Cyclamates, cyclamate, cyclamic acid | cyklaminian, kwas cyklaminowy
    | Cyclamat, Natriumcyclamat | cyclamate, acide cyclamique | ciclamato, ácido ciclámico
  E953 | Isomalt | izomalt | Isomalt | isomalt | isomalt, isomaltitol
  E954 | Saccharins, saccharin, saccharine | sacharyna, sacharynian | Saccharin, Natriumsaccharin
    | saccharine, saccharinate | sacarina
  E955 | Sucralose | sukraloza | Sucralose | sucralose | sucralosa
  E957 | Thaumatin | taumatyna | Thaumatin | thaumatine | taumatina
  E959 | Neohesperidine DC, neohesperidin, neohesperidine | neohesperydyna | Neohesperidin
    | néohespéridine | neohesperidina
  E960 | Steviol glycosides, steviol, stevia, rebaudioside, reb a | glikozydy stewiolowe, stewia
    | Steviolglycosid, Steviolglykosid, Stevia | glycosides de stéviol, stévia
    | glucósidos de esteviol, estevia
  E961 | Neotame | neotam | Neotam | néotame | neotamo
  E962 | Aspartame-acesulfame salt, salt of aspartame acesulfame | sól aspartamu i acesulfamu
    | Aspartam Acesulfamsalz, Aspartam Acesulfam Salz | sel d'aspartame acésulfame
    | sal de aspartamo y acesulfamo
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
  E1412 | Distarch phosphate | fosforan diskrobiowy | Distärkephosphat | phosphate de diamidon
    | fosfato de dialmidón
  E1414 | Acetylated distarch phosphate | acetylowany fosforan diskrobiowy
  E1420 | Acetylated starch, starch acetate | skrobia acetylowana | acetylierte Stärke
    | amidon acétylé | almidón acetilado
  E1422 | Acetylated distarch adipate | acetylowany adypinian diskrobiowy
    | acetyliertes Distärkeadipat | adipate de diamidon acétylé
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
  E570 | Fatty acids (stearic acid), stearic acid | kwas stearynowy | Stearinsäure | acide stéarique
    | ácido esteárico
  E627 | Disodium guanylate, guanylate | guanylan | Dinatriumguanylat, Guanylat | guanylate
    | guanilato
  E631 | Disodium inosinate, inosinate | inozynian | Dinatriuminosinat, Inosinat | inosinate
    | inosinato
  E635 | Disodium 5'-ribonucleotides, ribonucleotide | rybonukleotydy | Ribonukleotid, Ribonucleotid
    | ribonucléotide | ribonucleótido
  E640 | Glycine | glicyna | Glycin | glycine | glicina
  E920 | L-cysteine, cysteine | cysteina | Cystein | cystéine | cisteína
  E1518 | Triacetin | triacetyna | Triacetin | triacétine | triacetina
  `,
  ),
  ...additiveTable(
    { origin: "animal" },
    `
  E901 | Beeswax, bees wax | wosk pszczeli | Bienenwachs | cire d'abeille | cera de abeja
  E904 | Shellac, confectioner's glaze, confectioners glaze | szelak | Schellack
    | gomme laque, shellac | goma laca
  E913 | Lanolin | lanolina | Lanolin | lanoline | lanolina
  `,
  ),
  ...additiveTable(
    { origin: "slaughter" },
    `
  E542 | Bone phosphate
  `,
  ),
  // Made from lactose, but European law does not count it as milk.
  ...additiveTable(
    { origin: "animal" },
    `
  E966 | Lactitol | laktitol, laktytol | Lactit | lactitol | lactitol
  `,
  ),
  ...additiveTable(
    { origin: "animal", allergens: ["EGGS"] },
    `
  E1105 | Lysozyme | lizozym | Lysozym | lysozyme | lisozima
  `,
  ),
];
