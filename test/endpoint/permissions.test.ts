import { assertObjectType, getNamedType, isObjectType, OperationTypeNode } from "graphql";
import { expect } from "vitest";
import { requireSubgraph, SUBGRAPHS } from "../../cli/subgraphs.ts";
import { createExecutor } from "../../subgraphs/runtime/index.ts";
import type { App } from "../support/app.ts";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import {
  ACCOUNT_FIELDS,
  RESTRICTED_FIELDS,
  ROLES,
  ROOT_FIELDS,
  SIGNED_IN,
  type TestRole,
} from "../support/permissions.ts";
import { apiSchema, selectionOf } from "../support/sample-operations.ts";
import { CEREAL, newBarcode, importFromSource } from "../support/sources.ts";

const rootFields = Object.values(OperationTypeNode).flatMap((operation) =>
  Object.values(apiSchema.getRootType(operation)?.getFields() ?? {}).map((field) => ({
    operation,
    field,
  })),
);

function fieldsOf(type: string) {
  return assertObjectType(apiSchema.getType(type)).getFields();
}

async function clientAs(app: App, role: TestRole) {
  return role === "nobody" ? app.clientFor() : app.userWith(role);
}

/** Bad input counts as allowed, since it passed the access check. A server fault does not. */
function outcomeOf(errors: Json[] | undefined) {
  const code = errors?.[0]?.extensions.code;
  return code === undefined || code === "BAD_USER_INPUT" ? "allowed" : code;
}

function expected(role: TestRole, allowed: readonly TestRole[] = []) {
  const refusal = role === "nobody" ? "UNAUTHENTICATED" : "FORBIDDEN";
  return allowed.includes(role) ? "allowed" : refusal;
}

test("every root field and every guarded field has a stated permission", () => {
  expect([...ROOT_FIELDS.keys()].sort()).toEqual(rootFields.map(({ field }) => field.name).sort());

  const guarded = SUBGRAPHS.flatMap(({ access }) => Object.keys(access)).filter((coordinate) =>
    /^(?!Query|Mutation|Subscription|User)\w+\./.test(coordinate),
  );
  const documented = Object.values(apiSchema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !["Query", "Mutation", "Subscription"].includes(name))
    .flatMap((type) =>
      Object.values(type.getFields()).map((field) => ({
        ...field,
        name: `${type.name}.${field.name}`,
      })),
    )
    .filter(({ description }) => /^(Staff|Moderators|Curators|Admins)\./.test(description ?? ""));
  expect(guarded.sort()).toEqual([...RESTRICTED_FIELDS.keys()].sort());
  expect(documented.map(({ name }) => name).sort()).toEqual(guarded);
});

test.for(ROLES)("each root field lets in or refuses %s as stated", async (role, { app }) => {
  const sharedClient = await clientAs(app, role);
  const outcomes: Record<string, string> = {};
  for (const { operation, field } of rootFields) {
    const client = field.name === "signOut" ? await clientAs(app, role) : sharedClient;
    const text = `${operation} { ${selectionOf(field)} }`;
    const { errors } = await (operation === OperationTypeNode.SUBSCRIPTION
      ? client.subscribe(text)
      : client.send(text));
    outcomes[field.name] = outcomeOf(errors);
  }
  const stated = [...ROOT_FIELDS].map(([name, allowed]) => [name, expected(role, allowed)]);
  expect(outcomes).toEqual(Object.fromEntries(stated));
});

test.for(ROLES)("each narrowed field lets in or refuses %s as stated", async (role, { app }) => {
  const client = await clientAs(app, role);
  const id = await importFromSource(app, "retailer", { barcode: newBarcode(), ...CEREAL });
  const submit = `mutation ($barcode: String!) { submissionCreate(input: { barcode: $barcode, name: "Rings" }) { submission { id } } }`;
  const own = SIGNED_IN.includes(role)
    ? (await client.get(submit, { barcode: newBarcode() })).submission.id
    : "1";
  const paths: Record<string, (inner: string) => string> = {
    ProductChange: (inner) => `{ product(id: "${id}") { history { nodes { ${inner} } } } }`,
    Claim: (inner) => `{ product(id: "${id}") { provenance { fields { claims { ${inner} } } } } }`,
    Submission: (inner) => `{ submission(id: "${own}") { ${inner} } }`,
  };

  for (const [coordinate, allowed] of RESTRICTED_FIELDS) {
    const [type = "", name = ""] = coordinate.split(".");
    const field = fieldsOf(type)[name];
    const { errors } = await client.send((field && paths[type]?.(selectionOf(field))) ?? "");
    expect([coordinate, outcomeOf(errors)]).toEqual([coordinate, expected(role, allowed)]);
  }
});

test("not even an admin reads a user's private fields", async ({ shopper, admin }) => {
  const own = Object.values(fieldsOf("User")).filter(({ name }) => !ACCOUNT_FIELDS.includes(name));
  expect(own.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["preferences", "scans", "dataExport"]),
  );
  for (const field of own) {
    const { data, errors } = await admin.send(
      `{ users(search: "${shopper.email}") { nodes { ${selectionOf(field)} } } }`,
    );
    expect([data.users.nodes, outcomeOf(errors)]).toEqual([[{ [field.name]: null }], "FORBIDDEN"]);
    expect(outcomeOf((await shopper.send(`{ viewer { ${selectionOf(field)} } }`)).errors)).toBe(
      "allowed",
    );
  }
});

test("a user is reached only from fields that are known to check access", () => {
  const userFields = Object.values(apiSchema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()).map((field) => ({ type, field })))
    .filter(({ field }) => getNamedType(field.type).name === "User")
    .map(({ type, field }) => `${type.name}.${field.name}`);
  expect(userFields.sort()).toEqual([
    "AuditEntry.actor",
    "Query.user",
    "Query.viewer",
    "SignInPayload.user",
    "UserConnection.nodes",
    "UserPayload.user",
  ]);
});

test.for([
  ["accounts", "User", "email"],
  ["accounts", "Person", "email"],
  ["preferences", "User", "preferences { diet }"],
  ["catalog", "User", "scans { nodes { id } }"],
  ["provenance", "User", "submissions { nodes { id } }"],
] as const)(
  "the %s subgraph itself refuses a stranger's look-up of a %s",
  async ([name, type, selection], { app, shopper }) => {
    const stranger = await app.userWith();
    const { errors } = await createExecutor(
      requireSubgraph(name),
      app.services,
    )({
      query: `query ($all: [_Any!]!) { _entities(representations: $all) { ... on ${type} { ${selection} } } }`,
      variables: { all: [{ __typename: type, id: shopper.id }] },
      caller: {
        address: "127.0.0.1",
        identity: { userId: stranger.id, roles: ["USER"], credentialId: "", expiresAt: null },
      },
    });
    expect(errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
  },
);
