import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { type EditOutcomeFragment, failureOf } from "../../api/index.ts";
import { Loading, Notice, useDebounced } from "../../components/ui/index.ts";
import { EditOutcome } from "./changes.tsx";

interface DryRunProps {
  /** The dry run is repeated, debounced, whenever this changes. */
  input: object;
  run: () => Promise<EditOutcomeFragment>;
}

/** A live preview of an edit. Errors are not announced, as the input may be half typed. */
export function DryRun({ input, run }: DryRunProps): ReactNode {
  const [result, setResult] = useState<ReactNode>(<Loading />);
  const debounced = useDebounced(JSON.stringify(input));
  const fetchResult = useEffectEvent(async (): Promise<ReactNode> => {
    try {
      return <EditOutcome {...await run()} />;
    } catch (error) {
      return <Notice tone="warning">{failureOf(error).message}</Notice>;
    }
  });

  useEffect(() => {
    let isLatest = true;
    void fetchResult().then((shown) => isLatest && setResult(shown));
    return () => {
      isLatest = false;
    };
  }, [debounced]);

  return result;
}
