import type { Aisle } from "./aisle.ts";

/** Vegetables, fruit, pulses and nuts. */
export const PRODUCE: Aisle[] = [
  {
    category: "fruit-vegetables",
    tags: "vegetables fresh-vegetables",
    brands: ["Zagon Borsuka", "Gärtnerei Igelwiese"],
    foods: `
      Carrots | Marchew | Möhren | carrots
      1 kg | 80 g | 3.29 | 1 | 100 | 0.2 0 7 4.7 2.8 0.9 0.12
      Carrots.

      Onions | Cebula | Zwiebeln | onions
      1 kg | 60 g | 3.19 | 1 | 100 | 0.1 0 7.6 4.2 1.7 1.1 0.01
      Onions.

      Tomatoes | Pomidory | Tomaten | tomatoes
      500 g | 100 g | 5.49 | 1 | 100 | 0.2 0 2.9 2.6 1.2 0.9 0.01
      Tomatoes.

      White cabbage | Kapusta biała | Weißkohl | cabbages
      1 kg | 100 g | 2.99 | 1 | 100 | 0.1 0 4.1 3.4 2.5 1.3 0.04
      White cabbage.

      Red peppers | Papryka czerwona | Rote Paprika | sweet-peppers
      500 g | 80 g | 6.99 | 1 | 100 | 0.3 0.1 4.6 4.2 2.1 1 0.01
      Red peppers.

      Cucumbers | Ogórki | Gurken | cucumbers
      500 g | 100 g | 4.49 | 1 | 100 | 0.1 0 2.1 1.7 0.7 0.7 0.01
      Cucumbers.

      Mushrooms | Pieczarki | Champignons | mushrooms
      500 g | 80 g | 6.49 | 1 | 100 | 0.3 0.1 0.6 0.3 1.8 3 0.01
      Mushrooms.

      Potatoes | Ziemniaki | Kartoffeln | potatoes
      2 kg | 200 g | 5.49 | 1 | 0 | 0.1 0 16 0.8 2 2 0.01
      Potatoes.`,
  },
  {
    category: "fruit-vegetables",
    tags: "fruits fresh-fruits",
    brands: ["Sad Trzech Wron", "Gärtnerei Igelwiese"],
    foods: `
      Apples | Jabłka | Äpfel | apples
      1 kg | 150 g | 3.99 | 1 | 100 | 0.2 0 11.6 10.4 2.2 0.3 0
      Apples.

      Bananas | Banany | Bananen | bananas
      1 kg | 120 g | 5.99 | 1 | 100 | 0.3 0.1 20 15 2.4 1.1 0
      Bananas.

      Oranges | Pomarańcze | Orangen | citrus oranges
      1 kg | 150 g | 6.49 | 1 | 100 | 0.1 0 8.9 8.5 2.2 0.9 0
      Oranges.

      Grapefruit | Grejpfruty | Grapefruits | citrus grapefruits
      500 g | 70 g | 4.49 | 1 | 100 | 0.1 0 6.8 6.6 1.6 0.7 0
      Grapefruit.

      Avocados | Awokado | Avocados | avocados
      300 g | 70 g | 8.99 | 1 | 100 | 14.7 2.1 1.8 0.7 6.7 2 0.02
      Avocados.`,
  },
  {
    category: "frozen-vegetables",
    tags: "frozen-foods frozen-plant-based-foods",
    brands: ["Szron i Spółka", "Polarhase"],
    foods: `
      Frozen broccoli | Brokuły mrożone | Tiefkühl-Brokkoli | frozen-vegetables broccoli
      450 g | 100 g | 5.29 | 1 | 100 | 0.4 0.1 2.7 1.6 3 3 0.03
      Broccoli. May contain celery.

      Frozen spinach | Szpinak mrożony | Tiefkühl-Blattspinat | frozen-vegetables spinachs
      450 g | 100 g | 4.29 | 1 | 100 | 0.5 0.1 0.9 0.4 2.4 2.9 0.1
      Spinach.

      Frozen peas | Groszek mrożony | Tiefkühl-Erbsen | frozen-vegetables green-peas
      450 g | 80 g | 4.79 | 1 | 100 | 0.5 0.1 9.5 4.6 5.4 5.5 0.02
      Peas.

      Frozen green beans | Fasolka szparagowa mrożona | Tiefkühl-Brechbohnen | frozen-vegetables green-beans
      450 g | 100 g | 4.99 | 1 | 100 | 0.2 0 4.2 2 3.2 1.9 0.01
      Green beans.

      Frozen soup vegetables | Włoszczyzna mrożona | Tiefkühl-Suppengemüse | frozen-vegetables mixed-vegetables
      450 g | 100 g | 3.99 | 1 | 100 | 0.3 0.1 5.4 3.6 3.4 1.5 0.1 | celery
      Carrots, parsley root, celeriac, leek.

      Frozen raspberries | Maliny mrożone | Tiefkühl-Himbeeren | frozen-fruits berries raspberries
      300 g | 80 g | 9.99 | 1 | 100 | 0.4 0 5.1 4.6 6.5 1.2 0
      Raspberries.

      Frozen strawberries | Truskawki mrożone | Tiefkühl-Erdbeeren | frozen-fruits berries strawberries
      450 g | 80 g | 7.49 | 1 | 100 | 0.3 0 5.8 5.2 2 0.7 0
      Strawberries.`,
  },
  {
    category: "canned-goods",
    tags: "canned-foods",
    brands: ["Spiżarnia Wilgi", "Casa Rondinella"],
    foods: `
      Chopped tomatoes | Pomidory krojone | Gehackte Tomaten | canned-vegetables canned-tomatoes
      400 g | 100 g | 3.49 | 3 | 99 | 0.2 0 3.8 3.4 1.1 1.2 0.08
      Tomatoes 65%, tomato juice, acidity regulator (E330).

      Chickpeas in water | Ciecierzyca konserwowa | Kichererbsen in der Dose | legumes canned-legumes chickpeas
      240 g | 120 g | 3.49 | 3 | 98 | 2.2 0.3 15 0.5 6 6.8 0.38
      Chickpeas, water, salt.

      Red kidney beans in water | Fasola czerwona konserwowa | Kidneybohnen in der Dose | legumes canned-legumes red-beans
      240 g | 120 g | 3.19 | 3 | 98 | 0.6 0.1 13.5 0.6 6.8 7.7 0.36
      Red kidney beans, water, salt.

      Baked beans | Fasola w sosie pomidorowym | Bohnen in Tomatensoße | legumes canned-legumes baked-beans
      400 g | 200 g | 4.99 | 4 | 75 | 0.4 0.1 14 5.4 3.9 4.7 0.9
      Beans 50%, tomatoes 25%, water, sugar, modified maize starch, salt, vinegar, spices.

      Sweetcorn | Kukurydza konserwowa | Gemüsemais | canned-vegetables sweet-corn
      285 g | 70 g | 3.99 | 3 | 95 | 1.6 0.3 12 5.2 3.2 2.9 0.45
      Sweetcorn, water, salt.

      Sauerkraut | Kapusta kiszona | Sauerkraut | canned-vegetables sauerkrauts
      500 g | 100 g | 4.49 | 3 | 98 | 0.2 0 2.2 1.2 2.6 1.1 1.5
      White cabbage 95%, carrots 3%, salt.

      Peaches in syrup | Brzoskwinie w syropie | Pfirsiche in Sirup | canned-fruits fruits-in-syrup
      470 g | 120 g | 7.49 | 3 | 57 | 0.1 0 17 16 1 0.4 0.01
      Peaches 57%, water, sugar, glucose-fructose syrup, acidity regulator (E330).`,
  },
  {
    category: "nuts-seeds-legumes",
    tags: "legumes pulses",
    brands: ["Spiżarnia Wilgi", "Ährenhof"],
    foods: `
      Red lentils | Soczewica czerwona | Rote Linsen | lentils red-lentils
      500 g | 50 g | 6.49 | 1 | 100 | 1.5 0.2 50 1.5 11 25 0.02
      Red lentils. May contain gluten.

      Yellow split peas | Groch łuskany | Gelbe Schälerbsen | split-peas
      500 g | 50 g | 3.49 | 1 | 100 | 1.4 0.2 46 2.6 15 23 0.03
      Split peas.

      Dried white beans | Fasola biała sucha | Weiße Bohnen, getrocknet | white-beans
      500 g | 50 g | 6.29 | 1 | 100 | 1.6 0.3 42 2.4 17 21.5 0.03
      White beans.`,
  },
  {
    category: "nuts-seeds-legumes",
    tags: "",
    brands: ["Wiewiórczy Skarb", "Nusskauz"],
    foods: `
      Walnuts | Orzechy włoskie | Walnusskerne | nuts walnuts
      200 g | 25 g | 10.99 | 1 | 0 | 65 6.1 7 2.6 6.7 15 0.01 | nuts
      Walnuts. May contain peanuts.

      Almonds | Migdały | Mandeln | nuts almonds
      200 g | 25 g | 11.49 | 1 | 0 | 51 3.9 7 4.3 12 21 0.01 | nuts
      Almonds. May contain peanuts and sesame.

      Unsalted peanuts | Orzeszki ziemne niesolone | Erdnüsse, ungesalzen | nuts peanuts
      400 g | 30 g | 7.99 | 1 | 0 | 49 7 10 4.5 8.3 26 0.02 | peanuts
      Peanuts. May contain nuts.

      Salted peanuts | Orzeszki ziemne solone | Erdnüsse, gesalzen | nuts peanuts salted-peanuts
      400 g | 30 g | 7.49 | 3 | 0 | 51 7.6 10 4.6 7.8 25 1.4 | peanuts
      Peanuts 95%, sunflower oil, salt. May contain nuts.

      Sunflower seeds | Pestki słonecznika | Sonnenblumenkerne | seeds sunflower-seeds
      300 g | 25 g | 4.49 | 1 | 0 | 51 4.6 11 2.6 8.6 21 0.02
      Sunflower seeds. May contain peanuts, nuts and sesame.

      Dried apricots | Morele suszone | Getrocknete Aprikosen | dried-fruits dried-apricots
      200 g | 30 g | 7.99 | 3 | 99 | 0.5 0 55 48 7.3 3.3 0.03 | sulphur-dioxide-and-sulphites
      Apricots, preservative (sulphur dioxide).`,
  },
];
