import { foodKeyIn } from "../../../lib/food/index.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import {
  ALLERGENS,
  type Barcode,
  BARCODES,
  type Conflict,
  type Facts,
  type Lookup,
  NUTRIENTS,
  type ProductChange,
  type ServedProduct,
} from "../catalog.ts";

export type Codes = Record<Barcode, string>;

const PRODUCT = `fragment Served on Product {
  id barcode variantCountry countries
  allergens { allergen presence }
  nutrition { ${NUTRIENTS.join(" ")} failedChecks { code level } }
  provenance { revision fields { served { field value } } }
}`;

const CONFLICTS = `query ($id: ID) {
  conflicts(productId: $id, status: null, first: 50) {
    nodes { id revision field status isMoot claims { source { key } barcode sourceId value } } } }`;

const CHANGES = `query ($id: ID!) {
  product(id: $id) { history { nodes { id fields { field before { value } after { value } } } } } }`;

/** Lists hold the sources' own words, such as `en:sesame-seeds`. */
function allergensIn(terms: string[]) {
  return ALLERGENS.filter((allergen) =>
    terms.some((term) => term.toUpperCase().includes(allergen)),
  );
}

function factsOf(values: { field: string; value?: Json }[]): Facts {
  const facts: Facts = {};
  for (const { field, value } of values.filter((each) => each.value != null)) {
    if (field === "allergens" || field === "traces") {
      facts[field] = allergensIn(value);
    } else if (field === "ingredients.text") {
      facts.ingredients = value;
    } else if (field === "brand" || field === "stores") {
      facts[field] = value;
    }
  }
  return facts;
}

function letterOf(code: string, codes: Codes): Barcode {
  const letter = BARCODES.find((each) => codes[each] === code);
  if (!letter) {
    throw new Error(`The barcode ${code} is not of this history.`);
  }
  return letter;
}

function servedProductOf(product: Json, codes: Codes): ServedProduct {
  const { id, barcode, variantCountry, countries, allergens, nutrition, provenance } = product;
  const facts = factsOf(provenance.fields.flatMap(({ served }: Json) => served ?? []));
  if (nutrition) {
    const known = NUTRIENTS.filter((name) => nutrition[name] !== null);
    facts.nutrition = Object.fromEntries(known.map((name) => [name, nutrition[name]]));
  }
  const findings = allergens.filter(({ allergen }: Json) => ALLERGENS.includes(allergen));
  const errors = nutrition?.failedChecks.filter(({ level }: Json) => level === "ERROR") ?? [];
  return {
    id,
    revision: provenance.revision,
    barcode: letterOf(barcode ?? foodKeyIn(codes.B), codes),
    variantCountry,
    countries,
    facts,
    presence: Object.fromEntries(
      findings.map(({ allergen, presence }: Json) => [allergen, presence]),
    ) as ServedProduct["presence"],
    tableErrors: errors.map(({ code }: Json) => code),
  };
}

export async function readProduct(client: ApiClient, id: number, codes: Codes) {
  const query = `query ($id: ID!) { product(id: $id) { ...Served } } ${PRODUCT}`;
  return servedProductOf(await client.get(query, { id }), codes);
}

/** Looks up all the barcodes in one request. */
export async function readProducts(client: ApiClient, lookups: readonly Lookup[], codes: Codes) {
  const countries = [...new Set(lookups.map(({ country }) => country))];
  const fields = countries.map(
    (country) =>
      `${country}: productsByBarcodes(barcodes: $barcodes, country: "${country}") {
        product { ...Served } }`,
  );
  const data = await client.query(
    `query ($barcodes: [String!]!) { ${fields.join(" ")} } ${PRODUCT}`,
    { barcodes: BARCODES.map((barcode) => codes[barcode]) },
  );
  return lookups.map(({ barcode, country }) => {
    const { product } = data[country][BARCODES.indexOf(barcode)];
    return product ? servedProductOf(product, codes) : null;
  });
}

export async function readConflicts(client: ApiClient, id: string, codes: Codes) {
  const { nodes } = await client.get(CONFLICTS, { id });
  const undecided = nodes.filter(
    ({ status, isMoot }: Json) => status === "OPEN" || (status === "AUTO_RESOLVED" && !isMoot),
  );
  return undecided.map((conflict: Json): Conflict => ({
    id: conflict.id,
    revision: conflict.revision,
    field: conflict.field,
    claims: conflict.claims.map(({ source, barcode, sourceId, value }: Json) => ({
      source: source.key,
      barcode: (barcode ?? sourceId) && letterOf(barcode ?? sourceId, codes),
      facts: factsOf([{ field: conflict.field, value }]),
    })),
  }));
}

export async function readChanges(client: ApiClient, productId: string) {
  const { history } = await client.get(CHANGES, { id: productId });
  return history.nodes.map(({ id, fields }: Json): ProductChange => ({
    id,
    fields: fields.map(({ field }: Json) => field),
    before: factsOf(fields.map(({ field, before }: Json) => ({ field, ...before }))),
    after: factsOf(fields.map(({ field, after }: Json) => ({ field, ...after }))),
  }));
}
