import type { Command } from "commander";
import { readSettings } from "../../lib/platform/index.ts";
import { requireSubgraph, SUBGRAPHS } from "../subgraphs.ts";

/** The URL that a subgraph has in `docker-compose.yml`. */
function composeUrlOf(name: string): string {
  return `http://${name}:4000/graphql`;
}

async function printSupergraph(): Promise<void> {
  const urls = readSettings(process.env).SUBGRAPH_URLS;
  urls.keys().forEach(requireSubgraph);
  const names = SUBGRAPHS.map(({ name }) => name);

  const withoutUrl = names.filter((name) => !urls.has(name));
  if (withoutUrl.length > 0) {
    const assumed = composeUrlOf("NAME");
    console.error(`SUBGRAPH_URLS lacks ${withoutUrl.join(", ")}; assuming ${assumed}.`);
  }
  const { composeGraph } = await import("../../gateway/index.ts");
  console.log(composeGraph(names, (name) => urls.get(name) ?? composeUrlOf(name)).supergraphSdl);
}

export function addSupergraphCommand(program: Command): void {
  program
    .command("supergraph")
    .description("print the supergraph for another router, with the URLs in SUBGRAPH_URLS")
    .action(printSupergraph);
}
