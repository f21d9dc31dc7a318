/** Each line names one food in English, Polish and German, folded. */
const GROUPS = `
  milk, mleko, milch
  cheese, ser, kase
  cottage cheese, serek wiejski, huttenkase
  quark, twarog, curd
  yogurt, yoghurt, jogurt, joghurt
  buttermilk, maslanka, buttermilch
  butter, maslo
  margarine, margaryna
  cream, smietana, smietanka, sahne
  ice cream, lody, eis, eiscreme
  egg, jajka, jaja, jajko, eier
  bread, chleb, pieczywo, brot
  roll, bulka, brotchen
  crispbread, pieczywo chrupkie, knackebrot
  flour, maka, mehl
  pasta, noodles, makaron, nudeln
  rice, ryz, reis
  groats, kasza, grutze
  buckwheat, gryczana, buchweizen
  oat, oats, owsiane, owsiany, hafer
  oat flakes, rolled oats, platki owsiane, haferflocken
  porridge, oatmeal, owsianka, haferbrei
  cereal, flakes, platki, flocken, cerealien
  muesli, musli
  wheat, pszenna, pszenny, weizen
  rye, zytni, zytnia, roggen
  corn, sweetcorn, kukurydza, mais
  crisps, chips, chipsy
  fries, frytki, pommes
  crackers, krakersy
  pretzels, precle, paluszki, brezeln, salzstangen
  chocolate, czekolada, schokolade
  dark chocolate, gorzka czekolada, zartbitterschokolade, bitterschokolade
  cocoa, kakao
  biscuits, cookies, ciastka, herbatniki, kekse
  wafers, wafle, waffeln
  cake, ciasto, kuchen
  candy, sweets, cukierki, bonbons
  bar, baton, riegel
  sugar, cukier, zucker
  honey, miod, honig
  jam, dzem, konfitura, marmelade, konfiture
  peanut butter, maslo orzechowe, pasta orzechowa, erdnussbutter
  peanuts, orzeszki, erdnusse
  nuts, orzechy, nusse
  almonds, migdaly, mandeln
  hazelnuts, orzechy laskowe, haselnusse
  walnuts, orzechy wloskie, walnusse
  seeds, pestki, nasiona, kerne, samen
  sunflower, slonecznik, slonecznikowy, sonnenblumen
  raisins, rodzynki, rosinen
  coconut, kokos, kokosowy, kokosowe
  beans, fasola, bohnen
  peas, groszek, groch, erbsen
  lentils, soczewica, linsen
  chickpeas, ciecierzyca, kichererbsen
  soy, soya, soja, sojowy, sojowe
  water, woda, wasser
  juice, sok, saft
  drink, napoj, getrank
  lemonade, lemoniada, limonade
  syrup, syrop, sirup
  coffee, kawa, kaffee
  tea, herbata, tee
  beer, piwo, bier
  wine, wino, wein
  vodka, wodka
  meat, mieso, fleisch
  chicken, kurczak, hahnchen, huhn
  turkey, indyk, pute
  beef, wolowina, rindfleisch
  pork, wieprzowina, schweinefleisch
  ham, szynka, schinken
  bacon, boczek, speck
  sausage, kielbasa, wurst
  frankfurters, parowki, wurstchen
  pasztet, pastete
  fish, ryba, fisch
  salmon, losos, lachs
  tuna, tunczyk, thunfisch
  herring, sledz, hering
  mackerel, makrela, makrele
  sardines, sardynki, sardinen
  shrimp, prawns, krewetki, garnelen
  oil, olej, ol
  olive oil, oliwa, olivenol
  olives, oliwki, oliven
  vinegar, ocet, essig
  salt, sol, salz
  pepper, pieprz, pfeffer
  spice, seasoning, przyprawa, gewurz
  sauce, sos, sosse
  ketchup, keczup
  mustard, musztarda, senf
  mayonnaise, mayo, majonez
  horseradish, chrzan, meerrettich
  soup, zupa, suppe
  stock, broth, bulion, bruhe
  dumplings, pierogi, teigtaschen
  salad, salatka, salat
  vegetables, warzywa, gemuse
  tomato, pomidor, pomidorowy, tomate
  potato, ziemniaki, kartoffel
  cucumber, ogorek, ogorki, gurke
  carrot, marchew, marchewka, karotte, mohre
  onion, cebula, zwiebel
  garlic, czosnek, knoblauch
  cabbage, kapusta, kohl
  sauerkraut, kapusta kiszona
  spinach, szpinak, spinat
  beetroot, burak, buraczki, rote bete
  mushrooms, grzyby, pieczarki, pilze
  paprika, papryka
  fruit, owoce, obst, frucht
  apple, jablko, jablkowy, apfel
  orange, pomarancza, pomaranczowy
  lemon, cytryna, cytrynowy, zitrone
  banana, banan, banane
  strawberry, strawberries, truskawka, truskawkowy, erdbeere
  raspberry, raspberries, malina, malinowy, himbeere
  cherry, cherries, wisnia, wisniowy, kirsche
  blueberry, blueberries, borowka, jagoda, heidelbeere
  peach, brzoskwinia, brzoskwiniowy, pfirsich
  plum, sliwka, pflaume
  pineapple, ananas
  vanilla, wanilia, waniliowy, vanille
  green, zielony, grun
  black, czarny, schwarz
  white, bialy, weiss
  red, czerwony, rot
  greek, grecki, griechisch
  energy, energetyczny
  dried, suszony, getrocknet
  salted, solony, gesalzen
  spicy, pikantny, ostry, scharf
  mild, lagodny
  fresh, swiezy, frisch
  yeast, drozdze, hefe
  cinnamon, cynamon, zimt
  breadcrumbs, bulka tarta, paniermehl
  broccoli, brokuly, brokkoli
  cauliflower, kalafior, blumenkohl
  pumpkin, dynia, kurbis
  pear, gruszka, gruszkowy, birne
  grape, winogrona, winogronowy, traube
  cranberry, cranberries, zurawina
  dates, daktyle, datteln
  cashews, nerkowce, cashewkerne
  sesame, sezam, sesam
  linseed, flaxseed, siemie lniane, leinsamen
  cod, dorsz, kabeljau
  natural, plain, naturalny, natur
  smoked, wedzony, gerauchert
  frozen, mrozone, tiefkuhl
  sparkling, gazowana, sprudel
  organic, bio, eko, ekologiczny
  wholegrain, wholemeal, pelnoziarnisty, razowy, vollkorn
  vegan, weganski
  gluten free, bezglutenowy, bez glutenu, glutenfrei
  lactose free, bez laktozy, laktosefrei
  sugar free, bez cukru, zuckerfrei`;

/** Names that labels seldom print, or use for other things too. These work one way only. */
const COVER_TERMS: [names: string, kinds: string][] = [
  ["ser zolty, yellow cheese, schnittkase", "gouda, edam, edamski, cheddar, emmentaler, tylzycki"],
  ["pate", "pasztet, pastete"],
  ["ser bialy", "twarog, quark, curd"],
  ["wedlina, cold cuts, aufschnitt", "szynka, kielbasa, salami, poledwica, ham, schinken"],
];

/** As translations these match categories only, since in a Polish name "pasta" is a spread. */
export const FALSE_FRIENDS = new Set(["pasta"]);

const GROUP_BY_PHRASE = new Map<string, string[]>(
  COVER_TERMS.flatMap(([names, kinds]) =>
    names.split(", ").map((name): [string, string[]] => [name, kinds.split(", ")]),
  ),
);
for (const line of GROUPS.trim().split("\n")) {
  const group = line.trim().split(", ");
  group.forEach((phrase) => GROUP_BY_PHRASE.set(phrase, group));
}

/** The other names of the first of these spellings that has any. */
export function synonymsOf(spellings: readonly string[]): string[] {
  const group = spellings.map((spelling) => GROUP_BY_PHRASE.get(spelling)).find(Boolean) ?? [];
  return group.filter((phrase) => !spellings.includes(phrase));
}
