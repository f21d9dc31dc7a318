import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { waitFor } from "./wait-for.ts";

export const THIS_CHECKOUT = path.join(import.meta.dirname, "..", "..", "..");

const LOOPBACK_ONLY = import.meta.resolve("../../support/loopback-only.js");

export type Settings = Record<string, string>;

interface RunOptions {
  input?: string;
  settings?: Settings;
}

export type Installation = ReturnType<typeof createInstallation>;

/**
 * The built command of any checkout, with a data folder of its own. It needs no test runner, so
 * that a release is recorded and later checked by the same code.
 */
export function createInstallation(checkout: string, commonSettings: Settings = {}) {
  const launcher = path.join(checkout, "cli", "launch", "provender.js");
  const folder = mkdtempSync(path.join(tmpdir(), "provender-upgrade-"));
  const dataFolder = path.join(folder, "data");
  const cleanup = new AsyncDisposableStack();
  cleanup.defer(() => rmSync(folder, { recursive: true }));

  function start(args: string[], { input = "", settings = {} }: RunOptions = {}) {
    const child = spawn(process.execPath, ["--import", LOOPBACK_ONLY, launcher, ...args], {
      cwd: folder,
      env: {
        PATH: process.env["PATH"],
        PROVENDER_DATA_DIR: dataFolder,
        ...commonSettings,
        ...settings,
      },
    });
    const output = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
    child.stdin.on("error", () => {}).end(input);

    const ended = once(child, "close").then(([code]) => ({ code, ...output }));
    async function stop() {
      child.kill("SIGINT");
      await ended;
    }
    cleanup.defer(stop);
    return { output, ended, stop, hasEnded: () => child.exitCode !== null };
  }

  /** The standard output of a command that must succeed. */
  async function run(args: string[], options?: RunOptions): Promise<string> {
    const { code, stdout, stderr } = await start(args, options).ended;
    if (code !== 0) {
      throw new Error(`"provender ${args.join(" ")}" failed: ${stderr}`);
    }
    return stdout;
  }

  /** Serves on a free port, without the demo, and with the jobs left to a worker. */
  async function serve(settings?: Settings) {
    const server = start(["serve", "--port", "0", "--no-demo", "--no-worker"], { settings });
    const url = await waitFor("the server to start", () => {
      if (server.hasEnded()) {
        throw new Error(`"provender serve" failed: ${server.output.stderr}`);
      }
      return /(http:\S+)\/graphql\n/.exec(server.output.stdout)?.[1];
    });
    return { url, stop: server.stop };
  }

  return {
    dataFolder,
    start,
    run,
    serve,
    /** Adds a step that runs before the folder is deleted. */
    defer: (step: () => Promise<void>) => cleanup.defer(step),
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}
