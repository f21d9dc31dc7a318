import { setTimeout as sleep } from "node:timers/promises";
import { OPERATOR, type QueuedJob, transact } from "../../../lib/platform/index.ts";
import type { ProductRow } from "../../../lib/readers/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { createRowValidator } from "../imports/validate-rows.ts";
import { writeRecords } from "../imports/write-records.ts";
import { withWriter } from "../write-path/commit.ts";
import { type Lookup, type LookupOutcome, lookupsOf, saveOutcome } from "./lookups.ts";
import { pauseRequests, releaseSlot, takeSlot, WINDOW_MS } from "./rate-limit.ts";
import { type LookupResult, unavailable } from "./reply.ts";
import { fetchProduct } from "./request.ts";

const SOURCE = "open_food_facts";
const MAX_ATTEMPTS = 5;
const FIRST_RETRY_MS = 60_000;
/** A slot in use is usually freed before its stated time, so a waiting job polls. */
const SLOT_POLL_MS = 1000;

/** No request was made, because the service has asked for a long pause. */
interface Postponed {
  status: "POSTPONED";
  waitMs: number;
}

async function fetchWithinRateLimit(
  { db, settings }: Services,
  barcode: string,
  stopSignal: AbortSignal,
): Promise<LookupResult | Postponed> {
  const timeoutMs = settings.LOOKUP_TIMEOUT_MS;
  for (;;) {
    // The timeout starts before the slot is taken, so the request cannot outlast its reservation.
    const deadline = AbortSignal.timeout(timeoutMs);
    const reservation = await takeSlot(db, timeoutMs);
    if ("slot" in reservation) {
      const result = await fetchProduct(barcode, settings, AbortSignal.any([deadline, stopSignal]));
      if (result.status === "UNAVAILABLE" && result.pauseMs) {
        await pauseRequests(db, result.pauseMs);
      }
      await releaseSlot(db, reservation.slot);
      stopSignal.throwIfAborted();
      return result;
    }
    if (reservation.waitMs > WINDOW_MS + timeoutMs) {
      return { status: "POSTPONED", waitMs: reservation.waitMs };
    }
    await sleep(Math.min(reservation.waitMs, SLOT_POLL_MS), undefined, { signal: stopSignal });
  }
}

async function storeProduct(services: Services, barcode: string, row: ProductRow): Promise<void> {
  const categories = await listCategories(services.db);
  const validate = createRowValidator({
    categories,
    country: null,
    observedAt: null,
    isStrict: false,
  });
  const validated = validate({ ...row, line: 1, size: 0, warnings: [], asText: () => "" });
  await withWriter(services, async (writer) => {
    if (!("product" in validated)) {
      return saveOutcome(writer.tx, barcode, unavailable("sent a record that cannot be stored"));
    }
    const context = { cause: "LOOKUP", actor: OPERATOR, sourceKey: SOURCE } as const;
    await writeRecords(writer, [validated.product], context);
    await saveOutcome(writer.tx, barcode, { status: "FOUND" });
  });
}

function outcomeOf(result: LookupResult | Postponed, lookup: Lookup): LookupOutcome {
  const fromNow = (milliseconds: number): Date => new Date(Date.now() + milliseconds);
  if (result.status === "POSTPONED") {
    return { ...unavailable("has asked for a pause"), dueAt: fromNow(result.waitMs) };
  }
  if (result.status !== "UNAVAILABLE") {
    return { status: result.status };
  }
  const attempts = lookup.attempts + 1;
  const waitMs = Math.max(FIRST_RETRY_MS * 2 ** lookup.attempts, result.pauseMs ?? 0);
  const dueAt = attempts < MAX_ATTEMPTS ? fromNow(waitMs) : null;
  return { status: result.status, problem: result.problem, attempts, dueAt };
}

/** Looks up one barcode. If the service is down, the job succeeds and queues its own retry. */
export const lookUpBarcode: QueuedJob<Services, { barcode: string }> = {
  name: "look-up-barcode",
  retries: { limit: 5, delaySeconds: 5 },
  async run(services, { barcode }, stopSignal) {
    const { db, jobs, log, settings } = services;
    const [lookup] = await lookupsOf(db, [barcode]);
    if (!lookup || lookup.status === "FOUND" || lookup.status === "NOT_FOUND") {
      return;
    }
    if (!settings.OPEN_FOOD_FACTS_API_URL) {
      const problem = "Look-ups are not configured for the worker.";
      return transact(db, (tx) => saveOutcome(tx, barcode, { status: "UNAVAILABLE", problem }));
    }

    const result = await fetchWithinRateLimit(services, barcode, stopSignal);
    if (result.status === "FOUND") {
      return storeProduct(services, barcode, result.row);
    }
    if (result.status === "UNAVAILABLE") {
      log.warn({ barcode }, result.problem);
    }
    const outcome = outcomeOf(result, lookup);
    await transact(db, async (tx) => {
      await saveOutcome(tx, barcode, outcome);
      if (outcome.dueAt) {
        await jobs.add(tx, lookUpBarcode, { barcode }, { notBefore: outcome.dueAt });
      }
    });
  },
};
