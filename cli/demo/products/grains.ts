import type { Aisle } from "./aisle.ts";

/** Bread, groats, cereals, pasta and rice. */
export const GRAINS: Aisle[] = [
  {
    category: "bread",
    tags: "breads",
    brands: ["Piekarnia Pod Lipą", "Kornblick"],
    foods: `
      Wholemeal rye bread | Chleb żytni razowy | Roggenvollkornbrot | wholemeal-breads rye-breads
      500 g | 50 g | 4.79 | 3 | 0 | 1.4 0.2 39 2.1 8.4 6 1 | gluten
      Wholemeal rye flour, water, rye sourdough, salt. May contain sesame.

      Wholemeal wheat bread | Chleb pszenny pełnoziarnisty | Weizenvollkornbrot | sliced-breads wholemeal-breads
      500 g | 40 g | 5.29 | 3 | 0 | 2.6 0.4 40 2.4 7 9.8 0.9 | gluten
      Wholemeal wheat flour, water, sunflower seeds, yeast, salt. May contain sesame and milk.

      White toast bread | Chleb tostowy | Toastbrot | sliced-breads white-breads
      500 g | 50 g | 3.99 | 4 | 0 | 4 1.4 49 4.8 2.6 8.2 1.3 | gluten soybeans
      Wheat flour, water, sugar, palm oil, yeast, salt, soya flour, emulsifier (E471), preservative (E282).

      Wheat rolls | Bułki pszenne | Weizenbrötchen | white-breads bread-rolls
      6 x 50 g | 50 g | 3.49 | 3 | 0 | 1.6 0.3 55 2.6 3 8.9 1.4 | gluten
      Wheat flour, water, yeast, salt, barley malt. May contain sesame and eggs.

      Rye crispbread | Pieczywo chrupkie żytnie | Roggenknäckebrot | rye-breads crispbreads
      250 g | 20 g | 5.49 | 3 | 0 | 1.7 0.3 63 1.6 18 9.5 0.9 | gluten
      Wholemeal rye flour, salt. May contain sesame.

      Wheat tortillas | Tortille pszenne | Weizentortillas | white-breads flatbreads
      4 x 60 g | 60 g | 5.99 | 4 | 0 | 6.4 2.7 52 3.1 2.4 8.1 1.5 | gluten
      Wheat flour, water, palm oil, humectant (E422), salt, raising agents (E450, E500), preservative (E202).`,
  },
  {
    category: "breakfast-grain-based",
    tags: "cereals-and-their-products",
    brands: ["Młyn Jaskółka", "Ährenhof"],
    foods: `
      Roasted buckwheat | Kasza gryczana prażona | Gerösteter Buchweizen | cereal-grains groats buckwheat
      400 g | 50 g | 4.49 | 1 | 0 | 3.1 0.6 63 0.9 6 12.6 0.01
      Buckwheat. May contain gluten.

      Pearl barley | Kasza jęczmienna | Perlgraupen | cereal-grains groats barley
      400 g | 50 g | 2.79 | 1 | 0 | 2 0.4 68 0.8 8 8.4 0.01 | gluten
      Barley.

      Millet | Kasza jaglana | Hirse | cereal-grains groats millet
      400 g | 50 g | 4.29 | 1 | 0 | 3.3 0.6 69 0.9 3.8 10.5 0.01
      Millet.

      Wheat flour | Mąka pszenna | Weizenmehl | flours wheat-flours
      1 kg | 50 g | 2.99 | 1 | 0 | 1.2 0.2 71 0.6 2.9 10.1 0.01 | gluten
      Wheat flour.

      Instant porridge with raspberries | Owsianka z malinami | Porridge mit Himbeeren | porridge
      65 g | 65 g | 2.49 | 4 | 2 | 6.3 1.9 64 22 6.9 11 0.4 | gluten milk
      Oat flakes 65%, sugar, skimmed milk powder, dried raspberries 2%, flavouring, salt.`,
  },
  {
    category: "cereals",
    tags: "cereals-and-their-products breakfast-cereals",
    brands: ["Młyn Jaskółka", "Morgenfink"],
    foods: `
      Rolled oats | Płatki owsiane | Haferflocken | cereal-flakes rolled-oats
      500 g | 40 g | 3.29 | 1 | 0 | 6.9 1.3 59 1.1 10 13 0.01 | gluten
      Wholegrain oat flakes.

      Muesli with no added sugar | Musli bez dodatku cukru | Müsli ohne Zuckerzusatz | mueslis
      500 g | 40 g | 8.99 | 1 | 12 | 9.4 1.3 57 10 9.6 11.5 0.03 | gluten nuts
      Oat flakes, rye flakes, raisins 12%, hazelnuts 5%, linseed. May contain peanuts and sesame.

      Chocolate granola | Granola czekoladowa | Schoko-Knuspermüsli | mueslis crunchy-mueslis
      350 g | 45 g | 8.49 | 4 | 0 | 18 6.8 61 24 6.2 8.3 0.45 | gluten milk soybeans
      Oat flakes, sugar, palm oil, milk chocolate 10% (sugar, cocoa butter, milk powder, cocoa mass, soya lecithin), glucose syrup, salt. May contain nuts.

      Corn flakes | Płatki kukurydziane | Cornflakes | cereal-flakes corn-flakes
      500 g | 30 g | 6.49 | 4 | 0 | 1.1 0.2 82 7.5 3.4 7.3 1.6 | gluten
      Maize, sugar, salt, barley malt extract.

      Cocoa balls | Kulki kakaowe | Kakaokugeln | chocolate-cereals
      500 g | 30 g | 9.49 | 4 | 0 | 4.4 1.5 75 27 6 8 0.6 | gluten
      Wheat flour, sugar, maize flour, cocoa 6%, glucose syrup, sunflower oil, salt, flavouring. May contain milk.`,
  },
  {
    category: "pasta-rice",
    tags: "cereals-and-their-products",
    brands: ["Spiżarnia Wilgi", "Casa Rondinella"],
    foods: `
      Spaghetti | Makaron spaghetti | Spaghetti | pastas dry-pastas spaghetti
      500 g | 75 g | 3.79 | 1 | 0 | 1.5 0.3 71 3.1 3 12.5 0.01 | gluten
      Durum wheat semolina, water. May contain eggs.

      Wholemeal penne | Penne pełnoziarniste | Vollkorn-Penne | pastas dry-pastas wholemeal-pastas
      500 g | 55 g | 4.99 | 1 | 0 | 2.4 0.5 63 2.9 8.5 13.5 0.01 | gluten
      Wholemeal durum wheat semolina, water.

      Egg noodles | Makaron jajeczny | Eiernudeln | pastas dry-pastas egg-pastas
      250 g | 75 g | 4.29 | 3 | 0 | 3.8 1.1 68 2.6 2.9 14 0.12 | gluten eggs
      Durum wheat semolina, eggs 20%.

      White rice | Ryż biały | Langkornreis | rices white-rices
      1 kg | 65 g | 5.49 | 1 | 0 | 0.7 0.2 78 0.2 1.3 7.2 0.01
      Rice.

      Brown rice | Ryż brązowy | Naturreis | rices brown-rices
      500 g | 50 g | 4.79 | 1 | 0 | 2.7 0.6 73 0.7 3.6 7.8 0.01
      Brown rice.

      Couscous | Kuskus | Couscous | couscous
      400 g | 50 g | 4.69 | 1 | 0 | 1.8 0.3 70 2.2 4.2 12.4 0.02 | gluten
      Durum wheat semolina.`,
  },
];
