"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Provider } from "urql";
import { client, graphql, useLoad } from "../../api/index.ts";
import { useMealOutbox } from "../../api/meal-outbox.ts";
import { useIsSignInNeeded } from "../../api/state.ts";
import { pageAt } from "../../app/navigation.ts";
import {
  Empty,
  hasAnyRole,
  Loaded,
  Page,
  STAFF,
  useRoute,
  type Viewer,
  ViewerContext,
} from "../ui/index.ts";
import { useClearAnnouncement } from "./clear-announcement.ts";
import { useIgnoreRepeats } from "./ignore-repeats.ts";
import { useScrollRestoration } from "./scroll-restoration.ts";
import { Sidebar } from "./sidebar.tsx";
import { SignInAgain, SignInPage } from "./sign-in.tsx";
import { StatusBar } from "./status-bar.tsx";
import { useAppliedTheme } from "./theme.ts";

const VIEWER = graphql(`
  query Viewer {
    viewer {
      id
      email
      roles
    }
  }
`);

/** So that the pages of a role that was taken away do not linger. */
const ROLES_EVERY_MS = 10_000;

interface AppLayoutProps {
  /** The signed-in user, or null when the server knows of no sign-in. */
  current: Viewer | null;
  children: ReactNode;
}

function AppLayout({ current, children }: AppLayoutProps): ReactNode {
  // The last viewer is kept, so that a user whose sign-in ends keeps their page under a dialog.
  const [viewer, setViewer] = useState(current);
  if (current && current !== viewer) {
    setViewer(current);
  }
  const isSignInNeeded = useIsSignInNeeded() || !current;
  useMealOutbox(viewer?.id);
  const route = useRoute();
  const router = useRouter();
  const { roles = ["USER" as const] } = pageAt(route) ?? {};

  const mustRedirect = route === "/" && viewer !== null && !hasAnyRole(viewer, STAFF);
  useEffect(() => {
    if (mustRedirect) {
      router.replace("/products");
    }
  }, [mustRedirect, router]);

  if (!viewer && roles) {
    return <SignInPage />;
  }
  const forbidden = !mustRedirect && (
    <Page title="Not for your role">
      <Empty>Your account may not use this page. An admin can give you another role.</Empty>
    </Page>
  );
  return (
    <ViewerContext value={viewer}>
      <div className="shell">
        <a className="skip-link button" href="#content">
          Skip to the page
        </a>
        <Sidebar />
        <main id="content" tabIndex={-1}>
          {!roles || hasAnyRole(viewer, roles) ? children : forbidden}
        </main>
        <StatusBar />
      </div>
      {viewer && isSignInNeeded && <SignInAgain email={viewer.email} />}
    </ViewerContext>
  );
}

function Session({ children }: { children: ReactNode }): ReactNode {
  const load = useLoad(VIEWER, {}, { refreshEveryMs: ROLES_EVERY_MS });
  // Once the console is up, each page reports its own failures.
  const failure = load.data ? undefined : load.failure;
  return (
    <Loaded load={{ ...load, failure }}>
      {({ viewer }) => <AppLayout current={viewer}>{children}</AppLayout>}
    </Loaded>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  useAppliedTheme();
  useIgnoreRepeats();
  useClearAnnouncement();
  useScrollRestoration();
  return (
    <Provider value={client}>
      <Session>{children}</Session>
    </Provider>
  );
}
