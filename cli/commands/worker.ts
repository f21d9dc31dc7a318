import type { Command } from "commander";
import { readSettings, startWorker } from "../../subgraphs/common/index.ts";
import { untilInterrupted } from "../interruption.ts";
import { openServices } from "../services.ts";
import { JOBS } from "../subgraphs.ts";

async function work(): Promise<void> {
  await using running = new AsyncDisposableStack();
  const services = running.use(await openServices(readSettings(process.env)));
  running.use(await startWorker(services, JOBS));
  console.log("The worker is ready.");
  await untilInterrupted();
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description('run queued and scheduled jobs, beside or instead of "provender serve"')
    .action(work);
}
