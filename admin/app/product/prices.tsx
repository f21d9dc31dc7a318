import type { ReactNode } from "react";
import { graphql, mutate, type SeenPriceFragment as Price, useLoad } from "../../api/index.ts";
import { DELETE_PRICE } from "../../components/product/price-operations.ts";
import {
  Badge,
  Card,
  type Column,
  ConfirmButton,
  countryName,
  Dialog,
  DialogButton,
  formatDate,
  formatMoney,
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

function priceColumns<Row>(priceOf: (row: Row) => Price | null): Column<Row>[] {
  return [
    {
      header: "Seen",
      cell(row) {
        const price = priceOf(row);
        return (
          price && (
            <>
              <time>{formatDate(price.date)}</time>{" "}
              {price.isOld && <Badge tone="warning">Old</Badge>}
              <small>{price.source?.name}</small>
            </>
          )
        );
      },
    },
    {
      header: "Price",
      kind: "number",
      cell(row) {
        const { value, perUnit } = priceOf(row) ?? {};
        return (
          <>
            {value ? formatMoney(value) : <span className="muted">{UNKNOWN}</span>}
            {perUnit && (
              <small>
                {formatMoney(perUnit.value)} a {perUnit.unit === "LITRE" ? "litre" : "kilo"}
              </small>
            )}
          </>
        );
      },
    },
  ];
}

function DeleteButton({ id, value, date }: Price): ReactNode {
  const name = `the price of ${formatMoney(value)} on ${formatDate(date)}`;
  return (
    <ConfirmButton
      verb="Delete"
      name={name}
      title="Delete this price?"
      onConfirm={() => mutate(DELETE_PRICE, { id })}
      doneMessage={`Deleted ${name}.`}
    >
      Baskets will no longer use {name}.
    </ConfirmButton>
  );
}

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
              isCurator && {
                header: "Actions",
                kind: "actions",
                cell: (price) => <DeleteButton {...price} />,
              },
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
