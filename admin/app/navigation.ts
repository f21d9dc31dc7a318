import type { Role } from "../api/index.ts";
import { STAFF } from "../components/ui/index.ts";

export interface PageEntry {
  href: string;
  title: string;
  /** Any one of them is enough. Null is for everyone, signed in or not. */
  roles: readonly Role[] | null;
  /** Other routes that belong to it, besides those below `href`. */
  also?: string;
}

/** The navigation, in groups. A page is shown only to the roles that it names here. */
export const PAGE_GROUPS: Record<string, PageEntry[]> = {
  Work: [
    { href: "/", title: "Overview", roles: STAFF },
    { href: "/submissions", title: "Submissions", roles: ["MODERATOR"] },
    { href: "/conflicts", title: "Conflicts", roles: ["CURATOR"] },
  ],
  Catalog: [
    { href: "/products", title: "Products", roles: ["USER"], also: "/product" },
    { href: "/stores", title: "Stores", roles: ["USER"] },
    { href: "/scans", title: "Scans", roles: ["USER"] },
    { href: "/data", title: "Data", roles: STAFF },
  ],
  Journal: [{ href: "/day", title: "My day", roles: ["USER"] }],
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
    .find(({ href, also }) => route === href || route === also || route.startsWith(`${href}/`));
}
