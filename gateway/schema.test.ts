import { existsSync, readFileSync } from "node:fs";
import { buildSchema, findBreakingChanges, isInputObjectType, isObjectType } from "graphql";
import { expect, test } from "vitest";
import { SUBGRAPHS } from "../cli/subgraphs.ts";
import { packagePath } from "../lib/platform/index.ts";
import { realFile } from "../test/support/real-data.ts";
import { printApiSchema } from "./supergraph.ts";

const composed = printApiSchema(SUBGRAPHS.map(({ name }) => name));
const contractFile = realFile("..", "contract.graphql");

test('the recorded schema is the composed one; "npm run schema" records it, and refuses a break', () => {
  expect(readFileSync(packagePath("gateway", "schema.graphql"), "utf8")).toBe(composed);
});

test("every type and field has a description", () => {
  const types = Object.values(buildSchema(composed).getTypeMap()).filter(
    ({ name }) => !name.startsWith("__"),
  );
  const bare = types.flatMap((type) => [
    ...(type.description || /^(Query|Mutation|Subscription)$/.test(type.name) ? [] : [type.name]),
    ...Object.values<{ name: string; description?: string | null }>(
      isObjectType(type) || isInputObjectType(type) ? type.getFields() : {},
    )
      .filter(({ description }) => !description)
      .map(({ name }) => `${type.name}.${name}`),
  ]);
  expect(bare).toEqual([]);
});

// The contract extends the first release's schema, of which `test/upgrade` holds every part.
test.skipIf(!existsSync(contractFile))("what is built of the contract has its agreed shape", () => {
  const released = packagePath("test", "upgrade", "releases", "2b63128", "schema.graphql");
  const agreed = buildSchema([released, contractFile].map((file) => readFileSync(file)).join("\n"));
  const notBuiltYet = ["TYPE_REMOVED", "FIELD_REMOVED", "VALUE_REMOVED_FROM_ENUM"];
  const breaks = findBreakingChanges(agreed, buildSchema(composed)).filter(
    ({ type }) => !notBuiltYet.includes(type),
  );
  expect(breaks.map(({ description }) => description)).toEqual([]);
});
