import { type ReactNode, useState } from "react";
import type { ProductNameFragment } from "../../api/index.ts";
import { Loaded, Table, TextField } from "../ui/index.ts";
import { nameOf } from "./product-link.tsx";
import { useProductSearch } from "./use-product-search.ts";

interface ProductFinderProps {
  country: string;
  /** The buttons beside each product that is found. */
  actionsFor: (product: ProductNameFragment) => ReactNode;
}

/** A search box with its best few matches, whatever the viewer's own diet. */
export function ProductFinder({ country, actionsFor }: ProductFinderProps): ReactNode {
  const [text, setText] = useState("");
  const load = useProductSearch(text, { first: 5, country });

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
      {load && (
        <Loaded load={load}>
          {({ search }) => (
            <Table
              label="Products found"
              rows={search.nodes}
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
