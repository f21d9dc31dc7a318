import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { packagedPrograms } from "./packaged-programs.ts";
import { obstacleToRunning, type SystemUser } from "./system-user.ts";

/** A data folder opens only under the major version that made it, so every build must have this one. */
const MAJOR_VERSION = 18;

/** On the path, as conda-forge and Homebrew have it, and where Debian keeps it. */
const PG_CONFIGS = ["pg_config", `/usr/lib/postgresql/${MAJOR_VERSION}/bin/pg_config`];

/** The programs of the installation that a `pg_config` describes, if it has all that we need. */
function installedPrograms(pgConfig: string, user: SystemUser): string | undefined {
  const answer = spawnSync(pgConfig, ["--version", "--bindir", "--sharedir"], { encoding: "utf8" });
  if (answer.status !== 0) {
    return undefined;
  }
  const [version = "", programs = "", shared = ""] = answer.stdout.split(/\r?\n/);
  const isFit =
    version.startsWith(`PostgreSQL ${MAJOR_VERSION}.`) &&
    existsSync(path.join(shared, "extension", "pg_trgm.control")) &&
    obstacleToRunning(programs, user) === undefined;
  return isFit ? programs : undefined;
}

/** The folder of PostgreSQL's programs: the machine's own where they fit, else the packaged ones. */
export function findPrograms(user: SystemUser): string {
  for (const pgConfig of PG_CONFIGS) {
    const programs = installedPrograms(pgConfig, user);
    if (programs) {
      return programs;
    }
  }
  return packagedPrograms(user);
}
