"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import {
  graphql,
  type OwnSubmissionFragment,
  refreshAll,
  useLoad,
  useSubscription,
} from "../../api/index.ts";
import { nameOf, ProductLink } from "../../components/product/product-link.tsx";
import { ProductPicker } from "../../components/product/product-picker.tsx";
import {
  type Column,
  Dialog,
  DialogButton,
  hrefOf,
  humanise,
  joinParts,
  Loaded,
  Page,
  PagedTable,
  TimeAgo,
  usePaging,
} from "../../components/ui/index.ts";
import { OutcomeBadge, OutcomeDialog } from "./outcome.tsx";

const OWN = graphql(`
  query OwnSubmissions($after: String) {
    viewer {
      id
      submissions(after: $after) {
        nodes {
          ...OwnSubmission
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
`);

const CHANGED = graphql(`
  subscription OwnSubmissionChanged {
    submissionChanged {
      id
    }
  }
`);

const COLUMNS: Column<OwnSubmissionFragment>[] = [
  {
    header: "Product",
    cell: ({ name, product, kind, barcode }) => (
      <span className="wrap-anywhere">
        {product ? <ProductLink product={product} /> : name}
        <small>{joinParts(humanise(kind), barcode)}</small>
      </span>
    ),
  },
  { header: "Sent", isWideOnly: true, cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
  {
    header: "Outcome",
    cell: (submission) => (
      <span className="wrap-anywhere">
        <OutcomeBadge submission={submission} />
        <small>{submission.reason}</small>
      </span>
    ),
  },
  {
    header: "Actions",
    kind: "actions",
    cell: (submission) => (
      <DialogButton label="Details" variant="quiet" aria-label={`Details of ${submission.name}`}>
        <OutcomeDialog submission={submission} />
      </DialogButton>
    ),
  },
];

function ChooseProductDialog(): ReactNode {
  return (
    <Dialog title="Correct a product">
      <ProductPicker
        emptyHint="You can submit it as a new product."
        actionsFor={(product) => (
          <Link
            className="button"
            href={hrefOf("/contributions/new", { product: product.id })}
            aria-label={`Correct ${nameOf(product)}`}
            prefetch={false}
          >
            Correct
          </Link>
        )}
      />
    </Dialog>
  );
}

export function ContributionsPage(): ReactNode {
  const paging = usePaging();
  const load = useLoad(OWN, { after: paging.after });
  // A moderator is told of everyone's submissions, and only the listed ones matter here.
  useSubscription(
    CHANGED,
    {},
    {
      onEvent({ submissionChanged }) {
        if (load.data?.viewer?.submissions?.nodes.some(({ id }) => id === submissionChanged.id)) {
          refreshAll();
        }
      },
    },
  );
  const actions = (
    <>
      <DialogButton label="Correct a product">
        <ChooseProductDialog />
      </DialogButton>
      <Link className="button primary" href="/contributions/new">
        Submit a product
      </Link>
    </>
  );
  return (
    <Page
      title="My submissions"
      summary="Products and corrections that you sent, and what became of them."
      actions={actions}
    >
      <div className="card">
        <Loaded load={load}>
          {({ viewer }) => (
            <PagedTable
              label="My submissions"
              page={viewer?.submissions}
              paging={paging}
              empty="You have sent nothing yet."
              columns={COLUMNS}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
