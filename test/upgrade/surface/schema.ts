import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  printSchema,
  stripIgnoredCharacters,
} from "graphql";
import type { Client } from "../support/client.ts";

export async function readSchema(client: Client): Promise<GraphQLSchema> {
  const query = getIntrospectionQuery({ descriptions: false, inputValueDeprecation: true });
  return buildClientSchema({ __schema: await client.get(query) });
}

/** One line for each type. */
export function printCompactly(schema: GraphQLSchema): string {
  const definitions = printSchema(schema).split("\n\n");
  return definitions.map((definition) => `${stripIgnoredCharacters(definition)}\n`).join("");
}
