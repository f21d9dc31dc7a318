import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { findPackagedPrograms } from "./packaged-programs.ts";
import { reasonCannotRun, type SystemUser } from "./system-user.ts";

/** A data folder opens only under the major version that created it, so all builds must match. */
const MAJOR_VERSION = 18;

/** Where to look: on the PATH (conda-forge, Homebrew), then in Debian's folder. */
const PG_CONFIGS = ["pg_config", `/usr/lib/postgresql/${MAJOR_VERSION}/bin/pg_config`];

/** The programs of the installation that a `pg_config` describes, if it has all that we need. */
function installedPrograms(pgConfig: string, user: SystemUser): string | undefined {
  const result = spawnSync(pgConfig, ["--version", "--bindir", "--sharedir"], { encoding: "utf8" });
  if (result.status !== 0) {
    return undefined;
  }
  const [version = "", programs = "", shared = ""] = result.stdout.split(/\r?\n/);
  const isUsable =
    version.startsWith(`PostgreSQL ${MAJOR_VERSION}.`) &&
    existsSync(path.join(shared, "extension", "pg_trgm.control")) &&
    reasonCannotRun(programs, user) === undefined;
  return isUsable ? programs : undefined;
}

/** The folder of PostgreSQL's programs: the machine's own if usable, else the packaged ones. */
export function findPrograms(user: SystemUser): string {
  for (const pgConfig of PG_CONFIGS) {
    const programs = installedPrograms(pgConfig, user);
    if (programs) {
      return programs;
    }
  }
  return findPackagedPrograms(user);
}
