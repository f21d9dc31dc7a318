import { type ReactNode, useState } from "react";
import { graphql, type ProductNameFragment, useLoad } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { FailureNotice, joinParts, TextField, useDebounced } from "../../components/ui/index.ts";

const SEARCH = graphql(`
  query FoodSearch($query: String!) {
    search(
      query: $query
      first: 8
      filter: { diet: NONE, avoidAllergens: [], avoidIngredients: [], healthConditions: [] }
    ) {
      nodes {
        ...ProductName
      }
    }
  }
`);

interface Props {
  /** Offered until something is typed. They are at hand with no connection, too. */
  recent: readonly ProductNameFragment[];
  value: ProductNameFragment | undefined;
  onValue: (product: ProductNameFragment) => void;
}

/** It ignores the user's restrictions: what was eaten goes in the journal, suitable or not. */
export function FoodPicker({ recent, value, onValue }: Props): ReactNode {
  const [text, setText] = useState("");
  const query = useDebounced(text.trim());
  const isSearching = query.length >= 2;
  const { data, failure, isFetching } = useLoad(SEARCH, { query }, { isPaused: !isSearching });
  const found = isSearching ? (data?.search.nodes ?? []) : recent;
  const isListed = !value || found.some(({ id }) => id === value.id);
  const products = isListed ? found : [value, ...found];
  const isFruitless = isSearching && !isFetching && !failure && found.length === 0;

  return (
    <>
      <TextField
        label="Find a product"
        type="search"
        hint="By name, brand or barcode."
        onValue={setText}
      />
      <FailureNotice failure={isSearching ? failure : undefined} />
      <output className={isFruitless ? "muted" : "visually-hidden"}>
        {isFruitless && "No product matches. A free entry can hold it."}
      </output>
      {products.length > 0 && (
        <fieldset className="field">
          <legend>{isSearching ? "Matching products" : "This week's products"}</legend>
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
