import { type ReactNode, useState } from "react";
import {
  graphql,
  type ProductNameFragment,
  type SeenPriceFragment,
  type StoreFragment,
  useLoad,
} from "../../api/index.ts";
import { DELETE_PRICE_COLUMN, priceColumns } from "../../components/prices/columns.tsx";
import { PriceFields, recordPrice } from "../../components/prices/price-fields.tsx";
import { ProductPicker } from "../../components/product/product-picker.tsx";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  announce,
  Button,
  Dialog,
  Form,
  FormActions,
  type FormValues,
  Loaded,
  PagedTable,
  SubmitButton,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";

const HISTORY = graphql(`
  query StorePrices($productId: ID!, $storeId: ID!, $country: String, $after: String) {
    country(code: $country) {
      currency
    }
    product(id: $productId) {
      priceHistory(storeId: $storeId, first: 8, after: $after) {
        nodes {
          ...SeenPrice
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
`);

interface PricesProps {
  store: StoreFragment;
  product: ProductNameFragment;
}

function PriceForm({ store, product, currency }: PricesProps & { currency: string }): ReactNode {
  const owner = { productId: product.id, storeId: store.id };
  async function record(values: FormValues): Promise<void> {
    await recordPrice(owner, values);
    announce(`Recorded the price of ${nameOf(product)}.`);
  }
  return (
    <Form onSubmit={record}>
      <PriceFields {...owner} currency={currency} />
      <FormActions>
        <SubmitButton>Record price</SubmitButton>
      </FormActions>
    </Form>
  );
}

/** One product's prices in one store, which curators add to and correct. */
export function PricesDialog({ store, product }: PricesProps): ReactNode {
  const isCurator = useHasRole("CURATOR");
  const paging = usePaging();
  const where = { storeId: store.id, country: store.country };
  const load = useLoad(HISTORY, { ...where, productId: product.id, after: paging.after });

  return (
    <Dialog title={`${nameOf(product)} at ${store.name}`}>
      <Loaded load={load}>
        {({ country, product: found }) => (
          <>
            <PagedTable<SeenPriceFragment>
              label="Prices"
              page={found?.priceHistory}
              paging={paging}
              empty="No price is on record."
              columns={[
                ...priceColumns((price: SeenPriceFragment) => price),
                isCurator && DELETE_PRICE_COLUMN,
              ]}
            />
            {isCurator && <PriceForm {...{ store, product }} currency={country?.currency ?? ""} />}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

/** Finds any product, sold here yet or not, and then opens its prices. */
export function NewPriceDialog({ store }: { store: StoreFragment }): ReactNode {
  const [product, setProduct] = useState<ProductNameFragment>();
  if (product) {
    return <PricesDialog store={store} product={product} />;
  }
  return (
    <Dialog title={`Add a price at ${store.name}`}>
      <ProductPicker
        country={store.country}
        actionsFor={(found) => (
          <Button aria-label={`Choose ${nameOf(found)}`} onClick={() => setProduct(found)}>
            Choose
          </Button>
        )}
      />
    </Dialog>
  );
}
