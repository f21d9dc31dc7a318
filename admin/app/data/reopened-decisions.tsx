import type { ReactNode } from "react";
import { graphql, type ReopenedDecisionsFragment } from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import { formatCount, formatNumber, Notice } from "../../components/ui/index.ts";
import { LongList } from "./long-list.tsx";

graphql(`
  fragment ReopenedDecisions on Import {
    reopenedDecisionCount
    reopenedDecisions {
      label
      product {
        ...ProductName
      }
    }
  }
`);

export function ReopenedDecisions({
  reopenedDecisions: listed,
  reopenedDecisionCount: count,
}: ReopenedDecisionsFragment): ReactNode {
  return (
    count > 0 && (
      <>
        <Notice tone="warning">
          Undoing it reopened {formatCount(count, "decision")} that had picked its values. Check
          what those fields say now.
          {count > listed.length && ` The first ${formatNumber(listed.length)} are listed.`}
        </Notice>
        <LongList
          title="Reopened decisions"
          rows={listed}
          columns={[
            { header: "Product", cell: ({ product }) => <ProductLink product={product} /> },
            { header: "Field", cell: ({ label }) => label },
          ]}
        />
      </>
    )
  );
}
