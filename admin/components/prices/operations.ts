import { graphql } from "../../api/index.ts";

graphql(`
  fragment Amount on Money {
    amount
    currency
  }
  fragment SeenPrice on Price {
    id
    date
    isOld
    value {
      ...Amount
    }
    perUnit {
      unit
      value {
        ...Amount
      }
    }
    source {
      name
    }
  }
`);

export const RECORD_PRICE = graphql(`
  mutation RecordPrice($input: PriceInput!, $revision: String) {
    priceRecord(input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

export const DELETE_PRICE = graphql(`
  mutation DeletePrice($id: ID!) {
    priceDelete(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);
