import type { IngredientTerms } from "../language.ts";

export const ingredients: IngredientTerms = {
  // Cereals
  gluten: "lepek, lepok, глютен",
  wheat: `pšeničná, pšeničný, pšenice, grâu, vete, vetemjöl, hvede, hvete, búza, búzaliszt, vehnä,
    пшеничная, пшеница`,
  rye: "žitná, secară",
  barley: "ječný, ječmen, orz",
  oat: "ovesné, ovăz, havre",
  flour: "mouka, múka, făină, brašno, liszt",
  malt: "slad",
  rice: "rýže, orez",
  maize: "kukuřičný, porumb",
  buckwheat: "pohanka",

  // Dairy and eggs
  milk: `lapte, mlieko, mléčná, mlijeko, mjölk, mælk, maito, tej, tejpor, pienas, piens, piim, süt,
    молоко, мляко, γάλα`,
  whey: "syrovátka",
  butter: "máslo",
  cream: "smetana, smântână",
  yoghurt: "iaurt",
  cheese: "sýr, brânză, сыр",
  egg: "vejce, vaječný, ouă, ägg, tojás, яйца",

  // Seafood
  fish: "fisk, pește, рыба",
  crustacean: "korýši",
  mollusc: "měkkýši",

  // Nuts, seeds and the other plants that are allergens
  peanut: "arašídy, arahide, jordnötter, арахис",
  nut: "ořechy, skořápkové, nötter, орехи",
  // Romanian uses one word for hazelnuts and peanuts.
  "mixed-nuts": "alune",
  almond: "mandle, migdale",
  hazelnut: "lískové",
  cashew: "kešu",
  sesame: "susan, кунжут",
  soy: "sójový, szója, соя, соевый",
  celery: "celer, țelină, selleri, сельдерей",
  mustard: "hořčice, muștar, senap, горчица",
  sulphite: "siřičitany",
  sunflower: "slunečnicový",

  // Meat and other animal products
  pork: "vepřové",
  beef: "hovězí",
  meat: "maso, мясо",
  chicken: "kuřecí",

  // Vegetables, other crops and herbs
  "cocoa-butter": "kakaové máslo",
};
