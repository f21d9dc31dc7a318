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

test.skipIf(!existsSync(contractFile))("a client of the core contract breaks on nothing", () => {
  const breaks = findBreakingChanges(
    buildSchema(readFileSync(contractFile, "utf8")),
    buildSchema(composed),
  );
  expect(breaks.map(({ description }) => description)).toEqual([]);
});
