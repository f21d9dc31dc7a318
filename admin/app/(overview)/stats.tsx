import Link from "next/link";
import type { ReactNode } from "react";
import {
  formatCount,
  formatNumber,
  formatPercent,
  hrefOf,
  TimeAgo,
  useHasRole,
} from "../../components/ui/index.ts";
import { type OverviewProps, scansHref, scanTotalsOf } from "./overview.ts";

interface StatProps {
  name: string;
  value: string;
  /** False when the viewer's roles may not open the linked list. */
  href: string | false;
  children: ReactNode;
}

function Stat({ name, value, href, children }: StatProps): ReactNode {
  const content = (
    <>
      <span className="muted">{name}</span> <strong>{value}</strong> <small>{children}</small>
    </>
  );
  return (
    <li>
      {href ? (
        <Link className="card" href={href} prefetch={false}>
          {content}
        </Link>
      ) : (
        <div className="card">{content}</div>
      )}
    </li>
  );
}

function Oldest({ time }: { time: string | null }): ReactNode {
  return time ? (
    <>
      Oldest: <TimeAgo time={time} />
    </>
  ) : (
    "The queue is clear"
  );
}

export function Stats({ overview, country }: OverviewProps): ReactNode {
  const { pendingSubmissionCount, oldestSubmissionAt, openConflictCount, oldestConflictAt } =
    overview.queueSummary;
  const { scans, found } = scanTotalsOf(overview);
  const isModerator = useHasRole("MODERATOR");
  const isCurator = useHasRole("CURATOR");

  return (
    <ul className="stats">
      <Stat
        name="Pending submissions"
        value={formatNumber(pendingSubmissionCount)}
        href={isModerator && hrefOf("/submissions", { country })}
      >
        <Oldest time={oldestSubmissionAt} />
      </Stat>
      <Stat
        name="Open conflicts"
        value={formatNumber(openConflictCount)}
        href={isCurator && hrefOf("/conflicts", { country })}
      >
        <Oldest time={oldestConflictAt} />
      </Stat>
      <Stat
        name="Scans in 30 days"
        value={formatNumber(scans)}
        href={scansHref(overview.scanActivity, { country })}
      >
        {formatNumber(overview.scanActivity.at(-1)?.scanCount)} today
      </Stat>
      <Stat
        name="Hit rate"
        value={scans > 0 ? formatPercent(found / scans) : "–"}
        href={scansHref(overview.scanActivity, { country, found: "no" })}
      >
        {scans > 0 ? `${formatCount(scans - found, "scan")} found nothing` : "No scans yet"}
      </Stat>
    </ul>
  );
}
