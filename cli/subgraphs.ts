import { UserFacingError } from "../lib/base/index.ts";
import type { Job } from "../lib/platform/index.ts";
import { accounts } from "../subgraphs/accounts/index.ts";
import { catalog } from "../subgraphs/catalog/index.ts";
import type { Services, Subgraph } from "../subgraphs/contracts/index.ts";
import { flags } from "../subgraphs/flags/index.ts";
import { journal } from "../subgraphs/journal/index.ts";
import { preferences } from "../subgraphs/preferences/index.ts";
import { provenance } from "../subgraphs/provenance/index.ts";
import { recommendations } from "../subgraphs/recommendations/index.ts";
import { scoring } from "../subgraphs/scoring/index.ts";
import { stores } from "../subgraphs/stores/index.ts";

export const SUBGRAPHS: readonly Subgraph[] = [
  accounts,
  flags,
  preferences,
  catalog,
  scoring,
  stores,
  provenance,
  recommendations,
  journal,
];

export const JOBS: readonly Job<Services>[] = SUBGRAPHS.flatMap((subgraph) => subgraph.jobs ?? []);

export function requireSubgraph(name: string): Subgraph {
  const subgraph = SUBGRAPHS.find((each) => each.name === name);
  if (!subgraph) {
    const names = SUBGRAPHS.map((each) => each.name).join(", ");
    throw new UserFacingError(`there is no subgraph "${name}"; choose from ${names}.`);
  }
  return subgraph;
}
