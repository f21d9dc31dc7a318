import "@fontsource-variable/inter/wght.css";
import "../styles/tokens.css";
import "../styles/base.css";
import "../styles/shell.css";
import "../styles/layout.css";
import "../styles/controls.css";
import "../styles/content.css";
import "../styles/chart.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Shell } from "../components/shell/shell.tsx";

export const metadata: Metadata = { title: { default: "Provender", template: "%s · Provender" } };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
