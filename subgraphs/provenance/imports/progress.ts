import { type Actor, audit, toJson } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../writing/commit.ts";
import { findImports, IMPORT_LOCK_CLASS } from "./import-log.ts";
import { emptyReport, type ImportReport } from "./report.ts";

/** How far an import has come. The rows that its report counts are stored, and no others. */
export interface Progress {
  /** Undefined in a dry run. */
  id?: number;
  report: ImportReport;
  lastLine: number;
}

interface Details {
  name: string;
  format: string;
  sourceKey: string;
  fingerprint: string;
}

export function noProgress(): Progress {
  return { report: emptyReport(), lastLine: 0 };
}

/** Takes up an unfinished import of the same file, or starts one. Its lock shows that it is alive. */
export async function beginImport(
  services: Services,
  actor: Actor,
  details: Details,
  running: AsyncDisposableStack,
): Promise<Progress> {
  const session = await services.pool.connect();
  running.defer(() => session.release(true));
  async function lock(id: number): Promise<boolean> {
    const { rows } = await session.query<{ ok: boolean }>(
      "SELECT pg_try_advisory_lock($1, $2) AS ok",
      [IMPORT_LOCK_CLASS, id],
    );
    return rows[0]?.ok === true;
  }

  // In the writers' turn, so that a killed process's last batch has committed or failed by now.
  return withWriter(services, async ({ tx }) => {
    const [latest] = await findImports(tx, { fingerprint: details.fingerprint }, 1);
    if (latest?.status === "INTERRUPTED" && (await lock(latest.id))) {
      const data = { status: "RUNNING", failure: null };
      await tx.import.update({ where: { id: latest.id }, data });
      return latest;
    }
    const { report } = noProgress();
    const data = { ...details, status: "RUNNING", actorId: actor.userId, report: toJson(report) };
    const { id } = await tx.import.create({ data });
    await audit(tx, actor, "import", ["import", id], {
      after: { name: details.name, source: details.sourceKey },
    });
    await lock(id);
    return { id, report, lastLine: 0 };
  });
}
