import { once, type RequestScope } from "../common/index.ts";
import { type Preferences, preferencesOf } from "../preferences/index.ts";
import { type Category, listCategories } from "./categories/categories.ts";
import { defaultCountry } from "./countries.ts";

/** What a request's answers depend on besides its arguments. Each is read once, when first needed. */
export interface Audience {
  preferences: () => Promise<Preferences>;
  /** For a query that names none: the viewer's, else `DEFAULT_COUNTRY`, else the busiest. */
  country: () => Promise<string>;
  categories: () => Promise<Category[]>;
}

export function audienceOf({ db, viewer, settings }: RequestScope): Audience {
  const preferences = once(() => preferencesOf(db, viewer.identity?.userId));
  return {
    preferences,
    country: once(async () => (await preferences()).country ?? defaultCountry(db, settings)),
    categories: once(() => listCategories(db)),
  };
}

/** The country in which to judge a product: the viewer's if it is sold there, else its own first. */
export function homeCountryOf(countries: readonly string[] = [], preferred: string): string {
  return countries.includes(preferred) ? preferred : (countries[0] ?? preferred);
}
