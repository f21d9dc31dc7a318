import type { Command } from "commander";
import {
  createLogger,
  listen,
  readSettings,
  type Settings,
  startTracing,
  startWorker,
} from "../../lib/platform/index.ts";
import { createFirstAdmin, type FirstAdmin } from "../../subgraphs/accounts/index.ts";
import { loadDemo } from "../demo/load.ts";
import { untilInterrupted } from "../interruption.ts";
import { openServices } from "../services.ts";
import { JOBS } from "../subgraphs.ts";
import {
  type AddressOptions,
  environmentWithAddress,
  withAddressOptions,
} from "./address-options.ts";

interface ServeOptions extends AddressOptions {
  demo: boolean;
  worker: boolean;
}

function banner(url: string, settings: Settings, admin: FirstAdmin | undefined): string {
  const signIn = admin
    ? [
        "Sign in with this password, which is shown only once:",
        `  Email     ${admin.email}`,
        `  Password  ${admin.password}`,
      ]
    : ['Sign in with your account. "provender user password EMAIL" sets a new password.'];
  return [
    "Provender is ready.",
    `  GraphQL   ${url}/graphql`,
    `  Console   ${url}/admin`,
    `  Explorer  ${url}/admin/explorer`,
    `  Data      ${settings.DATABASE_URL ? "DATABASE_URL" : settings.PROVENDER_DATA_DIR}`,
    "",
    ...signIn,
  ].join("\n");
}

async function serve(options: ServeOptions): Promise<void> {
  const settings = readSettings(environmentWithAddress(options));
  const log = createLogger(settings.LOG_LEVEL);
  await using running = new AsyncDisposableStack();
  running.use(await startTracing(settings, "provender-gateway", log));

  const listener = await listen(settings.PROVENDER_HOST, settings.PORT, log);
  running.defer(listener.close);
  const services = running.use(await openServices(settings));

  const isDemoLoaded = options.demo && !settings.DATABASE_URL && (await loadDemo(services));
  // Apollo is slow to load, and no other command needs it.
  const { startApplication } = await import("../application.ts");
  running.use(await startApplication(services, listener));

  if (options.worker) {
    running.use(await startWorker(services, JOBS));
  }

  // Last, so that no later failure can swallow the only showing of the password.
  const admin = await createFirstAdmin(services.db);
  if (isDemoLoaded) {
    console.log('Loaded the demo. "provender demo remove" takes it out again.');
  }
  console.log(banner(listener.url, settings, admin));
  await untilInterrupted();
}

export function addServeCommand(program: Command): void {
  withAddressOptions(program.command("serve"))
    .description("migrate the database, then serve the API and the console")
    .option("--no-demo", "do not load the demo into an empty embedded database")
    .option("--no-worker", 'run no jobs here, and leave them to "provender worker"')
    .action(serve);
}
