import { composeServices, type CompositionSuccess } from "@apollo/composition";
import { lexicographicSortSchema, printSchema } from "graphql";
import { typeDefinitionsOf } from "../subgraphs/runtime/index.ts";

/** Composes from the schemas in this package, so a subgraph that is down does not delay startup. */
export function composeGraph(
  subgraphNames: readonly string[],
  urlOf = (name: string): string => name,
): CompositionSuccess {
  const result = composeServices(
    subgraphNames.map((name) => ({ name, url: urlOf(name), typeDefs: typeDefinitionsOf(name) })),
  );
  if (result.errors) {
    const problems = result.errors.map((error) => error.message).join("\n");
    throw new Error(`The subgraphs do not compose:\n${problems}`);
  }
  return result;
}

/** The schema that clients see, in the form that `gateway/schema.graphql` records. */
export function printApiSchema(subgraphNames: readonly string[]): string {
  const schema = composeGraph(subgraphNames).schema.toAPISchema().toGraphQLJSSchema();
  return `${printSchema(lexicographicSortSchema(schema))}\n`;
}
