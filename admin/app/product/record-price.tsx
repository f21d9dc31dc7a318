import { type ReactNode, useState } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import { RECORD_PRICE } from "../../components/product/price-operations.ts";
import {
  announce,
  CountrySelect,
  FailureNotice,
  FormDialog,
  type FormValues,
  requireMoney,
  NumberField,
  Select,
  TextField,
} from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";

const STORES = graphql(`
  query StoresToPriceAt($country: String) {
    country(code: $country) {
      code
      currency
    }
    stores(country: $country, first: 100) {
      nodes {
        id
        name
      }
    }
  }
`);

export function RecordPriceDialog({ product }: ProductProps): ReactNode {
  const [country, setCountry] = useState(product.countries[0]);
  const { data, failure, refresh } = useLoad(STORES, { country });
  const currency = data?.country?.currency;

  async function record({ text }: FormValues): Promise<void> {
    const input = {
      productId: product.id,
      storeId: text("storeId"),
      amount: requireMoney(text("amount"), "amount"),
      date: text("date") || null,
    };
    await mutate(RECORD_PRICE, { input });
    announce("Recorded the price.");
  }

  return (
    <FormDialog title="Record a price" submitLabel="Record" onSubmit={record}>
      <FailureNotice failure={failure} onRetry={refresh} />
      <div className="grid fields">
        <CountrySelect value={country ?? data?.country?.code ?? ""} onValue={setCountry} />
        <Select
          label="Store"
          name="storeId"
          blank="Choose one"
          options={data?.stores.nodes.map(({ id, name }) => [id, name]) ?? []}
          required
        />
        <NumberField
          label={currency ? `Price of a pack (${currency})` : "Price of a pack"}
          name="amount"
          required
        />
        <TextField label="Seen on" name="date" type="date" hint="Today, if left empty." />
      </div>
    </FormDialog>
  );
}
