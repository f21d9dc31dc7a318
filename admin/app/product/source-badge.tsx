import Link from "next/link";
import type { ReactNode } from "react";
import { type FieldClaimsFragment, graphql, mutate, preview, useLoad } from "../../api/index.ts";
import { claimantName } from "../../components/product/claimant.ts";
import { FRESHNESS, FreshnessBadge } from "../../components/product/freshness.tsx";
import {
  announce,
  Badge,
  Dialog,
  DialogButton,
  Empty,
  Form,
  FormActions,
  formatDate,
  formatPercent,
  hrefOf,
  joinParts,
  Loaded,
  Notice,
  SubmitButton,
  Table,
  type Tone,
  useCloseDialog,
  useHasRole,
  useRevision,
} from "../../components/ui/index.ts";
import { EditPreview } from "./dry-run.tsx";
import { FieldValue } from "./field-value.tsx";
import { fieldOf, type ProductProps, revisionOf, type ServedField } from "./product.ts";

const CLAIMS = graphql(`
  query ProductClaims($id: ID!) {
    product(id: $id) {
      provenance {
        fields {
          ...FieldClaims
        }
      }
    }
  }
  fragment FieldClaims on FieldProvenance {
    field
    reason
    claims {
      ...Claimant
      text
      value
      isServed
      reason
      observedAt
      confidence
      freshness
    }
  }
`);

const RELEASE = graphql(`
  mutation ReleaseFields($id: ID!, $fields: [String!]!, $revision: String, $dryRun: Boolean) {
    productEdit(id: $id, release: $fields, revision: $revision, dryRun: $dryRun) {
      ...EditOutcome
    }
  }
`);

interface ReleaseProps extends ProductProps {
  fields: string[];
  children: ReactNode;
}

/** Releases decisions, so that these fields are served from the sources again. */
export function ReleaseForm({ product, fields, children }: ReleaseProps): ReactNode {
  const { id } = product;
  const close = useCloseDialog();
  const send = useRevision(revisionOf(product));

  async function release(): Promise<void> {
    const { notices } = await send((revision) => mutate(RELEASE, { id, fields, revision }));
    announce("The sources decide again.", ...(notices ?? []));
    close?.();
  }
  return (
    <Form onSubmit={release}>
      <p>{children}</p>
      {useHasRole("CURATOR") && (
        <>
          <EditPreview
            input={[fields, revisionOf(product)]}
            run={() => preview(RELEASE, { id, fields, dryRun: true })}
          />
          <FormActions>
            <SubmitButton variant="plain">Let the sources decide</SubmitButton>
          </FormActions>
        </>
      )}
    </Form>
  );
}

function Claims({ field, reason, claims }: FieldClaimsFragment): ReactNode {
  // The field's reason is usually that of the winning claim, and is then shown beside it.
  const isReasonOfClaim = claims.some((claim) => claim.reason === reason);
  return (
    <div className="stack product-claims">
      {!isReasonOfClaim && <p>{reason}</p>}
      <Table
        label="Claims"
        rows={claims}
        rowKey={(_, index) => index}
        empty="No source says anything of this field."
        columns={[
          {
            header: "Source",
            cell: (claim) => (
              <span className="row">
                {claimantName(claim)} {claim.isServed && <Badge tone="good">Served</Badge>}
              </span>
            ),
          },
          {
            header: "Says",
            cell: (claim) => (
              <span className="wrap-anywhere">
                <FieldValue of={{ ...claim, field }} />
                <small>{claim.reason}</small>
              </span>
            ),
          },
          {
            header: "Seen",
            cell: ({ observedAt }) => <time>{formatDate(observedAt)}</time>,
            isWideOnly: true,
          },
          {
            header: "Age",
            cell: ({ freshness }) => <FreshnessBadge of={freshness} />,
            isWideOnly: true,
          },
          {
            header: "Confidence",
            kind: "number",
            cell: ({ confidence }) => formatPercent(confidence),
            isWideOnly: true,
          },
        ]}
      />
    </div>
  );
}

function ClaimsDialog({ product, served }: ProductProps & { served: ServedField }): ReactNode {
  const { id } = product;
  const { field, label, isDecided, hasOpenConflict } = served;
  const load = useLoad(CLAIMS, { id });
  const isCurator = useHasRole("CURATOR");
  return (
    <Dialog title={`${label}: what the sources say`} isWide>
      {hasOpenConflict && (
        <Notice tone="warning">
          The sources disagree, and a curator has yet to decide.
          {isCurator && <Link href={hrefOf("/conflicts", { product: id })}>Open the conflict</Link>}
        </Notice>
      )}
      <Loaded load={load}>
        {(data) => {
          const found = data.product?.provenance?.fields.find((each) => each.field === field);
          return found ? <Claims {...found} /> : <Empty>This field is no longer served.</Empty>;
        }}
      </Loaded>
      {isDecided && (
        <ReleaseForm product={product} fields={[field]}>
          Ending the decision serves what the sources say in place of{" "}
          <strong>
            <FieldValue of={served.served} />
          </strong>
          .
        </ReleaseForm>
      )}
    </Dialog>
  );
}

function statusOf(served: ServedField): [Tone, string] {
  if (served.hasOpenConflict) {
    return ["danger", "disputed"];
  }
  if (served.isDecided) {
    return ["accent", "decided"];
  }
  return [
    "neutral",
    served.freshness === "FRESH" ? "" : FRESHNESS[served.freshness].label.toLowerCase(),
  ];
}

/** A badge that names the source of a field's value, and opens every source's claim. */
export function SourceBadge({ product, path }: ProductProps & { path: string }): ReactNode {
  const served = fieldOf(product, path);
  if (!served) {
    return null;
  }
  const [tone, status] = statusOf(served);
  const label = (
    <>
      <span className="visually-hidden">Source of {served.label}: </span>
      <Badge tone={tone}>{joinParts(served.source.name, status)}</Badge>
    </>
  );
  return (
    <DialogButton className="source-badge" label={label}>
      <ClaimsDialog product={product} served={served} />
    </DialogButton>
  );
}
