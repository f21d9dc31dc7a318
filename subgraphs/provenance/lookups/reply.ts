import { DAY_MS, UserFacingError } from "../../../lib/base/index.ts";
import {
  isObject,
  isOffReply,
  type JsonObject,
  objectOf,
  type ProductRow,
  readOffProduct,
  textOf,
} from "../../../lib/readers/index.ts";

interface HttpReply {
  status: number;
  retryAfter: string | null;
  body: string;
}

interface Unavailable {
  status: "UNAVAILABLE";
  /** A message that is safe to show to anyone. */
  problem: string;
  /** How long to pause all requests, for any product. */
  pauseMs?: number;
}

export type LookupResult =
  | { status: "FOUND"; row: ProductRow }
  | { status: "NOT_FOUND" }
  | Unavailable;

const NOT_FOUND: LookupResult = { status: "NOT_FOUND" };

/** Matches "not found" as API v0 and v2 word it in `status_verbose`, and v3 in `result.id`. */
const NOT_FOUND_PATTERN =
  /^product[ _](?:not[ _]found|found[ _]with[ _]a[ _]different[ _]product[ _]type)/i;

/** These mean too many requests from this server, too many from everyone, and a ban. */
const THROTTLED_STATUSES = [429, 503, 403];
const DEFAULT_PAUSE_MS = 60_000;
const MAX_PAUSE_MS = DAY_MS;

const SUBSTANTIAL_FIELD =
  /^(?:name|ingredients\.text|allergens|traces|(?:nutrition|preparedNutrition)\..+)$/;

export function unavailable(whatHappened: string): Unavailable {
  return { status: "UNAVAILABLE", problem: `Open Food Facts ${whatHappened}.` };
}

export function mayHaveApiBody(status: number): boolean {
  return status === 200 || status === 404;
}

/** `Retry-After` is a number of seconds or a date. */
function requestedPauseMs({ status, retryAfter }: HttpReply, now: number): number | undefined {
  const text = retryAfter?.trim() ?? "";
  const requestedMs = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  if (requestedMs > 0) {
    return Math.min(requestedMs, MAX_PAUSE_MS);
  }
  return THROTTLED_STATUSES.includes(status) ? DEFAULT_PAUSE_MS : undefined;
}

function parseApiReply(body: string): JsonObject | undefined {
  try {
    const parsed: unknown = JSON.parse(body);
    return isObject(parsed) && isOffReply(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Open Food Facts has records with a barcode and little else. Importing one would close the
 * submissions for that barcode, and show an empty product to those who scan it.
 */
function isBlank({ facts }: ProductRow): boolean {
  return !Object.keys(facts).some((field) => SUBSTANTIAL_FIELD.test(field));
}

function readProductReply(reply: JsonObject, barcode: string): LookupResult {
  const type = textOf(objectOf(reply["product"])["product_type"]) ?? "food";
  if (type !== "food") {
    return NOT_FOUND;
  }
  try {
    const row = readOffProduct(reply);
    if (row.barcode?.code !== barcode) {
      return unavailable("answered about another barcode");
    }
    // The request selects no fields, so the reply holds all that is known of the product.
    const completeFor = row.observedAt ? [""] : undefined;
    return isBlank(row) ? NOT_FOUND : { status: "FOUND", row: { ...row, completeFor } };
  } catch (error) {
    if (error instanceof UserFacingError) {
      return unavailable("sent a product that cannot be read");
    }
    throw error;
  }
}

/**
 * Only the API's own reply counts as "not found". A proxy's 404 page says nothing about a product.
 */
export function readReply(reply: HttpReply, barcode: string, now: number): LookupResult {
  const { status } = reply;
  const json = mayHaveApiBody(status) ? parseApiReply(reply.body) : undefined;
  if (json && status === 200 && isObject(json["product"])) {
    return readProductReply(json, barcode);
  }
  const apiStatus = textOf(json?.["status_verbose"]) ?? textOf(objectOf(json?.["result"])["id"]);
  if (NOT_FOUND_PATTERN.test(apiStatus ?? "")) {
    return NOT_FOUND;
  }
  const problem =
    status === 200 ? "sent something other than a product" : `answered HTTP ${status}`;
  return { ...unavailable(problem), pauseMs: requestedPauseMs(reply, now) };
}
