import type { BasketFragment, GoalFragment, LineFragment } from "../../api/index.ts";
import {
  countryName,
  formatCount,
  formatNumber,
  humanise,
  joinParts,
  UNKNOWN,
} from "../../components/ui/index.ts";

export const DEMO_NOTE = "The basket holds demo products, whose prices are invented.";

export function describeHousehold(basket: BasketFragment): string {
  return joinParts(
    formatCount(basket.householdSize, "person", "people"),
    formatCount(basket.days, "day"),
    countryName(basket.country),
    ...basket.conditions.map(humanise),
  );
}

export function describePack({ product }: LineFragment): string {
  return joinParts(product.brand, product.quantity?.text);
}

export function describeAmount({ amount, unit, isComplete }: GoalFragment): string {
  if (amount === null) {
    return UNKNOWN;
  }
  const rounded = formatNumber(amount < 10 ? amount : Math.round(amount), unit);
  return isComplete ? rounded : `${rounded} or more`;
}

export function describeTarget({ target, unit, min, max }: GoalFragment): string {
  const bound = min === null ? "at most" : "at least";
  return `${min !== null && max !== null ? "about" : bound} ${formatNumber(target, unit)}`;
}

export function describeVerdict({ isMet, amount, max }: GoalFragment): string {
  if (isMet === null) {
    return "not known";
  }
  const miss = (amount ?? 0) >= (max ?? Infinity) ? "over" : "short";
  return isMet ? "met" : miss;
}
