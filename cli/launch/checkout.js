import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fail, recentNode, root } from "./runtime.js";

const INSTALL_STAMP = path.join(root, "node_modules", ".provender-install");

/**
 * Output goes to standard error, because `npm pack` reports on standard output.
 * @param {string} task
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(task, command, args) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    fail(`${task} failed; the cause is above.`);
  }
}

/** @returns {string} */
function lockfileDigest() {
  const lockfile = readFileSync(path.join(root, "package-lock.json"));
  return createHash("sha256").update(lockfile).digest("hex");
}

/** @returns {void} */
export function markInstalled() {
  writeFileSync(INSTALL_STAMP, lockfileDigest());
}

/** @returns {void} */
export function ensureInstalled() {
  if (existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, "utf8") === lockfileDigest()) {
    return;
  }
  console.error("Installing dependencies…");
  // No dependency needs its install script, and Prisma's would download from outside the registry.
  const args = ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund"];
  args.push("--loglevel=error");
  const npm = process.env["npm_execpath"];
  if (npm) {
    run("installing", process.execPath, [npm, ...args]);
  } else {
    run("installing", "npm", args);
  }
  markInstalled();
}

/** @returns {void} */
export function ensureBuilt() {
  run("building", recentNode(), ["cli/dev/build.ts"]);
}

/** @returns {void} */
export function ensureGenerated() {
  run("generating code", recentNode(), ["cli/dev/build.ts", "generate"]);
}
