import { loadOnce } from "../../lib/platform/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type Flag, loadFlags } from "./flags.ts";

interface Loaders {
  flags: () => Promise<Flag[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders({ db }: RequestScope): Loaders {
  return { flags: loadOnce(() => loadFlags(db)) };
}
