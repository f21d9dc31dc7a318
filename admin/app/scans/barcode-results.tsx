import Link from "next/link";
import { type ReactNode, useState } from "react";
import { graphql, type ScannedProductFragment, useLoad } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { DoubtNotice } from "../../components/product/doubts.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Grade, hrefOf, humanise, joinParts, Loaded, Notice } from "../../components/ui/index.ts";
import { ScanOutcome } from "./scan.tsx";

const LOOK_UP = graphql(`
  query LookUpBarcode($barcode: String!, $country: String) {
    productsByBarcodes(barcodes: [$barcode], country: $country) {
      barcode
      problem
      product {
        ...ScannedProduct
      }
    }
  }
  fragment ScannedProduct on Product {
    ...ProductName
    ...ProductGrade
    ...ProductDoubts
    ...ProductAllergyRisks
    allergens {
      allergen
      presence
    }
  }
`);

const RECORDED = graphql(`
  query RecordedScan($id: ID!) {
    scan(id: $id) {
      ...FeedScan
      product {
        ...ScannedProduct
      }
    }
  }
`);

const POLL_EVERY_MS = 1500;

function FoundProduct({ product }: { product: ScannedProductFragment }): ReactNode {
  const describe = (kind: string, prefix: string): string => {
    const found = product.allergens.filter(({ presence }) => presence === kind);
    const names = found.map(({ allergen }) => humanise(allergen).toLowerCase());
    return names.length > 0 ? `${prefix} ${names.join(", ")}` : "";
  };
  const isUnsure = product.allergens.some(({ presence }) => presence === "UNKNOWN");
  const allergens = joinParts(
    describe("CONTAINS", "Contains"),
    describe("MAY_CONTAIN", "May contain"),
    isUnsure && "Allergens not fully known",
  );
  return (
    <>
      <div className="scanned found-product">
        <Grade grade={product.scores?.nutriScore.grade} />
        <div className="wrap-anywhere">
          <strong>
            <ProductLink product={product} />
          </strong>{" "}
          <span className="muted">{product.brand}</span>
          <p>{allergens || "No allergen detected"}</p>
          <AllergyRisks of={product} />
        </div>
      </div>
      <DoubtNotice product={product} />
    </>
  );
}

function SubmitLink({ barcode }: { barcode: string }): ReactNode {
  return (
    <Link href={hrefOf("/contributions/new", { barcode })} prefetch={false}>
      Submit it
    </Link>
  );
}

export function LookupResult({
  barcode,
  country,
}: {
  barcode: string;
  country: string | null;
}): ReactNode {
  return (
    <Loaded load={useLoad(LOOK_UP, { barcode, country })}>
      {({ productsByBarcodes: [answer] }) =>
        answer?.product ? (
          <FoundProduct product={answer.product} />
        ) : (
          <Notice tone="warning">
            {answer?.problem ?? (
              <span>
                The catalog has no product with the barcode {answer?.barcode}.{" "}
                <SubmitLink barcode={barcode} />
              </span>
            )}
          </Notice>
        )
      }
    </Loaded>
  );
}

export function RecordedScan({ id }: { id: string }): ReactNode {
  const [isPending, setIsPending] = useState(false);
  const load = useLoad(RECORDED, { id }, { refreshEveryMs: isPending ? POLL_EVERY_MS : undefined });
  if (isPending !== (load.data?.scan?.lookup?.status === "PENDING")) {
    setIsPending(!isPending);
  }
  return (
    <Loaded load={load}>
      {({ scan }) =>
        scan && (
          <>
            <p>
              Recorded {scan.barcode}. <ScanOutcome {...scan} />
            </p>
            {scan.product ? (
              <FoundProduct product={scan.product} />
            ) : (
              <SubmitLink barcode={scan.barcode} />
            )}
          </>
        )
      }
    </Loaded>
  );
}
