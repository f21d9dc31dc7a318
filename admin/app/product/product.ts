import { graphql, type ProductPageQuery } from "../../api/index.ts";

export const PRODUCT = graphql(`
  query ProductPage($id: ID!) {
    product(id: $id) {
      ...ProductName
      ...ProductDoubts
      isRetired
      isDemo
      hasValidBarcode
      mergedBarcodes
      countries
      variantCountry
      variants(includeRetired: true) {
        ...ProductName
        variantCountry
        isRetired
      }
      category {
        slug
        name(language: "en")
      }
      derivedValues {
        field
        value
        basis
        evidence
      }
      quantity {
        text
      }
      images {
        kind
        url
      }
      nutrition {
        ...NutritionTable
      }
      nutritionPerServing {
        ...NutritionTable
      }
      preparedNutrition {
        ...NutritionTable
      }
      estimatedNutrition {
        ...NutritionTable
      }
      allergens {
        allergen
        presence
        isAbsenceClaimed
        evidence {
          kind
          source
          text
        }
      }
      unrecognisedAllergens
      ingredients {
        isWhole
        count
        unrecognised
        additiveCount
        additives {
          code
          name
        }
        vegan
        vegetarian
        palmOil
      }
      suitability {
        verdict
        reasons
      }
      scores {
        ...ExplainedScores
      }
      provenance {
        revision
        trustScore
        freshness
        decidedFields
        readinessByCountry {
          country
          isReady
          findings {
            isBlocking
            message
          }
        }
        sources {
          key
          name
          attribution
          url
          licence
        }
        fields {
          ...ServedField
        }
      }
    }
  }
  fragment NutritionTable on Nutrition {
    basis
    values(includeExtras: true) {
      nutrient
      name
      amount
      unit
      qualifier
      isDerived
      isImpossible
      dailyReferencePercent
    }
    failedChecks(includeExtras: true) {
      level
      message
    }
  }
  fragment ServedField on FieldProvenance {
    field
    label
    group
    served {
      ...ValueInWords
      allergens
    }
    source {
      name
    }
    observedAt
    confidence
    freshness
    isDecided
    hasOpenConflict
  }
`);

export type Product = NonNullable<ProductPageQuery["product"]>;
export type ServedField = NonNullable<Product["provenance"]>["fields"][number];

export interface ProductProps {
  product: Product;
}

export function fieldsOf(product: Product): readonly ServedField[] {
  return product.provenance?.fields ?? [];
}

/** Names the product as the page shows it, for a write to send back. */
export function revisionOf({ provenance }: { provenance: { revision: string } | null }): string {
  return provenance?.revision ?? "";
}

export function isIngredientList(path: string): boolean {
  return path.startsWith("ingredients.text");
}

export function isDerived({ derivedValues }: Product, path: string): boolean {
  return derivedValues.some(({ field }) => field === path);
}

export function fieldOf(product: Product, path: string): ServedField | undefined {
  return fieldsOf(product).find(({ field }) => field === path);
}
