"use client";

import type { ReactNode } from "react";
import { Empty, Page } from "../components/ui/index.ts";

export default function NotFound(): ReactNode {
  return (
    <Page title="No such page">
      <Empty>Check the address, or choose a page from the menu.</Empty>
    </Page>
  );
}
