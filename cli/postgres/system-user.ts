import { spawnSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { UserFacingError } from "../../lib/base/index.ts";

/** Options for `spawn`. Empty for anyone but root, who may not run PostgreSQL. */
export interface SystemUser {
  uid?: number;
  gid?: number;
}

/** Accounts without privileges that a system is likely to have. */
const CANDIDATES = ["nobody", "postgres", "daemon"];

export function postgresUser(): SystemUser {
  if (process.getuid?.() !== 0) {
    return {};
  }
  for (const name of CANDIDATES) {
    const [uid, gid] = ["-u", "-g"].map((flag) =>
      Number.parseInt(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout),
    );
    if (uid && gid) {
      return { uid, gid };
    }
  }
  throw new UserFacingError(
    "PostgreSQL does not run as root, and this system has no user nobody; add it or set DATABASE_URL.",
  );
}

/** Why the user cannot run PostgreSQL's programs in this folder, if they cannot. */
export function obstacleToRunning(programs: string, user: SystemUser): string | undefined {
  const options = { ...user, cwd: "/", encoding: "utf8" } as const;
  const trial = spawnSync(path.join(programs, "initdb"), ["--version"], options);
  return trial.status === 0 ? undefined : (trial.error?.message ?? trial.stderr.trim());
}

/** Gives a folder and all in it to the user, as after a restore or a start under another account. */
export function handTo({ uid, gid }: SystemUser, folder: string): void {
  if (uid === undefined || gid === undefined || statSync(folder).uid === uid) {
    return;
  }
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    lchownSync(path.join(folder, entry), uid, gid);
  }
  lchownSync(folder, uid, gid);
}

/**
 * How a process that starts in `folder` should name it. Under root the folder may lie below one
 * that the unprivileged user cannot cross, such as /root; Linux's link to the working directory
 * leads there without crossing it.
 */
export function pathFromInside(user: SystemUser, folder: string): string {
  return user.uid !== undefined && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
