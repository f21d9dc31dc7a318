"use client";

import "./conflicts.css";
import type { ReactNode } from "react";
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
  type Option,
  optionsOf,
  Page,
  Select,
  TimeAgo,
  useFilters,
  useHistoryState,
} from "../../components/ui/index.ts";
import { AutoResolveDialog, type ConflictScope } from "./auto-resolve-dialog.tsx";
import { BulkActions } from "./bulk-actions.tsx";
import { ConflictItem } from "./conflict-item.tsx";
import { SEVERITY_TONES } from "./conflict.ts";
import { UNDO_CALLS } from "./reopen.tsx";

const LIST = graphql(`
  query ConflictList(
    $status: ConflictStatus
    $severities: [Severity!]
    $country: String
    $productId: ID
    $importId: ID
    $after: String
  ) {
    conflicts(
      first: 50
      after: $after
      status: $status
      severities: $severities
      country: $country
      productId: $productId
      importId: $importId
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

const STATUSES = ["OPEN", "RESOLVED", "AUTO_RESOLVED", "DISMISSED"] as const;
const ANY_STATUS = "ANY";
const STATUS_OPTIONS: Option[] = [...optionsOf(STATUSES), [ANY_STATUS, "Any"]];
const SEVERITIES = ["CRITICAL", "HIGH", "MEDIUM", "LOW"] as const;

function describe({ product, label, severity, status, openedAt }: ConflictRowFragment): RowText {
  return {
    title: nameOf(product),
    detail: joinParts(label, product.brand),
    badge:
      status === "OPEN" ? (
        <Badge tone={SEVERITY_TONES[severity]}>{humanise(severity)}</Badge>
      ) : (
        <Badge>{humanise(status)}</Badge>
      ),
    aside: <TimeAgo time={openedAt} />,
  };
}

interface QueueProps {
  variables: ConflictListQueryVariables;
  linkedId: string;
  filters: string;
}

function ConflictQueue({ variables, linkedId, filters }: QueueProps): ReactNode {
  const wanted = variables.status;
  const load = mapLoad(useLoad(LIST, variables), ({ conflicts }) => conflicts);
  const queue = useQueue(load, linkedId, {
    filters,
    fetchPageAfter: async (after) => (await fetchOnce(LIST, { ...variables, after })).conflicts,
  });
  useSubscription(
    CHANGES,
    {},
    {
      onEvent: ({ conflictChanged: { id, status } }) =>
        queue.noteChange(id, !wanted || status === wanted),
      onSubscribed: () => queue.noteChange(),
    },
  );

  return (
    <QueuePanes
      queue={queue}
      noun="conflict"
      describe={describe}
      bulkActions={(!wanted || wanted === "OPEN") && <BulkActions queue={queue} />}
      empty={wanted ? `No ${humanise(wanted).toLowerCase()} conflicts here.` : "No conflicts here."}
      undo={UNDO_CALLS}
    >
      {(slot) => <ConflictItem {...slot} queue={queue} />}
    </QueuePanes>
  );
}

export function ConflictsPage(): ReactNode {
  const [filters, setFilters] = useFilters(
    "status",
    "severity",
    "country",
    "product",
    "import",
    "id",
  );
  const filter = (changes: Partial<typeof filters>): void => setFilters({ ...changes, id: "" });
  // The queue is reset after auto-resolving, or it would mark the rows as closed by someone else.
  const [autoResolveCount = 0, setAutoResolveCount] = useHistoryState<number>("auto-resolved");
  // An import's report also counts the conflicts that have closed.
  const defaultStatus = filters.import ? ANY_STATUS : "OPEN";
  const status = oneOf([...STATUSES, ANY_STATUS], filters.status) ?? defaultStatus;
  const scope: ConflictScope = {
    severities: oneOf(SEVERITIES, filters.severity),
    country: filters.country || undefined,
    productId: filters.product || undefined,
    importId: filters.import || undefined,
  };
  const variables = { ...scope, status: status === ANY_STATUS ? null : status };
  const queueKey = JSON.stringify([variables, autoResolveCount]);

  function resetQueue(): void {
    filter({});
    setAutoResolveCount(autoResolveCount + 1);
  }

  const actions = (
    <>
      {filters.product && (
        <Button onClick={() => filter({ product: "" })}>Show all products</Button>
      )}
      {filters.import && (
        <Button onClick={() => filter({ import: "" })}>Show those of all imports</Button>
      )}
      <Select
        label="Status"
        options={STATUS_OPTIONS}
        value={status}
        onValue={(chosen) => filter({ status: chosen === defaultStatus ? "" : chosen })}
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
        <AutoResolveDialog scope={scope} onResolved={resetQueue} />
      </DialogButton>
    </>
  );
  return (
    <Page title="Conflicts" isFull actions={actions}>
      <ConflictQueue
        key={queueKey}
        filters={queueKey}
        variables={variables}
        linkedId={filters.id}
      />
    </Page>
  );
}
