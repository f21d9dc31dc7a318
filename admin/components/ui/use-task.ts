import { useRef, useState } from "react";
import { type Failure, failureOf } from "../../api/index.ts";

export interface Task {
  /** Does nothing while earlier work is under way. */
  run: (work: () => unknown) => void;
  isBusy: boolean;
  failure: Failure | undefined;
}

/** Runs a user's action, and tracks whether it is busy or has failed. */
export function useTask(): Task {
  const [state, setState] = useState<{ isBusy: boolean; failure?: Failure }>({ isBusy: false });
  const isRunning = useRef(false);

  async function attempt(work: () => unknown): Promise<void> {
    isRunning.current = true;
    setState({ isBusy: true });
    try {
      await work();
      setState({ isBusy: false });
    } catch (error) {
      setState({ isBusy: false, failure: failureOf(error) });
    }
    isRunning.current = false;
  }

  return {
    run: (work) => void (isRunning.current || attempt(work)),
    isBusy: state.isBusy,
    failure: state.failure,
  };
}
