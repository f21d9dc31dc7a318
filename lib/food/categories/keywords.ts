import { wordsOf } from "../../base/index.ts";

/**
 * Nouns that say what a product is, by the category tag that they stand for: folded, in English,
 * Polish, German, French and Spanish. A `+` joins the words of a phrase, and a leading `*` lets a
 * German word end a compound.
 */
const KEYWORDS: Record<string, string> = {
  "baby-foods": "baby+food infant+formula mleko+modyfikowane kaszka+mleczno babybrei babynahrung",
  "non-alcoholic-beers": "piwo+bezalkoholowe alcohol+free+beer alkoholfreies+bier",
  "iced-teas": "ice+tea iced+tea eistee herbata+mrozona",
  beers: "beer beers lager piwo piwa *bier pils biere cerveza",
  wines: "wine wines wino wina rotwein weisswein wein vin vino",
  "distilled-beverages": "vodka wodka whisky whiskey gin likier nalewka",
  "ice-creams": "ice+cream ice+creams lody eiscreme speiseeis eis glace helado sorbet",
  "plant-milks": `oat+milk oat+drink soy+milk soya+milk soy+drink almond+milk rice+milk
    napoj+owsiany napoj+sojowy napoj+migdalowy napoj+ryzowy mleko+sojowe mleko+owsiane
    haferdrink sojadrink mandeldrink hafermilch sojamilch mandelmilch`,
  "plant-based-creams": "coconut+milk mleko+kokosowe mleczko+kokosowe kokosmilch lait+de+coco",
  tofu: "tofu tempeh seitan",
  "instant-noodles": "instant+noodles ramen zupka zupki instantnudeln",
  soups: "soup soups zupa zupy barszcz zurek rosol bulion *suppe soupe sopa",
  "frozen-vegetables": "frozen+vegetables warzywa+mrozone warzywa+na+patelnie",
  pizzas: "pizza pizzas",
  meals: "lasagne lasagna golabki bigos gulasz flaki pulpety danie dania risotto paella krokiety",
  "prepared-salads": "salatka salatki surowka coleslaw",
  dumplings: "pierogi kopytka kluski uszka dumplings maultaschen",
  fishes: `fish tuna salmon herring sardines mackerel cod trout pstrag pstraga ryba ryby tunczyk losos sledz sledzie
    makrela szprot szproty sardynki dorsz paprykarz *fisch *lachs hering thon saumon atun`,
  lards: "lard smalec schmalz",
  sausages: `sausage sausages salami kielbasa kielbasy kielbaski parowki kabanosy kabanos *wurst
    *wurstchen saucisse saucisson chorizo salchichas`,
  hams: "ham bacon szynka boczek poledwica *schinken jambon jamon",
  "prepared-meats": "pasztet pasztety wedlina wedliny mielonka",
  beef: "beef veal lamb wolowina cielecina rindfleisch boeuf ternera",
  pork: "pork wieprzowina schab karkowka schweinefleisch porc cerdo",
  chickens: "chicken turkey kurczak indyk hahnchen poulet pollo",
  meats: "meat mieso *fleisch viande carne",
  margarines: "margarine margaryna margaryny margarina",
  cheeses: `cheese cheeses ser sery *kase fromage fromages queso quesos gouda cheddar mozzarella
    camembert brie feta parmesan emmental edam serek+topiony serek+smietankowy`,
  quarks: "twarog twarogi twarozek serek serki *quark skyr cottage+cheese fromage+blanc",
  "dairy-drinks": `kefir kefiry maslanka maslanki buttermilk buttermilch ayran jogurt+pitny
    jogurty+pitne trinkjoghurt drinking+yogurt napoj+mleczny`,
  yogurts: "yogurt yogurts yoghurt yoghurts jogurt jogurty *joghurt yaourt yaourts yogur",
  milks: "milk milks mleko mleka *milch lait leche",
  butters: "butter maslo masla beurre mantequilla",
  creams: "sour+cream double+cream whipping+cream smietana smietanka *sahne schmand creme+fraiche",
  eggs: "eggs jaja jajka eier oeufs huevos",
  "dessert-mixes": "budyn kisiel galaretka puddingpulver",
  puddings: "pudding deser desery dessert",
  compotes: "mus musy apfelmus compote applesauce",
  coffees: "coffee coffees kawa kawy *kaffee cafe espresso lungo",
  teas: "tea teas herbata herbaty herbatka *tee",
  "cocoa-powders": "kakao cocoa+powder kakaopulver",
  "flavoured-syrups": "syrop syropy sirup sirop",
  "fruit-juices": "juice juices sok soki *saft jus zumo nektar nectar",
  smoothies: "smoothie smoothies",
  sodas: "cola soda lemonade lemoniada oranzada limonade",
  waters: "water waters woda wody *wasser eau agua",
  beverages: "drink drinks beverage beverages napoj napoje *getrank boisson bebida",
  "olive-oils": "olive+oil olive+oils oliwa olivenol huile+d+olive aceite+de+oliva",
  "vegetable-oils": "oil oils olej oleje rapsol sonnenblumenol huile aceite",
  vinegars: "vinegar ocet *essig vinaigre vinagre",
  "peanut-butters": "peanut+butter maslo+orzechowe pasta+orzechowa erdnussbutter erdnussmus",
  jams: "jam jams marmalade dzem dzemy konfitura powidla *marmelade *konfiture confiture mermelada",
  honeys: "honey miod miody *honig miel",
  hummus: "hummus humus houmous",
  spreads: "spread *aufstrich pasta+warzywna pasta+kanapkowa",
  ketchup: "ketchup keczup",
  mustards: "mustard musztarda musztardy *senf moutarde mostaza",
  mayonnaises: "mayonnaise majonez majonezy mayonesa",
  horseradish: "chrzan cwikla horseradish meerrettich",
  pickles: `pickles gherkins relish sauerkraut kimchi korniszony kiszonka ogorki+konserwowe
    ogorki+kiszone ogorek+kiszony kapusta+kiszona kiszona+kapusta kapusta+kwaszona`,
  "canned-vegetables": "konserwowe konserwowa konserwowy",
  "cooking-helpers": "baking+soda baking+powder soda+oczyszczona proszek+do+pieczenia backpulver",
  syrups: "maple+syrup agave+syrup syrop+klonowy ahornsirup",
  "tomato-pastes": "passata przecier koncentrat+pomidorowy tomato+paste tomatenmark",
  sauces: "sauce sauces sos sosy *sosse salsa pesto dressing",
  spices: `spice spices seasoning przyprawa przyprawy pieprz cynamon kurkuma ziola oregano majeranek
    lisc+laurowy ziele+angielskie papryka+slodka papryka+ostra kminek tymianek
    *gewurz pfeffer epices`,
  salts: "sol meersalz sea+salt table+salt",
  crisps: "crisps *chips chipsy nachos",
  "corn-puffs": "chrupki chrupaki puffs *flips",
  "cereal-bars": "cereal+bar muesli+bar protein+bar baton+zbozowy musliriegel",
  popcorn: "popcorn",
  "puffed-cereal-cakes": "rice+cakes wafle+ryzowe wafle+kukurydziane reiswaffeln",
  crackers: "crackers krakersy paluszki precle pretzels salzstangen",
  porridge: "porridge owsianka owsianki jaglanka kaszka",
  mueslis: "muesli *musli granola",
  "breakfast-cereals": "cereal cereals cornflakes corn+flakes oats platki *flocken cereales",
  "bread-crumbs": "breadcrumbs bread+crumbs panko bulka+tarta paniermehl semmelbrosel chapelure",
  crispbreads: "crispbread pieczywo+chrupkie knackebrot",
  breads:
    "bread breads bagel bagels baguette chleb chleby pieczywo bulka bulki tortilla *brot *brotchen pain",
  biscuits: `biscuit biscuits cookie cookies wafers ciastka ciasteczka herbatniki wafle wafel wafelek
    pierniki biszkopty *kekse galletas`,
  cakes: "cake cakes pastry ciasto *kuchen gateau",
  chocolates: "chocolate chocolates pralines czekolada czekolady *schokolade chocolat",
  candies: "candy sweets cukierki zelki lizak draze krowki baton batonik sezamki chalwa *bonbons",
  sugars: "cukier rohrzucker puderzucker cane+sugar brown+sugar",
  pastas: "pasta spaghetti penne fusilli noodles makaron makarony *nudeln pates",
  rices: "rice ryz reis basmatireis riz arroz",
  flours: "flour maka maki *mehl farine harina",
  groats: "kasza kasze groats bulgur quinoa otreby",
  peanuts: "peanuts orzeszki erdnusse cacahuetes",
  nuts: "nuts almonds walnuts cashews hazelnuts orzechy migdaly pistacje *nusse mandeln amandes",
  seeds: "seeds pestki nasiona siemie slonecznik *kerne *samen graines semillas",
  pulses: "lentils beans chickpeas soczewica fasola ciecierzyca groch *linsen *bohnen lentilles",
  "dried-fruits": `raisins dates dried+cranberries dried+apricots rodzynki daktyle sliwki+suszone
    morele+suszone rosinen`,
};

/** What follows one of these describes the product and does not name it: "yogurt with nuts". */
const END_OF_HEAD = new Set(
  "with in for z ze w do na o bez mit ohne im au aux avec con sin".split(" "),
);

/** These languages put the noun last: "chocolate milk" is milk, and "mleko czekoladowe" is too. */
const HEAD_LAST = new Set(["en", "de"]);

const LONGEST_PHRASE = 3;

const PHRASES = new Map<string, string>();
const ENDINGS: [ending: string, tag: string][] = [];
for (const [tag, keywords] of Object.entries(KEYWORDS)) {
  for (const keyword of keywords.split(/\s+/)) {
    PHRASES.set(keyword.replace("*", ""), `en:${tag}`);
    if (keyword.startsWith("*")) {
      ENDINGS.push([keyword.slice(1), `en:${tag}`]);
    }
  }
}

function* tagsIn(words: string[]): Generator<string> {
  for (let start = 0; start < words.length; start++) {
    for (let length = LONGEST_PHRASE; length > 0; length--) {
      const phrase = words.slice(start, start + length);
      const compound = (): string | undefined =>
        ENDINGS.find(([ending]) => length === 1 && phrase[0]?.endsWith(ending))?.[1];
      const tag = PHRASES.get(phrase.join("+")) ?? compound();
      if (tag) {
        yield tag;
        start += phrase.length - 1;
        break;
      }
    }
  }
}

/** The tag for what a name, or a category in someone's own words, says the product is. */
export function tagOfWords(text: string, language = "en"): string | undefined {
  const words = wordsOf(text);
  const end = words.findIndex((word, index) => index > 0 && END_OF_HEAD.has(word));
  const tags = [...tagsIn(end < 0 ? words : words.slice(0, end))];
  return HEAD_LAST.has(language) ? tags.at(-1) : tags[0];
}
