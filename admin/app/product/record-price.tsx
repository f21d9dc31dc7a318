import { type ReactNode, useState } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { PriceFields, recordPrice } from "../../components/prices/price-fields.tsx";
import {
  announce,
  CountrySelect,
  FailureNotice,
  FormDialog,
  type FormValues,
  Select,
} from "../../components/ui/index.ts";
import { useStoreOptions } from "../../components/use-store-options.ts";
import type { ProductProps } from "./product.ts";

const COUNTRY = graphql(`
  query CountryToPriceIn($country: String) {
    country(code: $country) {
      code
      currency
    }
  }
`);

export function RecordPriceDialog({ product }: ProductProps): ReactNode {
  const [chosen, setChosen] = useState({ country: product.countries[0], storeId: "" });
  const { data, failure, refresh } = useLoad(COUNTRY, { country: chosen.country });
  const country = chosen.country ?? data?.country?.code ?? "";
  const stores = useStoreOptions(country, () => true);
  const owner = { productId: product.id, storeId: chosen.storeId };

  async function record(values: FormValues): Promise<void> {
    await recordPrice(owner, values);
    announce("Recorded the price.");
  }

  return (
    <FormDialog title="Record a price" submitLabel="Record" onSubmit={record}>
      <FailureNotice failure={failure ?? stores.failure} onRetry={refresh} />
      <div className="grid fields">
        <CountrySelect value={country} onValue={(to) => setChosen({ country: to, storeId: "" })} />
        <Select
          label="Store"
          blank="Choose one"
          options={stores.options}
          value={chosen.storeId}
          onValue={(storeId) => setChosen({ country, storeId })}
          required
        />
      </div>
      <PriceFields {...owner} currency={data?.country?.currency ?? ""} />
    </FormDialog>
  );
}
