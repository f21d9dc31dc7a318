/** The full product card, which uses every subgraph that serves shoppers. */
export const CARD = `fragment Card on Product {
  name brand category { name } nutrition { basis fat sugars } allergens { allergen presence }
  scores { nutriScore { grade } unhealthiness { value categoryRank { rank } } risk { value } }
  provenance { trustScore fields { field source { key name licence } claims { value } hasOpenConflict } }
  stores { store { name } price { amount } latestPrice { perUnit { unit } source { name } } }
  suitability { verdict reasons }
  alternatives { improvement product { name scores { nutriScore { grade } } } }
}`;
