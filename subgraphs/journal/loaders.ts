import { type Loader, once } from "../../lib/platform/index.ts";
import {
  type ViewerContext,
  createViewerContext,
  type Product,
  productLoader,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type JournalSettings, settingsOf } from "./settings.ts";

interface Loaders extends ViewerContext {
  /** Every read and write is of the viewer's own journal, whichever user a query came by. */
  ownerId: () => string;
  settings: () => Promise<JournalSettings>;
  timeZone: () => Promise<string>;
  product: Loader<number, Product | null>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const audience = createViewerContext(scope);
  const ownerId = (): string => scope.viewer.require("journal:keep").userId;
  return {
    ...audience,
    ownerId,
    settings: once(() => settingsOf(scope.db, ownerId())),
    timeZone: async () => (await audience.preferences()).timeZone ?? "UTC",
    product: productLoader(scope),
  };
}
