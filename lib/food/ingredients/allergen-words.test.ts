import { describe, expect, test } from "vitest";
import { analyse, summary } from "./test/analyse-text.ts";

describe("an ingredient that is or is made from an allergen", () => {
  test.each([
    ["Wholemeal spelt flour, anchovies, whey powder, tahini", "GLUTEN FISH MILK SESAME"],
    [
      "Prawns, egg yolks, celeriac, oyster sauce, lupin flour",
      "CRUSTACEANS EGGS CELERY LUPIN MOLLUSCS",
    ],
    ["mąka z pszenicy, serwatka, żółtka jaj, gorczyca", "GLUTEN EGGS MILK MUSTARD"],
    [
      "SKROBI PSZENNEJ, OLEJU SOJOWEGO, SELERA, ORZECHOW LASKOWYCH",
      "GLUTEN SOYBEANS TREE_NUTS CELERY",
    ],
    [
      "filety śledziowe, krewetki, małże, ser żółty, pirosiarczyn sodu",
      "CRUSTACEANS FISH MILK SULPHITES MOLLUSCS",
    ],
    ["Sojaeiweiß", "SOYBEANS"],
    ["Vollmilchpulver, Hartweizengrieß, Haselnusskerne, Senfsaat", "GLUTEN MILK TREE_NUTS MUSTARD"],
    ["Zucker, Hühnervolleipulver, Walnuesse, Bergbauernkäse", "EGGS MILK TREE_NUTS"],
    ["Zucker, Eiweiß, Salz", "EGGS"],
    ["Wasser, Eiernudeln, Thunfischstücke", "GLUTEN EGGS FISH"],
    ["farine d'épeautre, jaunes d’œufs, lactosérum, céleri-rave", "GLUTEN EGGS MILK CELERY"],
    ["BLE, OEUFS, CREME FRAICHE, NOIX, MOULES, sel", "GLUTEN EGGS MILK TREE_NUTS MOLLUSCS"],
    [
      "harina de centeno, nata, gambas, ajonjolí, altramuces",
      "GLUTEN CRUSTACEANS MILK SESAME LUPIN",
    ],
    ["atún, yema de huevo, nueces, apio, mejillones", "EGGS FISH TREE_NUTS CELERY MOLLUSCS"],
    ["Sugar, flour, salt", "GLUTEN"],
    ["Rice, soy sauce", "GLUTEN SOYBEANS"],
    ["Rice, soy sauce (water, soybeans, salt)", "SOYBEANS"],
    ["sucre, fruits secs", "TREE_NUTS"],
    ["Flour (with calcium, iron, niacin, thiamin), water", "GLUTEN"],
    ["Potatoes, mayonnaise, salt", "EGGS"],
    ["Apricots, preservative: E 220", "SULPHITES"],
    ["Water, sugar, preservative (224)", "SULPHITES"],
    ["Water, salt, E1105", "EGGS"],
    ["Sugar, shellfish", "CRUSTACEANS MOLLUSCS"],
    ["Sugar, hazelnut milk chocolate", "MILK TREE_NUTS"],
    ["sugar almonds milk salt", "MILK TREE_NUTS"],
    ["Contains: milk and hazelnut", "MILK TREE_NUTS"],
    ["Allergy advice: contains soy milk and wheat", "GLUTEN SOYBEANS MILK"],
  ])("%s", (text, expected) => {
    expect(summary(analyse(text))).toBe(expected);
  });
});

describe("markup and misreading do not hide an allergen", () => {
  test.each([
    ["Zucker, _Weizen_mehl, Voll_milch_pulver", "GLUTEN MILK"],
    ["sucre, poudre_de_lait_maigre", "MILK"],
    ['sugar, <span class="allergen">milk</span>, &quot;egg&quot;', "EGGS MILK"],
    ["cukier, mąka psze-\nnna, mieko", "GLUTEN MILK"],
    ["sugar, m1lk, s0ya, hazelnvts", "SOYBEANS MILK TREE_NUTS"],
    ["sugar, skimmedmilkpowder, wheatstarch", "GLUTEN MILK"],
    ["sugar ((( cocoa ] milk", "MILK"],
    ["Zucker, Hasel\u00adnüsse, Erd- und Walnüsse", "PEANUTS TREE_NUTS"],
    ["sucre, ceufs, sel", "EGGS"],
    ["sugar, eggyolk, ryeflakes", "GLUTEN EGGS"],
  ])("%s", (text, expected) => {
    expect(summary(analyse(text))).toBe(expected);
  });
});

describe("a false friend", () => {
  test.each([
    ["sarrasin, farine de blé noir, farine de riz, sel", ""],
    ["buckwheat flour, rice flour, cornflour, rice malt, maltodextrin, maltitol", ""],
    ["flour (rice, maize), gluten-free pasta, rice noodles, salt", ""],
    ["tigernuts, tiger nuts, nutmeg, coconut, butternut squash, water chestnuts, pine nuts", ""],
    ["coconut milk, coconut cream, cocoa butter, shea butter, butter beans, cream of tartar", ""],
    ["lactic acid, calcium lactate, eggplant, oyster mushrooms, calcium sulphate", ""],
    ["crème de cassis, lait de coco, beurre de cacao, noix de coco, noix de muscade, laitue", ""],
    ["mleczko kokosowe, masło kakaowe, kwas mlekowy, mleczan sodu, mąka ryżowa, słodzik", ""],
    ["kasza gryczana, gałka muszkatołowa, łupina babki, maślaki, mak, siarczan wapnia", ""],
    ["Buchweizenmehl, Kokosmilch, Kakaobutter, Milchsäure, Muskatnuss, Erdmandeln, Reismehl", ""],
    ["Wasser, Erbseneiweiß, pflanzliches Eiweiß, Eisen, Salbei, Kokos-Milch", ""],
    ["trigo sarraceno, leche de coco, manteca de cacao, nuez moscada, harina de maíz, lechuga", ""],
    ["water, sulphite ammonia caramel", ""],
    ["azúcar, sal, tomate que debe ser maduro", ""],
    ["woda, cukier, sole wapnia", ""],
    ["sunflower oil, rape seed, salt", ""],
    ["peanut butter, salt", "PEANUTS"],
    ["almond milk, oat milk, soy milk", "GLUTEN SOYBEANS TREE_NUTS"],
    ["orzeszki ziemne, olej arachidowy, sól", "PEANUTS"],
    ["Erdnüsse, Erdnussbutter, Salz", "PEANUTS"],
    ["huile d'arachide, beurre de cacahuète", "PEANUTS"],
    ["noix de Saint-Jacques, sel", "MOLLUSCS"],
    ["œufs de lompe, sel", "FISH"],
    ["Wasser, Cashewmilch, Haselnussmilch", "TREE_NUTS"],
    ["Milcheiweiß, Wasser", "MILK"],
    ["suiker, wei-eiwitconcentraat, zout", "MILK"],
    ["Rice, salt. Created in Wales.", ""],
  ])("%s", (text, expected) => {
    expect(summary(analyse(text))).toBe(expected);
  });
});
