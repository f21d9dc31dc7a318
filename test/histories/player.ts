import { type Catalog, RefusedError } from "./catalog.ts";
import type { CatalogEvent } from "./events.ts";
import type { Action } from "./schedule.ts";
import { type Attempt, prepareStep, undoOf } from "./steps.ts";

/** What became of an action that had something to act on. */
export interface Outcome extends Pick<Attempt, "name" | "description"> {
  /** The catalog's reason, if it refused. */
  refusal?: string;
  events: CatalogEvent[];
}

/** Returns a function that plays one history's actions in turn, and gives null for one it skips. */
export function createPlayer(catalog: Catalog): (action: Action) => Promise<Outcome | null> {
  const secondHalves = new Map<number, Attempt | undefined>();
  /** The latest first. */
  let undos: Attempt[] = [];

  return async (action) => {
    catalog.setClock(action.now);
    const attempt = action.isSecondHalf
      ? secondHalves.get(action.stepNumber)
      : await prepareStep(catalog, action, undos);
    if (!attempt) {
      return null;
    }
    const { name, description } = attempt;
    try {
      const { events, secondHalf } = await attempt.run();
      secondHalves.set(action.stepNumber, secondHalf);
      const undo = undoOf(attempt, action.stepNumber);
      undos = undo ? [undo, ...undos] : undos.filter((each) => each !== attempt);
      return { name, description, events };
    } catch (error) {
      if (!(error instanceof RefusedError)) {
        throw error;
      }
      return { name, description, refusal: error.message, events: [] };
    }
  };
}
