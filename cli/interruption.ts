const controller = new AbortController();

/** Aborts on Ctrl-C, on a request to terminate, and when the launcher is killed. */
export const interruption: AbortSignal = controller.signal;

export function untilInterrupted(): Promise<void> {
  return new Promise((resolve) => {
    if (interruption.aborted) {
      resolve();
    }
    interruption.addEventListener("abort", () => resolve());
  });
}

/**
 * Turns signals into a graceful shutdown. A repeated signal is ignored, because one Ctrl-C arrives
 * several times: from the terminal, from npm and from the launcher.
 */
export function watchForInterruption(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => controller.abort());
  }
  process.on("disconnect", () => controller.abort());
  process.channel?.unref();
  // A closed terminal or pipe must not end the process before it has stopped PostgreSQL.
  process.stdout.on("error", () => {});
  process.stderr.on("error", () => {});
}
