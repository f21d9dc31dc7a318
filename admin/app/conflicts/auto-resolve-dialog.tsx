import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import {
  type AutoResolutionFragment,
  Failure,
  failureOf,
  graphql,
  mutate,
  preview,
  type PreviewAutoResolveMutationVariables,
  type Severity,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { useLastDecision } from "../../components/queue/index.ts";
import {
  announce,
  countryName,
  FailureNotice,
  formatCount,
  formatNumber,
  FormDialog,
  Loading,
  type Option,
  Select,
  Table,
  useResult,
} from "../../components/ui/index.ts";

const PREVIEW = graphql(`
  mutation PreviewAutoResolve(
    $upTo: Severity!
    $country: String
    $productId: ID
    $importId: ID
    $severities: [Severity!]
  ) {
    conflictsAutoResolve(
      upTo: $upTo
      country: $country
      productId: $productId
      importId: $importId
      severities: $severities
      dryRun: true
    ) {
      ...AutoResolution
      userErrors {
        ...Problem
      }
    }
  }
  fragment AutoResolution on AutoResolutionPayload {
    resolvedCount
    remainingCount
    revision
    conflicts {
      ...ConflictRow
      claims {
        source {
          name
        }
        text
        isServed
      }
    }
  }
`);

const AUTO_RESOLVE = graphql(`
  mutation AutoResolve(
    $upTo: Severity!
    $country: String
    $productId: ID
    $importId: ID
    $severities: [Severity!]
    $revision: String!
  ) {
    conflictsAutoResolve(
      upTo: $upTo
      country: $country
      productId: $productId
      importId: $importId
      severities: $severities
      revision: $revision
    ) {
      resolvedCount
      resolvedAt
      userErrors {
        ...Problem
      }
    }
  }
`);

const LIMITS: Option<Severity>[] = [
  ["HIGH", "High"],
  ["MEDIUM", "Medium"],
  ["LOW", "Low"],
];

type Claims = NonNullable<AutoResolutionFragment["conflicts"]>[number]["claims"];

function renderClaims(claims: Claims, isServed: boolean): ReactNode {
  return claims
    .filter((claim) => claim.isServed === isServed)
    .map(({ text, source }) => (
      <div key={source.name}>
        {text} <small>{source.name}</small>
      </div>
    ));
}

function Preview({ outcome }: { outcome: AutoResolutionFragment }): ReactNode {
  const { resolvedCount, remainingCount } = outcome;
  const conflicts = outcome.conflicts ?? [];
  return (
    <>
      <output>
        <strong>{formatCount(resolvedCount ?? 0, "conflict")} would close</strong>, and{" "}
        {formatNumber(remainingCount)} would stay open.
        {conflicts.length < (resolvedCount ?? 0) && ` These are the first ${conflicts.length}.`}
      </output>
      {conflicts.length > 0 && (
        <Table
          label="Conflicts that would close"
          rows={conflicts}
          columns={[
            {
              header: "Conflict",
              cell: ({ product, label }) => (
                <>
                  {nameOf(product)} <small>{label}</small>
                </>
              ),
            },
            { header: "Stays served", cell: ({ claims }) => renderClaims(claims, true) },
            { header: "Passed over", cell: ({ claims }) => renderClaims(claims, false) },
          ]}
        />
      )}
    </>
  );
}

/** The list's filters, but for the status. */
export type ConflictScope = Omit<PreviewAutoResolveMutationVariables, "upTo">;

function describeScope({ productId, importId, country }: ConflictScope): string {
  const origin = [productId && " of this product", importId && " from this import"].filter(Boolean);
  return `${origin.join("")} in ${country ? countryName(country) : "all countries"}`;
}

interface AutoResolveDialogProps {
  scope: ConflictScope;
  onResolved: () => void;
}

export function AutoResolveDialog({ scope, onResolved }: AutoResolveDialogProps): ReactNode {
  const [upTo, setUpTo] = useState<Severity>("HIGH");
  const [, setLastDecision] = useLastDecision();
  const result = useResult<AutoResolutionFragment | Failure>(upTo);
  const outcome = result.value;

  const loadPreview = (): Promise<void> =>
    preview(PREVIEW, { ...scope, upTo })
      .catch(failureOf)
      .then(result.set);
  const onMissing = useEffectEvent(loadPreview);
  useEffect(() => void (outcome || onMissing()), [outcome, result.outdated, upTo]);

  async function resolve(): Promise<void> {
    const revision = outcome instanceof Failure ? undefined : outcome?.revision;
    if (!revision) {
      throw new Failure([{ message: "There is no preview yet." }]);
    }
    try {
      const { resolvedCount, resolvedAt } = await mutate(AUTO_RESOLVE, {
        ...scope,
        upTo,
        revision,
      });
      const subject = formatCount(resolvedCount ?? 0, "conflict");
      announce(`Auto-resolved ${subject}.`);
      if (resolvedAt) {
        setLastDecision({ kind: "auto-resolution", subject, items: [], batch: resolvedAt });
      }
      onResolved();
    } catch (error) {
      await loadPreview();
      throw error;
    }
  }

  return (
    <FormDialog
      title={`Auto-resolve conflicts${describeScope(scope)}`}
      submitLabel="Auto-resolve"
      isWide
      onSubmit={resolve}
    >
      <p className="muted">
        Each closes in favour of its best claim, which is served already. Only those that the list’s
        filters match are closed. Conflicts on allergens, on a decided value or on a table that
        fails a check stay open.
      </p>
      <div className="filters">
        <Select
          label="Up to severity"
          options={LIMITS}
          value={upTo}
          onValue={(value) => setUpTo(value as Severity)}
        />
      </div>
      <div className="stack auto-resolve-preview">
        {outcome instanceof Failure ? (
          <FailureNotice failure={outcome} />
        ) : (
          outcome && <Preview outcome={outcome} />
        )}
        {!outcome && <Loading />}
      </div>
    </FormDialog>
  );
}
