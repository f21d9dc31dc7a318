import { setTimeout as sleep } from "node:timers/promises";
import { OPERATOR, type QueuedJob, transact } from "../../../lib/platform/index.ts";
import type { ProductRow } from "../../../lib/readers/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { writeRecords } from "../imports/records.ts";
import { createVetter } from "../imports/vetting.ts";
import { withWriter } from "../writing/commit.ts";
import { type Lookup, lookupsOf, type Outcome, settle } from "./lookups.ts";
import { endRead, pauseReads, takeSlot, WINDOW_MS } from "./pacing.ts";
import { type Answer, unavailable } from "./reply.ts";
import { askFor } from "./request.ts";

const SOURCE = "open_food_facts";
const MOST_ATTEMPTS = 5;
const FIRST_RETRY_MS = 60_000;
/** A slot that is being read from is freed sooner than it says. */
const RECHECK_MS = 1000;

/** No request was made, because the service has asked for a long pause. */
interface Postponed {
  status: "POSTPONED";
  waitMs: number;
}

async function askInTurn(
  { db, settings }: Services,
  barcode: string,
  stopping: AbortSignal,
): Promise<Answer | Postponed> {
  const timeoutMs = settings.LOOKUP_TIMEOUT_MS;
  for (;;) {
    // Started before the slot is taken, so that the read cannot outlast what the slot allows for.
    const deadline = AbortSignal.timeout(timeoutMs);
    const turn = await takeSlot(db, timeoutMs);
    if ("slot" in turn) {
      const answer = await askFor(barcode, settings, AbortSignal.any([deadline, stopping]));
      if (answer.status === "UNAVAILABLE" && answer.pauseMs) {
        await pauseReads(db, answer.pauseMs);
      }
      await endRead(db, turn.slot);
      stopping.throwIfAborted();
      return answer;
    }
    if (turn.waitMs > WINDOW_MS + timeoutMs) {
      return { status: "POSTPONED", waitMs: turn.waitMs };
    }
    await sleep(Math.min(turn.waitMs, RECHECK_MS), undefined, { signal: stopping });
  }
}

async function store(services: Services, row: ProductRow): Promise<void> {
  const categories = await listCategories(services.db);
  const vet = createVetter({ categories, country: null, observedAt: null, isStrict: false });
  const vetted = vet({ ...row, line: 1, size: 0, warnings: [], asText: () => "" });
  await withWriter(services, async (writer) => {
    if (!("product" in vetted)) {
      return settle(
        writer.tx,
        row.barcode.code,
        unavailable("sent a record that cannot be stored"),
      );
    }
    const delivery = { cause: "LOOKUP", actor: OPERATOR, sourceKey: SOURCE } as const;
    await writeRecords(writer, [vetted.product], delivery);
    await settle(writer.tx, row.barcode.code, { status: "FOUND" });
  });
}

function outcomeOf(answer: Answer | Postponed, lookup: Lookup): Outcome {
  const after = (milliseconds: number): Date => new Date(Date.now() + milliseconds);
  if (answer.status === "POSTPONED") {
    return { ...unavailable("has asked for a pause"), dueAt: after(answer.waitMs) };
  }
  if (answer.status !== "UNAVAILABLE") {
    return { status: answer.status };
  }
  const attempts = lookup.attempts + 1;
  const waitMs = Math.max(FIRST_RETRY_MS * 2 ** lookup.attempts, answer.pauseMs ?? 0);
  const dueAt = attempts < MOST_ATTEMPTS ? after(waitMs) : null;
  return { status: answer.status, problem: answer.problem, attempts, dueAt };
}

/** A service that is down is an outcome and no failure of the job, which queues its own retry. */
export const lookUpBarcode: QueuedJob<Services, { barcode: string }> = {
  name: "look-up-barcode",
  retries: { limit: 5, delaySeconds: 5 },
  async run(services, { barcode }, stopping) {
    const { db, jobs, log, settings } = services;
    const [lookup] = await lookupsOf(db, [barcode]);
    if (!lookup || lookup.status === "FOUND" || lookup.status === "NOT_FOUND") {
      return;
    }
    if (!settings.OPEN_FOOD_FACTS_API_URL) {
      const problem = "Look-ups are not configured for the worker.";
      return transact(db, (tx) => settle(tx, barcode, { status: "UNAVAILABLE", problem }));
    }

    const answer = await askInTurn(services, barcode, stopping);
    if (answer.status === "FOUND") {
      return store(services, answer.row);
    }
    if (answer.status === "UNAVAILABLE") {
      log.warn({ barcode }, answer.problem);
    }
    const outcome = outcomeOf(answer, lookup);
    await transact(db, async (tx) => {
      await settle(tx, barcode, outcome);
      if (outcome.dueAt) {
        await jobs.add(tx, lookUpBarcode, { barcode }, { notBefore: outcome.dueAt });
      }
    });
  },
};
