import { type ReactNode, useState } from "react";
import {
  graphql,
  mutate,
  type ProductNameFragment,
  type SeenPriceFragment,
  type StoreFragment,
  useLoad,
} from "../../api/index.ts";
import { DELETE_PRICE, RECORD_PRICE } from "../../components/product/price-operations.ts";
import { ProductPicker } from "../../components/product/product-picker.tsx";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  announce,
  Button,
  ConfirmButton,
  Dialog,
  Form,
  FormActions,
  formatDate,
  formatMoney,
  type FormValues,
  Loaded,
  requireMoney,
  NumberField,
  PagedTable,
  SubmitButton,
  TextField,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { priceColumns } from "./price-columns.tsx";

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
  async function record(values: FormValues): Promise<void> {
    const input = {
      productId: product.id,
      storeId: store.id,
      amount: requireMoney(values.text("amount"), "amount"),
      currency: values.text("currency"),
      date: values.text("date") || undefined,
    };
    await mutate(RECORD_PRICE, { input });
    announce(`Recorded the price of ${nameOf(product)}.`);
  }
  return (
    <Form onSubmit={record}>
      <div className="filters">
        <NumberField label="Price of a pack" name="amount" required />
        <TextField label="Currency" name="currency" defaultValue={currency} required />
        <TextField label="Seen on, if not today" name="date" type="date" />
      </div>
      <FormActions>
        <SubmitButton>Record price</SubmitButton>
      </FormActions>
    </Form>
  );
}

function DeleteButton({ id, value, date }: SeenPriceFragment): ReactNode {
  const name = `${formatMoney(value)} of ${formatDate(date)}`;
  return (
    <ConfirmButton
      verb="Delete"
      name={name}
      onConfirm={() => mutate(DELETE_PRICE, { id })}
      doneMessage={`Deleted the price ${name}.`}
    >
      Delete only a price that was wrong. An outdated one gives way to a newer.
    </ConfirmButton>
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
                isCurator && {
                  header: "Actions",
                  kind: "actions",
                  cell: (price) => <DeleteButton {...price} />,
                },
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
