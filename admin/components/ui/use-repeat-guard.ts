import { useRef } from "react";
import { keyOfInputs } from "./use-result.ts";

/** The same action again this soon is an accident, such as a key that was pressed twice. */
const REPEAT_WITHIN_MS = 1000;

export interface RepeatGuard {
  /** Runs the work, unless it has just been run with the same inputs and did not fail. */
  run: (inputs: unknown, work: () => unknown) => Promise<void>;
  reset: () => void;
}

export function useRepeatGuard(): RepeatGuard {
  const last = useRef<{ time: number; key: string }>(undefined);
  const reset = (): void => void (last.current = undefined);

  async function run(inputs: unknown, work: () => unknown): Promise<void> {
    const key = keyOfInputs(inputs);
    if (last.current?.key === key && Date.now() - last.current.time < REPEAT_WITHIN_MS) {
      return;
    }
    last.current = { time: Date.now(), key };
    try {
      await work();
    } catch (error) {
      reset();
      throw error;
    }
  }
  return { run, reset };
}
