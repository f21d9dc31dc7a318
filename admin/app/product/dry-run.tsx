import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { type EditOutcomeFragment, failureOf } from "../../api/index.ts";
import { Loading, Notice, useDebounced } from "../../components/ui/index.ts";
import { Outcome } from "./changes.tsx";

interface DryRunProps {
  /** It runs again once this has changed and stood still. */
  input: object;
  run: () => Promise<EditOutcomeFragment>;
}

/** A live preview. A refusal is no alert here, as it may be of something half typed. */
export function DryRun({ input, run }: DryRunProps): ReactNode {
  const [answer, setAnswer] = useState<ReactNode>(<Loading />);
  const settled = useDebounced(JSON.stringify(input));
  const ask = useEffectEvent(async (): Promise<ReactNode> => {
    try {
      return <Outcome {...await run()} />;
    } catch (error) {
      return <Notice tone="warning">{failureOf(error).message}</Notice>;
    }
  });

  useEffect(() => {
    let isLatest = true;
    void ask().then((shown) => isLatest && setAnswer(shown));
    return () => {
      isLatest = false;
    };
  }, [settled]);

  return answer;
}
