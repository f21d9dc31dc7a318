"use client";

import "./submissions.css";
import type { ReactNode } from "react";
import {
  fetchOnce,
  graphql,
  partOf,
  type SubmissionListQueryVariables,
  type SubmissionRowFragment,
  useLive,
  useLoad,
} from "../../api/index.ts";
import { QueuePanes, type RowText, useQueue } from "../../components/queue/index.ts";
import {
  Ago,
  Badge,
  Button,
  Checkbox,
  countryName,
  CountrySelect,
  inWords,
  joinParts,
  oneOf,
  optionsOf,
  Page,
  Select,
  useFilters,
} from "../../components/ui/index.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { SubmissionItem } from "./submission-item.tsx";

const LIST = graphql(`
  query SubmissionList(
    $status: SubmissionStatus!
    $kind: SubmissionKind
    $country: String
    $isFlagged: Boolean
    $submitterId: ID
    $after: String
  ) {
    submissions(
      first: 50
      after: $after
      status: $status
      kind: $kind
      country: $country
      isFlagged: $isFlagged
      submitterId: $submitterId
    ) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        ...SubmissionRow
      }
    }
  }
  fragment SubmissionRow on Submission {
    id
    kind
    name
    brand
    country
    createdAt
    triage {
      isFlagged
    }
  }
`);

const CHANGES = graphql(`
  subscription SubmissionChanges {
    submissionChanged {
      id
      status
    }
  }
`);

const DECIDED = ["APPROVED", "MERGED", "REJECTED"] as const;
const KINDS = ["NEW_PRODUCT", "CORRECTION"] as const;

function describe(row: SubmissionRowFragment): RowText {
  const { name, kind, brand, country, createdAt, triage } = row;
  return {
    title: name,
    detail: joinParts(
      kind === "CORRECTION" ? "Correction" : brand,
      country && countryName(country),
    ),
    badge: triage?.isFlagged && <Badge tone="warning">Flagged</Badge>,
    aside: <Ago time={createdAt} />,
  };
}

interface QueueProps {
  wanted: SubmissionListQueryVariables;
  linkedId: string;
}

function SubmissionQueue({ wanted, linkedId }: QueueProps): ReactNode {
  const load = partOf(useLoad(LIST, wanted), ({ submissions }) => submissions);
  const queue = useQueue(load, linkedId, async (after) => {
    return (await fetchOnce(LIST, { ...wanted, after })).submissions;
  });
  useLive(
    CHANGES,
    {},
    {
      onEvent: ({ submissionChanged: { id, status } }) => queue.hear(id, status === wanted.status),
      onListening: () => queue.hear(),
    },
  );

  return (
    <QueuePanes
      queue={queue}
      noun="submission"
      describe={describe}
      bulkActions={wanted.status === "PENDING" && <BulkActions queue={queue} />}
      empty={`No ${inWords(wanted.status).toLowerCase()} submissions here.`}
    >
      {(slot) => <SubmissionItem {...slot} settle={queue.settle} />}
    </QueuePanes>
  );
}

export function SubmissionsPage(): ReactNode {
  const [filters, setFilters] = useFilters(
    "status",
    "kind",
    "country",
    "flagged",
    "submitter",
    "id",
  );
  const filter = (changes: Partial<typeof filters>): void => setFilters({ ...changes, id: "" });
  const wanted: SubmissionListQueryVariables = {
    status: oneOf(DECIDED, filters.status) ?? "PENDING",
    kind: oneOf(KINDS, filters.kind),
    country: filters.country || undefined,
    isFlagged: filters.flagged ? true : undefined,
    submitterId: filters.submitter || undefined,
  };

  const actions = (
    <>
      {filters.submitter && (
        <Button onClick={() => filter({ submitter: "" })}>Show all submitters</Button>
      )}
      <Select
        label="Status"
        blank="Pending"
        options={optionsOf(DECIDED)}
        value={filters.status}
        onValue={(status) => filter({ status })}
      />
      <Select
        label="Kind"
        blank="All"
        options={optionsOf(KINDS)}
        value={filters.kind}
        onValue={(kind) => filter({ kind })}
      />
      <CountrySelect
        blank="All"
        value={filters.country}
        onValue={(country) => filter({ country })}
      />
      <Checkbox
        label="Flagged only"
        checked={!!filters.flagged}
        onValue={(isOn) => filter({ flagged: isOn ? "yes" : "" })}
      />
    </>
  );
  return (
    <Page title="Submissions" isFull actions={actions}>
      <SubmissionQueue key={JSON.stringify(wanted)} wanted={wanted} linkedId={filters.id} />
    </Page>
  );
}
