import type { Aisle } from "./aisle.ts";

/** Meals that are bought ready. */
export const MEALS: Aisle[] = [
  {
    category: "soups",
    tags: "meals soups",
    brands: ["Garnek Gila", "Kesselkauz"],
    foods: `
      Lentil soup | Zupa z soczewicy | Linsensuppe | vegetable-soups lentil-soups
      450 g | 300 g | 6.99 | 3 | 45 | 1.3 0.2 8 1.4 2.6 3.6 0.55 | celery
      Water, lentils 22%, carrots 12%, tomatoes 8%, onions, celery, rapeseed oil, salt, cumin.

      Cream of tomato soup | Krem z pomidorów | Tomatencremesuppe | vegetable-soups tomato-soups
      450 g | 300 g | 6.49 | 4 | 48 | 3.4 1.8 7.2 5.3 0.8 1.1 0.95 | milk
      Tomatoes 48%, water, cream 8%, sugar, modified maize starch, salt, basil.`,
  },
  {
    category: "ready-meals",
    tags: "meals",
    brands: ["Garnek Gila", "Kesselkauz"],
    foods: `
      Potato and cheese dumplings | Pierogi ruskie | Piroggen mit Kartoffeln und Quark | dumplings
      400 g | 200 g | 7.99 | 3 | 4 | 4.8 1.4 29 1.8 1.7 6.4 1.1 | gluten milk eggs
      Wheat flour, potatoes 26%, water, curd cheese 12%, onions 4%, rapeseed oil, eggs, salt, pepper.

      Chickpea curry with rice | Curry z ciecierzycy z ryżem | Kichererbsencurry mit Reis | rice-dishes curries
      350 g | 350 g | 11.99 | 3 | 42 | 3.6 1.6 17 2.3 3 4 0.6
      Cooked rice 38%, chickpeas 22%, tomatoes 14%, coconut milk, spinach 6%, rapeseed oil, spices, salt. May contain mustard.

      Beef lasagne | Lasagne z wołowiną | Lasagne mit Rindfleisch | pasta-dishes lasagnes
      400 g | 400 g | 11.49 | 4 | 18 | 7.8 3.9 13 3 0.9 7 1.05 | gluten milk eggs
      Milk, beef 18%, tomatoes 18%, durum wheat semolina, cheese, water, eggs, palm oil, modified maize starch, salt.

      Deli vegetable salad | Sałatka jarzynowa | Gemüsesalat | prepared-salads
      ? | ? | 5.49 | ? | ? | 14 ? 9 ? ? 2.4 ? | ?
      ?`,
  },
  {
    category: "frozen-prepared",
    tags: "frozen-foods",
    brands: ["Szron i Spółka", "Polarhase"],
    foods: `
      Salami pizza | Pizza z salami | Salami-Pizza | pizzas frozen-pizzas-and-pies
      350 g | 175 g | 8.99 | 4 | 14 | 11.5 5 28 3.3 1.9 10.5 1.5 | gluten milk
      Wheat flour, tomatoes 14%, cheese 14%, water, salami 10% (pork, salt, preservative (E250)), rapeseed oil, yeast, sugar, salt. May contain soya.

      Vegetable pizza | Pizza z warzywami | Gemüse-Pizza | pizzas frozen-pizzas-and-pies
      380 g | 190 g | 9.49 | 3 | 41 | 5.6 2.3 25 3 3.1 7.6 0.85 | gluten milk
      Wheat flour, tomatoes 20%, peppers 11%, spinach 10%, mozzarella 10%, water, olive oil, yeast, salt.

      Oven chips | Frytki do piekarnika | Backofen-Pommes | frozen-fried-potatoes frozen-fries
      750 g | 150 g | 7.49 | 3 | 0 | 4.6 0.6 24 0.6 2.5 2.4 0.2
      Potatoes 95%, sunflower oil.`,
  },
  {
    category: "instant-frozen",
    tags: "",
    brands: ["Chwila Moment", "Kesselkauz"],
    foods: `
      Instant chicken noodles | Zupka błyskawiczna z kurczakiem | Instantnudeln mit Huhn | instant-noodles
      60 g | 60 g | 1.69 | 4 | 1 | 20 9.6 59 3.2 2.4 9 5.2 | gluten soybeans celery
      Wheat flour, palm oil, salt, flavour enhancers (E621, E631), sugar, chicken powder, soy sauce powder, celery. May contain eggs and crustaceans.

      Instant couscous with vegetables | Kuskus instant z warzywami | Instant-Couscous mit Gemüse | instant-meals
      70 g | 70 g | 3.99 | 3 | 14 | 4.8 0.7 64 6.2 6.4 12 1.9 | gluten
      Durum wheat semolina 80%, dried tomatoes 8%, dried peppers 6%, olive oil, salt, herbs.`,
  },
];
