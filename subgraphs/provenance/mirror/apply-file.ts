import { UserFacingError } from "../../../lib/base/index.ts";
import { OPERATOR, type Prisma } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { ImportReport } from "../imports/report.ts";
import { type ImportResult, type RowSelection, runImport } from "../imports/run.ts";
import { download } from "./published-files.ts";
import { SOURCE } from "./stored-mirror.ts";

export interface AppliedFile {
  /** Its path beside the export. */
  file: string;
  importId: number;
  report: ImportReport;
}

interface FileToApply extends Omit<Prisma.MirrorFileCreateManyInput, "importId"> {
  file: string;
  selection: RowSelection;
}

function requireWhole({ status, failure, report }: ImportResult): void {
  if (status !== "FINISHED") {
    throw new UserFacingError(failure ?? "The import was interrupted.");
  }
  const [problem] = report.problems;
  if (report.skipped === 0 && report.read === report.rejected) {
    throw new UserFacingError(
      problem
        ? `Every row was rejected. Line ${problem.line}: ${problem.message}`
        : "The file is empty.",
    );
  }
}

/** Imports one file, and only then counts it as applied. Throws unless it was read to its end. */
export async function applyFile(
  services: Services,
  { file, selection, ...extent }: FileToApply,
  signal: AbortSignal,
): Promise<AppliedFile> {
  using cleanup = new DisposableStack();
  const connection = cleanup.adopt(new AbortController(), (controller) => controller.abort());
  const input = await download(
    { settings: services.settings, signal: AbortSignal.any([signal, connection.signal]) },
    file,
  );

  let importId = 0;
  const result = await runImport(
    services,
    OPERATOR,
    input,
    { source: SOURCE, selection },
    { signal, onStart: ({ id = 0 }) => void (importId = id) },
  );
  requireWhole(result);
  await services.db.mirrorFile.create({ data: { importId, ...extent } });
  return { file, importId, report: result.report };
}
