import { createRowCache, once } from "../../lib/platform/index.ts";
import type { RequestScope } from "../contracts/index.ts";
import { type Preferences, viewerPreferences } from "../preferences/index.ts";
import { type Category, listCategories } from "./categories.ts";
import { defaultCountry } from "./countries.ts";

/** What a request's answers depend on besides its arguments. Each is read once, when first needed. */
export interface ViewerContext {
  preferences: () => Promise<Preferences>;
  /** For a query that names none: the viewer's, else `DEFAULT_COUNTRY`, else the busiest. */
  country: () => Promise<string>;
  categories: () => Promise<Category[]>;
}

const defaultCountries = createRowCache<string, string>("products", 1);
const categoryLists = createRowCache<"all", Category[]>("reference", 1);

export function createViewerContext(scope: RequestScope): ViewerContext {
  const { db, settings } = scope;
  const preferences = once(() => viewerPreferences(scope));
  const usualCountry = (): Promise<string> =>
    defaultCountries.load(scope, settings.DEFAULT_COUNTRY ?? "", () =>
      defaultCountry(db, settings),
    );
  return {
    preferences,
    country: once(async () => (await preferences()).country ?? usualCountry()),
    categories: once(() => categoryLists.load(scope, "all", () => listCategories(db))),
  };
}

/** The country in which to judge a product: the viewer's if it is sold there, else its own first. */
export function homeCountryOf(countries: readonly string[] = [], preferred: string): string {
  return countries.includes(preferred) ? preferred : (countries[0] ?? preferred);
}
