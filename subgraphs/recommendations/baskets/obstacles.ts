import { formatMoney, quote } from "../../../lib/base/index.ts";
import { type BasketRequest, costOf, type Line, storesOf } from "./problem.ts";
import { LEFT_OUT_REASONS, type ScreenedProducts } from "./screening.ts";

type ObstacleCause = "BUDGET" | "NO_CANDIDATES" | "PRODUCT" | "VARIETY" | "GOALS" | "STORES";

/** A reason why a basket cannot be what was asked for. */
export interface Obstacle {
  cause: ObstacleCause;
  message: string;
  productId?: number;
  /** For `BUDGET`: a budget that would be enough. */
  requiredBudget?: number;
}

export function budgetObstacle(request: BasketRequest, what: string, cost: number): Obstacle {
  const [needed, given] = [cost, request.budget].map(
    (minorUnits) =>
      `${formatMoney({ minorUnits, currency: request.currency })} ${request.currency}`,
  );
  const message = `The budget of ${given} is too small: ${what} costs ${needed}.`;
  return { cause: "BUDGET", message, requiredBudget: cost };
}

/** Returns an obstacle for each of these products that a basket may not hold. */
export function productObstacles(
  screened: ScreenedProducts,
  productIds: readonly number[],
): Obstacle[] {
  return productIds.flatMap((productId): Obstacle[] => {
    const item = screened.priced.get(productId);
    const reason = screened.reasons.get(productId) ?? (item ? undefined : "NO_PRICE");
    const name = item ? quote(item.name) : `Product ${productId}`;
    const message = reason && `${name} cannot be in the basket: ${LEFT_OUT_REASONS[reason]}.`;
    return message ? [{ cause: "PRODUCT", message, productId }] : [];
  });
}

export function countCategories(items: readonly { category: string }[]): number {
  return new Set(items.map(({ category }) => category)).size;
}

/** The caller's own rules that these lines break, checked in whole numbers and with no solver. */
export function brokenRules(
  request: BasketRequest,
  screened: ScreenedProducts,
  lines: readonly Line[],
): Obstacle[] {
  const packs = new Map(lines.map(({ item, quantity }) => [item.productId, quantity]));
  const obstacles = productObstacles(screened, [...packs.keys()]);

  if (costOf(lines) > request.budget) {
    obstacles.push(budgetObstacle(request, "this basket", costOf(lines)));
  }
  for (const { productId, quantity } of request.keep) {
    const held = packs.get(productId) ?? 0;
    if (quantity === null ? held === 0 : held !== quantity) {
      const name = quote(screened.priced.get(productId)?.name ?? String(productId));
      const message = `The basket must keep ${quantity ?? "some"} of ${name}, and has ${held}.`;
      obstacles.push({ cause: "PRODUCT", message, productId });
    }
  }
  const categories = countCategories(lines.map(({ item }) => item));
  if (categories < request.minCategories) {
    const message = `The basket spans ${categories} of the ${request.minCategories} categories asked for.`;
    obstacles.push({ cause: "VARIETY", message });
  }
  const stores = storesOf(lines).length;
  if (request.maxStores !== null && stores > request.maxStores) {
    const message = `The basket needs ${stores} stores, and the limit is ${request.maxStores}.`;
    obstacles.push({ cause: "STORES", message });
  }
  return obstacles;
}
