import { UserFacingError } from "../../../base/index.ts";
import { LIMITS } from "../../limits.ts";
import type { ArchiveMember } from "../../streams/archive.ts";

/** Rows count from 1, as the spreadsheet shows them, and columns from 0. Both ends are included. */
export interface CellRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** What must be known of a sheet before its first row is read. */
export interface SheetOutline {
  /** The leftmost column that is in use. */
  firstColumn: number;
  merges: CellRange[];
  /** The first few that have cells, and how many there are. */
  hiddenRows: { first: number[]; count: number };
  hiddenColumns: Set<number>;
}

const MAX_LISTED_ROWS = 10;
const MAX_TAG_LENGTH = 1000;

const HIDDEN = String.raw`(?=[^<>]*\shidden=["'](?:1|true)["'])`;
const FIRST_CELL = String.raw`(?<!/)>\s*<(?:\w+:)?c[\s>]`;
const OUTLINE_TAG = new RegExp(
  String.raw`<(?:\w+:)?(?:(mergeCell|dimension|col${HIDDEN})(\s[^<>]*)>|row${HIDDEN}(\s[^<>]*)${FIRST_CELL})`,
  "g",
);

/** 0 for `A7`, and 27 for `AB7`. */
export function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? "")?.[0];
  return letters
    ? Buffer.from(letters).reduce((index, letter) => index * 26 + letter - 64, 0) - 1
    : undefined;
}

function attributeIn(attributes: string, name: string): string {
  return new RegExp(String.raw`\s${name}=["']([^"']*)`).exec(attributes)?.[1] ?? "";
}

function rangeOf(reference: string): CellRange | undefined {
  const [, from, top, to, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(reference) ?? [];
  const [left, right] = [columnOf(from), columnOf(to)];
  return left === undefined || right === undefined
    ? undefined
    : {
        top: Number(top),
        bottom: Number(bottom),
        left,
        right: Math.min(right, LIMITS.columns - 1),
      };
}

function addTag(outline: SheetOutline, name: string, attributes: string): void {
  const numberIn = (attribute: string): number => Number(attributeIn(attributes, attribute));
  if (name === "row") {
    if (outline.hiddenRows.count++ < MAX_LISTED_ROWS && numberIn("r") > 0) {
      outline.hiddenRows.first.push(numberIn("r"));
    }
  } else if (name === "col") {
    const last = Math.min(numberIn("max"), LIMITS.columns);
    const room = LIMITS.columns - outline.hiddenColumns.size;
    for (let column = Math.max(numberIn("min"), 1); column <= last && room > 0; column++) {
      outline.hiddenColumns.add(column - 1);
    }
  } else if (name === "dimension") {
    outline.firstColumn = columnOf(attributeIn(attributes, "ref")) ?? 0;
  } else {
    const range = rangeOf(attributeIn(attributes, "ref"));
    if (range && outline.merges.push(range) > LIMITS.mergedRanges) {
      throw new UserFacingError(
        `The sheet has more than the limit of ${LIMITS.mergedRanges} merged ranges.`,
      );
    }
  }
}

/**
 * Goes through a sheet once before its rows are read, because its merged ranges are listed after
 * them. It only searches for a few tags, which is much quicker than parsing the XML twice.
 */
export async function readOutline(sheet: ArchiveMember): Promise<SheetOutline> {
  const outline: SheetOutline = {
    firstColumn: 0,
    merges: [],
    hiddenRows: { first: [], count: 0 },
    hiddenColumns: new Set(),
  };
  let rest = "";
  for await (const chunk of sheet.read()) {
    const text = rest + Buffer.from(chunk).toString("latin1");
    let end = 0;
    for (const match of text.matchAll(OUTLINE_TAG)) {
      const [tag, name = "row", attributes, rowAttributes] = match;
      addTag(outline, name, attributes ?? rowAttributes ?? "");
      end = match.index + tag.length;
    }
    rest = text.slice(Math.max(end, text.length - MAX_TAG_LENGTH));
  }
  return outline;
}
