import { type ReactNode, useEffect, useEffectEvent } from "react";
import { type EditOutcomeFragment, type Failure, failureOf } from "../../api/index.ts";
import {
  keyOfInputs,
  Loading,
  Notice,
  type Result,
  useDebounced,
  useResult,
} from "../../components/ui/index.ts";
import { EditOutcome } from "./changes.tsx";

type Answer<Outcome> =
  | { outcome: Outcome; failure?: never }
  | { outcome?: never; failure: Failure };

export type DryRunResult<Outcome> = Result<Answer<Outcome>>;

async function answerOf<Outcome>(run: () => Promise<Outcome>): Promise<Answer<Outcome>> {
  try {
    return { outcome: await run() };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

/** Runs a preview, and again, debounced, whenever `input` changes. */
export function useDryRun<Outcome>(
  input: unknown,
  run: () => Promise<Outcome>,
): DryRunResult<Outcome> {
  const result = useResult<Answer<Outcome>>(input);
  const key = keyOfInputs(input);
  const isSettled = useDebounced(key) === key;
  const start = useEffectEvent(async (isLatest: () => boolean): Promise<void> => {
    const answer = await answerOf(run);
    if (isLatest()) {
      result.set(answer);
    }
  });

  useEffect(() => {
    let isLatest = true;
    if (isSettled) {
      void start(() => isLatest);
    }
    return () => {
      isLatest = false;
    };
  }, [key, isSettled]);

  return result;
}

interface DryRunProps<Outcome> {
  result: DryRunResult<Outcome>;
  children: (outcome: Outcome) => ReactNode;
}

/** Shows a preview. Errors are not announced, as the input may be half typed. */
export function DryRun<Outcome>({ result, children }: DryRunProps<Outcome>): ReactNode {
  const answer = result.value ?? result.outdated;
  if (!answer) {
    return <Loading />;
  }
  return (
    <div className="section" aria-busy={!result.value}>
      {!result.value && <small>This is out of date, and is being worked out again…</small>}
      {answer.failure ? (
        <Notice tone="warning">{answer.failure.message}</Notice>
      ) : (
        children(answer.outcome)
      )}
    </div>
  );
}

interface EditPreviewProps {
  input: unknown;
  run: () => Promise<EditOutcomeFragment>;
}

/** A live preview of a change to one product's values. */
export function EditPreview({ input, run }: EditPreviewProps): ReactNode {
  return (
    <DryRun result={useDryRun(input, run)}>{(outcome) => <EditOutcome {...outcome} />}</DryRun>
  );
}
