import type { ReactNode } from "react";
import { Empty } from "./states.tsx";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Numbers line up on the right. Actions do too, and their header is for screen readers only. */
  kind?: "number" | "actions";
  /** The column is hidden on narrow screens. */
  isWideOnly?: boolean;
}

export interface TableProps<Row> {
  label: string;
  /** The first column is the row header. A column that is false is left out. */
  columns: readonly (Column<Row> | false)[];
  rows: readonly Row[];

  /** The message for a table with no rows. */
  empty?: ReactNode;
}

/** Rows that have no `id` need a key. */
type KeyProps<Row> =
  | { rowKey: (row: Row, index: number) => string | number }
  | { rowKey?: never; rows: readonly { id: string }[] };

/** Makes an element a tab stop for as long as it can be scrolled. */
function focusWhenScrollable(element: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => {
    if (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight) {
      element.tabIndex = 0;
    } else {
      element.removeAttribute("tabindex");
    }
  });
  [element, ...element.children].forEach((each) => observer.observe(each));
  return () => observer.disconnect();
}

function classOf<Row>({ kind, isWideOnly }: Column<Row>): string | undefined {
  return [kind, isWideOnly && "wide-only"].filter(Boolean).join(" ") || undefined;
}

export function Table<Row>(props: TableProps<Row> & KeyProps<Row>): ReactNode {
  const { label, columns, rows, rowKey, empty } = props;
  if (rows.length === 0) {
    return <Empty>{empty}</Empty>;
  }
  const shown = columns.filter((column) => column !== false);
  return (
    <div className="table" ref={focusWhenScrollable}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map((column) => (
              <th key={column.header} scope="col" className={classOf(column)}>
                <span className={column.kind === "actions" ? "visually-hidden" : undefined}>
                  {column.header}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey ? rowKey(row, index) : (row as { id: string }).id}>
              {shown.map((column) => {
                const isHeader = column === shown[0];
                const Cell = isHeader ? "th" : "td";
                const scope = isHeader ? "row" : undefined;
                return (
                  <Cell key={column.header} scope={scope} className={classOf(column)}>
                    {column.cell(row)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
