import type { Question } from "../../stored/answers.ts";
import type { Installation } from "../../support/installation.ts";
import { addPeople, fillAccounts } from "./accounts.ts";
import { fillCuration } from "./curation.ts";
import { fillFlags } from "./flags.ts";
import { fillImports } from "./imports.ts";
import { fillJobs } from "./jobs.ts";
import { fillJournal } from "./journal.ts";
import { fillMirror } from "./mirror.ts";
import { fillPrices } from "./prices.ts";
import { askAboutProducts } from "./products.ts";
import { fillReferenceData } from "./reference-data.ts";
import { fillScans } from "./scans.ts";
import type { OpenFoodFacts, Step } from "./step.ts";
import { fillSubmissions } from "./submissions.ts";
import { fillWords } from "./words.ts";

/** In order: later steps build on earlier ones. A new kind of stored data adds a step. */
const STEPS: Step[] = [
  fillAccounts,
  fillReferenceData,
  fillFlags,
  fillImports,
  fillMirror,
  fillCuration,
  fillWords,
  fillPrices,
  fillSubmissions,
  fillScans,
  fillJournal,
  fillJobs,
  askAboutProducts,
];

/** Fills an empty installation with invented data, through its commands, endpoint and routes. */
export async function fill(installation: Installation, openFoodFacts: OpenFoodFacts) {
  const { url, people } = await addPeople(installation);
  const questions: Question[] = [];
  for (const step of STEPS) {
    questions.push(...(await step({ ...people, installation, openFoodFacts })));
  }
  const accounts = Object.values(people).map(({ email, password, token }) => ({
    email,
    password,
    token,
  }));
  return { url, accounts, questions };
}
