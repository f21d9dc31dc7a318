"use client";

import "./submissions.css";
import type { ReactNode } from "react";
import {
  fetchOnce,
  graphql,
  mapLoad,
  type SubmissionListQueryVariables,
  type SubmissionRowFragment,
  useLoad,
  useSubscription,
} from "../../api/index.ts";
import { QueuePanes, type RowText, useQueue } from "../../components/queue/index.ts";
import {
  Badge,
  Button,
  Checkbox,
  countryName,
  CountrySelect,
  humanise,
  joinParts,
  oneOf,
  optionsOf,
  Page,
  Select,
  TimeAgo,
  useFilters,
} from "../../components/ui/index.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { UNDO_CALLS } from "./reopen.tsx";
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
    ...DecidedSubmission
    kind
    brand
    country
    createdAt
    triage {
      isFlagged
    }
    submitter {
      isDisabled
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
  const { name, kind, brand, country, createdAt, triage, submitter } = row;
  return {
    title: name,
    detail: joinParts(
      kind === "CORRECTION" ? "Correction" : brand,
      country && countryName(country),
    ),
    badge: submitter?.isDisabled ? (
      <Badge tone="danger">Account disabled</Badge>
    ) : (
      triage?.isFlagged && <Badge tone="warning">Flagged</Badge>
    ),
    aside: <TimeAgo time={createdAt} />,
  };
}

interface QueueProps {
  variables: SubmissionListQueryVariables;
  linkedId: string;
}

function SubmissionQueue({ variables, linkedId }: QueueProps): ReactNode {
  const load = mapLoad(useLoad(LIST, variables), ({ submissions }) => submissions);
  const queue = useQueue(load, linkedId, {
    filters: JSON.stringify(variables),
    fetchPageAfter: async (after) => (await fetchOnce(LIST, { ...variables, after })).submissions,
  });
  useSubscription(
    CHANGES,
    {},
    {
      onEvent: ({ submissionChanged: { id, status } }) =>
        queue.noteChange(id, status === variables.status),
      onSubscribed: () => queue.noteChange(),
    },
  );

  return (
    <QueuePanes
      queue={queue}
      noun="submission"
      describe={describe}
      bulkActions={variables.status === "PENDING" && <BulkActions queue={queue} />}
      empty={`No ${humanise(variables.status).toLowerCase()} submissions here.`}
      undo={UNDO_CALLS}
    >
      {(slot) => <SubmissionItem {...slot} queue={queue} />}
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
  const variables: SubmissionListQueryVariables = {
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
      <SubmissionQueue
        key={JSON.stringify(variables)}
        variables={variables}
        linkedId={filters.id}
      />
    </Page>
  );
}
