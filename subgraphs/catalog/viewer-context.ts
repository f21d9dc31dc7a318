import { createRowCache, loadOnce } from "../../lib/platform/index.ts";
import type { RequestScope } from "../contracts/index.ts";
import { type Preferences, viewerPreferences } from "../preferences/index.ts";
import { type Category, listCategories } from "./categories.ts";
import { defaultCountry } from "./countries.ts";

/**
 * What a request's results depend on besides its arguments. Each part is read once, when first
 * needed.
 */
export interface ViewerContext {
  preferences: () => Promise<Preferences>;
  /**
   * The country for a query that names none: the viewer's, else `DEFAULT_COUNTRY`, else the one
   * with the most products.
   */
  country: () => Promise<string>;
  categories: () => Promise<Category[]>;
}

const defaultCountryCache = createRowCache<string, string>("products", 1);
const categoryCache = createRowCache<"all", Category[]>("reference", 1);

export function createViewerContext(scope: RequestScope): ViewerContext {
  const { db, settings } = scope;
  const preferences = loadOnce(() => viewerPreferences(scope));
  const loadDefaultCountry = (): Promise<string> =>
    defaultCountryCache.load(scope, settings.DEFAULT_COUNTRY ?? "", () =>
      defaultCountry(db, settings),
    );
  return {
    preferences,
    country: loadOnce(async () => (await preferences()).country ?? loadDefaultCountry()),
    categories: loadOnce(() => categoryCache.load(scope, "all", () => listCategories(db))),
  };
}

/**
 * The country in which to compare a product: the viewer's if it is sold there, else the first of
 * its own countries.
 */
export function homeCountryOf(countries: readonly string[] = [], preferred: string): string {
  return countries.includes(preferred) ? preferred : (countries[0] ?? preferred);
}
