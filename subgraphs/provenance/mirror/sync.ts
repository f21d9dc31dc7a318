import { UserFacingError } from "../../../lib/base/index.ts";
import { audit, OPERATOR, toJson, transact } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type AppliedFile, applyFile } from "./apply-file.ts";
import { countriesLacking } from "./coverage.ts";
import {
  type Delta,
  DELTA_INDEX,
  listDeltas,
  OBSOLETE_EXPORT,
  versionOf,
} from "./published-files.ts";
import { deltaSelection, obsoleteSelection } from "./row-selections.ts";
import { FULL_IMPORT_COMMAND, type Mirror, readMirror, STOPPED } from "./status.ts";
import { loadMirror, SOURCE } from "./stored-mirror.ts";
import { takeSyncLock } from "./sync-lock.ts";

export interface SyncResult {
  applied: AppliedFile[];
  /** Each names a file, what was wrong with it, and the remedy. */
  failures: string[];
  /** As it stands afterwards. Null if there is none. */
  mirror: Mirror | null;
}

interface SyncOptions {
  signal: AbortSignal;
  onApplied?: (file: AppliedFile) => void;
}

/** One sync, with what it has done so far. */
interface Run extends SyncOptions, Omit<SyncResult, "mirror"> {
  services: Services;
}

const NO_MIRROR = `There is no full import of Open Food Facts to start from. Run "${FULL_IMPORT_COMMAND}" first, with --country CC to keep one country.`;

const RETRY = "The next sync tries it again.";
const RETRY_OR_IMPORT = `${RETRY} If it stays so, repeat the full import, with the same --country.`;

/** Runs one step. A failure is noted and the sync goes on, since no file needs the one before it. */
async function attempt<Result>(
  { signal, failures }: Run,
  [file, remedy]: [file: string, remedy: string],
  step: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return signal.aborted ? undefined : await step();
  } catch (error) {
    if (!(error instanceof UserFacingError)) {
      throw error;
    }
    if (!signal.aborted) {
      failures.push(`${file}: ${error.message} ${remedy}`);
    }
    return undefined;
  }
}

function noteApplied({ applied, onApplied }: Run, file: AppliedFile): void {
  applied.push(file);
  onApplied?.(file);
}

async function readIndex({ services: { db, settings }, signal }: Run): Promise<Delta[]> {
  const deltas = await listDeltas({ settings, signal });
  const offered = toJson(deltas.map(({ from, to }) => ({ from, to })));
  await db.mirrorSync.update({ where: { sourceKey: SOURCE }, data: { offered } });
  return deltas;
}

async function applyDeltaIfLacking(run: Run, delta: Delta): Promise<void> {
  const { services, signal } = run;
  // It is loaded for each file, as a curator may undo an import during a long sync.
  const mirror = await loadMirror(services);
  const countries = mirror ? countriesLacking(mirror.coverage, delta) : [];
  if (countries.length > 0) {
    const extent = { startsAt: new Date(delta.from), endsAt: new Date(delta.to), countries };
    const selection = deltaSelection(services.db, countries);
    noteApplied(run, await applyFile(services, { file: delta.path, selection, ...extent }, signal));
  }
}

async function applyObsoleteIfChanged(run: Run, deltas: readonly Delta[]): Promise<void> {
  const { services, signal } = run;
  const version = await versionOf({ settings: services.settings, signal }, OBSOLETE_EXPORT);
  const mirror = await loadMirror(services);
  if (mirror && mirror.obsoleteVersion !== version) {
    const extent = { endsAt: new Date(deltas.at(-1)?.to ?? Date.now()), version };
    const selection = obsoleteSelection(services.db);
    const file = OBSOLETE_EXPORT;
    noteApplied(run, await applyFile(services, { file, selection, ...extent }, signal));
  }
}

async function recordStart({ db }: Services): Promise<void> {
  const start = { startedAt: new Date(), finishedAt: null };
  await db.mirrorSync.upsert({
    where: { sourceKey: SOURCE },
    create: { sourceKey: SOURCE, ...start, failures: [] },
    update: start,
  });
}

function recordEnd({ services, applied, failures }: Run): Promise<void> {
  return transact(services.db, async (tx) => {
    const data = { finishedAt: new Date(), failures };
    await tx.mirrorSync.update({ where: { sourceKey: SOURCE }, data });
    if (applied.length + failures.length > 0) {
      const after = { applied: applied.map(({ file }) => file), failures };
      await audit(tx, OPERATOR, "sync", ["source", SOURCE], { after });
    }
  });
}

/**
 * Applies the deltas that the mirror lacks, oldest first, and then the obsolete export. A record is
 * whole and dated, so the deltas after a missing one are applied too, and it can follow later.
 */
export async function syncMirror(services: Services, options: SyncOptions): Promise<SyncResult> {
  if (!(await loadMirror(services))) {
    return { applied: [], failures: [NO_MIRROR], mirror: null };
  }
  using lock = await takeSyncLock(services, options.signal);
  if (!lock) {
    return { applied: [], failures: [STOPPED], mirror: await readMirror(services) };
  }

  const run: Run = { ...options, services, applied: [], failures: [] };
  await recordStart(services);
  const deltas = (await attempt(run, [DELTA_INDEX, RETRY], () => readIndex(run))) ?? [];
  for (const delta of deltas) {
    await attempt(run, [delta.path, RETRY_OR_IMPORT], () => applyDeltaIfLacking(run, delta));
  }
  await attempt(run, [OBSOLETE_EXPORT, RETRY], () => applyObsoleteIfChanged(run, deltas));
  if (run.signal.aborted) {
    run.failures.push(STOPPED);
  }
  await recordEnd(run);
  return { applied: run.applied, failures: run.failures, mirror: await readMirror(services) };
}
