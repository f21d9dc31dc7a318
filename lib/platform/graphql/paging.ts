import { z } from "zod";
import { InputError, requireInRange } from "../../base/index.ts";

export const MAX_PAGE_SIZE = 100;
const DEFAULT_PAGE_SIZE = 20;

/** A whole number in a cursor, within what an integer column holds. */
export const CURSOR_INTEGER = z.int32();

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A checked request for one page of a list that is ordered by `Position`. */
interface Paging<Position> {
  after: Position | undefined;
  /** How many rows to fetch: one more than asked for, to learn whether another page follows. */
  take: number;
  pageOf: <Row>(rows: Row[], positionOf: (row: Row) => Position) => Page<Row>;
}

function decodeCursor<Position>(
  cursor: string,
  list: string,
  shape: z.ZodType<Position>,
): Position {
  try {
    const json = Buffer.from(cursor, "base64url").toString();
    const [cursorList, position] = JSON.parse(json) as unknown[];
    if (cursorList === list && !json.includes("\\u0000")) {
      return shape.parse(position);
    }
  } catch {
    // A malformed cursor gets the error below, like a cursor from another list.
  }
  const message = "after is not a cursor of this list in this order.";
  throw new InputError("INVALID_INPUT", message, ["after"]);
}

/**
 * A cursor holds the last row's sort key rather than an offset, so rows that come and go do not
 * shift later pages. `list` names the list and its order, to refuse a cursor from another.
 */
export function readPaging<Position>(
  { first, after }: PageArguments,
  list: string,
  shape: z.ZodType<Position>,
): Paging<Position> {
  const size = requireInRange(first ?? DEFAULT_PAGE_SIZE, [1, MAX_PAGE_SIZE], ["first"]);
  return {
    after: after ? decodeCursor(after, list, shape) : undefined,
    take: size + 1,
    pageOf(rows, positionOf) {
      const nodes = rows.slice(0, size);
      const last = nodes.at(-1);
      const endCursor =
        last === undefined
          ? null
          : Buffer.from(JSON.stringify([list, positionOf(last)])).toString("base64url");
      return { nodes, pageInfo: { hasNextPage: rows.length > size, endCursor } };
    },
  };
}
