import { type Row, table } from "./table.ts";

export const FRUIT: Row[] = [
  ...table(
    { group: "produce" },
    `
  fruit, berry, citrus | owoc, cytrus | Frucht, Früchte, Obst, Beere, Zitrus, Citrus
    | fruit, baie, agrume | fruta, fruto, baya, cítrico
  apple | jabłko, jabłek, jabłeczny | Apfel, Äpfel | pomme | manzana
  pear | gruszka, gruszek | Birne | poire | pera
  quince | pigwa, pigwowiec, pigwowca | Quitte | coing | membrillo
  apricot | morela | Aprikose, Marille | abricot | albaricoque
  peach, nectarine | brzoskwinia, brzoskwiń, nektarynka | Pfirsich, Nektarine | pêche, nectarine
    | melocotón, durazno
  plum | śliwka, śliwek, mirabelka | Pflaume, Zwetschge | prune, mirabelle | ciruela
  cherry | wiśnia, czereśnia | Kirsche, Kirsch | cerise, griotte | cereza, guinda
  strawberry | truskawka, truskawek, poziomka | Erdbeere, Erdbeer | fraise | fresa
  raspberry | malina | Himbeere, Himbeer | framboise | frambuesa
  blackberry | jeżyna | Brombeere, Brombeer | mûre | mora
  blueberry, bilberry | jagoda, borówka, borówek | Heidelbeere, Heidelbeer, Blaubeere
    | myrtille, bleuet | arándano
  cranberry, lingonberry | żurawina, brusznica | Cranberry, Preiselbeere | canneberge, airelle
    | arándano rojo
  blackcurrant, redcurrant, currant | porzeczka, porzeczek | Johannisbeere, Johannisbeer
    | cassis, groseille | grosella
  gooseberry | agrest | Stachelbeere
  elderberry, elder, elderflower | bez czarny, czarny bez, bzu | Holunder | sureau | saúco
  chokeberry, aronia | aronia | Aronia | aronia | aronia
  rosehip, rose | róża, różany | Hagebutte, Rose | églantier, rose | escaramujo, rosa
  grape | winogrono | Traube, Weintraube | raisin | uva
  orange | pomarańcza | Orange, Apfelsine | orange | naranja
  mandarin, tangerine, clementine | mandarynka, mandarynek | Mandarine | mandarine, clémentine
    | mandarina
  lemon | cytryna | Zitrone | citron | limón
  lime | limonka, limetka, limonek | Limette | citron vert | lima
  grapefruit, pomelo, bergamot, yuzu | grejpfrut, bergamotka | Grapefruit | pamplemousse, bergamote
    | pomelo
  banana, plantain | banan | Banane | banane | plátano, banana
  pineapple | ananas | Ananas | ananas | piña
  mango | mango | Mango | mangue | mango
  passion fruit, passionfruit | marakuja, marakui | Maracuja, Passionsfrucht
    | fruit de la passion, passion | maracuyá
  kiwi | kiwi | Kiwi | kiwi | kiwi
  melon, watermelon, cantaloupe | melon, arbuz | Melone | melon, pastèque | melón, sandía
  pomegranate | granat | Granatapfel | grenade | granada
  fig | figa | Feige | figue | higo
  papaya | papaja, papai | Papaya | papaye | papaya
  guava | guawa, gujawa | Guave | goyave | guayaba
  lychee | liczi | Litschi | litchi | lichi
  acerola | acerola | Acerola | acérola | acerola
  acai, goji, baobab, tamarind, mulberry, buckthorn, hawthorn, jackfruit
    | rokitnik, głóg, morwa, tamaryndowiec | Sanddorn, Tamarinde | argousier, tamarin | tamarindo
  avocado | awokado | Avocado | avocat | aguacate
  olive | oliwka, oliwek | Olive | olive | aceituna, oliva
  `,
  ),
  ...table(
    { group: "driedProduce" },
    `
  raisin, sultana | rodzynki, rodzynek, sułtanki, sułtański | Rosine, Sultanine, Korinthe
    | raisin sec | pasa, uva pasa
  date | daktyl | Dattel | datte | dátil
  prune | | Backpflaume | pruneau
  `,
  ),
];
