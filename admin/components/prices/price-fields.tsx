import { type ReactNode, useState } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import {
  formatMoney,
  type FormValues,
  NumberField,
  PastDayField,
  requireMoney,
  TextField,
  todayIn,
} from "../ui/index.ts";
import { RECORD_PRICE } from "./operations.ts";

const OF_DAY = graphql(`
  query PricesOfDay($productId: ID!, $storeId: ID!, $date: Date!) {
    product(id: $productId) {
      priceHistory(storeId: $storeId, date: $date) {
        nodes {
          revision
          source {
            key
          }
          value {
            ...Amount
          }
        }
      }
    }
  }
`);

interface PriceOwner {
  productId: string;
  /** Empty until a store is chosen. */
  storeId: string;
}

export function recordPrice(owner: PriceOwner, { text }: FormValues): Promise<unknown> {
  const input = {
    ...owner,
    amount: requireMoney(text("amount"), "amount"),
    currency: text("currency"),
    date: text("date"),
  };
  return mutate(RECORD_PRICE, { input, revision: text("revision") });
}

/** The fields that `recordPrice` reads. They warn before a curator's price for a day is replaced. */
export function PriceFields({ currency, ...owner }: PriceOwner & { currency: string }): ReactNode {
  const [date, setDate] = useState(todayIn);
  const isPaused = !owner.storeId || !date;
  const { data } = useLoad(OF_DAY, { ...owner, date }, { isPaused });
  const replaced = data?.product?.priceHistory?.nodes.find(
    ({ source }) => source?.key === "manual",
  );
  return (
    <div className="grid fields">
      <NumberField
        label="Price of a pack"
        name="amount"
        required
        warning={replaced && `It replaces the ${formatMoney(replaced.value)} of that day.`}
      />
      <TextField key={currency} label="Currency" name="currency" defaultValue={currency} required />
      <PastDayField label="Seen on" name="date" value={date} onValue={setDate} />
      <input type="hidden" name="revision" value={replaced?.revision ?? ""} />
    </div>
  );
}
