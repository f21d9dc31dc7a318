import type { Command } from "commander";
import { readSettings } from "../../lib/platform/index.ts";
import { subgraphNamed, SUBGRAPHS } from "../subgraphs.ts";

/** Where `docker-compose.yml` puts a subgraph. */
function composeUrlOf(name: string): string {
  return `http://${name}:4000/graphql`;
}

async function printSupergraph(): Promise<void> {
  const given = readSettings(process.env).SUBGRAPH_URLS;
  given.keys().forEach(subgraphNamed);
  const names = SUBGRAPHS.map(({ name }) => name);

  const unplaced = names.filter((name) => !given.has(name));
  if (unplaced.length > 0) {
    const assumed = composeUrlOf("NAME");
    console.error(`SUBGRAPH_URLS lacks ${unplaced.join(", ")}; assuming ${assumed}.`);
  }
  const { composeGraph } = await import("../../gateway/index.ts");
  console.log(composeGraph(names, (name) => given.get(name) ?? composeUrlOf(name)).supergraphSdl);
}

export function addSupergraphCommand(program: Command): void {
  program
    .command("supergraph")
    .description("print the supergraph for another router, with the URLs in SUBGRAPH_URLS")
    .action(printSupergraph);
}
