import type { ReactNode } from "react";
import { mutate, type SeenPriceFragment } from "../../api/index.ts";
import {
  Badge,
  type Column,
  ConfirmButton,
  formatDate,
  formatMoney,
  UNKNOWN,
} from "../ui/index.ts";
import { DELETE_PRICE } from "./operations.ts";

const UNITS = { KILOGRAM: "kg", LITRE: "l" };

function Cost({ value, perUnit, isOld }: SeenPriceFragment): ReactNode {
  return (
    <>
      {isOld && <Badge tone="warning">Old</Badge>} {formatMoney(value)}
      <small>{perUnit && `${formatMoney(perUnit.value)}/${UNITS[perUnit.unit]}`}</small>
    </>
  );
}

/** The columns for a price: its date and source, and its amount. */
export function priceColumns<Row>(
  priceOf: (row: Row) => SeenPriceFragment | null | undefined,
  isDateWideOnly = false,
): Column<Row>[] {
  return [
    {
      header: "Seen",
      isWideOnly: isDateWideOnly,
      cell(row) {
        const price = priceOf(row);
        return (
          price && (
            <>
              <time>{formatDate(price.date)}</time> <small>{price.source?.name}</small>
            </>
          )
        );
      },
    },
    {
      header: "Price",
      kind: "number",
      cell(row) {
        const price = priceOf(row);
        return price ? <Cost {...price} /> : <span className="muted">{UNKNOWN}</span>;
      },
    },
  ];
}

function DeleteButton({ id, value, date }: SeenPriceFragment): ReactNode {
  const name = `the price of ${formatMoney(value)} on ${formatDate(date)}`;
  return (
    <ConfirmButton
      verb="Delete"
      name={name}
      onConfirm={() => mutate(DELETE_PRICE, { id })}
      doneMessage={`Deleted ${name}.`}
    >
      Baskets will no longer use it. Delete only a price that was wrong, as an outdated one gives
      way to a newer.
    </ConfirmButton>
  );
}

export const DELETE_PRICE_COLUMN: Column<SeenPriceFragment> = {
  header: "Actions",
  kind: "actions",
  cell: (price) => <DeleteButton {...price} />,
};
