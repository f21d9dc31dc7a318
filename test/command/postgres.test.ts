import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { leaseEmbeddedPostgres } from "../../cli/postgres/embedded.ts";
import { packagedPrograms } from "../../cli/postgres/packaged-programs.ts";
import { findPrograms } from "../../cli/postgres/programs.ts";
import { postgresUser } from "../../cli/postgres/system-user.ts";
import { SUBGRAPHS } from "../../cli/subgraphs.ts";
import { newInstallation } from "./support/installation.ts";

const user = postgresUser();
const packaged = packagedPrograms(user);

/** Puts a `pg_config` first on the path, which describes the packaged programs under another name. */
function describeInstallation(differences: Record<string, string> = {}) {
  const folder = path.join(newInstallation().folder, "bin");
  const answers = {
    version: "PostgreSQL 18.1 (Debian 18.1-2)",
    programs: `${packaged}/../bin`,
    shared: `${packaged}/../share/postgresql`,
    ...differences,
  };
  mkdirSync(folder);
  const script = `#!/bin/sh\ncat <<'END'\n${Object.values(answers).join("\n")}\nEND\n`;
  writeFileSync(path.join(folder, "pg_config"), script, { mode: 0o755 });
  vi.stubEnv("PATH", `${folder}${path.delimiter}${process.env["PATH"]}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return answers.programs;
}

async function askIn(dataFolder: string, sql: string) {
  const lease = await leaseEmbeddedPostgres(dataFolder);
  const client = new pg.Client(lease.url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
    await lease.release();
  }
}

test("the machine's own PostgreSQL comes before the packaged one", () => {
  const programs = describeInstallation();
  expect(findPrograms(user)).toBe(programs);
});

test.each([
  ["of another major version", { version: "PostgreSQL 15.14" }],
  ["without pg_trgm", { shared: "/nowhere" }],
  ["without a server", { programs: "/nowhere" }],
])("one %s is passed over", (_, differences) => {
  const programs = describeInstallation(differences);
  expect(findPrograms(user)).not.toBe(programs);
});

test.skipIf(findPrograms(user) === packaged)("a data folder opens under both builds", async () => {
  const { dataFolder, listen } = newInstallation();
  await (await listen(["serve"])).stop();
  const sql = "SELECT name_key FROM catalog.listing WHERE name_key % 'yogurt' ORDER BY name_key";
  const found = await askIn(dataFolder, sql);
  expect(found).not.toEqual([]);

  describeInstallation();
  expect(await askIn(dataFolder, sql)).toEqual(found);
});

test("it has room for the 25 connections of a gateway, a worker and every subgraph", async () => {
  const [{ max_connections }] = await askIn(newInstallation().dataFolder, "SHOW max_connections");
  expect(Number(max_connections)).toBeGreaterThan(25 * (SUBGRAPHS.length + 2));
});
