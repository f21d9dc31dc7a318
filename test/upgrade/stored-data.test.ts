import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { leaseEmbeddedPostgres } from "../../cli/postgres/embedded.ts";
import { BARCODES } from "./record/fill/product-files.ts";
import { findChangedAnswers } from "./stored/answers.ts";
import { runJobs } from "./stored/jobs.ts";
import { findLostData } from "./stored/rows.ts";
import { createClient, type Json, signIn } from "./support/client.ts";
import { connectTo } from "./support/database.ts";
import { createInstallation, type Installation, THIS_CHECKOUT } from "./support/installation.ts";
import { readRelease, type Release, releaseNames } from "./support/releases.ts";

/** The fixtures grow older, and their readings must not be dropped for that. */
const SETTINGS = { READING_RETENTION_DAYS: "36500" };

async function restoreBackup(installation: Installation, release: Release) {
  await installation.run(["restore", release.backupFile]);
}

/** Leaves the database as the release left it, for the server to migrate as it starts. */
async function loadDump({ dataFolder }: Installation, release: Release) {
  await using database = await connectTo(dataFolder);
  await database.query(gunzipSync(readFileSync(release.dumpFile)).toString());
  // A job waits for a year at most, and the fixtures are kept for longer.
  await database.query("UPDATE pgboss.job SET keep_until = now() + interval '1 day'");
}

const WAYS = [
  { way: "restored from its backup", load: restoreBackup, keepsWaitingJobs: false },
  { way: "upgraded in place", load: loadDump, keepsWaitingJobs: true },
];

describe.for(releaseNames())("the data of release %s", (name) => {
  const release = readRelease(name);

  describe.for(WAYS)("$way", ({ load, keepsWaitingJobs }) => {
    let installation: Installation;
    let url: string;

    beforeAll(async () => {
      installation = createInstallation(THIS_CHECKOUT, SETTINGS);
      const postgres = await leaseEmbeddedPostgres(installation.dataFolder);
      installation.defer(postgres.release);
      await load(installation, release);
      ({ url } = await installation.serve());
    });
    afterAll(() => installation[Symbol.asyncDispose]());

    // First, as the tests below write.
    test("keeps every row and column", async () => {
      const losses = await findLostData(release, installation.dataFolder);
      expect(losses, "If a migration moves it on purpose, see stored/moved-data.ts").toEqual([]);
    });

    test("gives the release's answers, to the release's tokens", async () => {
      expect(await findChangedAnswers(release, url)).toEqual([]);
    });

    test("lets its users sign in", async () => {
      for (const { email, password } of release.accounts) {
        const user = await signIn(url, email, password);
        expect(await user.get("{ viewer { email } }")).toEqual({ email });
      }
    });

    test("gives the same answers once the background jobs have run", async () => {
      const completed = await runJobs(installation);
      const waiting = keepsWaitingJobs ? release.queuedJobs : [];
      expect(completed).toEqual(expect.arrayContaining(waiting));
      expect(await findChangedAnswers(release, url)).toEqual([]);
    });

    // Last, as it changes the answers.
    test("undoes the release's imports, and keeps what a later one repeated", async () => {
      const account = release.accounts.find(({ email }) => email.startsWith("curator"));
      const curator = createClient(url, account?.token);
      const { nodes } = await curator.get("{ imports { nodes { id name } } }");
      async function undo(fileName: string) {
        const { id } = nodes.find((each: Json) => each.name === fileName);
        const selection = "import { reopenedDecisions { field } }";
        return (await curator.mutate(`importUndo(id: "${id}")`, selection)).import;
      }
      async function servedSugars() {
        const query = `{ productByBarcode(barcode: "${BARCODES.oats}", country: "PL") { nutrition { sugars } } }`;
        return (await curator.get(query)).nutrition.sugars;
      }

      expect(await undo("shop.csv")).toEqual({ reopenedDecisions: [] });
      expect(await servedSugars()).toBe(9);
      const { reopenedDecisions } = await undo("shop, sent again.csv");
      expect(reopenedDecisions).toContainEqual({ field: "nutrition.sugars" });
      expect(await servedSugars()).toBe(1.2);
    });
  });
});
