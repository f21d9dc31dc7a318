import { type ReactNode, useEffect, useState } from "react";
import {
  type AutoResolutionFragment,
  Failure,
  failureOf,
  graphql,
  mutate,
  preview,
  type Severity,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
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
} from "../../components/ui/index.ts";

const PREVIEW = graphql(`
  mutation PreviewAutoResolve($upTo: Severity!, $country: String) {
    conflictsAutoResolve(upTo: $upTo, country: $country, dryRun: true) {
      ...AutoResolution
      userErrors {
        ...Problem
      }
    }
  }
  fragment AutoResolution on AutoResolutionPayload {
    resolvedCount
    remainingCount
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
  mutation AutoResolve($upTo: Severity!, $country: String) {
    conflictsAutoResolve(upTo: $upTo, country: $country) {
      resolvedCount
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

interface AutoResolveDialogProps {
  /** Empty for all countries. */
  country: string;
  onResolved: () => void;
}

export function AutoResolveDialog({ country, onResolved }: AutoResolveDialogProps): ReactNode {
  const [upTo, setUpTo] = useState<Severity>("HIGH");
  const [outcomes, setOutcomes] = useState<
    Partial<Record<Severity, AutoResolutionFragment | Failure>>
  >({});
  const outcome = outcomes[upTo];

  useEffect(() => {
    void preview(PREVIEW, { upTo, country: country || null })
      .catch(failureOf)
      .then((result) => setOutcomes((all) => ({ ...all, [upTo]: result })));
  }, [upTo, country]);

  async function resolve(): Promise<void> {
    const { resolvedCount } = await mutate(AUTO_RESOLVE, { upTo, country: country || null });
    announce(`Auto-resolved ${formatCount(resolvedCount ?? 0, "conflict")}.`);
    onResolved();
  }

  return (
    <FormDialog
      title={`Auto-resolve conflicts in ${country ? countryName(country) : "all countries"}`}
      submitLabel="Auto-resolve"
      isWide
      onSubmit={resolve}
    >
      <p className="muted">
        Each closes in favour of its best claim, which is served already. Conflicts on allergens,
        and those that contradict a decision, stay open.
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
