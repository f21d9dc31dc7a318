import type { ReactNode } from "react";
import type { SeenPriceFragment } from "../../api/index.ts";
import { Badge, type Column, formatDate, formatMoney, UNKNOWN } from "../../components/ui/index.ts";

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
  priceOf: (row: Row) => SeenPriceFragment | undefined,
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
              {formatDate(price.date)} <small>{price.source?.name}</small>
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
