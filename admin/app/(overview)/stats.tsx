import Link from "next/link";
import type { ReactNode } from "react";
import {
  Ago,
  countOf,
  formatNumber,
  formatPercent,
  hrefOf,
  useHasRole,
} from "../../components/ui/index.ts";
import { type OverviewProps, scansHref, scanTotalsOf } from "./overview.ts";

interface FigureProps {
  name: string;
  value: string;
  /** False when the list is for another role. */
  href: string | false;
  children: ReactNode;
}

function Figure({ name, value, href, children }: FigureProps): ReactNode {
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
      Oldest: <Ago time={time} />
    </>
  ) : (
    "The queue is clear"
  );
}

export function Figures({ overview, country }: OverviewProps): ReactNode {
  const { pendingSubmissionCount, oldestSubmissionAt, openConflictCount, oldestConflictAt } =
    overview.queueSummary;
  const { scans, found } = scanTotalsOf(overview);
  const isModerator = useHasRole("MODERATOR");
  const isCurator = useHasRole("CURATOR");

  return (
    <ul className="figures">
      <Figure
        name="Pending submissions"
        value={formatNumber(pendingSubmissionCount)}
        href={isModerator && hrefOf("/submissions", { country })}
      >
        <Oldest time={oldestSubmissionAt} />
      </Figure>
      <Figure
        name="Open conflicts"
        value={formatNumber(openConflictCount)}
        href={isCurator && hrefOf("/conflicts", { country })}
      >
        <Oldest time={oldestConflictAt} />
      </Figure>
      <Figure name="Scans in 30 days" value={formatNumber(scans)} href={scansHref(country)}>
        {formatNumber(overview.scanActivity.at(-1)?.scanCount)} today
      </Figure>
      <Figure
        name="Hit rate"
        value={scans > 0 ? formatPercent(found / scans) : "–"}
        href={scansHref(country, "no")}
      >
        {scans > 0 ? `${countOf(scans - found, "scan")} found nothing` : "No scans yet"}
      </Figure>
    </ul>
  );
}
