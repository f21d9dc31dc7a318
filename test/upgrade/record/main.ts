// `npm run release:record -- COMMIT` adds a folder to `releases/`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { THIS_CHECKOUT } from "../support/installation.ts";
import { releaseNames, RELEASES_FOLDER } from "../support/releases.ts";
import { findPgDump } from "./dump.ts";
import { recordRelease } from "./record-release.ts";

const NAME_LENGTH = 7;

function git(...args: string[]): string {
  return execFileSync("git", args, { cwd: THIS_CHECKOUT, encoding: "utf8" }).trim();
}

function refuseIfRecorded(commit: string): void {
  const name = commit.slice(0, NAME_LENGTH);
  if (releaseNames().includes(name)) {
    throw new Error(`Release ${name} is already recorded, and a record is never replaced.`);
  }
}

function buildCommit(commit: string, folder: string): string {
  const checkout = path.join(folder, "checkout");
  git("clone", "--quiet", "--shared", "--no-checkout", ".", checkout);
  git("-C", checkout, "checkout", "--quiet", "--detach", commit);
  execFileSync("npm", ["run", "build"], { cwd: checkout, stdio: "inherit" });
  return checkout;
}

async function main([revision, ...rest]: string[]): Promise<void> {
  if (!revision || rest.length > 0) {
    throw new Error("Name one commit: npm run release:record -- COMMIT");
  }
  mkdirSync(RELEASES_FOLDER, { recursive: true });
  // Before git is asked too, as a shallow clone may not have a recorded commit.
  refuseIfRecorded(revision);
  const commit = git("rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`);
  refuseIfRecorded(commit);
  const pgDump = findPgDump();

  using scratch = mkdtempDisposableSync(path.join(tmpdir(), "provender-release-"));
  const files = await recordRelease(buildCommit(commit, scratch.path), commit, pgDump);

  const folder = path.join(RELEASES_FOLDER, commit.slice(0, NAME_LENGTH));
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(path.join(folder, name), content);
  }
  console.log(`Recorded ${path.relative(THIS_CHECKOUT, folder)}.`);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
