import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { leaseEmbeddedPostgres } from "../../cli/postgres/embedded.ts";
import { findPackagedPrograms } from "../../cli/postgres/packaged-programs.ts";
import { findPrograms } from "../../cli/postgres/programs.ts";
import { postgresUser } from "../../cli/postgres/system-user.ts";
import { SUBGRAPHS } from "../../cli/subgraphs.ts";
import { newInstallation } from "./support/installation.ts";

const user = postgresUser();
const packaged = findPackagedPrograms(user);

/** Puts a `pg_config` first on the PATH, which describes the packaged programs by another path. */
function fakeInstallation(differences: Record<string, string> = {}) {
  const folder = path.join(newInstallation().folder, "bin");
  const pgConfigOutput = {
    version: "PostgreSQL 18.1 (Debian 18.1-2)",
    programs: `${packaged}/../bin`,
    shared: `${packaged}/../share/postgresql`,
    ...differences,
  };
  mkdirSync(folder);
  const script = `#!/bin/sh\ncat <<'END'\n${Object.values(pgConfigOutput).join("\n")}\nEND\n`;
  writeFileSync(path.join(folder, "pg_config"), script, { mode: 0o755 });
  vi.stubEnv("PATH", `${folder}${path.delimiter}${process.env["PATH"]}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return pgConfigOutput.programs;
}

async function queryIn(dataFolder: string, sql: string) {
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

test("the machine's own PostgreSQL is preferred to the packaged one", () => {
  const programs = fakeInstallation();
  expect(findPrograms(user)).toBe(programs);
});

test.each([
  ["of another major version", { version: "PostgreSQL 15.14" }],
  ["without pg_trgm", { shared: "/nowhere" }],
  ["without a server", { programs: "/nowhere" }],
])("an installation %s is skipped", (_, differences) => {
  const programs = fakeInstallation(differences);
  expect(findPrograms(user)).not.toBe(programs);
});

test.skipIf(findPrograms(user) === packaged)("a data folder opens under both builds", async () => {
  const { dataFolder, listen } = newInstallation();
  await (await listen(["serve"])).stop();
  const sql = "SELECT name_key FROM catalog.listing WHERE name_key % 'yogurt' ORDER BY name_key";
  const found = await queryIn(dataFolder, sql);
  expect(found).not.toEqual([]);

  fakeInstallation();
  expect(await queryIn(dataFolder, sql)).toEqual(found);
});

test("the embedded server allows the 25 connections of a gateway, a worker and every subgraph", async () => {
  const [{ max_connections }] = await queryIn(newInstallation().dataFolder, "SHOW max_connections");
  expect(Number(max_connections)).toBeGreaterThan(25 * (SUBGRAPHS.length + 2));
});
