import "./day.css";
import type { ReactNode } from "react";
import { graphql, refreshAll, useLoad, useSubscription } from "../../api/index.ts";
import { Loaded, Page, Tabs, browserTimeZone } from "../../components/ui/index.ts";

const TIME_ZONE = graphql(`
  query JournalTimeZone {
    viewer {
      id
      preferences {
        timeZone
      }
    }
  }
`);

const ALERT_RAISED = graphql(`
  subscription AlertRaised {
    alertRaised {
      id
    }
  }
`);

const TABS = [
  { href: "/day", title: "Day" },
  { href: "/day/workouts", title: "Workouts" },
  { href: "/day/alerts", title: "Alerts" },
  { href: "/day/settings", title: "Goals and settings" },
];

/** The layout of the journal's pages. It gives them the saved time zone, else the browser's. */
export function JournalLayout({ children }: { children: (zone: string) => ReactNode }): ReactNode {
  const load = useLoad(TIME_ZONE, {});
  useSubscription(ALERT_RAISED, {}, { onEvent: refreshAll });
  // Once the zone is known, each page reports its own failures.
  const failure = load.data ? undefined : load.failure;
  return (
    <Page title="My day" summary="Only you can read your journal.">
      <Tabs label="Journal" tabs={TABS} />
      <Loaded load={{ ...load, failure }}>
        {({ viewer }) => children(viewer?.preferences?.timeZone ?? browserTimeZone())}
      </Loaded>
    </Page>
  );
}
