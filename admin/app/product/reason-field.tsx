import type { ReactNode } from "react";
import { TextField, type TextFieldProps } from "../../components/ui/index.ts";

export function ReasonField(props: Partial<TextFieldProps>): ReactNode {
  return (
    <TextField
      label="Reason"
      name="reason"
      hint="Optional. Staff see it in the history."
      {...props}
    />
  );
}
