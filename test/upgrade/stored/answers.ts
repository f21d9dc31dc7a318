import { hash } from "node:crypto";
import { createClient, type Json } from "../support/client.ts";
import type { Release } from "../support/releases.ts";
import { CORRECTED_ANSWERS } from "./corrected-answers.ts";
import { findDifferences } from "./differences.ts";

export type Question = {
  about: string;
  token?: string;
  /** The keys of the lists that time or a later release may add to. Others must keep their length. */
  growing?: string[];
} & ({ query: string } | { download: string });

export type Answer = Question & { answer: Json };

/** JSON lines as a list, and any other file as its digest. */
async function contentOf(response: Response): Promise<Json> {
  if (!response.ok) {
    await response.body?.cancel();
    return null;
  }
  if (response.headers.get("content-type")?.startsWith("application/jsonl")) {
    const lines = (await response.text()).split("\n").filter(Boolean);
    return lines.map((line) => JSON.parse(line));
  }
  return hash("sha256", await response.bytes());
}

export async function ask(url: string, question: Question): Promise<Json> {
  const client = createClient(url, question.token);
  if ("download" in question) {
    const response = await client.request(question.download);
    return { status: response.status, content: await contentOf(response) };
  }
  const { data, errors } = await client.send(question.query);
  return errors ? { errors } : data;
}

/** Asks the release's questions again, and says where the answers differ. */
export async function findChangedAnswers(release: Release, url: string): Promise<string[]> {
  const changes: string[] = [];
  for (const recorded of release.answers) {
    const current = await ask(url, recorded);
    const differences = current.errors
      ? [`it fails with ${JSON.stringify(current.errors)}`]
      : findDifferences(recorded.answer, current, recorded.growing);
    changes.push(...differences.map((difference) => `${recorded.about}: ${difference}`));
  }
  const corrected = CORRECTED_ANSWERS.filter((each) => each.release === release.name);
  return changes.filter((line) => !corrected.some(({ difference }) => line.startsWith(difference)));
}
