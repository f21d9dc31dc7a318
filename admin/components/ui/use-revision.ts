import { useEffect, useEffectEvent, useState } from "react";
import { failureOf } from "../../api/index.ts";

/** Runs a write with the revision that the person saw. */
export type SendWithRevision = <Outcome>(
  write: (revision: string) => Promise<Outcome>,
) => Promise<Outcome>;

/**
 * Sends `seen` with each write. Once a write has succeeded, or its refusal has told the person the
 * difference, they know the next revision too, and `onSeen` is called with it.
 */
export function useSendWithRevision(
  seen: string,
  latest: string,
  onSeen: (revision: string) => void,
): SendWithRevision {
  const [superseded, setSuperseded] = useState<string>();
  const adopt = useEffectEvent(onSeen);

  useEffect(() => {
    if (superseded === seen && latest !== seen) {
      adopt(latest);
    }
  }, [superseded, seen, latest]);

  return async (write) => {
    try {
      const outcome = await write(seen);
      setSuperseded(seen);
      return outcome;
    } catch (error) {
      if (failureOf(error).has("OUT_OF_DATE")) {
        setSuperseded(seen);
      }
      throw error;
    }
  };
}

/** For a dialog, which shows a thing as it was when it opened. Other forms use `useDraft`. */
export function useRevision(latest: string): SendWithRevision {
  const [seen, setSeen] = useState(latest);
  return useSendWithRevision(seen, latest, setSeen);
}

/** The fields of an input that differ from those that the form opened with. */
function changedFields<Input extends object>(input: Input, opened: Input): Partial<Input> {
  const changed = Object.entries(input).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(opened[name as keyof Input]),
  );
  return Object.fromEntries(changed) as Partial<Input>;
}

export interface Edit<Saved> {
  /** The thing as it was when the dialog opened, for the fields to start with. */
  opened: Saved;
  /** Runs a write with the changed fields only, and the revision that they were changed against. */
  save: <Input extends object>(
    input: Input,
    write: (changes: Partial<Input>, revision: string) => Promise<unknown>,
  ) => Promise<unknown>;
}

/** For a dialog that edits a thing. Given none it adds one, and is refused if that exists by then. */
export function useEdit<Saved extends { revision: string } | undefined>(
  latest: Saved,
): Edit<Saved> {
  const [opened] = useState(latest);
  const send = useRevision(latest?.revision ?? "");
  return {
    opened,
    save: (input, write) =>
      send((revision) => write(changedFields(input, (opened ?? {}) as typeof input), revision)),
  };
}
