import { sendEvent, type Transaction } from "../../lib/platform/index.ts";

/**
 * The payload of each topic. It holds only ids, and must be under PostgreSQL's 8,000 bytes as JSON.
 */
export interface Events {
  "access.revoked": { userId: string; credentialIds: string[] | "all" };
  "scan.recorded": {
    scanId: string;
    userId: string;
    country: string | null;
    productId: number | null;
  };
  "scan.looked-up": { scanId: string; userId: string | null };
  /** An id that may be watched, the history entry that concerns it, and in which countries it does. */
  "products.changed": {
    changes: [
      productId: number,
      changeId: number,
      countries?: { only?: string; except?: string[] },
    ][];
  };
  "conflicts.changed": { conflictIds: number[] };
  "submission.changed": { submissionId: number; submitterId: string | null };
  /** Sent for the flag that was changed, and for each that depends on it. */
  "flags.changed": { key: string };
  "alert.raised": { userId: string; alertId: string };
  "heart-rates.recorded": { userId: string; interval: string };
}

export type Topic = keyof Events;

/** Publishes an event, which reaches every process if and when the transaction commits. */
export function publish<T extends Topic>(
  tx: Transaction,
  topic: T,
  event: Events[T],
): Promise<void> {
  return sendEvent(tx, topic, event);
}
