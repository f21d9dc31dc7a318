import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Command } from "commander";
import { slugOf } from "../../lib/base/index.ts";
import { MIGRATIONS_FOLDER, readSettings } from "../../lib/platform/index.ts";
import { openServices } from "../services.ts";
import { driftOf } from "./schema-drift.ts";

/** What the Prisma schema has and a database built from the migrations lacks. */
async function missingFromMigrations(): Promise<string> {
  const folder = mkdtempSync(path.join(tmpdir(), "provender-drift-"));
  try {
    await using services = await openServices(readSettings({ PROVENDER_DATA_DIR: folder }));
    return await driftOf(services.databaseUrl);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const program = new Command();

program.command("check").action(async () => {
  const missing = await missingFromMigrations();
  if (missing) {
    program.error(`The migrations lack this; run "npm run migration -- NAME".\n\n${missing}`);
  }
  console.log("The migrations match the Prisma schema.");
});

program.command("new <name>").action(async (name: string) => {
  const stamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = path.join(MIGRATIONS_FOLDER, `${stamp}_${slugOf(name).replaceAll("-", "_")}`);
  const missing = await missingFromMigrations();
  mkdirSync(folder);
  writeFileSync(path.join(folder, "migration.sql"), missing);
  console.log(`Wrote ${folder}`);
});

await program.parseAsync();
