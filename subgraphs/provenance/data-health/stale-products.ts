import { z } from "zod";
import { InputError, parseCountry } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import {
  CURSOR_INTEGER,
  type Page,
  type PageArguments,
  type Queryable,
  readPaging,
} from "../../../lib/platform/index.ts";
import type { Freshness } from "../../../lib/resolve/index.ts";

interface StaleArguments extends PageArguments {
  country?: string | null;
  atLeast?: Freshness | null;
}

export interface StaleProducts extends Page<{ id: string }> {
  totalCount: () => Promise<number>;
}

const DEADLINE_COLUMNS = {
  WARNING: "warningAt",
  CRITICAL: "criticalAt",
  EXPIRED: "expiredAt",
} as const;

export async function listStaleProducts(
  db: Queryable,
  args: StaleArguments,
): Promise<StaleProducts> {
  const atLeast = args.atLeast ?? "WARNING";
  if (atLeast === "FRESH") {
    throw new InputError("INVALID_INPUT", "atLeast must be WARNING, CRITICAL or EXPIRED.", [
      "atLeast",
    ]);
  }
  const country = parseCountry(args.country);
  const where = {
    [DEADLINE_COLUMNS[atLeast]]: { lt: new Date() },
    countries: country ? { hasSome: [country, EVERYWHERE] } : { isEmpty: false },
  };

  const { after, take, pageOf } = readPaging(
    args,
    "stale",
    z.tuple([z.iso.datetime(), CURSOR_INTEGER]),
  );
  const [warningAt, productId] = after ?? [];
  const rows = await db.resolution.findMany({
    select: { productId: true, warningAt: true },
    where: {
      ...where,
      OR: after && [{ warningAt: { gt: warningAt } }, { warningAt, productId: { gt: productId } }],
    },
    orderBy: [{ warningAt: "asc" }, { productId: "asc" }],
    take,
  });
  const { nodes, pageInfo } = pageOf(rows, (row): [string, number] => [
    row.warningAt?.toISOString() ?? "",
    row.productId,
  ]);
  return {
    nodes: nodes.map((row) => ({ id: String(row.productId) })),
    pageInfo,
    totalCount: () => db.resolution.count({ where }),
  };
}
