import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import { Button, FailureNotice, formatCount, Notice, TimeAgo, useTask } from "../ui/index.ts";

const PENDING = graphql(`
  query PendingAlerts {
    viewer {
      id
      pendingAlerts {
        count
        latest {
          id
          message
          startedAt
        }
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissAlerts($upToId: ID!) {
    alertsDismiss(upToId: $upToId) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const REFRESH_EVERY_MS = 10_000;

/** The viewer's heart rate alerts, on every page until they are dismissed. */
export function PendingAlerts(): ReactNode {
  const { data } = useLoad(PENDING, {}, { refreshEveryMs: REFRESH_EVERY_MS });
  const task = useTask();
  const { count = 0, latest } = data?.viewer?.pendingAlerts ?? {};
  if (!latest) {
    return null;
  }
  return (
    <section className="pending-alerts" aria-label="Heart rate alerts">
      <Notice tone="danger">
        <span>
          <span role="alert">{latest.message}</span> It began <TimeAgo time={latest.startedAt} />.{" "}
          {count > 1 && (
            <Link href="/day/alerts">And {formatCount(count - 1, "other alert")}.</Link>
          )}
        </span>
        <Button
          isBusy={task.isBusy}
          onClick={() => task.run(() => mutate(DISMISS, { upToId: latest.id }))}
        >
          {count > 1 ? "Dismiss all alerts" : "Dismiss the alert"}
        </Button>
      </Notice>
      <FailureNotice failure={task.failure} />
    </section>
  );
}
