import { randomBytes } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readBackup } from "../../cli/backup/backup-file.ts";
import { restore } from "../../cli/backup/restore.ts";
import { streamBackup } from "../../cli/backup/write-backup.ts";
import { knownMigrations, type Migration } from "../../lib/platform/index.ts";
import type { App } from "../support/app.ts";
import { stepsReading, sendReadings } from "../support/journal.ts";
import { INGREDIENT_TAXONOMY, presentAllergens } from "../support/words.ts";
import {
  exampleBarcode as code,
  startEmptyApp,
  runCommand,
  temporaryFile,
} from "./support/file-commands.ts";

const MIGRATIONS = await knownMigrations();

/** A digest of every table, without the code under test and without the restore's audit entry. */
async function tableDigests({ services: { pool } }: App) {
  const { rows } = await pool.query(
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema', 'public', 'pgboss') ORDER BY 1`,
  );
  const digests = rows.map(
    ({ name }) =>
      `SELECT '${name}' AS name, md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${name} t
       WHERE to_jsonb(t)->>'action' IS DISTINCT FROM 'restore'`,
  );
  return (await pool.query(`${digests.join(" UNION ALL ")} ORDER BY 1`)).rows;
}

async function startAppWithData() {
  const app = await startEmptyApp();
  await app.importText(
    `barcode,name,fat,iron_mg,stores,country\n${code(1)},"Żur \\N\t\n\\.",0.1,2.1,Shop,PL`,
  );
  await app.services.db.photo.create({
    data: { bytes: randomBytes(600_000), width: 1, height: 1 },
  });
  return app;
}

async function backupBytes(app: App, migrations = MIGRATIONS) {
  return gzipSync(await buffer(streamBackup(app.services.pool, migrations)));
}

async function restoreTo(app: App, bytes: Uint8Array, migrations: Migration[] = MIGRATIONS) {
  const backup = await readBackup(Readable.from([bytes]));
  return restore(app.services.pool, backup, { migrations, canReplace: true });
}

test("a backup restores every table on another running server, which keeps working", async () => {
  const [app, copy] = await Promise.all([startAppWithData(), startEmptyApp()]);
  const user = await app.userWith();
  const { token } = user;
  // Readings are in partitions, which no migration makes.
  await sendReadings(user, [
    stepsReading("2026-01-31T12:00:00Z", 1),
    stepsReading("2026-02-01T12:00:00Z", 2),
  ]);
  await app.importText(`barcode,ingredients\n${code(1)},"Rice, salt, zorblax, quexlin"`);
  await runCommand(app, "words", "import", temporaryFile("a.csv", "word,meaning\nzorblax,mollusc"));
  const taxonomy = temporaryFile("a.json", JSON.stringify(INGREDIENT_TAXONOMY));
  await runCommand(app, "taxonomy", "import", "ingredients", taxonomy);
  const file = temporaryFile("provender.backup");
  expect(await runCommand(app, "backup", file)).toMatchObject({ code: 0 });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(path.dirname(file))).toEqual(["provender.backup"]);

  expect(await runCommand(copy, "restore", file)).toMatchObject({ code: 0, stderr: "" });
  expect(await tableDigests(copy)).toEqual(await tableDigests(app));
  expect(await copy.clientFor(token).get("{ viewer { roles } }")).toEqual({ roles: ["USER"] });
  const again = [stepsReading("2026-02-01T12:00:00Z", 2), stepsReading("2026-03-01T12:00:00Z", 3)];
  expect(await sendReadings(copy.clientFor(token), again)).toMatchObject({
    stored: 1,
    repeated: 1,
  });
  const row = `barcode,ingredients\n${code(2)},"Rice, salt, zorblax, quexlin"`;
  expect(await copy.importText(row)).toMatchObject({ created: 1 });
  expect(await presentAllergens(copy, code(2))).toEqual(["FISH", "MOLLUSCS"]);

  expect(await runCommand(copy, "restore", file)).toMatchObject({
    code: 1,
    stderr: "provender: the database already holds data; give --replace to discard all of it.\n",
  });
  expect(await copy.services.db.product.count()).toBe(2);
});

test("a backup is one snapshot, whatever is written meanwhile", async () => {
  const app = await startAppWithData();
  const before = await tableDigests(app);
  const parts: Buffer[] = [];
  for await (const part of streamBackup(app.services.pool, MIGRATIONS)) {
    if (parts.push(part) === 1) {
      await app.importText(`barcode\n${code(2)}`);
    }
  }

  const received = await (await app.userWith()).subscribe("subscription { scanRecorded { id } }");
  await restoreTo(app, gzipSync(Buffer.concat(parts)));
  expect(await tableDigests(app)).toEqual(before);
  await expect.poll(() => received.closeCode).toBe(1001);
});

test("a truncated, damaged or unrelated file is refused, and nothing changes", async () => {
  const app = await startAppWithData();
  const whole = await backupBytes(app);
  await app.importText(`barcode\n${code(2)}`);
  const before = await tableDigests(app);

  const flipped = (at: number) => whole.map((byte, index) => (index === at ? ~byte : byte));
  const cases = [
    [whole.subarray(0, 300_000), "the backup is cut short"],
    [whole.subarray(0, -1), "the backup is cut short"],
    [flipped(300_000), "the backup is damaged"],
    [flipped(whole.length - 6), "the backup is damaged"],
    [Buffer.from("barcode,name\n"), "not a Provender backup"],
    [gzipSync("barcode,name\n"), "not a Provender backup"],
    [gzipSync("Provender backup 2\n"), "use a newer Provender"],
  ] as const;
  for (const [bytes, cause] of cases) {
    await expect(restoreTo(app, bytes)).rejects.toThrow(cause);
  }
  expect(await tableDigests(app)).toEqual(before);
});

test("an older backup is migrated, a later release's schema is backed up, and a newer backup is refused", async () => {
  const app = await startAppWithData();
  const script = `CREATE SCHEMA IF NOT EXISTS "later";
    CREATE TABLE later.note (id serial PRIMARY KEY, product_id int REFERENCES catalog.product);
    INSERT INTO later.note (product_id) SELECT id FROM catalog.product;`;
  const nextRelease = [...MIGRATIONS, { name: "99990101000000_later", script }];
  const notes = async () => (await app.services.pool.query("SELECT * FROM later.note")).rows;

  await restoreTo(app, await backupBytes(app), nextRelease);
  expect(await notes()).toEqual([{ id: 1, product_id: 1 }]);

  const newer = await backupBytes(app, nextRelease);
  await restoreTo(app, newer, nextRelease);
  expect(await notes()).toEqual([{ id: 1, product_id: 1 }]);
  await expect(restoreTo(app, newer)).rejects.toThrow("has migration 99990101000000_later");
});
