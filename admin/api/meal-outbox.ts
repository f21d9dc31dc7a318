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

// A meal is written to the browser's storage before it is first sent, and is sent until the server
// answers. Its idempotency key makes that once, however many tabs or retries carry it.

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

export interface WaitingMeal {
  /** Its key in the storage. */
  key: string;
  name: string;
  input: MealInput;
  /** Why the server would not take it. It is then not sent again. */
  refusal?: string;
}

const RETRY_EVERY_MS = 5000;
const PATIENCE_MS = 10_000;
const REFUSALS = ["INVALID_INPUT", "NOT_FOUND", "BAD_USER_INPUT"];

export const useWaitingMeals = create<{ meals: WaitingMeal[] }>(() => ({ meals: [] }));

/** The keys that this tab is sending now. */
const underWay = new Set<string>();

function prefixOf(userId: string): string {
  return `provender-meal:${userId}:`;
}

function storedMeals(userId: string): WaitingMeal[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(userId)));
  return keys.sort().map((key) => JSON.parse(localStorage.getItem(key) ?? "{}") as WaitingMeal);
}

function show(userId: string): void {
  useWaitingMeals.setState({ meals: storedMeals(userId) });
}

export function discardMeal(userId: string, { key }: WaitingMeal): void {
  localStorage.removeItem(key);
  show(userId);
}

/** `crypto.randomUUID` is missing from pages that are served without TLS. */
export function newKey(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
}

/** A refusal is final. With any other failure, or none in time, the meal may or may not be stored. */
async function send({ key, input }: WaitingMeal): Promise<"stored" | "unknown" | Failure> {
  underWay.add(key);
  try {
    const late = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
    await Promise.race([preview(LOG, { input }), late]);
    localStorage.removeItem(key);
    refreshAll();
    return "stored";
  } catch (error) {
    const failure = failureOf(error);
    return REFUSALS.some((code) => failure.has(code)) ? failure : "unknown";
  } finally {
    underWay.delete(key);
  }
}

/** True when the server has the meal, and false when it waits here. A refusal is thrown. */
export async function logMeal(userId: string, name: string, given: MealInput): Promise<boolean> {
  const idempotencyKey = newKey();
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
  show(userId);
  return outcome === "stored";
}

async function sendWaiting(userId: string): Promise<void> {
  const isDue = ({ key, refusal }: WaitingMeal): boolean => !refusal && !underWay.has(key);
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
  show(userId);
}

/** Sends the user's waiting meals as soon as it can, whichever page is open. */
export function useMealOutbox(userId: string | undefined): void {
  useEffect(() => {
    if (!userId) {
      return undefined;
    }
    const retry = (): void => void sendWaiting(userId);
    const listening = new AbortController();
    const timer = setInterval(retry, RETRY_EVERY_MS);
    addEventListener("online", retry, { signal: listening.signal });
    addEventListener("storage", () => show(userId), { signal: listening.signal });
    show(userId);
    retry();
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [userId]);
}
