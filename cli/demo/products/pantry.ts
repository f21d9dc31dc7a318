import type { Aisle } from "./aisle.ts";

/** Oils, spreads, sauces and the rest of the cupboard. */
export const PANTRY: Aisle[] = [
  {
    category: "oils-vinegars",
    tags: "",
    brands: ["Tłocznia Makolągwa", "Casa Rondinella"],
    foods: `
      Rapeseed oil | Olej rzepakowy | Rapsöl | fats vegetable-oils rapeseed-oils
      500 ml | 10 ml | 4.99 | 2 | 0 | 92 6.6 0 0 0 0 0
      Rapeseed oil.

      Extra virgin olive oil | Oliwa z oliwek extra virgin | Natives Olivenöl extra | fats vegetable-oils olive-oils
      500 ml | 10 ml | 22.99 | 2 | 100 | 91 13 0 0 0 0 0
      Extra virgin olive oil.

      Soft margarine | Margaryna kubkowa | Streichmargarine | fats margarines
      400 g | 10 g | 5.49 | 4 | 0 | 60 19 0.3 0.3 0 0 0.4
      Rapeseed oil, water, palm oil, salt, emulsifier (E471), preservative (E202), colour (E160a), flavouring. May contain milk.

      Cider vinegar | Ocet jabłkowy | Apfelessig | vinegars cider-vinegars
      500 ml | 15 ml | 4.99 | 2 | 0 | 0 0 0.8 0.4 0 0.1 0.01
      Cider vinegar.`,
  },
  {
    category: "spreads-dips",
    tags: "spreads",
    brands: ["Słoik Szpaka", "Nusskauz"],
    foods: `
      Peanut butter | Masło orzechowe 100% | Erdnussmus | nut-butters peanut-butters
      350 g | 20 g | 10.99 | 1 | 0 | 49 7.4 12 5 8 27 0.02 | peanuts
      Peanuts 100%. May contain nuts.

      Chocolate hazelnut spread | Krem czekoladowo-orzechowy | Nuss-Nougat-Creme | sweet-spreads chocolate-spreads
      400 g | 15 g | 9.99 | 4 | 0 | 32 10.5 57 55 3.2 5.8 0.1 | milk nuts soybeans
      Sugar, palm oil, hazelnuts 11%, skimmed milk powder, cocoa, soya lecithin, vanillin.

      Strawberry jam | Dżem truskawkowy | Erdbeerkonfitüre | sweet-spreads jams strawberry-jams
      280 g | 20 g | 4.99 | 4 | 40 | 0.1 0 58 56 0.9 0.3 0.02
      Sugar, strawberries 40%, gelling agent (pectin), acidity regulator (E330).

      Reduced-sugar strawberry jam | Dżem truskawkowy niskosłodzony | Erdbeer-Fruchtaufstrich | sweet-spreads jams strawberry-jams
      250 g | 20 g | 6.49 | 4 | 70 | 0.2 0 30 28 1.6 0.5 0.02
      Strawberries 70%, sugar, gelling agent (pectin), lemon juice.

      Hummus | Hummus | Hummus | dips hummus
      200 g | 50 g | 4.99 | 3 | 58 | 17 1.9 11 0.7 5.2 7 1 | sesame-seeds
      Chickpeas 58%, water, sesame paste 12%, rapeseed oil, lemon juice, garlic, salt.`,
  },
  {
    category: "condiments",
    tags: "condiments",
    brands: ["Słoik Szpaka", "Senfdachs"],
    foods: `
      Ketchup | Ketchup łagodny | Tomatenketchup | ketchup
      480 g | 15 g | 5.49 | 4 | 62 | 0.2 0 26 23 0.9 1.4 2.1 | celery
      Tomato paste 62%, sugar, vinegar, modified maize starch, salt, celery, preservative (E211).

      Ketchup with no added sugar | Ketchup bez dodatku cukru | Ketchup ohne Zuckerzusatz | ketchup
      430 g | 15 g | 7.49 | 4 | 85 | 0.2 0 8 6.4 1.5 1.8 1.1
      Tomato paste 85%, vinegar, water, salt, spices, sweetener (E960).

      Mayonnaise | Majonez | Mayonnaise | mayonnaises
      400 g | 15 g | 7.99 | 4 | 0 | 74 5.6 2.8 2.2 0 1.3 1.1 | eggs mustard
      Rapeseed oil, water, egg yolk 6%, vinegar, mustard, sugar, salt, antioxidant (E385).

      Mustard | Musztarda stołowa | Mittelscharfer Senf | mustards
      185 g | 10 g | 2.79 | 3 | 0 | 5.4 0.3 8 6 2.6 5.6 2.6 | mustard
      Water, mustard seeds, vinegar, sugar, salt, turmeric.`,
  },
  {
    category: "sauces",
    tags: "sauces",
    brands: ["Słoik Szpaka", "Casa Rondinella"],
    foods: `
      Tomato passata | Passata pomidorowa | Passierte Tomaten | tomato-sauces tomato-purees
      500 g | 100 g | 3.99 | 3 | 99 | 0.2 0 4.6 4.1 1.4 1.4 0.3
      Tomatoes 99%, salt.

      Creamy tomato pasta sauce | Sos pomidorowy ze śmietanką | Tomaten-Sahne-Soße | tomato-sauces pasta-sauces
      400 g | 125 g | 6.99 | 4 | 60 | 6.5 3.1 9.4 7.6 1.1 1.9 1.3 | milk
      Tomatoes 60%, cream 12%, water, sugar, sunflower oil, modified maize starch, salt, basil.

      Soy sauce | Sos sojowy | Sojasoße | soy-sauces
      150 ml | 10 ml | 5.99 | 3 | 0 | 0 0 5 1.8 ? 8 15.5 | soybeans gluten
      Water, soya beans, wheat, salt.`,
  },
  {
    category: "spices-seasonings",
    tags: "",
    brands: ["Korzenny Kos", "Senfdachs"],
    foods: `
      Sweet paprika | Papryka słodka mielona | Paprika edelsüß | spices paprika
      50 g | 2 g | 2.99 | 2 | 0 | 13 2.1 19 10 35 14 0.17
      Paprika. May contain celery and mustard.

      Vegetable seasoning | Przyprawa warzywna | Gemüsewürze | mixtures-of-herbs-and-spices
      200 g | 3 g | 4.29 | 4 | 15 | 0.5 0.1 27 20 2.5 9 56 | celery
      Salt, dried vegetables 15% (carrots, parsnip, onion, celery), flavour enhancers (E621, E627), sugar, maize starch.`,
  },
  {
    category: "coffee-tea",
    tags: "hot-beverages",
    brands: ["Palarnia Puszczyk", "Morgenfink"],
    foods: `
      Ground coffee | Kawa mielona | Gemahlener Kaffee | coffees ground-coffees
      250 g | 7 g | 16.99 | 1 | ? | ?
      Roasted coffee.

      Black tea | Herbata czarna | Schwarztee | teas black-teas
      100 g | 2 g | 5.99 | 1 | ? | ? | ?
      ?`,
  },
  {
    category: "baby",
    tags: "baby-foods",
    brands: ["Mały Jeżyk", "Spatzenglück"],
    foods: `
      Apple and carrot purée | Przecier jabłko z marchewką | Apfel-Karotten-Brei | baby-fruit-desserts
      125 g | 125 g | 3.79 | 3 | 100 | 0.2 0 9.6 8.4 1.9 0.5 0.03
      Apples 70%, carrots 30%.

      Milk and rice porridge for babies | Kaszka mleczno-ryżowa | Milchreisbrei für Babys | baby-cereals
      230 g | 30 g | 9.99 | 4 | 0 | 10 3.9 69 27 1 14 0.3 | milk
      Rice flour 50%, skimmed milk powder, sugar, sunflower oil, whey powder.`,
  },
];
