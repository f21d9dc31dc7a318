import { readFileSync } from "node:fs";
import path from "node:path";
import { startOpenFoodFacts } from "../../support/open-food-facts.ts";
import { type Answer, ask, type Question } from "../stored/answers.ts";
import { readDataFolderFormat, readMigrations } from "../support/database.ts";
import { createInstallation } from "../support/installation.ts";
import { FILES, type Manifest } from "../support/releases.ts";
import { requireRowsInEveryTable, requireWaitingJobs } from "./coverage.ts";
import { dumpDatabase } from "./dump.ts";
import { fill } from "./fill/fill.ts";
import { recordSurface } from "./record-surface.ts";

async function recordAnswer(url: string, question: Question): Promise<Answer> {
  const answer = await ask(url, question);
  if (answer.errors) {
    throw new Error(`Asking about ${question.about} failed: ${JSON.stringify(answer.errors)}`);
  }
  return "query" in question
    ? { ...question, query: question.query.replaceAll(/\s+/g, " "), answer }
    : { ...question, answer };
}

async function recordData(checkout: string, pgDump: string) {
  await using openFoodFacts = await startOpenFoodFacts();
  await using installation = createInstallation(checkout, {
    ...openFoodFacts.environment,
    // The backup's times are compared as text, and would otherwise be in the machine's zone.
    PGOPTIONS: "-c timezone=UTC",
  });
  const { dataFolder } = installation;
  const { url, accounts, questions } = await fill(installation, openFoodFacts);

  const answers: Answer[] = [];
  for (const question of questions) {
    answers.push(await recordAnswer(url, question));
  }
  const backupFile = path.join(dataFolder, "..", FILES.backup);
  await installation.run(["backup", backupFile]);
  requireRowsInEveryTable(backupFile);

  return {
    migrations: await readMigrations(dataFolder),
    dataFolder: readDataFolderFormat(dataFolder),
    queuedJobs: await requireWaitingJobs(dataFolder),
    accounts,
    answers,
    backup: readFileSync(backupFile),
    dump: dumpDatabase(pgDump, dataFolder),
  };
}

/** The files of a built checkout's record, by name. */
export async function recordRelease(
  checkout: string,
  commit: string,
  pgDump: string,
): Promise<Record<string, string | Buffer>> {
  console.log("Reading what the release offers to programs…");
  const { schema, ...surface } = await recordSurface(checkout);
  console.log("Filling an installation, which waits some minutes for a job to run out of retries…");
  const { answers, backup, dump, ...data } = await recordData(checkout, pgDump);

  const manifest: Manifest = { commit, ...data, ...surface };
  return {
    [FILES.manifest]: `${JSON.stringify(manifest, null, 2)}\n`,
    [FILES.schema]: schema,
    [FILES.answers]: `[\n${answers.map((answer) => JSON.stringify(answer)).join(",\n")}\n]\n`,
    [FILES.backup]: backup,
    [FILES.dump]: dump,
  };
}
