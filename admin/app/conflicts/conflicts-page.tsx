"use client";

import "./conflicts.css";
import { type ReactNode, useState } from "react";
import {
  type ConflictListQueryVariables,
  type ConflictRowFragment,
  fetchOnce,
  graphql,
  mapLoad,
  useLoad,
  useSubscription,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { QueuePanes, type RowText, useQueue } from "../../components/queue/index.ts";
import {
  Badge,
  Button,
  CountrySelect,
  DialogButton,
  humanise,
  joinParts,
  oneOf,
  optionsOf,
  Page,
  Select,
  TimeAgo,
  useFilters,
} from "../../components/ui/index.ts";
import { AutoResolveDialog } from "./auto-resolve-dialog.tsx";
import { BulkActions } from "./bulk-actions.tsx";
import { ConflictItem } from "./conflict-item.tsx";
import { SEVERITY_TONES } from "./conflict.ts";

const LIST = graphql(`
  query ConflictList(
    $status: ConflictStatus!
    $severities: [Severity!]
    $country: String
    $productId: ID
    $after: String
  ) {
    conflicts(
      first: 50
      after: $after
      status: $status
      severities: $severities
      country: $country
      productId: $productId
    ) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        ...ConflictRow
      }
    }
  }
`);

const CHANGES = graphql(`
  subscription ConflictChanges {
    conflictChanged {
      id
      status
    }
  }
`);

const CLOSED = ["RESOLVED", "AUTO_RESOLVED", "DISMISSED"] as const;
const SEVERITIES = ["CRITICAL", "HIGH", "MEDIUM", "LOW"] as const;

function describe({ product, label, severity, openedAt }: ConflictRowFragment): RowText {
  return {
    title: nameOf(product),
    detail: joinParts(label, product.brand),
    badge: <Badge tone={SEVERITY_TONES[severity]}>{humanise(severity)}</Badge>,
    aside: <TimeAgo time={openedAt} />,
  };
}

interface QueueProps {
  variables: ConflictListQueryVariables;
  linkedId: string;
}

function ConflictQueue({ variables, linkedId }: QueueProps): ReactNode {
  const load = mapLoad(useLoad(LIST, variables), ({ conflicts }) => conflicts);
  const queue = useQueue(load, linkedId, async (after) => {
    return (await fetchOnce(LIST, { ...variables, after })).conflicts;
  });
  useSubscription(
    CHANGES,
    {},
    {
      onEvent: ({ conflictChanged: { id, status } }) =>
        queue.noteChange(id, status === variables.status),
      onSubscribed: () => queue.noteChange(),
    },
  );

  return (
    <QueuePanes
      queue={queue}
      noun="conflict"
      describe={describe}
      bulkActions={variables.status === "OPEN" && <BulkActions queue={queue} />}
      empty={`No ${humanise(variables.status).toLowerCase()} conflicts here.`}
    >
      {(slot) => <ConflictItem {...slot} queue={queue} />}
    </QueuePanes>
  );
}

export function ConflictsPage(): ReactNode {
  const [filters, setFilters] = useFilters("status", "severity", "country", "product", "id");
  const filter = (changes: Partial<typeof filters>): void => setFilters({ ...changes, id: "" });
  // The queue is reset after auto-resolving, or it would mark the rows as closed by someone else.
  const [autoResolveCount, setAutoResolveCount] = useState(0);
  const variables: ConflictListQueryVariables = {
    status: oneOf(CLOSED, filters.status) ?? "OPEN",
    severities: oneOf(SEVERITIES, filters.severity),
    country: filters.country || undefined,
    productId: filters.product || undefined,
  };

  function resetQueue(): void {
    filter({});
    setAutoResolveCount(autoResolveCount + 1);
  }

  const actions = (
    <>
      {filters.product && (
        <Button onClick={() => filter({ product: "" })}>Show all products</Button>
      )}
      <Select
        label="Status"
        blank="Open"
        options={optionsOf(CLOSED)}
        value={filters.status}
        onValue={(status) => filter({ status })}
      />
      <Select
        label="Severity"
        blank="All"
        options={optionsOf(SEVERITIES)}
        value={filters.severity}
        onValue={(severity) => filter({ severity })}
      />
      <CountrySelect
        blank="All"
        value={filters.country}
        onValue={(country) => filter({ country })}
      />
      <DialogButton label="Auto-resolve">
        <AutoResolveDialog country={filters.country} onResolved={resetQueue} />
      </DialogButton>
    </>
  );
  return (
    <Page title="Conflicts" isFull actions={actions}>
      <ConflictQueue
        key={JSON.stringify([variables, autoResolveCount])}
        variables={variables}
        linkedId={filters.id}
      />
    </Page>
  );
}
