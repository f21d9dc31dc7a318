import { type ReactNode, useState } from "react";
import { graphql, type PageEndFragment } from "../../api/index.ts";
import { Button } from "./button.tsx";
import { useCloseDialog } from "./dialog.tsx";
import { formatNumber, joinParts } from "./format.ts";
import { Table, type TableProps } from "./table.tsx";
import { useHistoryState } from "./use-history-state.ts";

graphql(`
  fragment PageEnd on PageInfo {
    endCursor
    hasNextPage
  }
`);

interface Position {
  filterKey: string;
  cursors: string[];
}

export interface Paging {
  after: string | undefined;
  cursors: readonly string[];
  setCursors: (cursors: string[]) => void;
}

/**
 * The current page of a list, which Back and reload keep unless the list is in a dialog. It
 * returns to the first page when the filters change. Their names tell a page's lists apart.
 */
export function usePaging(filters: object = {}): Paging {
  const filterKey = JSON.stringify(filters);
  const [kept, keep] = useHistoryState<Position>(`page of ${Object.keys(filters).join()}`);
  const [inDialog, setInDialog] = useState<Position>();
  const [position, setPosition] = useCloseDialog() ? [inDialog, setInDialog] : [kept, keep];
  const cursors = position?.filterKey === filterKey ? position.cursors : [];
  return {
    after: cursors.at(-1),
    cursors,
    setCursors: (to) => setPosition({ filterKey, cursors: to }),
  };
}

interface PagerProps {
  paging: Paging;
  pageInfo: PageEndFragment;
  /** The length of the whole list, where the API counts it. */
  totalCount?: number | null;
}

export function Pager({ paging, pageInfo, totalCount }: PagerProps): ReactNode {
  const { after, cursors, setCursors } = paging;
  const next = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  if (!next && !after) {
    return null;
  }
  return (
    <div className="row pager">
      <span className="muted">
        {joinParts(
          totalCount != null && `${formatNumber(totalCount)} in all`,
          `Page ${cursors.length + 1}`,
        )}
      </span>
      <Button data-repeatable isBusy={!after} onClick={() => setCursors(cursors.slice(0, -1))}>
        Previous
      </Button>
      <Button
        data-repeatable
        isBusy={!next || next === after}
        onClick={() => setCursors([...cursors, next ?? ""])}
      >
        Next
      </Button>
    </div>
  );
}

interface PagedTableProps<Row> extends Omit<TableProps<Row>, "rows"> {
  paging: Paging;
  /** One page of one of the API's connections. */
  page: ({ nodes: readonly Row[] } & Omit<PagerProps, "paging">) | null | undefined;
}

export function PagedTable<Row extends { id: string }>(props: PagedTableProps<Row>): ReactNode {
  const { paging, page, ...table } = props;
  return (
    <>
      <Table rows={page?.nodes ?? []} {...table} />
      {page && <Pager paging={paging} pageInfo={page.pageInfo} totalCount={page.totalCount} />}
    </>
  );
}
