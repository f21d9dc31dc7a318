import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type StoreFragment, useLoad } from "../../api/index.ts";
import {
  countryName,
  DialogButton,
  Empty,
  formatCount,
  hrefOf,
  humanise,
  joinParts,
  Loaded,
  Page,
  useHasRole,
} from "../../components/ui/index.ts";
import { NewPriceDialog } from "./price-dialogs.tsx";
import { EditStoreDialog, MergeStoreDialog } from "./store-dialogs.tsx";
import { StoreProducts } from "./store-products.tsx";

const STORE = graphql(`
  query OneStore($id: ID!) {
    store(id: $id) {
      ...Store
    }
  }
`);

function Actions({ store }: { store: StoreFragment }): ReactNode {
  return (
    <>
      <Link className="button quiet" href={hrefOf("/stores", { country: store.country })}>
        All stores
      </Link>
      {useHasRole("CURATOR") && (
        <>
          <DialogButton label="Edit">
            <EditStoreDialog store={store} />
          </DialogButton>
          <DialogButton label="Merge">
            <MergeStoreDialog store={store} />
          </DialogButton>
          <DialogButton label="Add a price" variant="primary">
            <NewPriceDialog store={store} />
          </DialogButton>
        </>
      )}
    </>
  );
}

function summaryOf({ type, country, productCount, isActive }: StoreFragment): string {
  const products = formatCount(productCount, "product");
  return joinParts(type && humanise(type), countryName(country), products, !isActive && "Inactive");
}

export function StorePage({ id }: { id: string }): ReactNode {
  const load = useLoad(STORE, { id });
  const store = load.data?.store;
  return (
    <Page
      title={store?.name ?? "Store"}
      summary={store && summaryOf(store)}
      actions={store && <Actions store={store} />}
    >
      <Loaded load={load}>
        {() => (store ? <StoreProducts store={store} /> : <Empty>There is no such store.</Empty>)}
      </Loaded>
    </Page>
  );
}
