import type { ReactNode } from "react";
import type { LineFragment } from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Badge, formatDate, Grade, joinParts } from "../../components/ui/index.ts";
import { describePack } from "./labels.ts";

/** A basket line's product, pack and store. */
export function LineName({ line }: { line: LineFragment }): ReactNode {
  const { product, store, isPriceOld, priceDate } = line;
  return (
    <div className="basket-line">
      <Grade grade={product.scores?.nutriScore.grade} />
      <div>
        <ProductLink product={product} />{" "}
        {isPriceOld && <Badge tone="warning">Price of {formatDate(priceDate)}</Badge>}
        <small>{joinParts(describePack(line), store?.name)}</small>
      </div>
    </div>
  );
}
