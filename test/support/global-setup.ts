import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import type { TestProject } from "vitest/node";
import { leaseEmbeddedPostgres } from "../../cli/postgres/embedded.ts";
import { openServices } from "../../cli/services.ts";
import { readSettings } from "../../lib/platform/index.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    topology: "in-process" | "over-http";
  }
}

/** Starts a PostgreSQL with the migrated database `template`, which every test file clones. */
export default async function startPostgres(project: TestProject) {
  const folder = mkdtempSync(path.join(tmpdir(), "provender-test-"));
  const lease = await leaseEmbeddedPostgres(folder);

  const admin = new pg.Pool({ connectionString: lease.url });
  await admin.query("ALTER SYSTEM SET fsync = off");
  await admin.query("SELECT pg_reload_conf()");
  await admin.query("CREATE DATABASE template");
  await admin.end();

  const settings = readSettings({ DATABASE_URL: new URL("/template", lease.url).href });
  const template = await openServices(settings);
  await template[Symbol.asyncDispose]();

  project.provide("postgresUrl", lease.url);
  return async () => {
    await lease.release();
    rmSync(folder, { recursive: true });
  };
}
