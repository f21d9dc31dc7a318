import type { ReactNode } from "react";
import { graphql, type SeenPriceFragment as Price, useLoad } from "../../api/index.ts";
import { DELETE_PRICE_COLUMN, priceColumns } from "../../components/prices/columns.tsx";
import {
  Card,
  countryName,
  Dialog,
  DialogButton,
  joinParts,
  Loaded,
  PagedTable,
  Table,
  UNKNOWN,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";
import { RecordPriceDialog } from "./record-price.tsx";

const LISTINGS = graphql(`
  query ProductStores($id: ID!) {
    product(id: $id) {
      stores {
        store {
          id
          name
          country
        }
        latestPrice {
          ...SeenPrice
        }
      }
    }
  }
`);

const HISTORY = graphql(`
  query ProductPrices($id: ID!, $after: String) {
    product(id: $id) {
      priceHistory(first: 15, after: $after) {
        nodes {
          ...SeenPrice
          store {
            name
          }
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
`);

function PriceHistoryDialog({ id }: { id: string }): ReactNode {
  const paging = usePaging();
  const isCurator = useHasRole("CURATOR");
  return (
    <Dialog title="Price history" isWide>
      <Loaded load={useLoad(HISTORY, { id, after: paging.after })}>
        {({ product }) => (
          <PagedTable
            label="Price history"
            page={product?.priceHistory}
            paging={paging}
            empty="No price is on record."
            columns={[
              { header: "Store", cell: ({ store }) => store?.name ?? UNKNOWN },
              ...priceColumns((price: Price) => price),
              isCurator && DELETE_PRICE_COLUMN,
            ]}
          />
        )}
      </Loaded>
    </Dialog>
  );
}

export function PricesCard({ product }: ProductProps): ReactNode {
  const actions = (
    <>
      <DialogButton label="Price history" variant="quiet">
        <PriceHistoryDialog id={product.id} />
      </DialogButton>
      {useHasRole("CURATOR") && (
        <DialogButton label="Record a price" variant="quiet">
          <RecordPriceDialog product={product} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Card title="Stores and prices" actions={actions}>
      <Loaded load={useLoad(LISTINGS, { id: product.id })}>
        {(data) => (
          <Table
            label="Stores and prices"
            rows={data.product?.stores ?? []}
            rowKey={({ store }) => store.id}
            empty="No store is known to sell it."
            columns={[
              {
                header: "Store",
                cell: ({ store }) =>
                  joinParts(
                    store.name,
                    product.countries.length !== 1 && countryName(store.country),
                  ),
              },
              ...priceColumns((listing: { latestPrice: Price | null }) => listing.latestPrice),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
