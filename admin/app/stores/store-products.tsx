import type { ReactNode } from "react";
import { graphql, type ShelvedFragment, type StoreFragment, useLoad } from "../../api/index.ts";
import { priceColumns } from "../../components/prices/columns.tsx";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { DoubtLine } from "../../components/product/doubts.tsx";
import { NO_PREFERENCES } from "../../components/product/options.ts";
import { nameOf, ProductLink } from "../../components/product/product-link.tsx";
import {
  Card,
  CategorySelect,
  type Column,
  DialogButton,
  Grade,
  joinParts,
  Loaded,
  PagedTable,
  useFilters,
  usePaging,
} from "../../components/ui/index.ts";
import { PricesDialog } from "./price-dialogs.tsx";

const PRODUCTS = graphql(`
  query StoreProducts($id: ID!, $filter: ProductFilter, $after: String) {
    store(id: $id) {
      products(filter: $filter, first: 25, after: $after) {
        nodes {
          ...Shelved
        }
        pageInfo {
          ...PageEnd
        }
        totalCount
      }
    }
  }
  fragment Shelved on Product {
    ...ProductName
    ...ProductGrade
    ...ProductDoubts
    ...ProductAllergyRisks
    quantity {
      text
    }
    priceHistory(storeId: $id, first: 1) {
      nodes {
        ...SeenPrice
      }
    }
  }
`);

function columnsFor(store: StoreFragment): Column<ShelvedFragment>[] {
  return [
    {
      header: "Product",
      cell: (product) => (
        <>
          <ProductLink product={product} />
          <small>{joinParts(product.brand, product.quantity?.text)}</small>
          <DoubtLine product={product} />
          <AllergyRisks of={product} />
        </>
      ),
    },
    { header: "Grade", cell: ({ scores }) => <Grade grade={scores?.nutriScore.grade} /> },
    ...priceColumns(({ priceHistory }: ShelvedFragment) => priceHistory?.nodes[0], true),
    {
      header: "Actions",
      kind: "actions",
      cell: (product) => (
        <DialogButton label="Prices" variant="quiet" aria-label={`Prices of ${nameOf(product)}`}>
          <PricesDialog store={store} product={product} />
        </DialogButton>
      ),
    },
  ];
}

export function StoreProducts({ store }: { store: StoreFragment }): ReactNode {
  const [{ category }, setFilters] = useFilters("category");
  const paging = usePaging({ category, id: store.id });
  const filter = { ...NO_PREFERENCES, categories: category ? [category] : undefined };
  const load = useLoad(PRODUCTS, { id: store.id, filter, after: paging.after });
  const categories = (
    <CategorySelect blank="All" value={category} onValue={(to) => setFilters({ category: to })} />
  );

  return (
    <Card title="Products, the healthiest first" actions={categories}>
      <Loaded load={load}>
        {({ store: found }) =>
          found && (
            <PagedTable
              label="Products"
              page={found.products}
              paging={paging}
              empty={
                store.productCount > 0
                  ? "No product here is of that category."
                  : "No source or price names this store yet."
              }
              columns={columnsFor(store)}
            />
          )
        }
      </Loaded>
    </Card>
  );
}
