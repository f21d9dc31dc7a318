import { type Actor, audit, toJson } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../write-path/commit.ts";
import { findImports, IMPORT_LOCK_CLASS } from "./import-log.ts";
import { emptyReport, type ImportReport } from "./report.ts";

/** How far an import has come. The rows that its report counts are stored, and no others. */
export interface ImportProgress {
  /** Undefined in a dry run. */
  id?: number;
  report: ImportReport;
  lastLine: number;
}

interface ImportDetails {
  name: string;
  format: string;
  sourceKey: string;
  fingerprint: string;
}

export function initialProgress(): ImportProgress {
  return { report: emptyReport(), lastLine: 0 };
}

/**
 * Resumes an interrupted import of the same file, or starts a new one. An advisory lock, held until
 * `cleanup` is disposed, shows that the import is running.
 */
export async function beginImport(
  services: Services,
  actor: Actor,
  details: ImportDetails,
  cleanup: AsyncDisposableStack,
): Promise<ImportProgress> {
  const session = await services.pool.connect();
  cleanup.defer(() => session.release(true));
  async function tryLock(id: number): Promise<boolean> {
    const { rows } = await session.query<{ ok: boolean }>(
      "SELECT pg_try_advisory_lock($1, $2) AS ok",
      [IMPORT_LOCK_CLASS, id],
    );
    return rows[0]?.ok === true;
  }

  // Once the catalog lock is held, a killed process's last batch has committed or rolled back.
  return withWriter(services, async ({ tx }) => {
    const [latest] = await findImports(tx, { fingerprint: details.fingerprint }, 1);
    if (latest?.status === "INTERRUPTED" && (await tryLock(latest.id))) {
      const data = { status: "RUNNING", failure: null };
      await tx.import.update({ where: { id: latest.id }, data });
      return latest;
    }
    const { report } = initialProgress();
    const data = { ...details, status: "RUNNING", actorId: actor.userId, report: toJson(report) };
    const { id } = await tx.import.create({ data });
    await audit(tx, actor, "import", ["import", id], {
      after: { name: details.name, source: details.sourceKey },
    });
    await tryLock(id);
    return { id, report, lastLine: 0 };
  });
}
