import { Presets, SingleBar } from "cli-progress";
import type { ImportReport, ImportStart } from "../../subgraphs/provenance/index.ts";

export interface ProgressDisplay {
  start: (start: ImportStart) => void;
  update: (report: ImportReport, share: number | undefined) => void;
  stop: () => void;
}

const STEPS = 100_000;
const QUIET_INTERVAL_MS = 10_000;

function countsOf({ read, rejected, skipped }: ImportReport): string {
  const counts = Object.entries({ read, rejected, skipped }).filter(
    ([label, count]) => count > 0 || label === "read",
  );
  return counts.map(([label, count]) => `${count.toLocaleString("en")} ${label}`).join(", ");
}

function startBar(counts: string, share: number | undefined): SingleBar {
  const format =
    share === undefined ? "{counts}" : "{bar} {percentage}%  {duration_formatted}  {counts}";
  const options = { format, barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar(options, Presets.shades_classic);
  bar.start(STEPS, (share ?? 0) * STEPS, { counts });
  return bar;
}

/** On standard error: a bar in a terminal, and otherwise a line now and then, as suits a log. */
export function createProgressDisplay(): ProgressDisplay {
  let bar: SingleBar | undefined;
  let lastLineAt = 0;

  return {
    start({ resumesAfter }) {
      lastLineAt = Date.now();
      if (resumesAfter > 0) {
        console.error(`Resuming an interrupted import after line ${resumesAfter}.`);
      }
    },
    update(report, share) {
      const counts = countsOf(report);
      if (process.stderr.isTTY) {
        bar ??= startBar(counts, share);
        bar.update((share ?? 0) * STEPS, { counts });
      } else if (Date.now() - lastLineAt >= QUIET_INTERVAL_MS) {
        lastLineAt = Date.now();
        console.error(share === undefined ? counts : `${Math.floor(share * 100)}%: ${counts}`);
      }
    },
    stop: () => bar?.stop(),
  };
}
