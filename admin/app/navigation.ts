import type { Role } from "../api/index.ts";
import { STAFF } from "../components/ui/index.ts";

export interface PageEntry {
  href: string;
  title: string;
  /**
   * The roles that may open the page; any one is enough. Null is for everyone, signed in or not.
   */
  roles: readonly Role[] | null;
  /** Another route that belongs to this entry, besides those below `href`. */
  extraRoute?: string;
}

/** The menu, in groups. Each entry is a folder beside this file, and is shown only to its roles. */
export const PAGE_GROUPS: Record<string, PageEntry[]> = {
  Work: [
    { href: "/", title: "Overview", roles: STAFF },
    { href: "/submissions", title: "Submissions", roles: ["MODERATOR"] },
    { href: "/conflicts", title: "Conflicts", roles: ["CURATOR"] },
    { href: "/ingredients", title: "Ingredients", roles: ["CURATOR"] },
  ],
  Catalog: [
    { href: "/products", title: "Products", roles: ["USER"], extraRoute: "/product" },
    { href: "/stores", title: "Stores", roles: ["USER"] },
    { href: "/scans", title: "Scans", roles: ["USER"] },
    { href: "/data", title: "Data", roles: STAFF },
  ],
  Journal: [
    { href: "/day", title: "My day", roles: ["USER"] },
    { href: "/contributions", title: "My submissions", roles: ["USER"] },
    { href: "/diet", title: "Diet and allergies", roles: ["USER"] },
  ],
  Tools: [
    { href: "/basket", title: "Basket planner", roles: ["USER"] },
    { href: "/calculator", title: "Label calculator", roles: ["USER"] },
    { href: "/explorer", title: "API explorer", roles: null },
  ],
  Administration: [
    { href: "/flags", title: "Flags", roles: ["ADMIN"] },
    { href: "/users", title: "Users", roles: ["ADMIN"] },
    { href: "/audit", title: "Audit trail", roles: ["ADMIN"] },
  ],
};

export function pageAt(route: string): PageEntry | undefined {
  return Object.values(PAGE_GROUPS)
    .flat()
    .find(
      ({ href, extraRoute }) =>
        route === href || route === extraRoute || route.startsWith(`${href}/`),
    );
}
