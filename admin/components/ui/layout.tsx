import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface PageProps {
  title: ReactNode;
  summary?: ReactNode;
  actions?: ReactNode;
  /** A full page fills the window, and its panes scroll instead of the page. */
  isFull?: boolean;
  children: ReactNode;
}

export function Page({ title, summary, actions, isFull, children }: PageProps): ReactNode {
  return (
    <div className={isFull ? "page full" : "page"}>
      <header className="page-header">
        <div>
          <h1>{title}</h1>
          {summary && <p className="muted">{summary}</p>}
        </div>
        {actions && <div className="filters">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled card on a page. */
export function Card({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className="card">
      <header className="section-header">
        <h2>{title}</h2>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

/** A titled part of a card, a pane or a dialog. */
export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className="section">
      <header className="section-header">
        <h3>{title}</h3>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

/** A list of names and values. A pair that is false is left out. */
export function DescriptionList({ pairs }: { pairs: ([string, ReactNode] | false)[] }): ReactNode {
  return (
    <dl className="description-list">
      {pairs
        .filter((pair) => pair !== false)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function useRoute(): string {
  return usePathname().replace(/(.)\/$/, "$1");
}

interface TabsProps {
  label: string;
  tabs: readonly { href: string; title: string }[];
}

/** Links between sibling pages. */
export function Tabs({ label, tabs }: TabsProps): ReactNode {
  const route = useRoute();
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ href, title }) => (
        <Link key={href} href={href} aria-current={href === route ? "page" : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}

/** A list of sentences, each shown once. */
export function BulletList({ items }: { items: readonly string[] }): ReactNode {
  return (
    items.length > 0 && (
      <ul className="bullets">
        {[...new Set(items)].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    )
  );
}
