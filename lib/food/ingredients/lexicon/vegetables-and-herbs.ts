import { type Row, table } from "./table.ts";

export const VEGETABLES_AND_HERBS: Row[] = [
  ...table(
    { group: "produce" },
    `
  vegetables | warzywo, jarzyny | Gemüse | légume | verdura, hortaliza
  tomato, passata, cherry/plum/beef tomato | pomidor | Tomate | tomate, tomate cerise | tomate
  onion, shallot, scallion | cebula, cebulka, szalotka, dymka | Zwiebel, Schalotte
    | oignon, échalote | cebolla, cebolleta, chalota
  garlic | czosnek, czosnku, czosnkowy | Knoblauch, Bärlauch | ail | ajo
  leek | por, pora | Lauch, Porree | poireau | puerro
  carrot | marchew, marchwi, marchewka, marchewek | Karotte, Möhre | carotte | zanahoria
  parsnip, turnip, swede, radish, kohlrabi
    | pasternak, rzepa, rzodkiew, rzodkiewka, rzodkwi, kalarepa
    | Pastinake, Rübe, Rettich, Radieschen, Kohlrabi | panais, navet, radis | chirivía, nabo, rábano
  beetroot, beet | burak, buraczki, buraczany, ćwikłowy | Bete, Beete | betterave | remolacha
  cabbage, sauerkraut, kale, brussels | kapusta, kapuściany, jarmuż, brukselka
    | Kohl, Kraut, Sauerkraut, Wirsing | chou, choucroute | col, repollo
  broccoli | brokuł | Brokkoli, Broccoli | brocoli | brócoli
  cauliflower | kalafior | Blumenkohl | chou fleur | coliflor
  spinach, chard | szpinak | Spinat, Mangold | épinard, blette | espinaca, acelga
  lettuce, romaine, rocket, arugula, endive, radicchio, cress, watercress, butter lettuce, escarole
    | sałata, rukola, roszponka, endywia, rzeżucha, szczaw | Salat, Rucola, Kresse, Eisberg, Endivie
    | laitue, salade, roquette, mâche, cresson | lechuga, rúcula, canónigo, escarola
  cucumber, gherkin | ogórek, ogórki, korniszon | Gurke | concombre, cornichon | pepino, pepinillo
  courgette, zucchini | cukinia | Zucchini | courgette | calabacín
  aubergine, eggplant, egg plant | bakłażan | Aubergine, Eierfrucht | aubergine | berenjena
  pumpkin, squash, butternut, butter nut squash | dynia | Kürbis, Butternut, Butternuss
    | potiron, courge, citrouille, potimarron | calabaza
  bell pepper, peppers, red/green/yellow/sweet pepper, capsicum, pimento, pimiento | papryka
    | Paprika | poivron | pimiento
  asparagus | szparag | Spargel | asperge | espárrago
  artichoke | karczoch, topinambur | Artischocke | artichaut | alcachofa
  fennel | fenkuł, koper włoski | Fenchel | fenouil | hinojo
  rhubarb | rabarbar | Rhabarber | rhubarbe | ruibarbo
  mushroom, shiitake, porcini, oyster mushroom, truffle
    | grzyb, pieczarka, pieczarek, borowik, podgrzybek, podgrzybki, maślak, boczniak,
      boczniak ostrygowaty, kurki, trufla
    | Pilz, Champignon, Austernpilz, Austernseitling, Pfifferling, Trüffel, Eierschwamm
    | champignon, cèpe, pleurote, girolle, truffe | champiñón, seta, hongo, trufa
  seaweed, algae, kelp, nori, kombu, wakame, spirulina, chlorella | algi, wodorosty, spirulina
    | Alge | algue, spiruline | alga, espirulina
  bamboo, palm heart, heart/hearts of palm | bambus | Bambus, Palmherz | bambou, cœur de palmier
    | bambú, palmito
  caper | kapary | Kaper | câpre | alcaparra
  bean, butter bean, fava, mung, haricot, legume, pulse | fasola, fasolka, bób, strączkowe
    | Bohne, Hülsenfrucht, Hülsenfrüchte | haricot, haricot beurre, fève, flageolet
    | alubia, judía, frijol, haba, legumbre
  pea | groch, groszek, groszku | Erbse | pois | guisante
  chickpea, chick pea, garbanzo, gram? | ciecierzyca, cieciorka | Kichererbse | pois chiche
    | garbanzo
  lentil | soczewica | Linse | lentille | lenteja
  `,
  ),
  ...table(
    { group: "otherCrop" },
    `
  potato | ziemniak, ziemniaczany | Kartoffel, Erdapfel, Erdäpfel | pomme de terre, patate
    | patata, papa
  sweet potato, yam | batat | Süßkartoffel | patate douce | boniato, batata
  cassava, tapioca, manioc, arrowroot, sago | tapioka, maniok | Tapioka, Maniok | tapioca, manioc
    | tapioca, yuca, mandioca
  konjac | konjac | Konjak | konjac | konjac
  rapeseed, canola, rape seed | rzepak | Raps | colza | colza, nabina
  safflower, cottonseed, grapeseed | krokosz | Distel, Saflor | carthame | cártamo
  palm, palmolein, palm kernel, palm fruit | palma, palmowy | Palm, Palmkern | palme, palmiste
    | palma, palmiste
  cocoa, cacao, cocoa/cacao mass/liquor/solids/bean, chocolate liquor, unsweetened chocolate
    | kakao, kakaowy, kakaowiec, kakaowca, miazga kakaowa | Kakao, Kakaomasse
    | cacao, pâte/masse de cacao | cacao, pasta/masa de cacao
  cocoa butter, cacao/coco butter, cocoa fat | masło/tłuszcz kakaowy, masło kakao
    | Kakaobutter, Kakao Butter | beurre de cacao, beurre cacao | manteca/mantequilla de cacao
    | burro di cacao, cacaoboter, manteiga de cacao, kakaové máslo
  carob | karob, chleb świętojański | Johannisbrot, Carob | caroube | algarroba
  coffee, coffee bean, arabica, robusta, espresso | kawa | Kaffee | café | café
  tea, matcha, oolong, rooibos, mate, yerba, kombucha | herbata, herbaciany | Tee | thé? | té
  chicory | cykoria | Zichorie | chicorée | achicoria
  hops, hop | chmiel | Hopfen | houblon | lúpulo
  psyllium, plantago | babka płesznik/jajowata, psyllium | Flohsamen | psyllium | psyllium
  aloe, aloe vera, guarana, ginseng, maca, moringa, acacia | aloes, guarana, żeń szeń | Aloe | aloès
  agave, maple | agawa, klonowy | Agave, Ahorn | agave, érable | agave, arce
  spice | przyprawa, korzenny | Gewürz | épice, aromate | especia
  herb, botanical | zioła | Kräuter | herbe, plante | hierba
  pepper, peppercorn | pieprz | Pfeffer | poivre | pimienta
  paprika | | | paprika | pimentón
  chilli, chili, chile, cayenne, jalapeno, chipotle, habanero | chili, chilli, papryczka, cayenne
    | Chili, Peperoni | piment | guindilla, chile, cayena
  ginger, galangal | imbir | Ingwer | gingembre | jengibre
  turmeric | kurkuma | Kurkuma, Curcuma | curcuma | cúrcuma
  cinnamon | cynamon | Zimt | cannelle | canela
  vanilla, vanilla bean | wanilia | Vanille | vanille | vainilla
  clove | goździk | Nelke | girofle, clou de girofle | clavo
  cardamom | kardamon | Kardamom | cardamome | cardamomo
  cumin, caraway, nigella | kmin, kminek, kminku, kumin, czarnuszka | Kümmel, Kreuzkümmel
    | cumin, carvi | comino
  coriander, cilantro | kolendra | Koriander | coriandre | cilantro
  anise, aniseed | anyż | Anis | anis, badiane | anís
  allspice | ziele angielskie | Piment
  fenugreek | kozieradka | Bockshornklee | fenugrec | fenogreco, alholva
  saffron | szafran | Safran | safran | azafrán
  juniper | jałowiec, jałowca | Wacholder | genièvre | enebro
  horseradish, wasabi | chrzan | Meerrettich | raifort
  liquorice, licorice | lukrecja | Süßholz, Lakritz | réglisse | regaliz
  parsley | pietruszka, natka | Petersilie | persil | perejil
  dill | koper, koperek, koperku, kopru | Dill | aneth | eneldo
  chive | szczypiorek, szczypiorku, szczypior | Schnittlauch | ciboulette | cebollino
  basil | bazylia | Basilikum | basilic | albahaca
  oregano | oregano | Oregano | origan | orégano
  marjoram | majeranek, majeranku | Majoran | marjolaine | mejorana
  thyme, savory | tymianek, tymianku, cząber | Thymian, Bohnenkraut | thym, sarriette | tomillo
  rosemary | rozmaryn | Rosmarin | romarin | romero
  sage | szałwia | Salbei | sauge | salvia
  bay, laurel | laurowy | Lorbeer | laurier | laurel
  lovage | lubczyk | Liebstöckel | livèche
  tarragon, chervil | estragon, trybula | Estragon, Kerbel | estragon, cerfeuil | estragón
  mint, peppermint, spearmint | mięta | Minze | menthe | menta, hierbabuena
  lemongrass, lemon grass/balm, verbena | trawa cytrynowa, melisa, werbena | Zitronengras, Melisse
    | citronnelle, mélisse, verveine | melisa
  hibiscus, chamomile, camomile, lavender, jasmine, nettle, linden
    | hibiskus, rumianek, rumianku, lawenda, jaśmin, pokrzywa, lipa
    | Hibiskus, Kamille, Lavendel, Brennnessel
    | hibiscus, camomille, lavande, jasmin, ortie, tilleul | hibisco, manzanilla
  `,
  ),
];
