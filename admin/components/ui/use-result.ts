import { useState } from "react";

export interface Result<Value> {
  /** Undefined unless it was made from the present inputs. */
  value: Value | undefined;
  /** A result of other inputs. Show it only as out of date, and offer no action on it. */
  outdated: Value | undefined;
  /** Ties the value to the inputs of the render that this function came from. */
  set: (value: Value | undefined) => void;
}

/** A text that is the same for equal inputs. */
export function keyOfInputs(inputs: unknown): string {
  return JSON.stringify([inputs], (_key, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  );
}

/** The result of an action, such as a preview, which belongs to the inputs that made it. */
export function useResult<Value>(inputs: unknown): Result<Value> {
  const key = keyOfInputs(inputs);
  const [last, setLast] = useState<{ key: string; value: Value | undefined }>();
  const isCurrent = last?.key === key;
  return {
    value: isCurrent ? last.value : undefined,
    outdated: isCurrent ? undefined : last?.value,
    set: (value) => setLast({ key, value }),
  };
}
