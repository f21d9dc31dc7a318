import type { Aisle } from "./aisle.ts";

/** Dairy, eggs, meat, fish and their plant-based alternatives. */
export const PROTEINS: Aisle[] = [
  {
    category: "dairy",
    tags: "dairies",
    brands: ["Mleczarnia Czajka", "Almkiebitz"],
    foods: `
      Milk 2% | Mleko 2% | Milch 2 % | milks semi-skimmed-milks
      1 l | 200 ml | 3.29 | 1 | 0 | 2 1.2 4.8 4.8 0 3.3 0.1 | milk
      Milk.

      Whole milk | Mleko 3,2% | Vollmilch | milks whole-milks
      1 l | 200 ml | 3.69 | 1 | 0 | 3.2 2 4.7 4.7 0 3.2 0.1 | milk
      Whole milk.

      Kefir | Kefir | Kefir | fermented-milk-products fermented-milk-drinks kefir
      400 ml | 200 ml | 2.69 | 1 | 0 | 1.5 1 4.3 4 0 3.4 0.1 | milk
      Milk, live cultures.

      Natural yogurt | Jogurt naturalny | Naturjoghurt | fermented-milk-products yogurts plain-yogurts
      400 g | 100 g | 2.89 | 1 | 0 | 2 1.3 4.6 4.4 0 4.5 0.13 | milk
      Milk, live cultures.

      Strawberry yogurt | Jogurt truskawkowy | Erdbeerjoghurt | fermented-milk-products yogurts fruit-yogurts
      150 g | 150 g | 1.99 | 4 | 7 | 2.6 1.7 14.5 13.6 0.2 3.2 0.12 | milk
      Milk, sugar, strawberries 7%, glucose-fructose syrup, modified maize starch, colour (E120), flavouring, live cultures.

      Skyr | Skyr naturalny | Skyr Natur | fermented-milk-products yogurts plain-yogurts skyrs
      450 g | 120 g | 6.49 | 1 | 0 | 0.2 0.1 3.9 3.7 0 11.5 0.1 | milk
      Skimmed milk, live cultures.

      Curd cheese | Twaróg półtłusty | Speisequark | fermented-milk-products cheeses quarks
      250 g | 100 g | 4.49 | 1 | 0 | 4 2.6 3.5 3.3 0 17 0.1 | milk
      Milk, live cultures.

      Gouda slices | Ser gouda w plastrach | Gouda in Scheiben | fermented-milk-products cheeses gouda
      150 g | 30 g | 5.49 | 3 | 0 | 27 17.5 0.1 0.1 0 25 1.7 | milk
      Milk, salt, live cultures, rennet, colour (E160b).

      Mozzarella | Mozzarella | Mozzarella | fermented-milk-products cheeses mozzarella
      125 g | 40 g | 3.79 | 3 | 0 | 17 11.5 1.3 1.1 0 18 0.6 | milk
      Milk, salt, microbial rennet, acidity regulator (E330).

      Processed cheese | Ser topiony | Schmelzkäse | cheeses processed-cheeses
      100 g | 25 g | 2.79 | 4 | 0 | 24 16 5 4.6 0 10 2.5 | milk
      Water, cheese 30%, butter, skimmed milk powder, emulsifying salts (E450, E452), salt.

      Butter | Masło extra | Butter | fats butters
      200 g | 10 g | 6.99 | 2 | 0 | 82 54 0.7 0.7 0 0.6 0.02 | milk
      Cream.`,
  },
  {
    category: "dairy",
    tags: "farming-products",
    brands: ["Kurnik Na Górce", "Hof Federleicht"],
    foods: `
      Free-range eggs | Jaja z wolnego wybiegu | Freilandeier | eggs chicken-eggs
      10 x 55 g | 55 g | 10.99 | 1 | 0 | 9.6 2.7 0.6 0.3 0 12.6 0.35 | eggs
      Eggs.`,
  },
  {
    category: "meat",
    tags: "meats-and-their-products",
    brands: ["Wędzarnia Pod Jałowcem", "Räucherfuchs"],
    foods: `
      Chicken breast | Filet z piersi kurczaka | Hähnchenbrustfilet | meats poultries chickens chicken-breasts
      500 g | 125 g | 12.49 | 1 | 0 | 1.6 0.4 0 0 0 22.5 0.14
      Chicken breast.

      Chicken thighs | Udka z kurczaka | Hähnchenschenkel | meats poultries chickens chicken-thighs
      600 g | 125 g | 8.49 | 1 | 0 | 9.8 2.7 0 0 0 18 0.2
      Chicken thighs.

      Pork loin | Schab bez kości | Schweinelachs | meats pork pork-loins
      500 g | 125 g | 10.49 | 1 | 0 | 4.6 1.7 0 0 0 22 0.13
      Pork.

      Minced beef | Wołowina mielona | Rinderhackfleisch | meats beef ground-beef
      400 g | 100 g | 14.99 | 1 | 0 | 15 6.5 0 0 0 19 0.17
      Beef.

      Cooked ham | Szynka gotowana | Kochschinken | prepared-meats hams
      150 g | 30 g | 5.99 | 4 | 0 | 3.2 1.2 1 0.8 0 19.5 2.2
      Pork 92%, water, salt, dextrose, stabiliser (E451), antioxidant (E301), preservative (E250).

      Smoked sausage | Kiełbasa wędzona | Räucherwurst | prepared-meats sausages smoked-sausages
      400 g | 80 g | 10.99 | 4 | 0 | 25 9.6 1.2 0.6 0 15 2.3
      Pork 90%, water, salt, garlic, pepper, flavour enhancer (E621), preservative (E250). May contain mustard and celery.

      Chicken frankfurters | Parówki z kurczaka | Geflügelwürstchen | prepared-meats sausages poultry-sausages
      250 g | 50 g | 5.99 | 4 | 0 | 15 4.3 2.4 0.7 0 13 2 | soybeans
      Chicken 78%, water, potato starch, soya protein, salt, stabiliser (E450), preservative (E250).`,
  },
  {
    category: "seafood-fish",
    tags: "seafood fishes",
    brands: ["Kuter Rybitwa", "Möwenkai"],
    foods: `
      Frozen pollock fillets | Filety z mintaja mrożone | Alaska-Seelachsfilets | fish-fillets pollocks
      500 g | 125 g | 12.99 | 1 | 0 | 0.8 0.2 0 0 0 17 0.28 | fish
      Pollock.

      Salmon fillet | Filet z łososia | Lachsfilet | fish-fillets salmons
      250 g | 125 g | 18.99 | 1 | 0 | 13 2.5 0 0 0 20 0.12 | fish
      Salmon.

      Tuna in water | Tuńczyk w sosie własnym | Thunfisch im eigenen Saft | canned-fishes tunas
      120 g | 60 g | 5.99 | 3 | 0 | 0.8 0.3 0 0 0 24 0.9 | fish
      Tuna, water, salt.

      Mackerel in tomato sauce | Makrela w sosie pomidorowym | Makrele in Tomatensoße | canned-fishes mackerels
      170 g | 85 g | 5.29 | 3 | 12 | 10 2.2 4.2 3.6 0.4 13 1.1 | fish
      Mackerel 60%, water, tomato paste 12%, sugar, rapeseed oil, salt. May contain mustard.

      Fish fingers | Paluszki rybne | Fischstäbchen | fish-fillets breaded-fish fish-fingers
      300 g | 120 g | 8.99 | 4 | 0 | 8.6 0.9 19 1.1 0.9 12 0.95 | fish gluten
      Pollock 60%, wheat flour, rapeseed oil, water, potato starch, salt, yeast, paprika.`,
  },
  {
    category: "plant-based-alternatives",
    tags: "",
    brands: ["Zielony Zając", "Bohnenfreund"],
    foods: `
      Natural tofu | Tofu naturalne | Tofu Natur | meat-alternatives tofu
      300 g | 100 g | 5.99 | 3 | 45 | 7.5 1.2 1.2 0.5 1.3 13.5 0.03 | soybeans
      Water, soya beans 45%, firming agent (E516).

      Smoked tofu | Tofu wędzone | Räuchertofu | meat-alternatives tofu smoked-tofu
      180 g | 90 g | 5.29 | 3 | 45 | 9 1.5 1.5 0.6 1.4 16 1.1 | soybeans
      Water, soya beans 45%, salt, firming agent (E511). May contain celery and sesame.

      Pea protein burgers | Burgery z białka grochu | Erbsenprotein-Burger | meat-alternatives meat-analogues
      2 x 100 g | 100 g | 10.99 | 4 | 0 | 15 5.4 6 0.9 3 16 1.4
      Water, pea protein 18%, rapeseed oil, coconut oil, thickener (E461), salt, beetroot juice, flavouring.

      Unsweetened soya drink | Napój sojowy niesłodzony | Sojadrink, ungesüßt | dairy-substitutes plant-milks soy-milks
      1 l | 200 ml | 5.49 | 3 | 8 | 1.9 0.3 0.4 0.3 0.6 3.4 0.08 | soybeans
      Water, soya beans 8%, calcium carbonate, salt.

      Oat drink | Napój owsiany | Haferdrink | dairy-substitutes plant-milks oat-milks
      1 l | 200 ml | 5.29 | 3 | 0 | 1.4 0.2 6.8 3.9 0.8 0.6 0.1 | gluten
      Water, oats 10%, sunflower oil, salt.

      Plain soya yogurt | Sojowa alternatywa jogurtu | Soja-Joghurtalternative | dairy-substitutes non-dairy-yogurts
      400 g | 125 g | 5.99 | 4 | 11 | 2.3 0.4 0.6 0.3 0.9 4 0.15 | soybeans
      Water, soya beans 11%, calcium citrate, stabiliser (pectin), salt.`,
  },
];
