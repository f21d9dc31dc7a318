// What the `/imports` routes answer. They take a file, so they are not in the GraphQL schema.
import type { Report } from "../import-report.tsx";

export interface Meaning {
  name: string;
  label: string;
  group: string;
  units: string[];
  takesBasis: boolean;
  takesLanguage: boolean;
}

/** How a column is read. A part that is absent is left to be detected. */
export interface Reading {
  meaning: string | null;
  unit?: string | null;
  basis?: string | null;
  language?: string | null;
}

export interface MappedColumn extends Reading {
  position: number;
  header: string;
  reason: string;
  samples: string[];
  choice?: string;
  isRemembered?: boolean;
}

export interface PreviewRow {
  line: number;
  values: { label: string; text: string }[];
  problem?: string;
  warnings: string[];
}

export interface Preview {
  upload: string;
  format?: string;
  source?: string;
  mapping?: { columns: MappedColumn[]; basis?: string; isBasisRemembered?: boolean };
  refusal?: { message: string; positions: number[] };
  rows: PreviewRow[];
  warnings: string[];
  hasPrices: boolean;
  meanings: Meaning[];
  languages: string[];
  countries: string[];
}

export interface DryRun extends Report {
  failure?: string;
  refusedRows: { text: string; count: number };
}
