import type { LookupResult } from "../catalog.ts";
import type { CatalogEvent } from "../events.ts";
import type { Action } from "../schedule.ts";

export type RuleName =
  | "allergen is served"
  | "unknown word rules nothing out"
  | "product is found"
  | "possible tables stay possible"
  | "clean table wins"
  | "undo is exact";

/** Where the rules report. */
export interface Reporter {
  /** Notes that a situation arose, to measure how well the histories exercise the rules. */
  count(situation: string): void;
  fail(rule: RuleName, message: string): void;
}

/** A rule follows one history. After each action it gets the events, and then what is served. */
export interface Rule {
  record(event: CatalogEvent, action: Action): void;
  check(served: LookupResult[]): void;
}
