import { type Row, table } from "./table.ts";

/** Staples, refined ingredients, nutrients and made-up foods. */
export const PANTRY: Row[] = [
  // Nobody warns of traces of these, so they show that a list of ingredients is running.
  ...table(
    { group: "staple" },
    `
  water | woda | Wasser | eau | agua
  salt, sodium chloride, brine | sól, soli, solanka, chlorek sodu | Salz, Sole? | sel, saumure
    | sal, salmuera
  sugar, sucrose, palm sugar, molasses, treacle, cane juice
    | cukier, cukru, cukry, cukrowy, sacharoza, melasa, cukier palmowy
    | Zucker, Saccharose, Melasse, Palmzucker
    | sucre, saccharose, cassonade, mélasse, sucre de palme
    | azúcar, sacarosa, melaza, panela, azúcar de palma
  glucose, dextrose | glukoza, dekstroza | Glukose, Glucose, Dextrose, Traubenzucker
    | glucose, dextrose | glucosa, dextrosa
  fructose | fruktoza | Fruktose, Fructose, Fruchtzucker | fructose | fructosa
  maltodextrin, maltodextrine, maltose, isomaltulose, trehalose | maltodekstryna, maltoza
    | Maltodextrin, Maltose | maltodextrine, maltose | maltodextrina, maltosa
  yeast, nutritional yeast | drożdże | Hefe | levure | levadura
  vinegar | ocet, octu, octowy, occie | Essig | vinaigre | vinagre
  `,
  ),
  ...table(
    { group: "staple", origin: "any" },
    `
  flavouring, flavoring, flavour, flavor, aroma | aromat, aromatyzujący | Aroma, Aromen
    | arôme, aromatisant | aroma, aromatizante, saborizante
  `,
  ),
  ...table(
    { isGeneric: true },
    `
  starch | skrobia, mączka | Stärke | amidon, fécule | almidón, fécula
  syrup | syrop | Sirup | sirop | jarabe, sirope
  juice, nectar | sok, nektar | Saft, Säfte | jus, nectar | zumo, jugo, néctar
  fibre, fiber | błonnik | Faser, Ballaststoff | fibre | fibra
  seed, pip | nasiona, nasienie, pestki, pestek | Samen, Saat | graine, pépin
    | semilla, pipa, pepita
  groats, grits, grain | kasza, grys | Grütze, Schrot | gruau
  gum | guma | Gummi | gomme | goma
  `,
  ),
  ...table(
    { isGeneric: true, origin: "any" },
    `
  oil, olein | olej, oliwa | Öl, Öle | huile | aceite
  fat, shortening, stearin | tłuszcz | Fett | graisse, matière grasse, gras
    | grasa, materia grasa, manteca
  protein | białko, białek, proteiny | Protein | protéine | proteína
  extract, extractive, oleoresin, essence, infusion | ekstrakt, wyciąg, olejek, napar
    | Extrakt, Auszug | extrait, infusion | extracto, infusión
  `,
  ),
  ...table(
    {},
    `
  caramel | karmel | Karamell, Karamel | caramel | caramelo
  inulin, oligofructose, fructooligosaccharide | inulina, oligofruktoza | Inulin, Oligofruktose
    | inuline | inulina
  baking powder | proszek do pieczenia | Backpulver | levure chimique | levadura química
  alcohol, ethanol, spirit, rum, brandy, whisky, whiskey, vodka, gin, cognac, kirsch
    | alkohol, spirytus, rum, wódka | Alkohol, Branntwein, Weinbrand, Rum | alcool, rhum, eau de vie
    | alcohol, ron, aguardiente
  wine vinegar, balsamic, cider/sherry vinegar | ocet winny, balsamiczny | Weinessig, Balsamico
    | vinaigre de vin/cidre, balsamique | vinagre de vino/jerez, balsámico
  smoke | dym | Rauch | fumée | humo
  vanillin, ethylvanillin | wanilina, etylowanilina | Vanillin | vanilline | vainillina
  caffeine | kofeina | Koffein, Coffein | caféine | cafeína
  taurine, inositol, quinine, menthol, carnitine, choline, creatine, phenylalanine
    | tauryna, inozytol, chinina, mentol, karnityna, fenyloalanina
    | Taurin, Inosit, Chinin, Menthol, Phenylalanin | phénylalanine | taurina, fenilalanina
  microbial rennet, vegetarian/vegetable rennet, non animal rennet, microbial enzyme, lactase,
      amylase, papain | podpuszczka mikrobiologiczna, laktaza
    | mikrobielles Lab, Labaustauschstoff, Laktase | présure/coagulant microbien, lactase
    | cuajo microbiano/vegetal, lactasa
  vitamin, niacin, niacinamide, nicotinamide, thiamin, thiamine, folic/pantothenic acid, folate,
      biotin, pyridoxine, cyanocobalamin, pantothenate, retinyl, tocopheryl
    | witamina, wit, niacyna, tiamina, kwas foliowy/pantotenowy, biotyna
    | Vitamin, Niacin, Thiamin, Folsäure, Pantothensäure, Biotin
    | vitamine, niacine, thiamine, acide folique/pantothénique, biotine
    | vitamina, niacina, tiamina, ácido fólico/pantoténico, biotina
  minerals, iron, calcium, zinc, magnesium, potassium, sodium, iodine, iodide, iodate, copper,
      manganese, selenium, ferrous, ferric, sulphate, sulfate, oxide, chloride, phosphate,
      carbonate, bicarbonate, citrate, lactate, gluconate, fumarate, alum,
      ferric pyrophosphate/diphosphate
    | składniki mineralne, żelazo, wapń, wapnia, cynk, magnez, potas, sód, jod, jodek, jodan,
      siarczan, tlenek, chlorek, fosforan, węglan, wodorowęglan, cytrynian, mleczan
    | Mineralstoff, Eisen, Calcium, Kalzium, Zink, Magnesium, Kalium, Natrium, Jod, Jodid, Jodat,
      Sulfat, Oxid, Chlorid, Phosphat, Carbonat, Citrat, Laktat, Lactat
    | minéraux, fer, magnésium, iode, iodure, sulfate, chlorure, phosphate
    | minerales, hierro, calcio, magnesio, potasio, sodio, yodo, yoduro, sulfato, cloruro, fosfato,
      lactato
  `,
  ),
  ...table(
    { origin: "plantOrAnimal" },
    `
  vitamin d, cholecalciferol | witamina d, cholekalcyferol | Vitamin D | vitamine d | vitamina d
  `,
  ),
  // May be cleared with isinglass, gelatine or egg.
  ...table(
    { origin: "any" },
    `
  wine, cider, sherry, liqueur | wino, cydr, likier | Wein, Likör | vin, cidre, liqueur
    | vino, sidra, licor
  `,
  ),
  ...table(
    { origin: "any", isRecipe: true },
    `
  chocolate, couverture | czekolada | Schokolade, Schoko, Kuvertüre | chocolat | chocolate
  margarine | margaryna | Margarine | margarine | margarina
  sauce, dressing, ketchup, gravy, marinade, vinaigrette, salsa, dip, relish
    | sos, ketchup, keczup, marynata, zalewa, dressing | Soße, Sauce, Marinade, Aufguss
    | sauce, marinade | salsa, adobo, escabeche
  stock, broth, bouillon, soup | bulion, rosół, wywar, zupa | Brühe, Bouillon, Suppe, Fond
    | bouillon, soupe, fumet, velouté | caldo, sopa
  curry | curry | Curry | curry | curry
  seasoning, condiment | | Würze, Würzung | assaisonnement | condimento, sazonador
  filling, coating, topping, icing, glaze, frosting, stuffing, preparation, base, spread, sprinkles
    | nadzienie, polewa, posypka, farsz, wsad, krem, preparat, baza, glazura
    | Füllung, Überzug, Glasur, Zubereitung, Aufstrich
    | fourrage, garniture, nappage, enrobage, glaçage, farce, préparation
    | relleno, cobertura, preparado, baño
  jam, marmalade, jelly, compote | dżem, konfitura, marmolada, powidła, galaretka
    | Konfitüre, Marmelade, Gelee | confiture, gelée, compote | mermelada, confitura
  drink, beverage, soda, cola, ginger ale, root beer, lemonade, smoothie, shake mix
    | napój, lemoniada | Getränk, Drink, Limonade | boisson, limonade | bebida, refresco, batido
  dessert, pudding, candy, sweets, marshmallow, sorbet, mousse, snack, crisps, muesli, granola,
      sandwich, burger, salad, bar?
    | deser, budyń, cukierki, żelki, baton, chipsy, chrupki, musli, sałatka, kanapka
    | Dessert, Pudding, Bonbon, Riegel, Müsli, Eis | dessert, bonbon, barre, glace
    | postre, helado, barrita, ensalada
  `,
  ),
  ...table(
    { role: "additiveClass" },
    `
  stabiliser, stabilizer | stabilizator, stabilizujący | Stabilisator | stabilisant
    | estabilizante, estabilizador
  thickener, thickening, gelling | zagęstnik, zagęszczacz, zagęszczający, żelujący
    | Verdickungsmittel, Geliermittel | épaississant, gélifiant | espesante, gelificante
  preservative | konserwant, konserwujący | Konservierungsstoff, Konservierungsmittel | conservateur
    | conservante, conservador
  antioxidant | przeciwutleniacz, antyoksydant | Antioxidationsmittel, Antioxidans
    | antioxydant, antioxygène | antioxidante
  acid, acidity regulator, acidulant, acidifier | kwas, regulator kwasowości, zakwaszający
    | Säure, Säuerungsmittel, Säureregulator | acide, acidifiant, correcteur/régulateur d'acidité
    | ácido, acidulante, acidificante, corrector/regulador de acidez
  sweetener | słodzik, słodzący | Süßungsmittel, Süßstoff | édulcorant | edulcorante
  raising, leavening, leavener | spulchniający | Backtriebmittel | poudre à lever, levant
    | gasificante
  flavour enhancer, flavor enhancer | wzmacniacz, wzmacniacz smaku | Geschmacksverstärker
    | exhausteur, exhausteur de goût | potenciador, potenciador del/de sabor
  humectant, anticaking, anti caking, firming, glazing, bulking, propellant, flour treatment,
      dough conditioner, improver, carrier
    | przeciwzbrylający, utrzymująca wilgoć, wiążący, glazurujący, wypełniający, polepszacz, nośnik,
      przetwarzania mąki
    | Feuchthaltemittel, Trennmittel, Festigungsmittel, Überzugsmittel, Füllstoff,
      Mehlbehandlungsmittel
    | humectant, antiagglomérant, anti agglomérant, affermissant, agent d'enrobage,
      traitement de la farine
    | humectante, antiaglomerante, antiapelmazante, endurecedor, agente de recubrimiento,
      tratamiento de la harina
  `,
  ),
  // Where the substance is not named, it may be carmine or an animal fat.
  ...table(
    { role: "additiveClass", origin: "any" },
    `
  emulsifier, emulsifying | emulgator, emulgujący | Emulgator, Schmelzsalz | émulsifiant
    | emulgente, emulsionante, emulsificante
  colour, color, colouring, coloring, colored, coloured | barwnik, barwiący | Farbstoff, färbend
    | colorant | colorante
  `,
  ),
];
