import type { Command } from "commander";
import {
  createProbes,
  isDatabaseUp,
  listen,
  readSettings,
  startWorker,
} from "../../lib/platform/index.ts";
import { untilInterrupted } from "../interruption.ts";
import { openServices } from "../services.ts";
import { JOBS } from "../subgraphs.ts";
import {
  type AddressOptions,
  environmentWithAddress,
  withAddressOptions,
} from "./address-options.ts";

async function runWorker(options: AddressOptions): Promise<void> {
  const settings = readSettings(environmentWithAddress(options));
  await using running = new AsyncDisposableStack();
  const services = running.use(await openServices(settings));

  // The worker ignores `PORT`, which a server on the same machine would be using.
  const listener =
    options.port === undefined
      ? undefined
      : await listen(settings.PROVENDER_HOST, options.port, services.log);
  running.adopt(listener, async () => listener?.close());
  running.use(await startWorker(services, JOBS));

  const notFoundMessage = "A worker serves only /healthz, /readyz and /metrics.";
  listener?.serve(createProbes(settings, () => isDatabaseUp(services.db), notFoundMessage));
  console.log(`The worker is ready${listener ? ` at ${listener.url}/readyz` : "."}`);
  await untilInterrupted();
}

export function addWorkerCommand(program: Command): void {
  withAddressOptions(program.command("worker"), "serve probes and metrics on this port")
    .description('run queued and scheduled jobs, beside or instead of "provender serve"')
    .action(runWorker);
}
