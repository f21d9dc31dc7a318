import type { ReactNode } from "react";
import type { PickedProductFragment } from "../../api/index.ts";
import { Badge, countryName } from "../ui/index.ts";

const MAX_NAMED_COUNTRIES = 3;

/** Names the first few countries, and counts the rest. */
export function formatCountries(codes: readonly string[]): string {
  const names = codes.slice(0, MAX_NAMED_COUNTRIES).map(countryName).join(", ");
  const rest = codes.length - MAX_NAMED_COUNTRIES;
  return rest > 0 ? `${names} and ${rest} more` : names || "Any country";
}

type Marked = Partial<Pick<PickedProductFragment, "variantCountry" | "isRetired">>;

/** What tells a product from others under the same barcode. */
export function ProductMarks({ product }: { product: Marked }): ReactNode {
  return (
    <>
      {product.variantCountry && <Badge>Recipe for {countryName(product.variantCountry)}</Badge>}{" "}
      {product.isRetired && <Badge tone="warning">Retired</Badge>}
    </>
  );
}
