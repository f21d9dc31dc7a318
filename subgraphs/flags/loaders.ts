import { once, type RequestScope, type SubgraphContext } from "../common/index.ts";
import { type Flag, loadFlags } from "./flags.ts";

interface Loaders {
  flags: () => Promise<Flag[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders({ db }: RequestScope): Loaders {
  return { flags: once(() => loadFlags(db)) };
}
