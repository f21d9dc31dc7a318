import { graphql } from "../../api/index.ts";

graphql(`
  fragment Line on BasketLine {
    product {
      ...ProductName
      ...ProductGrade
      quantity {
        text
      }
    }
    allergyRisks {
      ...AllergyRisk
    }
    shareUsed
    quantity
    unitPrice {
      ...Amount
    }
    total {
      ...Amount
    }
    store {
      id
      name
    }
    priceDate
    isPriceOld
    foodGroupName
  }
  fragment Goal on BasketGoal {
    name
    unit
    amount
    target
    min
    max
    isMet
    isComplete
  }
  fragment StoreQuote on BasketStoreQuote {
    store {
      id
      name
    }
    total {
      ...Amount
    }
    totalInBasket {
      ...Amount
    }
    missingProducts {
      ...ProductName
    }
  }
  fragment Basket on Basket {
    status
    gap
    objective
    country
    householdSize
    days
    conditions
    hasDemoProducts
    disclaimer
    weightedScore
    lines {
      ...Line
    }
    total {
      ...Amount
    }
    subtotals {
      store {
        id
        name
      }
      total {
        ...Amount
      }
    }
    storeQuotes {
      totalCount
      nodes {
        ...StoreQuote
      }
    }
    restrictions {
      diet
      avoidAllergens
      avoidIngredients
      avoidTraces
      strictAllergens
    }
    budget {
      ...Amount
    }
    remaining {
      ...Amount
    }
    requiredBudget {
      ...Amount
    }
    obstacles {
      message
    }
    goals {
      ...Goal
    }
    foodGroups {
      ...Goal
    }
  }
  fragment Tally on Basket {
    weightedScore
    total {
      ...Amount
    }
    lines {
      quantity
      allergyRisks {
        ...AllergyRisk
      }
      product {
        ...ProductName
      }
    }
    goals {
      ...Goal
    }
  }
  fragment PlannedBasket on Basket {
    ...Basket
    candidateCount
    leftOut {
      description
      count
    }
    greedy {
      ...Tally
    }
  }
`);

export const PLAN = graphql(`
  query PlanBasket($input: BasketInput!) {
    basket(input: $input) {
      ...PlannedBasket
    }
  }
`);

export const REVIEW = graphql(`
  query ReviewBasket($input: BasketInput!, $lines: [BasketLineInput!]!) {
    basketReview(input: $input, lines: $lines) {
      ...Basket
    }
  }
`);

export const SWAPS = graphql(`
  query BasketSwaps($input: BasketInput!, $lines: [BasketLineInput!]!, $productId: ID!) {
    basketSwaps(input: $input, lines: $lines, productId: $productId, first: 8) {
      ...Line
    }
  }
`);

export const PRODUCT_RISKS = graphql(`
  query KeptProductRisks($id: ID!, $alsoAvoid: [Allergen!]) {
    product(id: $id) {
      allergyRisks(alsoAvoid: $alsoAvoid) {
        ...AllergyRisk
      }
    }
  }
`);

export const DEFAULTS = graphql(`
  query BasketSetting($country: String) {
    country(code: $country) {
      code
      currency
    }
    viewer {
      preferences {
        ...Restrictions
        householdSize
      }
    }
  }
`);
