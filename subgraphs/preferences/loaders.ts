import { loadOnce } from "../../lib/platform/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type Preferences, viewerPreferences } from "./preferences.ts";

interface Loaders {
  viewerPreferences: () => Promise<Preferences>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  return { viewerPreferences: loadOnce(() => viewerPreferences(scope)) };
}
