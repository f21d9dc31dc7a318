import { readFileSync } from "node:fs";
import { type DocumentNode, parse } from "graphql";
import { packagePath } from "./package-path.ts";

/** A subgraph's own `schema.graphql`, after the definitions that all subgraphs share. */
export function typeDefinitionsOf(subgraphName: string): DocumentNode {
  const files = ["common", subgraphName].map((folder) =>
    readFileSync(packagePath("subgraphs", folder, "schema.graphql"), "utf8"),
  );
  return parse(files.join("\n"));
}
