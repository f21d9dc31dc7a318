import { type Loader, loadOnce } from "../../lib/platform/index.ts";
import {
  type ViewerContext,
  createViewerContext,
  type Product,
  productLoader,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type JournalSettings, settingsOf } from "./settings.ts";

interface Loaders extends ViewerContext {
  /**
   * The viewer's id. Only the viewer's own journal is read or written, whichever `User` a query
   * went through.
   */
  ownerId: () => string;
  settings: () => Promise<JournalSettings>;
  timeZone: () => Promise<string>;
  product: Loader<number, Product | null>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const viewerContext = createViewerContext(scope);
  const ownerId = (): string => scope.viewer.require("journal:keep").userId;
  return {
    ...viewerContext,
    ownerId,
    settings: loadOnce(() => settingsOf(scope.db, ownerId())),
    timeZone: async () => (await viewerContext.preferences()).timeZone ?? "UTC",
    product: productLoader(scope),
  };
}
