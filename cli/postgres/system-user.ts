import { spawnSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { UserFacingError } from "../../lib/base/index.ts";

/** The user that PostgreSQL runs as, as `spawn` options. Set only under root, which it refuses. */
export interface SystemUser {
  uid?: number;
  gid?: number;
}

/** Accounts without privileges that a system is likely to have. */
const UNPRIVILEGED_USERS = ["nobody", "postgres", "daemon"];

export function postgresUser(): SystemUser {
  if (process.getuid?.() !== 0) {
    return {};
  }
  for (const name of UNPRIVILEGED_USERS) {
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
export function reasonCannotRun(programs: string, user: SystemUser): string | undefined {
  const options = { ...user, cwd: "/", encoding: "utf8" } as const;
  const result = spawnSync(path.join(programs, "initdb"), ["--version"], options);
  return result.status === 0 ? undefined : (result.error?.message ?? result.stderr.trim());
}

/** Makes the user own a folder recursively, as is needed after a restore or a change of account. */
export function changeOwner({ uid, gid }: SystemUser, folder: string): void {
  if (uid === undefined || gid === undefined || statSync(folder).uid === uid) {
    return;
  }
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    lchownSync(path.join(folder, entry), uid, gid);
  }
  lchownSync(folder, uid, gid);
}

/**
 * The `-D` path for a process whose working directory is `folder`. Under root the folder may be
 * inside one that the unprivileged user cannot enter, such as /root. Linux's link to the working
 * directory avoids that parent.
 */
export function dataDirectoryArgument(user: SystemUser, folder: string): string {
  return user.uid !== undefined && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
