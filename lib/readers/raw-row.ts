import { UserFacingError } from "../base/index.ts";
import type { RowContent, Row } from "./rows.ts";

/** One row or record of a file, before its values are interpreted. */
export interface RawRow {
  line: number;
  /** The reason that the row cannot be read, such as an unclosed quote. */
  problem?: string;
  warnings?: string[];
  /** The approximate size in bytes, used to bound how much is read ahead. */
  size: number;
  asText: () => string;
}

/** Runs `read` on a row. If it throws a `UserFacingError`, only this row is refused. */
export function parseRow(raw: RawRow, read: (warnings: string[]) => RowContent): Row {
  const { line, size, warnings = [], asText } = raw;
  const refusedRow = (message: string): Row => ({
    kind: "refused",
    message,
    line,
    size,
    warnings: [],
    asText,
  });
  if (raw.problem !== undefined) {
    return refusedRow(raw.problem);
  }
  try {
    return { ...read(warnings), line, size, warnings, asText };
  } catch (error) {
    if (error instanceof UserFacingError) {
      return refusedRow(error.message);
    }
    throw error;
  }
}
