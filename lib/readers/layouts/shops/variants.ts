import { packSizeInName, readMeasure } from "../../../food/index.ts";
import { parseHeader } from "../plain/headers/header.ts";
import type { Property, ShopItem } from "./shop.ts";

/** Whether the property has a meaning of its own, as "Fat: 12 g" and "Serving size: 30 g" do. */
function isOtherFact(name: string): boolean {
  const meaning = parseHeader(name);
  return meaning !== undefined && !(meaning.kind === "named" && meaning.name === "quantity");
}

function isSizeOption({ name, value }: Property): boolean {
  return readMeasure(value) !== null && !/\d ?mg\b/i.test(value) && !isOtherFact(name);
}

/** A shop may name an attribute in any way, so only a known name makes one the size. */
export function isSizeAttribute(name: string): boolean {
  return parseHeader(name) !== undefined && !isOtherFact(name);
}

/** The product's name, with the options other than the size: "Plum jam - No added sugar". */
export function variantName(product: string, { options }: ShopItem): string {
  const size = options.find(isSizeOption);
  const others = options.filter((option) => option !== size).map(({ value }) => value);
  return others.length > 0 ? `${product} - ${others.join(", ")}` : product;
}

/**
 * The pack size, which is never the shipping weight. An option such as "6 cans" or "Large" makes the
 * product's own size, `stated` or in its name, say nothing of this variant.
 */
export function variantSize(product: string, item: ShopItem, stated: unknown): unknown {
  const size = item.options.find(isSizeOption);
  const changesSize = item.options.some(
    (option) => option !== size && (/\d/.test(option.value) || isSizeAttribute(option.name)),
  );
  if (changesSize) {
    return item.size;
  }
  const attribute = item.attributes.find(
    (each) => isSizeAttribute(each.name) && isSizeOption(each),
  );
  return size?.value ?? item.size ?? stated ?? attribute?.value ?? packSizeInName(product);
}
