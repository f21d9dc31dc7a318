"use client";

import type { ReactNode } from "react";
import { failureOf } from "../api/index.ts";
import { FailureNotice, Page } from "../components/ui/index.ts";

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return (
    <Page title="This page broke">
      <FailureNotice failure={failureOf(error)} onRetry={() => location.reload()} />
    </Page>
  );
}
