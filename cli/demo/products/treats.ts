import type { Aisle } from "./aisle.ts";

/** Drinks, snacks and sweets. */
export const TREATS: Aisle[] = [
  {
    category: "drinks",
    tags: "beverages",
    brands: ["Zdrój Zimorodek", "Quellotter"],
    foods: `
      Still mineral water | Woda mineralna niegazowana | Stilles Mineralwasser | waters mineral-waters
      1.5 l | 250 ml | 1.79 | 1 | 0 | 0 0 0 0 0 0 0
      Natural mineral water.

      Orange juice | Sok pomarańczowy | Orangensaft | juices-and-nectars fruit-juices orange-juices
      1 l | 200 ml | 6.49 | 1 | 100 | 0.1 0 9.8 8.9 0.3 0.6 0
      Orange juice.

      Tomato juice | Sok pomidorowy | Tomatensaft | juices-and-nectars vegetable-juices
      1 l | 200 ml | 4.99 | 3 | 99 | 0.1 0 3.2 2.4 0.7 0.8 0.45
      Tomato juice 99%, salt.

      Cola | Cola | Cola | sodas colas sweetened-beverages
      1.5 l | 250 ml | 4.99 | 4 | 0 | 0 0 10.6 10.6 0 0 0.01
      Carbonated water, sugar, colour (E150d), acid (E338), flavouring, caffeine.

      Sugar-free cola | Cola bez cukru | Cola ohne Zucker | sodas colas diet-sodas
      1.5 l | 250 ml | 4.99 | 4 | 0 | 0 0 0.1 0 0 0 0.02
      Carbonated water, colour (E150d), acid (E338), sweeteners (E951, E950), flavouring, caffeine.`,
  },
  {
    category: "alcohol",
    tags: "beverages alcoholic-beverages",
    brands: ["Browar Bąk", "Hopfenmarder"],
    foods: `
      Lager | Piwo jasne | Helles Lagerbier | beers lagers
      500 ml | 500 ml | 3.49 | 3 | 0 | 0 0 3.1 0.2 0 0.4 0.01 5 | gluten
      Water, barley malt, hops.

      Dry cider | Cydr wytrawny | Trockener Cidre | ciders
      500 ml | 250 ml | 5.99 | 3 | ? | 0 0 2.6 2.4 0 0 0.01 4.5 | sulphur-dioxide-and-sulphites
      Fermented apple juice, preservative (E224).`,
  },
  {
    category: "chips",
    tags: "snacks salty-snacks crisps",
    brands: ["Chrupot", "Knusperluchs"],
    foods: `
      Paprika crisps | Chipsy paprykowe | Paprikachips | potato-crisps
      140 g | 30 g | 6.49 | 4 | 0 | 33 12 51 2.8 4.2 6 1.7 | milk
      Potatoes, palm oil, paprika, salt, whey powder, sugar, flavour enhancer (E621), colour (E160c).

      Baked crisps | Chipsy pieczone | Ofenchips | potato-crisps
      125 g | 30 g | 6.99 | 4 | 0 | 13 1.3 71 4.6 5 6.4 1
      Potato flakes, maize starch, sunflower oil, sugar, salt, emulsifier (E322).

      Lentil crisps | Chipsy z soczewicy | Linsenchips | lentil-crisps
      90 g | 30 g | 6.29 | 4 | 40 | 15 1.3 60 2.2 6 14 1.5
      Lentil flour 40%, potato starch, rapeseed oil, salt. May contain soya.`,
  },
  {
    category: "snacks",
    tags: "snacks",
    brands: ["Chrupot", "Knusperluchs"],
    foods: `
      Salted sticks | Paluszki solone | Salzstangen | salty-snacks crackers
      200 g | 30 g | 3.49 | 4 | 0 | 5.4 2.3 73 2.7 3.4 11 3.6 | gluten
      Wheat flour, palm oil, salt, yeast, barley malt, acidity regulator (E524). May contain sesame.

      Wholegrain rice cakes | Wafle ryżowe | Reiswaffeln | crackers puffed-cereal-cakes
      130 g | 20 g | 3.29 | 3 | 0 | 2.9 0.6 79 0.7 3.8 8.2 0.2
      Brown rice 99%, salt. May contain sesame.

      Date and nut bar | Baton daktylowo-orzechowy | Dattel-Nuss-Riegel | sweet-snacks energy-bars
      40 g | 40 g | 3.49 | 3 | 60 | 17 2.4 46 41 7.6 9 0.02 | nuts
      Dates 60%, cashews 25%, almonds 15%. May contain peanuts.`,
  },
  {
    category: "sweets",
    tags: "snacks sweet-snacks",
    brands: ["Cukiernia Sikorka", "Naschbiber"],
    foods: `
      Milk chocolate | Czekolada mleczna | Vollmilchschokolade | chocolates milk-chocolates
      100 g | 20 g | 4.99 | 4 | 0 | 31 19 57 56 2 6.5 0.25 | milk soybeans
      Sugar, cocoa butter, whole milk powder, cocoa mass, soya lecithin, flavouring. May contain nuts and wheat.

      Dark chocolate 85% | Czekolada gorzka 85% | Zartbitterschokolade 85 % | chocolates dark-chocolates
      100 g | 20 g | 6.99 | 3 | 0 | 47 28 20 14 14 11 0.03
      Cocoa mass, cocoa butter, sugar. May contain milk and nuts.

      Cream-filled biscuits | Markizy z kremem | Doppelkekse | biscuits-and-cakes biscuits filled-biscuits
      250 g | 25 g | 4.99 | 4 | 0 | 22 12 67 34 2.4 5.4 0.6 | gluten milk soybeans
      Wheat flour, sugar, palm oil, glucose-fructose syrup, cocoa, whey powder, raising agents (E500, E503), soya lecithin, salt. May contain eggs.

      Oat biscuits | Ciastka owsiane | Haferkekse | biscuits-and-cakes biscuits oat-biscuits
      200 g | 25 g | 5.49 | 4 | 0 | 16 1.7 61 15 8 9 0.5 | gluten
      Oat flakes 48%, wholemeal wheat flour, sunflower oil, sugar, raising agent (E500), salt. May contain milk and nuts.

      Fruit gums | Żelki owocowe | Fruchtgummi | confectioneries candies
      100 g | 25 g | 3.79 | 4 | 0 | 0.2 0.1 77 48 0 6.4 0.06
      Glucose syrup, sugar, pork gelatine, acid (E330), flavouring, colours (E102, E129), glazing agent (E901).`,
  },
  {
    category: "desserts-ice-cream",
    tags: "desserts",
    brands: ["Cukiernia Sikorka", "Polarhase"],
    foods: `
      Vanilla ice cream | Lody waniliowe | Vanilleeis | frozen-desserts ice-creams-and-sorbets ice-creams
      500 g | 70 g | 11.99 | 4 | 0 | 11 7.8 25 22 0.3 3.2 0.14 | milk eggs
      Milk, cream, sugar, glucose syrup, egg yolk, emulsifier (E471), stabilisers (E410, E407), vanilla. May contain nuts.

      Raspberry sorbet | Sorbet malinowy | Himbeersorbet | frozen-desserts ice-creams-and-sorbets sorbets
      350 g | 70 g | 11.49 | 4 | 50 | 0.3 0 24 20 2.6 0.6 0.02
      Raspberries 50%, water, sugar, lemon juice, stabiliser (E410). May contain milk.

      Chocolate pudding | Deser czekoladowy | Schokoladenpudding | dairy-desserts puddings
      175 g | 175 g | 1.99 | 4 | 0 | 4.4 2.9 17 14 ? 2.8 0.15 | milk
      ?`,
  },
];
