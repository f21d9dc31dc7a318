import { globSync, readFileSync } from "node:fs";
import { type DocumentNode, parse } from "graphql";
import { packagePath } from "../../lib/platform/index.ts";
import { expandNutrients } from "./nutrient-schema.ts";

/** A subgraph's `schema.graphql`, then the `.graphql` files in its subfolders. */
function schemaFilesOf(folder: string): string[] {
  const extensions = globSync("*/*.graphql", { cwd: packagePath("subgraphs", folder) }).sort();
  return ["schema.graphql", ...extensions].map((file) => packagePath("subgraphs", folder, file));
}

/** A subgraph's own schema, after the definitions that all subgraphs share. */
export function typeDefinitionsOf(subgraphName: string): DocumentNode {
  const files = ["contracts", subgraphName].flatMap(schemaFilesOf);
  const sdl = files.map((file) => readFileSync(file, "utf8")).join("\n");
  return parse(expandNutrients(sdl));
}
