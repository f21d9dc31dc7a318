import { once, type RequestScope, type SubgraphContext } from "../common/index.ts";
import { type Preferences, preferencesOf } from "./preferences.ts";

interface Loaders {
  viewerPreferences: () => Promise<Preferences>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders({ db, viewer }: RequestScope): Loaders {
  return { viewerPreferences: once(() => preferencesOf(db, viewer.identity?.userId)) };
}
