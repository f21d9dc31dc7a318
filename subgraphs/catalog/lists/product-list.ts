import { parseCountry } from "../../../lib/base/index.ts";
import {
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
} from "../../../lib/platform/index.ts";
import type { ViewerContext } from "../viewer-context.ts";
import { allOf, filterCondition, listedIn, type ProductFilter } from "./filter.ts";
import { type Order, orderFor, pageInOrder, type Position, type ProductSort } from "./order.ts";

export interface ListArguments extends PageArguments {
  country?: string | null;
  allCountries?: boolean | null;
  filter?: ProductFilter | null;
  sort?: ProductSort | null;
}

/** The listings that match a query. Counts and facets are read from it only when asked for. */
export interface Selection {
  country: string;
  where: Prisma.Sql;
}

export interface ProductList extends Selection, Page<Position>, Pick<Order, "relevanceOf"> {
  didYouMean?: string | null;
}

interface Facet {
  value: string;
  count: number;
}

const FACETS = {
  category: { group: Prisma.sql`l.category`, limit: 200 },
  brand: { group: Prisma.sql`l.brand_key`, limit: 20 },
  nutriScore: { group: Prisma.sql`l.nutri_score`, limit: 5 },
  novaGroup: { group: Prisma.sql`l.nova_group`, limit: 4 },
};

/** The country's products that pass the filter and the viewer's preferences. */
export async function selectProducts(
  viewerContext: ViewerContext,
  {
    country: given,
    allCountries,
    filter,
  }: Pick<ListArguments, "country" | "allCountries" | "filter">,
): Promise<Selection> {
  const country = parseCountry(given) ?? (await viewerContext.country());
  const passesFilter = await filterCondition(
    filter ?? {},
    await viewerContext.preferences(),
    viewerContext.categories,
  );
  return { country, where: allOf([listedIn(allCountries ? null : country), passesFilter]) };
}

export function narrowSelection({ country, where }: Selection, condition: Prisma.Sql): Selection {
  return { country, where: allOf([where, condition]) };
}

/** One page, in the order that the arguments ask for, else in `defaultOrder`. */
export async function pageOfProducts(
  db: Queryable,
  selection: Selection,
  { sort, filter, ...page }: ListArguments,
  defaultOrder: Order = orderFor(),
): Promise<ProductList> {
  const order = sort ? orderFor(sort) : defaultOrder;
  const positions = await pageInOrder(db, selection.where, order, page, filter?.isDoubtful);
  return { ...selection, ...positions, relevanceOf: order.relevanceOf };
}

export async function countProducts(db: Queryable, { where }: Selection): Promise<number> {
  const [row] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM catalog.listing l WHERE ${where}`;
  return row?.count ?? 0;
}

/** The commonest values among the selected products. A brand is shown in its commonest spelling. */
export function countFacet(
  db: Queryable,
  { where }: Selection,
  facet: keyof typeof FACETS,
): Promise<Facet[]> {
  const { group, limit } = FACETS[facet];
  const value = facet === "brand" ? Prisma.sql`mode() WITHIN GROUP (ORDER BY l.brand)` : group;
  return db.$queryRaw`
    SELECT (${value})::text AS value, count(*)::int FROM catalog.listing l
    WHERE ${where} AND ${group} IS NOT NULL
    GROUP BY ${group} ORDER BY count DESC, value LIMIT ${limit}`;
}
