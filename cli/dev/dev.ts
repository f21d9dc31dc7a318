// `npm run dev`: the server from its source, restarted on a save, and the console under `next dev`.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { parseArgs } from "node:util";
import { watch } from "chokidar";
import { packagePath, readSettings } from "../../lib/platform/index.ts";
import { interruption, untilInterrupted, watchForInterruption } from "../interruption.ts";
import { leaseEmbeddedPostgres } from "../postgres/embedded.ts";
import { TOOL_ENVIRONMENT } from "./tool-environment.ts";

const SOURCE_FOLDERS = ["admin", "cli", "gateway", "lib", "prisma", "subgraphs"];
const SOURCE_FILE = /\.(?:tsx?|graphql|prisma|sql)$/;
const NOT_SOURCE = /(?:^|[/\\])(?:generated|out|test|\.next)(?:[/\\]|$)|\.test\.ts$|next-env/;

/** Saving several files at once, as a formatter or `git switch` does, causes one restart. */
const SETTLE_MS = 100;

const { values: options } = parseArgs({
  options: { "console-port": { type: "string", default: "3000" } },
});
const settings = readSettings(process.env);
const serverUrl = `http://127.0.0.1:${settings.PORT}`;
const consoleUrl = `http://127.0.0.1:${options["console-port"]}`;

function startNode(args: string[], environment: Record<string, string> = {}): ChildProcess {
  const child = spawn(process.execPath, args, {
    env: { ...TOOL_ENVIRONMENT, ...environment },
    stdio: ["ignore", "pipe", "inherit"],
  });
  // The server's banner names the built console, which is not the one that reloads.
  createInterface({ input: child.stdout }).on("line", (line) => {
    console.log(line.replace(`${serverUrl}/admin`, `${consoleUrl}/admin`));
  });
  return child;
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) {
    await once(child, "exit");
  }
}

function startServer(): ChildProcess {
  return startNode(["cli/main.ts", "serve", "--host", "127.0.0.1"], {
    NODE_COMPILE_CACHE: packagePath("node_modules/.cache/provender/code"),
  });
}

function startConsole(): ChildProcess {
  const address = ["--hostname", "127.0.0.1", "--port", options["console-port"]];
  return startNode(["node_modules/next/dist/bin/next", "dev", "admin", ...address], {
    PROVENDER_DEV_SERVER_URL: serverUrl,
    // `next dev` would ask the npm registry for its latest version, and has no switch for that.
    npm_config_registry: serverUrl,
  });
}

/** Remakes whichever of the Prisma client and the GraphQL types is out of date. */
async function generate(): Promise<void> {
  await once(startNode(["cli/dev/build.ts", "generate"]), "exit");
}

process.chdir(packagePath());
watchForInterruption();
await using running = new AsyncDisposableStack();

if (!settings.DATABASE_URL) {
  // Held here so that PostgreSQL does not stop and start with every restart of the server.
  const lease = await leaseEmbeddedPostgres(settings.PROVENDER_DATA_DIR);
  running.defer(lease.release);
}

let server = startServer();
running.defer(() => stop(server));
running.adopt(startConsole(), stop);

const changedFiles = new Set<string>();

async function reload(): Promise<void> {
  if (changedFiles.size === 0 || interruption.aborted) {
    return;
  }
  await delay(SETTLE_MS);
  const files = [...changedFiles];
  changedFiles.clear();

  // The server needs a new Prisma client to start, but not the types.
  const generated = generate();
  if (files.some((file) => file.endsWith(".prisma"))) {
    await generated;
  }
  const serverFile = files.find((file) => !file.startsWith(`admin${path.sep}`));
  if (serverFile) {
    console.log(`${serverFile} changed. Restarting the server…`);
    await stop(server);
    server = startServer();
  }
  await generated;
}

let reloading = Promise.resolve();
running.defer(() => reloading);

const watcher = watch(SOURCE_FOLDERS, { ignored: NOT_SOURCE, ignoreInitial: true });
running.defer(() => watcher.close());
watcher.on("all", (_event, file) => {
  if (SOURCE_FILE.test(file)) {
    changedFiles.add(file);
    reloading = reloading.then(reload);
  }
});

await untilInterrupted();
