import type { WearableLayout } from "../layout.ts";
import { fitbitAccountCsv } from "./fitbit-account-csv.ts";
import { fitbitAccountJson } from "./fitbit-account-json.ts";
import { fitbitTable } from "./fitbit-table.ts";
import { googleFit } from "./google-fit.ts";

/** The first layout that matches reads a file. */
export const WEARABLE_LAYOUTS: readonly WearableLayout[] = [
  fitbitAccountJson,
  fitbitAccountCsv,
  googleFit,
  fitbitTable,
];
