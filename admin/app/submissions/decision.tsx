import type { ReactNode } from "react";
import type { QueueActions } from "../../components/queue/index.ts";
import { TextField } from "../../components/ui/index.ts";
import type { Submission } from "./submission.ts";

export interface DecisionProps {
  submission: Submission;
  queue: QueueActions;
}

/** The note of an approval or a merge, which is also in the product's history. */
export function NoteField({ defaultValue }: { defaultValue?: string }): ReactNode {
  return (
    <TextField
      label="Note"
      name="note"
      hint="For the submitter, and the product’s history."
      defaultValue={defaultValue}
    />
  );
}
