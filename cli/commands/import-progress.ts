import { Presets, SingleBar } from "cli-progress";
import type { ImportReport, ImportStart } from "../../subgraphs/provenance/index.ts";

interface ProgressDisplay {
  start: (start: ImportStart) => void;
  update: (report: ImportReport, fractionDone: number | undefined) => void;
  stop: () => void;
}

const BAR_STEPS = 100_000;
const LOG_INTERVAL_MS = 10_000;

function formatCounts({ read, rejected, skipped }: ImportReport): string {
  const counts = Object.entries({ read, rejected, skipped }).filter(
    ([label, count]) => count > 0 || label === "read",
  );
  return counts.map(([label, count]) => `${count.toLocaleString("en")} ${label}`).join(", ");
}

function startBar(counts: string, fractionDone: number | undefined): SingleBar {
  const format =
    fractionDone === undefined ? "{counts}" : "{bar} {percentage}%  {duration_formatted}  {counts}";
  const options = { format, barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar(options, Presets.shades_classic);
  bar.start(BAR_STEPS, (fractionDone ?? 0) * BAR_STEPS, { counts });
  return bar;
}

/** Shows progress on standard error: a bar in a terminal, otherwise an occasional log line. */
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
    update(report, fractionDone) {
      const counts = formatCounts(report);
      if (process.stderr.isTTY) {
        bar ??= startBar(counts, fractionDone);
        bar.update((fractionDone ?? 0) * BAR_STEPS, { counts });
      } else if (Date.now() - lastLineAt >= LOG_INTERVAL_MS) {
        lastLineAt = Date.now();
        console.error(
          fractionDone === undefined ? counts : `${Math.floor(fractionDone * 100)}%: ${counts}`,
        );
      }
    },
    stop: () => bar?.stop(),
  };
}
