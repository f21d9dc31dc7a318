export interface Example {
  title: string;
  query: string;
  variables?: object;
}

const DEMO_BARCODE = "9521000000018";

export const EXAMPLES: readonly Example[] = [
  {
    title: "The product card",
    variables: { barcode: DEMO_BARCODE },
    query: `# Null means unknown, never zero.
query Card($barcode: String!) {
  productByBarcode(barcode: $barcode) {
    id
    name
    brand
    nutrition { basis energyKcal fat sugars salt }
    scores {
      nutriScore { grade missing }
      unhealthiness { value headline }
      risk { value level }
    }
    stores {
      store { name }
      price { amount currency }
    }
    alternatives(first: 2) {
      reason
      product { name }
    }
    provenance { sources { attribution licence } }
    allergens { allergen presence }
  }
}`,
  },
  {
    title: "Search, without an allergen",
    variables: { query: "bread", avoid: ["SESAME"] },
    query: `query Search($query: String!, $avoid: [Allergen!]) {
  search(query: $query, filter: { avoidAllergens: $avoid }, first: 5) {
    country
    totalCount
    nodes { name barcode scores { nutriScore { grade } } }
    pageInfo { endCursor hasNextPage }
  }
}`,
  },
  {
    title: "Where values come from",
    variables: { barcode: DEMO_BARCODE },
    query: `query Sources($barcode: String!) {
  productByBarcode(barcode: $barcode) {
    provenance {
      trustScore
      fields { label served { text } source { name } freshness }
    }
  }
}`,
  },
  {
    title: "Score a label",
    query: `query Score {
  scoreLabel(input: {
    category: "cereals"
    nutrition: {
      energyKcal: 380, fat: 5, saturatedFat: 1, carbohydrates: 70
      sugars: 12, fibre: 6, protein: 10, salt: 0.7
    }
  }) {
    nutriScore { grade points stepsToNextGrade { message } }
  }
}`,
  },
  {
    title: "Plan a basket",
    query: `query Basket {
  basket(input: { budget: "150", days: 7, diet: VEGETARIAN }) {
    status
    total { amount currency }
    lines { quantity product { name } }
    obstacles { message }
  }
}`,
  },
  {
    title: "Record a scan (signed in)",
    variables: { barcode: DEMO_BARCODE },
    query: `mutation Scan($barcode: String!) {
  scanRecord(barcode: $barcode) {
    scan { wasFound product { name suitability { verdict reasons } } }
    userErrors { code message }
  }
}`,
  },
  {
    title: "Subscribe to scans (signed in)",
    query: `# Run this, then record a scan in another tab.
subscription Feed {
  scanRecorded {
    scannedAt
    barcode
    product { name scores { nutriScore { grade } } }
  }
}`,
  },
  {
    title: "Subscribe to a product's changes",
    variables: { ids: ["1"] },
    query: `# Run this, then edit the product in another tab.
subscription Changes($ids: [ID!]!) {
  productChanged(productIds: $ids) {
    product { name }
    fields { label before { text } after { text } }
    gainedAllergens
  }
}`,
  },
];
