import { composeServices, type CompositionSuccess } from "@apollo/composition";
import { lexicographicSortSchema, printSchema } from "graphql";
import { typeDefinitionsOf } from "../subgraphs/runtime/index.ts";

/** Composes from the schemas in this package, so that a subgraph that is down delays no start. */
export function composeGraph(
  subgraphNames: readonly string[],
  urlOf = (name: string): string => name,
): CompositionSuccess {
  const result = composeServices(
    subgraphNames.map((name) => ({ name, url: urlOf(name), typeDefs: typeDefinitionsOf(name) })),
  );
  if (result.errors) {
    const faults = result.errors.map((error) => error.message).join("\n");
    throw new Error(`The subgraphs do not compose:\n${faults}`);
  }
  return result;
}

/** The schema that clients see, in the form that `gateway/schema.graphql` records. */
export function printApiSchema(subgraphNames: readonly string[]): string {
  const schema = composeGraph(subgraphNames).schema.toAPISchema().toGraphQLJSSchema();
  return `${printSchema(lexicographicSortSchema(schema))}\n`;
}
