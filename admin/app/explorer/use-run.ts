import { useEffect, useRef, useState } from "react";
import { type Failure, failureOf, refreshAll } from "../../api/index.ts";
import { useIsDisconnected } from "../../api/state.ts";
import { formatCount, formatNumber } from "../../components/ui/index.ts";
import { execute, type PreparedRequest } from "./execute.ts";

const MAX_EVENTS = 20;
const SHOW_EVERY_MS = 250;

interface RunState {
  isRunning?: boolean;
  isSubscription?: boolean;
  /** The status changes only once or twice in a run, so that screen readers can announce it. */
  status?: string;
  /** The response, or a subscription's latest events with the newest first. */
  text?: string;
  failure?: Failure;
}

interface Run extends RunState {
  start: (prepare: () => PreparedRequest) => void;
  stop: () => void;
}

export function useRun(): Run {
  const [state, setState] = useState<RunState>({});
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  async function run(prepare: () => PreparedRequest): Promise<void> {
    current.current?.abort();
    const controller = (current.current = new AbortController());
    const update = (changes: RunState): void => {
      if (current.current === controller) {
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

    function addResult(result: object): void {
      results.unshift(result);
      results.splice(MAX_EVENTS);
      timer ??= setTimeout(show, SHOW_EVERY_MS);
    }

    try {
      const request = prepare();
      const status = request.isSubscription
        ? `Listening. The latest ${MAX_EVENTS} events stay, newest first.`
        : "Running…";
      setState({ isRunning: true, isSubscription: request.isSubscription, status });
      const start = performance.now();
      await execute(request, addResult, controller.signal);
      const { errors } = (results[0] ?? {}) as { errors?: unknown[] };
      const took = formatNumber(Math.round(performance.now() - start), "ms");
      const ending = request.isSubscription ? "Stopped" : `Answered in ${took}`;
      show();
      refreshAll();
      update({
        isRunning: false,
        status: errors ? `${ending}, with ${formatCount(errors.length, "error")}` : ending,
      });
    } catch (error) {
      const isStopped = controller.signal.aborted;
      update({
        isRunning: false,
        status: isStopped ? "Stopped" : "",
        failure: isStopped ? undefined : failureOf(error),
      });
    }
  }

  const isCutOff = useIsDisconnected() && state.isRunning && state.isSubscription;
  return {
    ...state,
    status: isCutOff ? "Disconnected. Events until it reconnects are missed." : state.status,
    start: (prepare) => void run(prepare),
    stop: () => current.current?.abort(),
  };
}
