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
    quantity
    unitPrice {
      ...Amount
    }
    total {
      ...Amount
    }
    store {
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

export const DEFAULTS = graphql(`
  query BasketSetting($country: String) {
    country(code: $country) {
      code
      currency
    }
    viewer {
      preferences {
        diet
        avoidAllergens
        avoidIngredients
        healthConditions
        householdSize
      }
    }
  }
`);
