import { accounts } from "../subgraphs/accounts/index.ts";
import { Refusal, type Subgraph } from "../subgraphs/common/index.ts";

export const SUBGRAPHS: readonly Subgraph[] = [accounts];

export function subgraphNamed(name: string): Subgraph {
  const subgraph = SUBGRAPHS.find((each) => each.name === name);
  if (!subgraph) {
    const names = SUBGRAPHS.map((each) => each.name).join(", ");
    throw new Refusal(`there is no subgraph "${name}"; choose from ${names}.`);
  }
  return subgraph;
}
