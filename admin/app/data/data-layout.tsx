import "./data.css";
import type { ReactNode } from "react";
import type { Role } from "../../api/index.ts";
import {
  Empty,
  hasAnyRole,
  Page,
  STAFF,
  Tabs,
  useRoute,
  useViewer,
} from "../../components/ui/index.ts";

const TABS: { href: string; title: string; roles: readonly Role[] }[] = [
  { href: "/data", title: "Imports", roles: ["CURATOR"] },
  { href: "/data/stale", title: "Stale products", roles: STAFF },
  { href: "/data/sources", title: "Sources", roles: STAFF },
  { href: "/data/policies", title: "Policies", roles: STAFF },
  { href: "/data/jobs", title: "Failed jobs", roles: ["ADMIN"] },
];

/** The layout of the data pages. Its children are mounted only for a role that may use them. */
export function DataLayout({ children }: { children: ReactNode }): ReactNode {
  const viewer = useViewer();
  const route = useRoute();
  const tabs = TABS.filter(({ roles }) => hasAnyRole(viewer, roles));
  return (
    <div className="data-page">
      <Page title="Data">
        <Tabs label="Data" tabs={tabs} />
        {tabs.some(({ href }) => href === route) ? (
          children
        ) : (
          <Empty>This part is not for your role. Choose one of those above.</Empty>
        )}
      </Page>
    </div>
  );
}
