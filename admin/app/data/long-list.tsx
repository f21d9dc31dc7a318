import { type ReactNode, useState } from "react";
import { Button, Section, Table, type TableProps } from "../../components/ui/index.ts";

const FIRST_ROWS = 10;
const MORE_ROWS = 200;

interface LongListProps<Row> extends Pick<TableProps<Row>, "rows" | "columns"> {
  title: string;
}

/** A titled table that shows its first rows, and the others on request. */
export function LongList<Row>({ title, rows, columns }: LongListProps<Row>): ReactNode {
  const [limit, setLimit] = useState(FIRST_ROWS);
  const remaining = rows.length - limit;
  const more = rows.length > FIRST_ROWS && (
    <Button
      variant="quiet"
      onClick={() => setLimit(remaining > 0 ? limit + MORE_ROWS : FIRST_ROWS)}
    >
      {remaining > 0 ? `Show ${Math.min(remaining, MORE_ROWS)} more` : "Show fewer"}
    </Button>
  );
  return (
    <Section title={title} actions={more}>
      <Table
        label={title}
        rows={rows.slice(0, limit)}
        rowKey={(_, index) => index}
        columns={columns}
      />
    </Section>
  );
}
