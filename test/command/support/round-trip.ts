import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import {
  buildSchema,
  getNamedType,
  type GraphQLObjectType,
  isObjectType,
  isRequiredArgument,
} from "graphql";
import { packagePath } from "../../../lib/platform/index.ts";
import { type ExportFormat, exportProducts } from "../../../subgraphs/provenance/index.ts";
import type { App } from "../../support/app.ts";
import type { Json } from "../../support/client.ts";

export async function exportAsText(app: App, format: ExportFormat, more = {}) {
  let content = "";
  const options = { format, country: null, isRaw: false, ...more };
  await exportProducts(app.services.db, options, async (lines) => {
    content = await text(lines);
  });
  return content;
}

/** Every field of a product except those with one database's own ids, times, people or prices. */
const CARD = `barcode name language names brand category countries sourceCategories labels quantity
  servingSize preparationMethod isDrink derivedValues images isDemo variantCountry hasValidBarcode nutrition
  nutritionPerServing preparedNutrition estimatedNutrition isDoubtful ingredients allergens
  unrecognisedAllergens scores`;
const EXCLUDED_FIELDS = new Set(["scoredAt", "source", "parts", "productCount", "rank"]);

function selectionOf(type: GraphQLObjectType, names = Object.keys(type.getFields())): string {
  const fields = names
    .filter((name) => !EXCLUDED_FIELDS.has(name))
    .map((name) => type.getFields()[name])
    .filter(({ args }) => !args.some(isRequiredArgument));
  const selections = fields.map(({ name, type: fieldType }) => {
    const inner = getNamedType(fieldType);
    return isObjectType(inner) ? `${name} ${selectionOf(inner)}` : name;
  });
  return `{ ${selections.join(" ")} }`;
}

/** Every field of these products, as the endpoint serves it. */
export async function cardsOf(app: App, barcodes: string[], country: string | null = null) {
  const schema = buildSchema(readFileSync(packagePath("gateway", "schema.graphql"), "utf8"));
  const card = selectionOf(schema.getType("Product") as GraphQLObjectType, CARD.split(/\s+/));
  const lookups = await app
    .clientFor()
    .get(
      `query ($barcodes: [String!]!, $country: String) { productsByBarcodes(barcodes: $barcodes, country: $country) { product ${card} } }`,
      { barcodes, country },
    );
  return lookups.map(({ product }: Json) => product);
}
