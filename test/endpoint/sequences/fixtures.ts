import { expect } from "vitest";
import type { App } from "../../support/app.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import { test as base } from "../../support/fixtures.ts";
import { csvOf, newBarcode } from "../../support/sources.ts";

type Row = Record<string, string | number>;

/** Two tables that pass every check. With the sugars of the first, the second does not. */
export const SWEET = {
  energy_kcal: 330,
  fat: 2,
  carbohydrates: 70,
  sugars: 60,
  protein: 8,
  salt: 1,
};
export const LEAN = { energy_kcal: 130, fat: 2, carbohydrates: 20, sugars: 5, protein: 8, salt: 1 };
export const TABLE = "nutrition { energyKcal carbohydrates sugars salt failedChecks { code } }";

/** The three ways in which a row names peanuts, each with the finding that it gives. */
export const PEANUT_EVIDENCE = [
  ["a declaration", { allergens: "peanuts" }, "CONTAINS"],
  ["a trace", { traces: "peanuts" }, "MAY_CONTAIN"],
  ["an ingredient list", { ingredients: "Rice, peanuts." }, "CONTAINS"],
] as const;

/** The arguments of the mutations that these tests call, with their types. */
const MUTATIONS = {
  importUndo: { id: "ID!" },
  productEdit: { id: "ID!", input: "ProductInput", release: "[String!]", revision: "String" },
  productRetire: { id: "ID!", revision: "String", reason: "String" },
  productRestore: { id: "ID!", revision: "String" },
  productMerge: {
    id: "ID!",
    intoId: "ID!",
    revision: "String",
    intoRevision: "String",
    dryRun: "Boolean",
  },
  productSplitVariant: { id: "ID!", country: "String!", input: "ProductInput", revision: "String" },
  productChangeRevert: { id: "ID!", revision: "String" },
  conflictResolve: {
    id: "ID!",
    source: "String",
    value: "JSON",
    barcode: "String",
    note: "String",
  },
  conflictDismiss: { id: "ID!", note: "String" },
  conflictsResolve: { ids: "[ID!]!", source: "String!", revisions: "[Int!]" },
  conflictsDismiss: { ids: "[ID!]!", revisions: "[Int!]" },
  conflictsAutoResolve: {
    country: "String",
    productId: "ID",
    dryRun: "Boolean",
    revision: "String",
  },
  conflictsAutoResolveUndo: { resolvedAt: "DateTime!" },
  conflictsReopen: { ids: "[ID!]!", revisions: "[Int!]" },
  submissionCreate: { input: "SubmissionInput!" },
  correctionCreate: { productId: "ID!", input: "CorrectionInput!" },
  submissionApprove: { id: "ID!", edits: "ProductInput", revision: "String" },
  submissionsApprove: { ids: "[ID!]!", revisions: "[String!]" },
  submissionReject: { id: "ID!", reason: "String!", revision: "String" },
  submissionsRejectAll: { submitterId: "ID!", reason: "String!", revision: "String" },
  submissionsUndo: { ids: "[ID!]!", revisions: "[String!]" },
  submissionMerge: { id: "ID!", productId: "ID!", productRevision: "String" },
  sourceSave: { key: "String!", input: "SourceInput!" },
  fieldPolicySave: { country: "String", group: "FieldGroup!", input: "FieldPolicyInput!" },
};
type Mutation = keyof typeof MUTATIONS;

/** Calls a mutation that may be refused, and gives its payload. */
export function attempt(client: ApiClient, name: Mutation, variables: object, selection = "") {
  const types = Object.entries(MUTATIONS[name]);
  const declared = types.map(([key, type]) => `$${key}: ${type}`).join(", ");
  const passed = types.map(([key]) => `${key}: $${key}`).join(", ");
  const payload = `{ ${selection} userErrors { code field message } }`;
  return client.get(`mutation (${declared}) { ${name}(${passed}) ${payload} }`, variables);
}

/** Calls a mutation that must succeed, and gives its payload. */
export async function mutate(client: ApiClient, name: Mutation, variables: object, selection = "") {
  const { userErrors, ...payload } = await attempt(client, name, variables, selection);
  expect(userErrors).toEqual([]);
  return payload;
}

export function readSubmission(client: ApiClient, id: string, selection: string) {
  return client.get(`query ($id: ID!) { submission(id: $id) { ${selection} } }`, { id });
}

/** A new barcode, and what sources, users and staff can do with it. */
function createProduct(app: App, staff: ApiClient) {
  const barcode = newBarcode();

  async function importText(source: string, text: string): Promise<string> {
    expect((await app.importText(text, { source })).problems).toEqual([]);
    return (await staff.get("{ imports(first: 1) { nodes { id } } }")).nodes[0].id;
  }

  function lookUp(selection: string, country = "PL", client = staff) {
    const query = `query ($barcode: String!, $country: String) {
      productByBarcode(barcode: $barcode, country: $country) { ${selection} } }`;
    return client.get(query, { barcode, country });
  }

  async function id(country?: string): Promise<string> {
    return (await lookUp("id", country)).id;
  }

  async function submit(name: Mutation, variables: object): Promise<string> {
    return (await mutate(await app.userWith(), name, variables, "submission { id }")).submission.id;
  }

  async function conflicts(status: string | null = "OPEN"): Promise<Json[]> {
    const query = `query ($id: ID, $status: ConflictStatus) {
      conflicts(productId: $id, status: $status) { nodes { id field status severity revision } } }`;
    return (await staff.get(query, { id: await id(), status })).nodes;
  }

  return {
    barcode,
    id,
    lookUp,
    conflicts,

    /** Imports one undated row of a plain file, and gives the import's id. */
    importRow(source: string, row: Row = {}) {
      const usual = { name: "Rice cakes", language: "en", ingredients: "Rice, sugar." };
      return importText(source, csvOf({ barcode, ...usual, ...row }));
    },

    /** Imports one complete record, as Open Food Facts' JSON has it, and gives the import's id. */
    importRecord(time: string, fields: object) {
      const usual = { code: barcode, product_name: "Rice cakes", lang: "en", nutriments: {} };
      const whole = { states_tags: [], last_modified_t: Math.floor(Date.parse(time) / 1000) };
      return importText("open_food_facts", JSON.stringify({ ...usual, ...whole, ...fields }));
    },

    async presence(allergen: string, country?: string): Promise<string> {
      const { allergens } = await lookUp("allergens { allergen presence }", country);
      return allergens.find((each: Json) => each.allergen === allergen).presence;
    },

    async revision(): Promise<string> {
      return (await lookUp("provenance { revision }")).provenance.revision;
    },

    async conflictOn(field: string) {
      const conflict = (await conflicts(null)).find((each) => each.field === field);
      expect(conflict, `a conflict on ${field}`).toBeDefined();
      return conflict;
    },

    async edit(input: object, revision?: string) {
      return mutate(staff, "productEdit", { id: await id(), input, revision });
    },

    async split(country: string, input?: object) {
      return mutate(staff, "productSplitVariant", { id: await id(), country, input });
    },

    async mergeInto(kept: { id: () => Promise<string> }) {
      return mutate(staff, "productMerge", { id: await id(), intoId: await kept.id() });
    },

    /** A new user submits the barcode as a new product. Gives the submission's id. */
    submit(input: object) {
      const usual = { barcode, name: "Rice cakes", language: "en", ingredients: "Rice, sugar." };
      return submit("submissionCreate", { input: { ...usual, ...input } });
    },

    /** A new user proposes a correction. Gives the submission's id. */
    async correct(input: object) {
      return submit("correctionCreate", { productId: await id(), input });
    },
  };
}

export type Product = ReturnType<typeof createProduct>;

/** `product` and `other` are new barcodes for every test, and `admin` is the staff who act on them. */
export const test = base.extend<{ product: Product; other: Product }>({
  product: ({ app, admin }, use) => use(createProduct(app, admin)),
  other: ({ app, admin }, use) => use(createProduct(app, admin)),
});
