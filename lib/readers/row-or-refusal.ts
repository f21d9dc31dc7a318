import { UserFacingError } from "../base/index.ts";
import type { RowContent, Row } from "./rows.ts";

/** One row or record of a file, before its meaning is read. */
export interface Entry {
  line: number;
  /** Why it cannot be read, such as a quote that never closes. */
  fault?: string;
  warnings?: string[];
  /** Roughly in bytes, to bound how much is read ahead. */
  size: number;
  asText: () => string;
}

/** A `UserFacingError` from `read` costs this row only. */
export function rowOrRefusal(
  { line, size, fault, warnings = [], asText }: Entry,
  read: (warnings: string[]) => RowContent,
): Row {
  if (fault !== undefined) {
    return { kind: "refused", message: fault, line, size, warnings: [], asText };
  }
  try {
    return { ...read(warnings), line, size, warnings, asText };
  } catch (error) {
    if (error instanceof UserFacingError) {
      return { kind: "refused", message: error.message, line, size, warnings: [], asText };
    }
    throw error;
  }
}
