"use client";

import "../contributions.css";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../../api/index.ts";
import { nameOf } from "../../../components/product/product-link.tsx";
import { Empty, Loaded, Page, useFilters } from "../../../components/ui/index.ts";
import { ProposalForm } from "./proposal-form.tsx";
import { proposalOf } from "./proposal.ts";

const START = graphql(`
  query ProposalStart($productId: ID!, $hasProduct: Boolean!, $copyId: ID!, $hasCopy: Boolean!) {
    viewer {
      id
    }
    product(id: $productId) @include(if: $hasProduct) {
      ...CorrectedProduct
    }
    submission(id: $copyId) @include(if: $hasCopy) {
      ...CopiedSubmission
    }
  }
`);

/** The form for a new product (`barcode`), a correction (`product`) or another try (`copy`). */
export function ProposalPage(): ReactNode {
  const [{ barcode, product: productId, copy: copyId }] = useFilters("barcode", "product", "copy");
  const load = useLoad(START, { productId, hasProduct: !!productId, copyId, hasCopy: !!copyId });
  const copied = load.data?.submission;
  const product =
    (copied?.kind === "CORRECTION" ? copied.product : load.data?.product) ?? undefined;
  const isMissing = (productId && !product) || (copyId && !copied);
  const draftKey = `proposal ${barcode} ${productId} ${copyId}`;

  return (
    <Page
      title={product ? `Correct ${nameOf(product)}` : "Submit a product"}
      summary="Copy what the pack says. A moderator checks it before anyone else sees it."
    >
      <Loaded load={load}>
        {() =>
          isMissing ? (
            <Empty>There is no such {productId ? "product" : "submission"}.</Empty>
          ) : (
            <ProposalForm
              key={draftKey}
              draftKey={draftKey}
              start={copied ? proposalOf(copied) : { barcode }}
              product={product}
            />
          )
        }
      </Loaded>
    </Page>
  );
}
