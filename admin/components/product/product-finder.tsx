import { type ReactNode, useState } from "react";
import { graphql, type ProductNameFragment, useLoad } from "../../api/index.ts";
import { Loaded, Table, TextField, useDebounced } from "../ui/index.ts";
import { nameOf } from "./product-link.tsx";

const FIND = graphql(`
  query FindProduct($query: String!, $country: String) {
    search(
      query: $query
      country: $country
      first: 5
      filter: { diet: NONE, avoidAllergens: [], avoidIngredients: [], healthConditions: [] }
    ) {
      nodes {
        ...ProductName
      }
    }
  }
`);

interface ProductFinderProps {
  country: string;
  /** The buttons beside each product that is found. */
  actionsFor: (product: ProductNameFragment) => ReactNode;
}

/** A search box with its best few matches, whatever the viewer's own diet. */
export function ProductFinder({ country, actionsFor }: ProductFinderProps): ReactNode {
  const [text, setText] = useState("");
  const query = useDebounced(text.trim());
  const isPaused = query.length < 2;
  const load = useLoad(FIND, { query, country }, { isPaused });

  return (
    <>
      <TextField
        label="Find a product"
        type="search"
        placeholder="Name or barcode"
        value={text}
        onValue={setText}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {!isPaused && (
        <Loaded load={load}>
          {({ search }) => (
            <Table
              label="Products found"
              rows={search.nodes}
              rowKey={({ id }) => id}
              empty="No product matches."
              columns={[
                {
                  header: "Product",
                  cell: (product) => (
                    <>
                      {nameOf(product)} <small>{product.brand}</small>
                    </>
                  ),
                },
                { header: "Actions", kind: "actions", cell: actionsFor },
              ]}
            />
          )}
        </Loaded>
      )}
    </>
  );
}
