import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import {
  Badge,
  Card,
  Empty,
  FailureNotice,
  formatCount,
  hrefOf,
  type Tone,
  useHasRole,
} from "../../components/ui/index.ts";
import type { OverviewProps } from "./overview.ts";

const EXPIRED = graphql(`
  query ExpiredProductCount($country: String) {
    staleProducts(country: $country, atLeast: EXPIRED, first: 1) {
      totalCount
    }
  }
`);

const FOR_ADMINS = graphql(`
  query AdminAttention {
    failedJobs(first: 1) {
      totalCount
    }
    flags(health: [EXPIRED, STALE, READY_TO_RETIRE]) {
      key
    }
    maintenance: flag(key: "maintenance_mode") {
      reach {
        isOnForAnyone
        description
      }
    }
  }
`);

interface AttentionItem {
  text: string;
  why: string;
  href: string;
  urgency: keyof typeof TONES;
}

const TONES = { Now: "danger", Soon: "warning", Later: "neutral" } satisfies Record<string, Tone>;

/** The problems that the viewer's roles can act on, the most urgent first. */
export function Attention({ overview: { queueSummary }, country }: OverviewProps): ReactNode {
  const isModerator = useHasRole("MODERATOR");
  const isCurator = useHasRole("CURATOR");
  const isAdmin = useHasRole("ADMIN");
  const stale = useLoad(EXPIRED, { country }, { isPaused: !isCurator });
  const admin = useLoad(FOR_ADMINS, {}, { isPaused: !isAdmin });
  const failure = stale.failure ?? admin.failure;

  const critical = isCurator ? queueSummary.criticalConflictCount : 0;
  const flagged = isModerator ? queueSummary.flaggedSubmissionCount : 0;
  const jobs = admin.data?.failedJobs.totalCount ?? 0;
  const expired = stale.data?.staleProducts.totalCount ?? 0;
  const flags = admin.data?.flags.length ?? 0;
  const maintenance = admin.data?.maintenance?.reach;

  const candidates: (AttentionItem | false)[] = [
    !!maintenance?.isOnForAnyone && {
      urgency: "Now",
      text: "Maintenance mode is on",
      why: `${maintenance.description} Admins can still write.`,
      href: hrefOf("/flags", { id: "maintenance_mode" }),
    },
    critical > 0 && {
      urgency: "Now",
      text: formatCount(critical, "critical conflict"),
      why: "Sources disagree where a wrong value can do harm",
      href: hrefOf("/conflicts", { severity: "CRITICAL", country }),
    },
    jobs > 0 && {
      urgency: "Soon",
      text: formatCount(jobs, "failed job"),
      why: "No retries are left",
      href: "/data/jobs",
    },
    flagged > 0 && {
      urgency: "Soon",
      text: formatCount(flagged, "flagged submission"),
      why: "From a new account, in a burst, or like junk",
      href: hrefOf("/submissions", { flagged: "yes", country }),
    },
    expired > 0 && {
      urgency: "Later",
      text: `${formatCount(expired, "product")} with expired values`,
      why: "No source has confirmed them for too long",
      href: hrefOf("/data/stale", { atLeast: "EXPIRED", country }),
    },
    flags > 0 && {
      urgency: "Later",
      text: `${formatCount(flags, "flag")} to clean up`,
      why: "Expired, stale or ready to retire",
      href: hrefOf("/flags", { health: "any" }),
    },
  ];
  const items = candidates.filter((each) => each !== false);
  const isKnown = !failure && (!isCurator || stale.data) && (!isAdmin || admin.data);

  return (
    <Card title="Needs attention">
      <FailureNotice failure={failure} />
      {items.length === 0 && isKnown && <Empty>Nothing is pressing.</Empty>}
      <ul className="attention-items">
        {items.map(({ text, why, href, urgency }) => (
          <li key={href}>
            <div>
              <Link href={href} prefetch={false}>
                {text}
              </Link>
              <small>{why}</small>
            </div>
            <Badge tone={TONES[urgency]}>{urgency}</Badge>
          </li>
        ))}
      </ul>
    </Card>
  );
}
