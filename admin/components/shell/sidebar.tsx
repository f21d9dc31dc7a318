import Link from "next/link";
import { type ReactNode, useState } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { PAGE_GROUPS, pageAt } from "../../app/navigation.ts";
import { Button, formatNumber, hasAnyRole, STAFF, useRoute, useViewer } from "../ui/index.ts";
import { Brand } from "./brand.tsx";

const QUEUE_SIZES = graphql(`
  query QueueSizes {
    queueSummary {
      pendingSubmissionCount
      openConflictCount
    }
  }
`);

function useQueueSizes(isStaff: boolean): Record<string, number | undefined> {
  const { data } = useLoad(QUEUE_SIZES, {}, { isPaused: !isStaff });
  return {
    "/submissions": data?.queueSummary.pendingSubmissionCount,
    "/conflicts": data?.queueSummary.openConflictCount,
  };
}

export function Sidebar(): ReactNode {
  const viewer = useViewer();
  const route = useRoute();
  const sizes = useQueueSizes(hasAnyRole(viewer, STAFF));
  // On a narrow screen the menu is collapsed, and collapses again after each navigation.
  const [openAt, setOpenAt] = useState<string>();
  const isOpen = openAt === route;

  const groups = Object.entries(PAGE_GROUPS)
    .map(([name, pages]) => ({
      name,
      pages: pages.filter(({ roles }) => !roles || hasAnyRole(viewer, roles)),
    }))
    .filter(({ pages }) => pages.length > 0);

  return (
    <header className="sidebar" data-open={isOpen}>
      <div className="sidebar-top">
        <Brand />
        <Button aria-expanded={isOpen} onClick={() => setOpenAt(isOpen ? undefined : route)}>
          Menu
        </Button>
      </div>
      <nav aria-label="Pages">
        {groups.map(({ name, pages }) => (
          <ul key={name} aria-label={name} data-name={name}>
            {pages.map((page) => (
              <li key={page.href}>
                <Link
                  prefetch={false}
                  href={page.href}
                  aria-current={page === pageAt(route) ? "page" : undefined}
                >
                  {page.title}
                  {!!sizes[page.href] && (
                    <span className="count">{formatNumber(sizes[page.href])}</span>
                  )}
                </Link>
              </li>
            ))}
          </ul>
        ))}
        <Link
          className="account"
          href="/account"
          aria-current={route === "/account" ? "page" : undefined}
        >
          <span className="truncated">{viewer?.email ?? "Sign in"}</span>
        </Link>
      </nav>
    </header>
  );
}
