"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type StoreFragment, useLoad } from "../../api/index.ts";
import {
  Badge,
  type Column,
  CountrySelect,
  DialogButton,
  formatNumber,
  hrefOf,
  humanise,
  Loaded,
  Page,
  PagedTable,
  UNKNOWN,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { EditStoreDialog, NewStoreDialog } from "./store-dialogs.tsx";
import { StorePage } from "./store-page.tsx";

const STORES = graphql(`
  query Stores($country: String, $includeInactive: Boolean, $after: String) {
    country(code: $country) {
      code
    }
    stores(country: $country, includeInactive: $includeInactive, after: $after) {
      nodes {
        ...Store
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

const COLUMNS: Column<StoreFragment>[] = [
  {
    header: "Store",
    cell: ({ id, name, isActive }) => (
      <>
        <Link href={hrefOf("/stores", { id })}>{name}</Link> {!isActive && <Badge>Inactive</Badge>}
      </>
    ),
  },
  { header: "Type", cell: ({ type }) => (type ? humanise(type) : UNKNOWN) },
  {
    header: "Website",
    isWideOnly: true,
    cell: ({ website }) =>
      website && (
        <a href={website} target="_blank" rel="noreferrer">
          {new URL(website).hostname}
        </a>
      ),
  },
  { header: "Products", kind: "number", cell: ({ productCount }) => formatNumber(productCount) },
];

const ACTIONS: Column<StoreFragment> = {
  header: "Actions",
  kind: "actions",
  cell: (store) => (
    <DialogButton label="Edit" variant="quiet" aria-label={`Edit ${store.name}`}>
      <EditStoreDialog store={store} />
    </DialogButton>
  ),
};

function StoreList(): ReactNode {
  const [filters, setFilters] = useFilters("country");
  const isCurator = useHasRole("CURATOR");
  const paging = usePaging(filters);
  const load = useLoad(STORES, {
    country: filters.country || undefined,
    includeInactive: isCurator,
    after: paging.after,
  });
  const country = filters.country || (load.data?.country?.code ?? "");

  const actions = (
    <>
      <CountrySelect value={country} onValue={(code) => setFilters({ country: code })} />
      {isCurator && (
        <DialogButton label="New store" variant="primary">
          <NewStoreDialog country={country} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Page title="Stores" summary="Where products are sold, and for how much." actions={actions}>
      <div className="card">
        <Loaded load={load}>
          {({ stores }) => (
            <PagedTable
              label="Stores"
              page={stores}
              paging={paging}
              empty="This country has no stores yet. Importing prices adds those that it names."
              columns={[...COLUMNS, isCurator && ACTIONS]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

export function StoresPage(): ReactNode {
  const [{ id }] = useFilters("id");
  return id ? <StorePage key={id} id={id} /> : <StoreList />;
}
