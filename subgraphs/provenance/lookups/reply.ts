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

/** What came back over HTTP. */
export interface Reply {
  status: number;
  retryAfter: string | null;
  body: string;
}

export interface Unavailable {
  status: "UNAVAILABLE";
  /** Fit to show to anyone. */
  problem: string;
  /** How long nobody should ask for any product. */
  pauseMs?: number;
}

export type Answer = { status: "FOUND"; row: ProductRow } | { status: "NOT_FOUND" } | Unavailable;

const NOT_FOUND: Answer = { status: "NOT_FOUND" };

/** As API v0 and v2 word it in `status_verbose`, and v3 in `result.id`. */
const DENIALS = /^product[ _](?:not[ _]found|found[ _]with[ _]a[ _]different[ _]product[ _]type)/i;

/** Too many requests from here, from everyone, or a ban. */
const THROTTLED = [429, 503, 403];
const USUAL_PAUSE_MS = 60_000;
const LONGEST_PAUSE_MS = DAY_MS;

export function unavailable(predicate: string): Unavailable {
  return { status: "UNAVAILABLE", problem: `Open Food Facts ${predicate}.` };
}

export function mayHoldAnswer(status: number): boolean {
  return status === 200 || status === 404;
}

/** `Retry-After` is a number of seconds or a date. */
function pauseAskedFor({ status, retryAfter }: Reply, now: number): number | undefined {
  const text = retryAfter?.trim() ?? "";
  const asked = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  if (asked > 0) {
    return Math.min(asked, LONGEST_PAUSE_MS);
  }
  return THROTTLED.includes(status) ? USUAL_PAUSE_MS : undefined;
}

function apiReplyIn(body: string): JsonObject | undefined {
  try {
    const parsed: unknown = JSON.parse(body);
    return isObject(parsed) && isOffReply(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Apps leave records there that hold a barcode and little else. Taking one in would close the
 * submissions for that barcode, and give scanners a blank card.
 */
function isBlank({ facts }: ProductRow): boolean {
  return !Object.keys(facts).some((field) => /^(?:name|ingredients)$|^nutrition\./.test(field));
}

function answerFrom(reply: JsonObject, barcode: string): Answer {
  const type = textOf(objectOf(reply["product"])["product_type"]) ?? "food";
  if (type !== "food") {
    return NOT_FOUND;
  }
  try {
    const row = readOffProduct(reply);
    if (row.barcode.code !== barcode) {
      return unavailable("answered about another barcode");
    }
    return isBlank(row) ? NOT_FOUND : { status: "FOUND", row };
  } catch (error) {
    if (error instanceof UserFacingError) {
      return unavailable("sent a product that cannot be read");
    }
    throw error;
  }
}

/** Only the API's own word counts as "not found". A proxy's 404 page says nothing of a product. */
export function readReply(reply: Reply, barcode: string, now: number): Answer {
  const { status } = reply;
  const json = mayHoldAnswer(status) ? apiReplyIn(reply.body) : undefined;
  if (json && status === 200 && isObject(json["product"])) {
    return answerFrom(json, barcode);
  }
  const verdict = textOf(json?.["status_verbose"]) ?? textOf(objectOf(json?.["result"])["id"]);
  if (DENIALS.test(verdict ?? "")) {
    return NOT_FOUND;
  }
  const fault = status === 200 ? "sent something other than a product" : `answered HTTP ${status}`;
  return { ...unavailable(fault), pauseMs: pauseAskedFor(reply, now) };
}
