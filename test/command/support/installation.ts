import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { ensureCluster, readPostmaster } from "../../../cli/postgres/cluster.ts";
import { leaseEmbeddedPostgres, connectionUrl } from "../../../cli/postgres/embedded.ts";
import { packagePath } from "../../../lib/platform/index.ts";

const LAUNCHER = packagePath("cli", "launch", "provender.js");
const LOOPBACK_GUARD = new URL("../../support/loopback-only.js", import.meta.url).href;

export function isAlive(pid: number) {
  try {
    // A killed process that nothing has reaped yet still takes signals.
    return (
      process.kill(pid, 0) &&
      !(existsSync("/proc") && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8")))
    );
  } catch {
    return false;
  }
}

/**
 * Runs the built command with its own data folder. Under root, that folder is inside one that only
 * root may enter.
 */
export function newInstallation(settings: Record<string, string> = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "provender-cli-"));
  const dataFolder = path.join(folder, "data folder");
  const hostsFile = path.join(folder, "hosts");
  const lockFile = path.join(dataFolder, "postgres", "postmaster.pid");
  const started: ReturnType<typeof start>[] = [];

  function start(args: string[], { input = "", env = {} } = {}) {
    const child = spawn(process.execPath, ["--import", LOOPBACK_GUARD, LAUNCHER, ...args], {
      env: {
        PATH: process.env["PATH"],
        PROVENDER_DATA_DIR: dataFolder,
        CONTACTED_HOSTS_FILE: hostsFile,
        ...settings,
        ...env,
      },
    });
    child.stdin.on("error", () => {}).end(input);
    const output = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
    const ended = new Promise<typeof output & { code: number | null }>((resolve) => {
      child.on("close", (code) => resolve({ code, ...output }));
    });
    const stop = (signal: NodeJS.Signals = "SIGINT") => {
      child.kill(signal);
      return ended;
    };
    const running = { output, ended, stop };
    started.push(running);
    return running;
  }

  /** Starts `serve` or `subgraph` on a free port, and waits until it names its URL. */
  async function listen(args: string[], env = {}) {
    const running = start([...args, "--port", "0"], { env });
    const outputText = () => running.output.stdout + running.output.stderr;
    await expect.poll(outputText, { timeout: 100_000 }).toMatch(/\/graphql\n|^provender:/m);
    const url = /(http:\S+)\/graphql\n/.exec(running.output.stdout)?.[1];
    if (!url) {
      throw new Error(outputText());
    }
    return { ...running, url };
  }

  onTestFinished(async () => {
    await Promise.all(started.map(({ stop }) => stop()));
    if (existsSync(lockFile)) {
      await (await leaseEmbeddedPostgres(dataFolder)).release();
    }
    rmSync(folder, { recursive: true });
  }, 60_000);

  return {
    folder,
    dataFolder,
    start,
    listen,
    run: (...args: Parameters<typeof start>) => start(...args).ended,
    postgresPid: () => Number.parseInt(readFileSync(lockFile, "utf8")),
    databaseUrl() {
      const cluster = ensureCluster(dataFolder);
      return connectionUrl(cluster, readPostmaster(cluster) ?? { pid: 0, port: 0 });
    },
    contactedHosts: () => [...new Set(readFileSync(hostsFile, "utf8").trim().split("\n"))],
  };
}
