import "./ingredients.css";
import { type ReactNode, useRef } from "react";
import {
  formatCount,
  Notice,
  Page,
  type Paging,
  Select,
  Tabs,
  TextField,
  useDebounced,
  useFilters,
  usePaging,
  useShortcut,
} from "../../components/ui/index.ts";
import { useLanguageOptions, useLexiconStatus } from "./lexicon.ts";

const TABS = [
  { href: "/ingredients", title: "Not understood" },
  { href: "/ingredients/taught", title: "Taught words" },
];

interface WordList {
  variables: { search: string | null; language: string | null; after: string | undefined };
  paging: Paging;
  isFiltered: boolean;
}

/** The filters and the page of either list. */
export function useWordList(): WordList {
  const [{ q, language }] = useFilters("q", "language");
  const filters = { search: useDebounced(q.trim()) || null, language: language || null };
  const paging = usePaging(filters);
  const isFiltered = filters.search !== null || filters.language !== null;
  return { variables: { ...filters, after: paging.after }, paging, isFiltered };
}

interface LayoutProps {
  actions: ReactNode;
  children: ReactNode;
}

export function IngredientsLayout({ actions, children }: LayoutProps): ReactNode {
  const [{ q, language }, setFilters] = useFilters("q", "language");
  const waitingCount = useLexiconStatus()?.waitingCount ?? 0;
  const searchInput = useRef<HTMLInputElement>(null);
  useShortcut("/", "Find a word", () => searchInput.current?.focus());
  const controls = (
    <>
      <TextField
        ref={searchInput}
        label="Find a word"
        inputMode="search"
        value={q}
        onValue={(text) => setFilters({ q: text })}
      />
      <Select
        label="Language"
        blank="All"
        options={useLanguageOptions()}
        value={language}
        onValue={(code) => setFilters({ language: code })}
      />
      {actions}
    </>
  );
  return (
    <Page
      title="Ingredients"
      summary="While a list has an entry that is not understood, its allergens stay unknown"
      actions={controls}
    >
      <Tabs label="Ingredients" tabs={TABS} />
      {waitingCount > 0 && (
        <Notice tone="accent">
          Still to be read again, in the background: {formatCount(waitingCount, "product")}.
        </Notice>
      )}
      {children}
    </Page>
  );
}
