import type { ReactNode } from "react";
import type { BasketFragment, StoreQuoteFragment } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { BulletList, Card, formatMoney, LeftOut, Table } from "../../components/ui/index.ts";
import { describeDifference, describeStock, storeNameOf } from "./labels.ts";

function StoreAndStock({
  quote,
  lineCount,
}: {
  quote: StoreQuoteFragment;
  lineCount: number;
}): ReactNode {
  const stock = describeStock(quote, lineCount);
  return (
    <>
      {storeNameOf(quote)}
      {quote.missingProducts.length === 0 ? (
        <small>{stock}</small>
      ) : (
        <details className="basket-missing">
          <summary>{stock}</summary>
          <BulletList items={quote.missingProducts.map(nameOf)} />
        </details>
      )}
    </>
  );
}

export function StoreQuotes({
  basket: { storeQuotes, lines },
}: {
  basket: BasketFragment;
}): ReactNode {
  return (
    <Card title="The same packs in each store">
      <p className="muted">
        Each cost covers only what the store has a price for, and is compared with those same lines
        of this basket.
      </p>
      <Table
        label="What the basket would cost in each store"
        rows={storeQuotes.nodes}
        rowKey={({ store }, index) => store?.id ?? index}
        empty="No store has a price for these products."
        columns={[
          {
            header: "Store",
            cell: (quote) => <StoreAndStock quote={quote} lineCount={lines.length} />,
          },
          { header: "Cost", kind: "number", cell: ({ total }) => formatMoney(total) },
          { header: "Difference", kind: "number", cell: describeDifference },
        ]}
      />
      <LeftOut shown={storeQuotes.nodes.length} total={storeQuotes.totalCount} />
    </Card>
  );
}
