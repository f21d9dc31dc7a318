import type {
  BasketFragment,
  GoalFragment,
  LineFragment,
  StoreQuoteFragment,
} from "../../api/index.ts";
import {
  countryName,
  formatCount,
  formatMoney,
  formatNumber,
  formatPercent,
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

/** What the basket leaves out, in a sentence. Empty when it has no restrictions. */
export function describeAvoided({ restrictions }: BasketFragment): string {
  const { diet, avoidAllergens, avoidIngredients, avoidTraces, strictAllergens } = restrictions;
  const allergens = avoidAllergens.map(humanise).join(", ").toLowerCase();
  const verdictOf = (isLeftOut: boolean): string => (isLeftOut ? "left out" : "allowed and marked");
  const risks = `traces ${verdictOf(avoidTraces)}, unknowns ${verdictOf(strictAllergens)}`;
  const sentences = [
    diet !== "NONE" && `${humanise(diet)}.`,
    allergens && `Avoids ${allergens} (${risks}).`,
    avoidIngredients.length > 0 && `Avoids the ingredients ${avoidIngredients.join(", ")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function describeUse({ shareUsed }: LineFragment): string | false {
  return shareUsed < 1 && `this plan uses about ${formatPercent(shareUsed)}`;
}

export function storeNameOf({ store }: Pick<LineFragment, "store">): string {
  return store?.name ?? "Unknown store";
}

/** How a store's price compares with the basket's, for the lines that it has. */
export function describeDifference({ total, totalInBasket }: StoreQuoteFragment): string {
  const difference = Number(total.amount) - Number(totalInBasket.amount);
  const money = formatMoney({ ...total, amount: String(Math.abs(difference)) });
  return difference === 0 ? "The same" : `${money} ${difference > 0 ? "more" : "less"}`;
}

export function describeStock({ missingProducts }: StoreQuoteFragment, lineCount: number): string {
  const { length } = missingProducts;
  return length === 0 ? "Has everything" : `No price for ${length} of ${lineCount}`;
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
