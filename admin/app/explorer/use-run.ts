import { useEffect, useRef, useState } from "react";
import { type Failure, failureOf } from "../../api/index.ts";
import { countOf, formatNumber } from "../../components/ui/index.ts";
import { execute, type Prepared } from "./execute.ts";

const MOST_EVENTS = 20;
const SHOW_EVERY_MS = 250;

interface RunState {
  isRunning?: boolean;
  /** It changes once or twice for a run, so that it can be read out. */
  status?: string;
  /** The answer, or a subscription's latest events with the newest first. */
  text?: string;
  failure?: Failure;
}

interface Run extends RunState {
  start: (prepare: () => Prepared) => void;
  stop: () => void;
}

export function useRun(): Run {
  const [state, setState] = useState<RunState>({});
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  async function run(prepare: () => Prepared): Promise<void> {
    current.current?.abort();
    const own = (current.current = new AbortController());
    const update = (changes: RunState): void => {
      if (current.current === own) {
        setState((before) => ({ ...before, ...changes }));
      }
    };
    const results: object[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;

    function show(): void {
      clearTimeout(timer);
      timer = undefined;
      update({ text: results.map((result) => JSON.stringify(result, null, 2)).join("\n\n") });
    }

    function hear(result: object): void {
      results.unshift(result);
      results.splice(MOST_EVENTS);
      timer ??= setTimeout(show, SHOW_EVERY_MS);
    }

    try {
      const request = prepare();
      const status = request.isSubscription
        ? `Listening. The latest ${MOST_EVENTS} events stay, newest first.`
        : "Running…";
      setState({ isRunning: true, status });
      const start = performance.now();
      await execute(request, hear, own.signal);
      const { errors } = (results[0] ?? {}) as { errors?: unknown[] };
      const took = formatNumber(Math.round(performance.now() - start), "ms");
      const ending = request.isSubscription ? "Stopped" : `Answered in ${took}`;
      show();
      update({
        isRunning: false,
        status: errors ? `${ending}, with ${countOf(errors.length, "error")}` : ending,
      });
    } catch (error) {
      const isStopped = own.signal.aborted;
      update({
        isRunning: false,
        status: isStopped ? "Stopped" : "",
        failure: isStopped ? undefined : failureOf(error),
      });
    }
  }

  return { ...state, start: (prepare) => void run(prepare), stop: () => current.current?.abort() };
}
