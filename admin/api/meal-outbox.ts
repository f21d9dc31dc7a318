import { useEffect } from "react";
import { create } from "zustand";
import {
  Failure,
  failureOf,
  fetchOnce,
  graphql,
  type MealInput,
  preview,
  refreshAll,
} from "./index.ts";

// A meal is saved in local storage before it is first sent, and is retried until the server
// answers. Its idempotency key has it stored once, however many tabs or retries send it.

const LOG = graphql(`
  mutation LogMeal($input: MealInput!) {
    mealLog(input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const OWNER = graphql(`
  query OutboxOwner {
    viewer {
      id
    }
  }
`);

export interface PendingMeal {
  /** The meal's key in local storage. */
  key: string;
  name: string;
  input: MealInput;
  /** The server's reason for rejecting the meal, which is then not retried. */
  refusal?: string;
}

const RETRY_EVERY_MS = 5000;
const SEND_TIMEOUT_MS = 10_000;
const PERMANENT_ERRORS = ["INVALID_INPUT", "NOT_FOUND", "BAD_USER_INPUT"];

export const usePendingMeals = create<{ meals: PendingMeal[] }>(() => ({ meals: [] }));

/** The keys that this tab is sending now. */
const inFlight = new Set<string>();

function prefixOf(userId: string): string {
  return `provender-meal:${userId}:`;
}

function storedMeals(userId: string): PendingMeal[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(userId)));
  return keys.sort().map((key) => JSON.parse(localStorage.getItem(key) ?? "{}") as PendingMeal);
}

function publish(userId: string): void {
  usePendingMeals.setState({ meals: storedMeals(userId) });
}

export function discardMeal(userId: string, { key }: PendingMeal): void {
  localStorage.removeItem(key);
  publish(userId);
}

/** `crypto.randomUUID` is missing from pages that are served without TLS. */
export function newIdempotencyKey(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
}

/**
 * Sends a meal. A returned `Failure` is permanent. After any other error, or a timeout, the meal
 * may or may not be stored.
 */
async function send({ key, input }: PendingMeal): Promise<"stored" | "unknown" | Failure> {
  inFlight.add(key);
  try {
    const timeout = new Promise<never>((_, reject) => setTimeout(reject, SEND_TIMEOUT_MS));
    await Promise.race([preview(LOG, { input }), timeout]);
    localStorage.removeItem(key);
    refreshAll();
    return "stored";
  } catch (error) {
    const failure = failureOf(error);
    return PERMANENT_ERRORS.some((code) => failure.has(code)) ? failure : "unknown";
  } finally {
    inFlight.delete(key);
  }
}

/**
 * Logs a meal. Returns true if the server stored it, and false if it is pending. Throws if the
 * server rejects it.
 */
export async function logMeal(userId: string, name: string, given: MealInput): Promise<boolean> {
  const idempotencyKey = newIdempotencyKey();
  const meal = {
    key: prefixOf(userId) + idempotencyKey,
    name,
    input: { ...given, idempotencyKey },
  };
  localStorage.setItem(meal.key, JSON.stringify(meal));
  const outcome = await send(meal);
  if (outcome instanceof Failure) {
    discardMeal(userId, meal);
    throw outcome;
  }
  publish(userId);
  return outcome === "stored";
}

async function sendPending(userId: string): Promise<void> {
  const isDue = ({ key, refusal }: PendingMeal): boolean => !refusal && !inFlight.has(key);
  if (!storedMeals(userId).some(isDue)) {
    return;
  }
  // Someone else may have signed in, in another tab, and must not get this person's meals.
  const signedIn = await fetchOnce(OWNER, {}).catch(() => undefined);
  for (const meal of signedIn?.viewer?.id === userId ? storedMeals(userId) : []) {
    const outcome = isDue(meal) && meal.key in localStorage && (await send(meal));
    if (outcome instanceof Failure) {
      localStorage.setItem(meal.key, JSON.stringify({ ...meal, refusal: outcome.message }));
    }
  }
  publish(userId);
}

/** Sends the user's pending meals as soon as it can, whichever page is open. */
export function useMealOutbox(userId: string | undefined): void {
  useEffect(() => {
    if (!userId) {
      return undefined;
    }
    const retry = (): void => void sendPending(userId);
    const listeners = new AbortController();
    const timer = setInterval(retry, RETRY_EVERY_MS);
    addEventListener("online", retry, { signal: listeners.signal });
    addEventListener("storage", () => publish(userId), { signal: listeners.signal });
    publish(userId);
    retry();
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, [userId]);
}
