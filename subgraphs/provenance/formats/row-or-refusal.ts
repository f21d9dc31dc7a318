import { Refusal } from "../../common/index.ts";
import type { PriceRow, ProductRow, Row } from "./rows.ts";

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

/** A `Refusal` from `read` costs this row only. */
export function rowOrRefusal(
  { line, fault, warnings = [], asText }: Entry,
  read: (warnings: string[]) => ProductRow | PriceRow,
): Row {
  if (fault !== undefined) {
    return { kind: "refused", message: fault, line, warnings: [], asText };
  }
  try {
    return { ...read(warnings), line, warnings, asText };
  } catch (error) {
    if (error instanceof Refusal) {
      return { kind: "refused", message: error.message, line, warnings: [], asText };
    }
    throw error;
  }
}
