import {
  beforeEachScrape,
  mirrorGaps,
  mirrorLagSeconds,
  mirrorSyncFailures,
  mirrorSyncTime,
} from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type Mirror, readMirror } from "./status.ts";
import { SOURCE } from "./stored-mirror.ts";

const GAUGES = [mirrorLagSeconds, mirrorGaps, mirrorSyncFailures, mirrorSyncTime];
const LABELS = { source: SOURCE };

/** What is unknown has no sample, so that it cannot be read as zero. */
function setGauges(mirror: Mirror | null | undefined): void {
  GAUGES.forEach((gauge) => gauge.reset());
  if (mirror) {
    mirrorLagSeconds.set(LABELS, mirror.secondsBehind);
  }
  if (mirror?.lastSync) {
    mirrorGaps.set(LABELS, mirror.gaps.length);
    mirrorSyncFailures.set(LABELS, mirror.lastSync.failures.length);
    mirrorSyncTime.set(LABELS, mirror.lastSync.startedAt.getTime() / 1000);
  }
}

/** Reports the mirror's state at `/metrics`, until the result is disposed of. */
export function measureMirror(services: Services): Disposable {
  return beforeEachScrape(() => readMirror(services), setGauges);
}
