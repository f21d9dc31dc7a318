import { readFileSync } from "node:fs";
import { buildSchema, type DocumentNode, getIntrospectionQuery, Kind, parse, print } from "graphql";
import { expect, test } from "vitest";
import * as consoleDocuments from "../../admin/generated/graphql.ts";
import { packagePath } from "../../lib/platform/index.ts";
import { CARD } from "../../test/support/card.ts";
import { findExceededLimit, operationCost } from "./check-operation.ts";
import { LIMITS } from "./limits.ts";
import { parseWithinLimits } from "./parsing.ts";
import { callerKey } from "./rate-limit.ts";
import { createMemoryBuckets } from "./token-buckets.ts";

const schema = buildSchema(readFileSync(packagePath("gateway", "schema.graphql"), "utf8"));
const operation = (text: string, variableValues = {}) => ({
  schema,
  document: parseWithinLimits(text),
  variableValues,
});
const cost = (text: string, variables = {}) => operationCost(operation(text, variables));
const exceededLimit = (text: string, variables = {}) =>
  findExceededLimit(operation(text, variables))?.limit;
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(" ");

test("a page's size counts, wherever it comes from", () => {
  const users = "{ nodes { id email } pageInfo { hasNextPage } }";
  const variable = `query ($n: Int = 7) { users(first: $n) ${users} }`;
  expect([
    cost(`{ users(first: 50) ${users} }`),
    cost(`{ users ${users} }`),
    cost(variable),
    cost(variable, { n: 100 }),
    cost(variable, { n: null }),
    cost(variable, { n: -5 }),
    cost(`{ users(first: 50) { ...Page } } fragment Page on UserConnection ${users}`),
  ]).toEqual([50, 20, 7, 100, 20, 1, 50].map((size) => 4 + 2 * size));

  const lookUp = "query ($all: [String!]!) { productsByBarcodes(barcodes: $all) { barcode } }";
  expect(cost(lookUp, { all: ["1", "2", "3"] })).toBe(4);
  expect(cost("{ users(first: 10) { nodes { scans(first: 30) { nodes { id } } } } }")).toBe(322);
});

test("each limit allows its maximum and refuses one more", () => {
  const documents = {
    depth: (n: number) => `${"{ a ".repeat(n)}${"}".repeat(n)}`,
    aliases: (n: number) => `{ ${times(n, (index) => `a${index}: __typename`)} }`,
    aliasLength: (n: number) => `{ ${"a".repeat(n)}: __typename }`,
    fields: (n: number) => `{ ${times(n, (index) => `a${index}`)} }`,
    repeats: (n: number) => `{ ${times(n, () => "__typename")} }`,
    valueDepth: (n: number) => `{ a(b: ${"[".repeat(n)}${"]".repeat(n)}) }`,
  };
  for (const [limit, write] of Object.entries(documents)) {
    const max = LIMITS[limit as keyof typeof documents];
    expect([exceededLimit(write(max)), exceededLimit(write(max + 1))]).toEqual([undefined, limit]);
  }
  const nested = (n: number) => ({ value: JSON.parse(`${"[".repeat(n)}${"]".repeat(n)}`) });
  expect([20, 21, 100_000].map((n) => exceededLimit("{ a }", nested(n)))).toEqual([
    undefined,
    "valueDepth",
    "valueDepth",
  ]);
});

test("fragments count towards the limits, and cannot make the check slow", () => {
  const doubling = times(60, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
  expect(exceededLimit(`{ ...F0 } ${doubling}`)).toBe("repeats");
  expect(exceededLimit(`{ a } ${doubling}`)).toBe("repeats");
  const branching = times(
    15,
    (n) => `fragment F${n} on A { a { ...F${n + 1} } b { ...F${n + 1} } }`,
  );
  expect(exceededLimit(`{ ...F0 } ${branching}`)).toBe("fields");
  expect(
    exceededLimit(`{ ...F0 } ${times(17, (n) => `fragment F${n} on A { a { ...F${n + 1} } }`)}`),
  ).toBe("depth");
  expect(
    exceededLimit("{ ...Loop } fragment Loop on Query { viewer { id } ...Loop }"),
  ).toBeUndefined();
});

test("the console, introspection and a full page of cards are within the limits", () => {
  const documents = Object.values(consoleDocuments).filter(
    (value) => (value as DocumentNode).kind === Kind.DOCUMENT,
  ) as DocumentNode[];
  expect(documents.length).toBeGreaterThan(10);
  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  };
  const texts = [
    ...documents.map(print),
    getIntrospectionQuery(everything),
    `{ products(first: 100) { nodes { ...Card } } } ${CARD}`,
  ];
  const largestVariables = { first: 100, last: 366, ids: Array(100), productIds: Array(10) };
  expect(texts.filter((text) => exceededLimit(text, largestVariables))).toEqual([]);
  expect(
    findExceededLimit({
      schema,
      document: parse(
        `{ ${times(3, (n) => `a${n}: __schema { ${times(200, (m) => `f${m}`)} }`)} }`,
      ),
    })?.limit,
  ).toBe("cost");
});

test("a bucket allows its burst, refills evenly, and says how long to wait", () => {
  let now = 0;
  const take = createMemoryBuckets({ perSecond: 2, burst: 3 }, () => now);
  const drain = () => [1, 2, 3, 4].map(() => take("one"));
  expect(drain()).toEqual([0, 0, 0, 500]);
  expect(take("another")).toBe(0);
  now = 700;
  expect(drain()).toEqual([0, 300, 300, 300]);
  now = 3_600_000;
  expect(drain()).toEqual([0, 0, 0, 500]);
});

test("an IPv6 network is one caller, and an IPv4 address is one in plain or IPv6-mapped form", () => {
  const keyFor = (address: string) => callerKey({ identity: null, address });
  expect(keyFor("2001:db8::1")).toBe(keyFor("2001:DB8:0:0:ffff::2"));
  expect(keyFor("2001:db8::1")).not.toBe(keyFor("2001:db8:0:1::1"));
  expect(keyFor("::ffff:192.0.2.1")).toBe(keyFor("192.0.2.1"));
  expect(keyFor("::ffff:192.0.2.1")).not.toBe(keyFor("::ffff:192.0.2.2"));
});
