import { type ReactNode, useState } from "react";
import type { ProductNameFragment } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { useProductSearch } from "../../components/product/use-product-search.ts";
import { FailureNotice, joinParts, TextField } from "../../components/ui/index.ts";

interface Props {
  /** The products to offer until something is typed. They are available offline too. */
  recent: readonly ProductNameFragment[];
  value: ProductNameFragment | undefined;
  onValue: (product: ProductNameFragment) => void;
}

/** Picks a product, ignoring the user's restrictions: what was eaten is logged, suitable or not. */
export function FoodPicker({ recent, value, onValue }: Props): ReactNode {
  const [text, setText] = useState("");
  const load = useProductSearch(text, { first: 8 });
  const found = load ? (load.data?.search.nodes ?? []) : recent;
  const isListed = !value || found.some(({ id }) => id === value.id);
  const products = isListed ? found : [value, ...found];
  const hasNoMatches = load && !load.isFetching && !load.failure && found.length === 0;

  return (
    <>
      <TextField
        label="Find a product"
        type="search"
        hint="By name, brand or barcode."
        onValue={setText}
      />
      <FailureNotice failure={load?.failure} />
      <output className={hasNoMatches ? "muted" : "visually-hidden"}>
        {hasNoMatches && "No product matches. A free entry can hold it."}
      </output>
      {products.length > 0 && (
        <fieldset className="field">
          <legend>{load ? "Matching products" : "This week's products"}</legend>
          <div className="day-foods">
            {products.map((product) => (
              <label key={product.id} className="choice">
                <input
                  type="radio"
                  name="productId"
                  checked={product.id === value?.id}
                  onChange={() => onValue(product)}
                />
                <span>{joinParts(nameOf(product), product.brand)}</span>
              </label>
            ))}
          </div>
        </fieldset>
      )}
    </>
  );
}
