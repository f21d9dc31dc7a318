"use client";

import type { ReactNode } from "react";
import { graphql, mutate, useLoad } from "../../../api/index.ts";
import {
  announce,
  Button,
  Card,
  ConfirmButton,
  FailureNotice,
  formatCount,
  humanise,
  Loaded,
  PagedTable,
  TimeAgo,
  usePaging,
  useTask,
} from "../../../components/ui/index.ts";
import { DataLayout } from "../data-layout.tsx";

const JOBS = graphql(`
  query FailedJobList($after: String) {
    failedJobs(after: $after) {
      nodes {
        id
        name
        attempts
        reason
        failedAt
      }
      totalCount
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

const RETRY = graphql(`
  mutation RetryJob($id: ID!) {
    jobRetry(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DISCARD = graphql(`
  mutation DiscardJob($id: ID!) {
    jobDiscard(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

interface Job {
  id: string;
  name: string;
}

async function retry({ id, name }: Job): Promise<void> {
  await mutate(RETRY, { id });
  announce(`Queued “${humanise(name)}” again.`);
}

function FailedJobs(): ReactNode {
  const paging = usePaging();
  const load = useLoad(JOBS, { after: paging.after });
  const total = load.data?.failedJobs.totalCount;
  const retrying = useTask();
  const actionsFor = (job: Job): ReactNode => (
    <>
      <Button
        variant="quiet"
        aria-label={`Retry ${humanise(job.name)}`}
        isBusy={retrying.isBusy}
        onClick={() => retrying.run(() => retry(job))}
      >
        Retry
      </Button>
      <ConfirmButton
        verb="Discard"
        name={humanise(job.name)}
        title="Discard this job?"
        onConfirm={() => mutate(DISCARD, { id: job.id })}
        doneMessage={`Discarded “${humanise(job.name)}”.`}
      >
        It leaves the list, and its work stays undone.
      </ConfirmButton>
    </>
  );
  return (
    <Card title={total == null ? "Failed jobs" : formatCount(total, "failed job")}>
      <FailureNotice failure={retrying.failure} />
      <Loaded load={load}>
        {({ failedJobs }) => (
          <PagedTable
            label="Failed jobs"
            page={failedJobs}
            paging={paging}
            empty="No background job has used up its retries."
            columns={[
              {
                header: "Job",
                cell: ({ name, reason }) => (
                  <span className="wrap-anywhere">
                    {humanise(name)}
                    <small>{reason}</small>
                  </span>
                ),
              },
              {
                header: "Failed",
                cell: ({ failedAt }) => <TimeAgo time={failedAt} />,
                isWideOnly: true,
              },
              {
                header: "Attempts",
                kind: "number",
                cell: ({ attempts }) => attempts,
                isWideOnly: true,
              },
              { header: "Actions", kind: "actions", cell: actionsFor },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function JobsPage(): ReactNode {
  return (
    <DataLayout>
      <FailedJobs />
    </DataLayout>
  );
}
