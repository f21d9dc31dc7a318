import type { ReactNode } from "react";
import type { LineFragment } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Badge, formatDate, Grade, joinParts } from "../../components/ui/index.ts";
import { describePack, describeUse } from "./labels.ts";

/** A basket line's product, with its pack and its warnings. */
export function LineName({
  line,
  showsStore,
}: {
  line: LineFragment;
  showsStore?: boolean;
}): ReactNode {
  const { product, store, isPriceOld, priceDate } = line;
  return (
    <div className="basket-line">
      <Grade grade={product.scores?.nutriScore.grade} />
      <div>
        <ProductLink product={product} /> <AllergyRisks of={line} />{" "}
        {isPriceOld && <Badge tone="warning">Price of {formatDate(priceDate)}</Badge>}
        <small>{joinParts(describePack(line), showsStore && store?.name, describeUse(line))}</small>
      </div>
    </div>
  );
}
