import { once, type RequestScope, type SubgraphContext } from "../common/index.ts";
import { type Preferences, viewersPreferences } from "./preferences.ts";

interface Loaders {
  viewerPreferences: () => Promise<Preferences>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  return { viewerPreferences: once(() => viewersPreferences(scope)) };
}
