import type { ReactNode } from "react";
import { Failure } from "../../api/index.ts";
import { type FormValues, NumberField } from "../../components/ui/index.ts";

interface PercentFieldProps {
  label: string;
  name: string;
  hint?: string;
  /** From 0 to 1, as the API has it. */
  share: number | undefined;
}

export function PercentField({ label, share, ...field }: PercentFieldProps): ReactNode {
  const percent = share === undefined ? "" : Number((share * 100).toFixed(6));
  return (
    <NumberField
      label={`${label} (%)`}
      kind="belowThousand"
      defaultValue={percent}
      required
      {...field}
    />
  );
}

export function parseShare(values: FormValues, name: string): number {
  const percent = values.number(name);
  if (percent === null || percent < 0 || percent > 100) {
    throw new Failure([{ message: "A percentage is from 0 to 100.", field: [name] }]);
  }
  return Number((percent / 100).toFixed(8));
}
