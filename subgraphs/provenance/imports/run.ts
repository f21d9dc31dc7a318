import { createHash, randomUUID } from "node:crypto";
import { listCategories } from "../../catalog/index.ts";
import {
  type Actor,
  audit,
  InputError,
  messageOf,
  quote,
  Refusal,
  type Services,
  toJson,
  transact,
} from "../../common/index.ts";
import { openFile } from "../formats/open-file.ts";
import type { OpenFile, ReadOptions, Row } from "../formats/rows.ts";
import { withWriter } from "../writing/commit.ts";
import { BATCH_SIZE } from "../writing/review.ts";
import { writeBatch } from "./batch.ts";
import { findImports, IMPORT_LOCK_CLASS, type ImportStatus } from "./import-log.ts";
import { type ImportSource, meter } from "./import-source.ts";
import type { Delivery } from "./records.ts";
import { count, emptyReport, type ImportReport, type RowOutcome, warn } from "./report.ts";
import { createVetter, type Vetted } from "./vetting.ts";

export interface ImportOptions extends ReadOptions {
  /** The key of the source. The format has a usual one. */
  source?: string;
  country?: string;
  observedAt?: Date;
  isDryRun?: boolean;
}

export interface ImportWatcher {
  signal?: AbortSignal;
  /** `id` is undefined in a dry run. */
  onStart?: (start: {
    id?: number;
    format: string;
    source: string;
    heading: string;
    resumesAfter: number;
  }) => void;
  onProgress?: (report: ImportReport, share: number | undefined) => void;
  onRefusedRow?: (row: Row) => void;
}

export interface ImportResult {
  report: ImportReport;
  status: Extract<ImportStatus, "FINISHED" | "INTERRUPTED" | "FAILED">;
  /** Why the rest of the file could not be read. The rows before it are stored. */
  failure?: string;
}

interface Run {
  id?: number;
  report: ImportReport;
  lastLine: number;
}

/** Thrown to roll back a batch of a dry run, with what it would have done. */
class DryRun extends Error {
  outcomes: RowOutcome[] = [];
}

function digestOf(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 22);
}

async function requireSource({ db }: Services, key: string): Promise<void> {
  const keys = (await db.source.findMany({ orderBy: { key: "asc" } })).map((source) => source.key);
  if (!keys.includes(key)) {
    const message = `There is no source ${quote(key)}. Choose from ${keys.join(", ")}, or have an admin add it.`;
    throw new InputError("NOT_FOUND", message, ["source"]);
  }
}

/** Takes up an unfinished import of the same file, or starts one. Its lock shows that it is alive. */
async function beginRun(
  { db, pool }: Services,
  actor: Actor,
  details: { name: string; format: string; sourceKey: string; fingerprint: string },
  running: AsyncDisposableStack,
): Promise<Run> {
  const session = await pool.connect();
  running.defer(() => session.release(true));
  const lock = async (id: number): Promise<boolean> => {
    const { rows } = await session.query<{ ok: boolean }>(
      "SELECT pg_try_advisory_lock($1, $2) AS ok",
      [IMPORT_LOCK_CLASS, id],
    );
    return rows[0]?.ok === true;
  };

  const [latest] = await findImports(db, { fingerprint: details.fingerprint }, 1);
  if (latest?.status === "INTERRUPTED" && (await lock(latest.id))) {
    await db.import.update({ where: { id: latest.id }, data: { status: "RUNNING" } });
    return latest;
  }
  return transact(db, async (tx) => {
    const report = emptyReport();
    const data = { ...details, status: "RUNNING", actorId: actor.userId, report: toJson(report) };
    const { id } = await tx.import.create({ data });
    await audit(tx, actor, "import", ["import", id], {
      after: { name: details.name, source: details.sourceKey },
    });
    await lock(id);
    return { id, report, lastLine: 0 };
  });
}

/** The rows after `lastLine` in batches. If the file breaks off, the rows before that come first. */
async function* batchesOf(file: OpenFile, lastLine: number): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  try {
    for await (const row of file.rows) {
      // Rows that share a line stay together, because a line is where an import resumes.
      if (batch.length >= BATCH_SIZE && row.line !== batch.at(-1)?.line) {
        yield batch;
        batch = [];
      }
      if (row.line > lastLine) {
        batch.push(row);
      }
    }
  } catch (error) {
    yield batch;
    throw error;
  }
  yield batch;
}

/** Stores a batch together with the report so far, so that a crash loses neither or both. */
async function storeBatch(
  services: Services,
  run: Run,
  { rows, vetted, progress }: { rows: Row[]; vetted: Vetted[]; progress: number | undefined },
  delivery: Delivery,
): Promise<RowOutcome[]> {
  const report = {
    ...run.report,
    problems: [...run.report.problems],
    warnings: [...run.report.warnings],
  };
  const outcomes = await withWriter(services, async (writer) => {
    const written = await writeBatch(writer, vetted, delivery);
    written.forEach((outcome, index) => count(report, rows[index]?.line ?? 0, outcome));
    if (!run.id) {
      throw Object.assign(new DryRun(), { outcomes: written });
    }
    const data = { report: toJson(report), lastLine: rows.at(-1)?.line, progress };
    await writer.tx.import.update({ where: { id: run.id }, data });
    return written;
  }).catch((error: unknown) => (error instanceof DryRun ? error.outcomes : Promise.reject(error)));
  run.report = report;
  return outcomes;
}

/** Streams a file through the write path. Each batch commits on its own, so reads and edits go on. */
export async function runImport(
  services: Services,
  actor: Actor,
  input: ImportSource,
  options: ImportOptions = {},
  watcher: ImportWatcher = {},
): Promise<ImportResult> {
  await using running = new AsyncDisposableStack();
  const metered = await meter(input);
  const file = running.use(await openFile(metered, options));
  const sourceKey = options.source ?? file.defaultSource;
  await requireSource(services, sourceKey);

  const { country = null, observedAt = null, encoding, decimal, dateOrder, sheet } = options;
  const fingerprint = digestOf(
    metered.fingerprint,
    sourceKey,
    country,
    observedAt,
    encoding,
    decimal,
    dateOrder,
    sheet,
  );
  const details = {
    name: input.name,
    format: file.format,
    sourceKey,
    fingerprint: digestOf(fingerprint, input.version ?? randomUUID()),
  };
  const run: Run = options.isDryRun
    ? { report: emptyReport(), lastLine: 0 }
    : await beginRun(services, actor, details, running);
  watcher.onStart?.({
    id: run.id,
    format: file.format,
    source: sourceKey,
    heading: file.heading,
    resumesAfter: run.lastLine,
  });

  const categories = await listCategories(services.db);
  const vet = createVetter({
    categories,
    country,
    observedAt,
    isStrict: file.defaultSource === "manual",
  });
  const delivery: Delivery = { cause: "IMPORT", actor, sourceKey, importId: run.id, fingerprint };
  const ending: Omit<ImportResult, "report"> = { status: "FINISHED" };
  try {
    for await (const rows of batchesOf(file, run.lastLine)) {
      if (watcher.signal?.aborted) {
        ending.status = "INTERRUPTED";
        break;
      }
      const progress = file.progress?.() ?? metered.progress();
      const outcomes = await storeBatch(
        services,
        run,
        { rows, vetted: rows.map(vet), progress },
        delivery,
      );
      rows
        .filter((_, index) => outcomes[index]?.status === "rejected")
        .forEach((row) => watcher.onRefusedRow?.(row));
      watcher.onProgress?.(run.report, progress);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    Object.assign(ending, {
      status: watcher.signal?.aborted ? "INTERRUPTED" : "FAILED",
      failure: messageOf(error),
    });
  }

  if (ending.status !== "INTERRUPTED") {
    file.warnings.forEach((message) => warn(run.report, 0, message));
    run.report.warnings.sort((a, b) => a.line - b.line);
  }
  if (run.id) {
    const progress = ending.status === "FINISHED" ? 1 : undefined;
    await services.db.import.update({
      where: { id: run.id },
      data: { ...ending, progress, report: toJson(run.report) },
    });
  }
  return { ...ending, report: run.report };
}
