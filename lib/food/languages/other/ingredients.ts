import type { IngredientTerms } from "../language.ts";

export const ingredients: IngredientTerms = {
  // Cereals
  gluten: "glutine, glúten, lepek, lepok, глютен",
  wheat: `frumento, grano duro/tenero, tarwe, tarwebloem, tarwemeel, pšeničná, pšeničný, pšenice,
    grâu, vete, vetemjöl, hvede, hvete, búza, búzaliszt, vehnä, пшеничная, пшеница`,
  rye: "segale, rogge, centeio, žitná, secară",
  barley: "orzo, gerst, gerstemout, cevada, ječný, ječmen, orz",
  oat: "haver, havermout, aveia, ovesné, ovăz, havre",
  flour: "farinha, mouka, múka, bloem, făină, brašno, liszt",
  semolina: "semola, griesmeel",
  malt: "malto, mout, slad",
  rice: "riso, rijst, rýže, orez",
  maize: "milho, kukuřičný, porumb",
  buckwheat: "grano saraceno, boekweit, pohanka",

  // Dairy and eggs
  milk: `latte, melk, melkpoeder, leite, lapte, mlieko, mléčná, mlijeko, mjölk, mælk, maito, tej,
    tejpor, pienas, piens, piim, süt, молоко, мляко, γάλα`,
  lactose: "lattosio",
  whey: "siero, weipoeder, syrovátka",
  butter: "burro, boter, manteiga, máslo",
  cream: "panna, slagroom, smetana, smântână",
  yoghurt: "iogurte, iaurt",
  cheese: "formaggio, kaas, queijo, sýr, brânză, сыр",
  egg: "uova, uovo, eieren, ovo, ovos, vejce, vaječný, ouă, ägg, tojás, яйца",

  // Seafood
  fish: "pesce, peixe, vis?, fisk, pește, рыба",
  tuna: "tonno, tonijn, atum",
  salmon: "salmone, zalm",
  herring: "haring",
  mackerel: "sgombro",
  anchovy: "acciughe",
  cod: "merluzzo",
  crustacean: "crostacei, schaaldieren, korýši",
  shrimp: "gamberi, garnalen",
  mollusc: "molluschi, weekdieren, měkkýši",
  mussel: "cozze, vongole",

  // Nuts, seeds and the other plants that are allergens
  peanut: "arachidi, pinda, amendoim, arašídy, arahide, jordnötter, арахис",
  nut: "frutta a guscio, noten, ořechy, skořápkové, nötter, орехи",
  almond: "mandorle, amandelen, amêndoa, mandle, migdale",
  hazelnut: "nocciole, nocciola, hazelnoten, hazelnoot, avelã, lískové",
  walnut: "noci, walnoten",
  cashew: "anacardi, caju, kešu",
  pistachio: "pistacchi, pistacchio",
  sesame: "sesamo, sesamzaad, susan, gergelim, кунжут",
  soy: "soia, sójový, szója, соя, соевый",
  celery: "sedano, selderij, aipo, celer, țelină, selleri, сельдерей",
  mustard: "senape, mosterd, mostarda, hořčice, muștar, senap, горчица",
  sulphite: "solfiti, sulfiet, sulfieten, siřičitany",
  coconut: "cocco, latte di cocco",
  sunflower: "girasole, zonnebloemolie, girassol, slunečnicový",
  nutmeg: "noce moscata",

  // Meat and other animal products
  pork: "maiale, suino, varkensvlees, vepřové, porco",
  beef: "manzo, rundvlees, hovězí",
  meat: "vlees, maso, мясо",
  chicken: "kip, frango, kuřecí",
  honey: "miele, honing",

  // Vegetables, other crops and herbs
  "cocoa-butter": "burro di cacao, cacaoboter, manteiga de cacao, kakaové máslo",
};
