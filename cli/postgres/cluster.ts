import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { totalmem } from "node:os";
import path from "node:path";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";
import { findPrograms } from "./programs.ts";
import { changeOwner, dataDirectoryArgument, postgresUser } from "./system-user.ts";

export const SUPERUSER = "provender";

/** The files of the embedded PostgreSQL inside a data folder. */
export interface Cluster {
  folder: string;
  logFile: string;
  password: string;
}

/** The running server, as its lock file describes it. */
export interface Postmaster {
  pid: number;
  port: number;
}

/** PostgreSQL gets none of our environment, which may hold secrets or stray `PG` settings. */
const ENVIRONMENT = { PATH: process.env["PATH"], SystemRoot: process.env["SystemRoot"] };

/** Reads or creates the password. Linking is atomic, so concurrent processes agree on one. */
function ensurePassword(file: string): string {
  if (!fs.existsSync(file)) {
    const temporary = `${file}.${randomUUID()}`;
    fs.writeFileSync(temporary, randomBytes(24).toString("hex"), { mode: 0o600, flush: true });
    try {
      fs.linkSync(temporary, file);
    } catch (error) {
      if (errorCodeOf(error) !== "EEXIST") {
        fs.renameSync(temporary, file);
      }
    }
    fs.rmSync(temporary, { force: true });
  }
  return fs.readFileSync(file, "utf8").trim();
}

/** Creates the cluster in a temporary folder and renames it, so that it is never incomplete. */
function initialise({ folder, password }: Cluster): void {
  const user = postgresUser();
  const programs = findPrograms(user);
  const temporary = fs.mkdtempSync(`${folder}-draft-`);
  const run = (program: string, args: string[], input?: string): void => {
    const options = { ...user, cwd: temporary, env: ENVIRONMENT, input, encoding: "utf8" } as const;
    const { status, stderr, error } = spawnSync(path.join(programs, program), args, options);
    if (status !== 0) {
      throw error ?? new Error(stderr.trim().split("\n")[0]);
    }
  };

  try {
    changeOwner(user, temporary);
    const location = ["-D", dataDirectoryArgument(user, temporary)];
    const locale = ["--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
    const access = [`--username=${SUPERUSER}`, "--auth-local=reject", "--auth-host=scram-sha-256"];
    run("initdb", [...location, ...locale, ...access, "--encoding=UTF8"]);
    // The password goes through standard input, as a file would have to be readable by that user.
    const setup = `ALTER ROLE ${SUPERUSER} PASSWORD '${password}'\nCREATE DATABASE provender\n`;
    run("postgres", ["--single", ...location, "-c", "exit_on_error=on", "postgres"], setup);
    fs.renameSync(temporary, folder);
  } catch (error) {
    fs.rmSync(temporary, { recursive: true, force: true });
    // Another process may have finished first.
    if (!fs.existsSync(folder)) {
      throw error;
    }
  }
}

/** Returns the cluster in a data folder, and creates it if there is none. */
export function ensureCluster(dataFolder: string): Cluster {
  try {
    fs.mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    const cluster = {
      folder: path.join(dataFolder, "postgres"),
      logFile: path.join(dataFolder, "postgres.log"),
      password: ensurePassword(path.join(dataFolder, "postgres.password")),
    };
    if (!fs.existsSync(cluster.folder)) {
      initialise(cluster);
    }
    return cluster;
  } catch (error) {
    if (error instanceof UserFacingError) {
      throw error;
    }
    throw new UserFacingError(
      `cannot set up the data folder ${dataFolder}: ${errorMessageOf(error)}.`,
    );
  }
}

function lockFileOf(cluster: Cluster): string {
  return path.join(cluster.folder, "postmaster.pid");
}

function readIfPresent(file: string): string | undefined {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT" || errorCodeOf(error) === "ESRCH") {
      return undefined;
    }
    throw new UserFacingError(`cannot read ${file}: ${errorMessageOf(error)}.`);
  }
}

export function readPostmaster(cluster: Cluster): Postmaster | undefined {
  const [pid, , , port] = readIfPresent(lockFileOf(cluster))?.split("\n") ?? [];
  return pid && port ? { pid: Number(pid), port: Number(port) } : undefined;
}

/**
 * After a crash PostgreSQL removes its own lock file, unless the recorded pid still exists. That is
 * common in a container: the pid is reused, or nothing reaps the killed server.
 */
function removeStaleLock(cluster: Cluster): void {
  const postmaster = readPostmaster(cluster);
  const stat = postmaster && readIfPresent(`/proc/${postmaster.pid}/stat`);
  if (stat && !/^\d+ \(postgres\) [^Z]/.test(stat)) {
    fs.rmSync(lockFileOf(cluster), { force: true });
  }
}

async function freePort(preferredPort: number): Promise<number> {
  const probe = createServer().listen(preferredPort, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** An eighth of the memory, within bounds. PostgreSQL uses it only as it reads data. */
function sharedBufferMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(Math.max(Math.floor(bytes / 8 / 2 ** 20), 128), 4096);
}

/** Prefers the previous run's port, because processes that outlived that run still use it. */
function choosePort({ folder }: Cluster): Promise<number> {
  const lastOptions = readIfPresent(path.join(folder, "postmaster.opts")) ?? "";
  const [, lastPort = 0] = /--port=(\d+)/.exec(lastOptions) ?? [];
  return freePort(Number(lastPort)).catch(() => freePort(0));
}

/**
 * Starts the server in a process group of its own, so that Ctrl-C reaches only Provender, which
 * then stops things in order.
 */
export async function startPostgres(cluster: Cluster): Promise<ChildProcess> {
  const user = postgresUser();
  changeOwner(user, cluster.folder);
  fs.chmodSync(cluster.folder, 0o700);
  removeStaleLock(cluster);

  const settings = [
    `port=${await choosePort(cluster)}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    // Enough for a gateway, a worker and every subgraph as processes of their own.
    "max_connections=400",
    // Containers give /dev/shm only 64 MB, which a parallel query can exhaust.
    ...(process.platform === "linux" ? ["dynamic_shared_memory_type=mmap"] : []),
    `shared_buffers=${sharedBufferMegabytes()}MB`,
    "random_page_cost=1.1",
    // An import would otherwise force a checkpoint every few seconds.
    "max_wal_size=4GB",
    "log_checkpoints=off",
    // The details of an error may quote a row, such as one of a journal.
    "log_error_verbosity=terse",
  ];
  const args = [
    "-D",
    dataDirectoryArgument(user, cluster.folder),
    ...settings.map((each) => `--${each}`),
  ];
  const log = fs.openSync(cluster.logFile, "a", 0o600);
  const server = spawn(path.join(findPrograms(user), "postgres"), args, {
    ...user,
    cwd: cluster.folder,
    env: ENVIRONMENT,
    detached: true,
    stdio: ["ignore", log, log],
  });
  fs.closeSync(log);
  await once(server, "spawn");
  server.unref();
  return server;
}

export function lastLoggedError(cluster: Cluster): string {
  const lines = readIfPresent(cluster.logFile)?.split("\n") ?? [];
  const errorLine = lines.findLast((line) => /FATAL|PANIC|error/.test(line));
  return errorLine?.replace(/^.*(FATAL|PANIC):\s+/, "") ?? `see ${cluster.logFile}`;
}
