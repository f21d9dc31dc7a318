import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { checkDigitOf } from "../../../lib/food/index.ts";
import { packagePath } from "../../../lib/platform/index.ts";
import { type App, startApp } from "../../support/app.ts";

const MAIN = packagePath("dist", "cli", "main.js");
const LOOPBACK_GUARD = new URL("../../support/loopback-only.js", import.meta.url).href;

/** A server with an empty database, for this test alone. */
export async function startEmptyApp() {
  const app = await startApp();
  onTestFinished(() => app[Symbol.asyncDispose]());
  return app;
}

/** Starts `provender` on the database of a running server. */
export function startCommand(app: App, args: string[], environment = {}) {
  const child = spawn(process.execPath, ["--import", LOOPBACK_GUARD, MAIN, ...args], {
    env: { DATABASE_URL: app.databaseUrl, ...environment },
  });
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]).then(
    ([stdout, stderr, [code]]) => ({ stdout, stderr, code }),
  );
  return { child, ended };
}

export function runCommand(app: App, ...args: string[]) {
  return startCommand(app, args).ended;
}

/** A path in a folder that is removed when the test ends. */
export function temporaryFile(name: string, content?: string | Uint8Array) {
  const folder = mkdtempSync(path.join(tmpdir(), "provender-files-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, name);
  if (content !== undefined) {
    writeFileSync(file, content);
  }
  return file;
}

export function exampleBarcode(serial: number) {
  const body = `952${String(serial).padStart(9, "0")}`;
  return body + checkDigitOf(body);
}
