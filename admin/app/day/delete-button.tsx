import type { ReactNode } from "react";
import { announce, DialogButton, FormDialog } from "../../components/ui/index.ts";

interface Props {
  name: string;
  onDelete: () => Promise<unknown>;
}

export function DeleteButton({ name, onDelete }: Props): ReactNode {
  async function remove(): Promise<void> {
    await onDelete();
    announce(`Deleted ${name}.`);
  }
  return (
    <DialogButton label="Delete" aria-label={`Delete ${name}`} variant="quiet">
      <FormDialog title={`Delete ${name}?`} submitLabel="Delete" isDestructive onSubmit={remove}>
        <p>It leaves your journal and its totals for good.</p>
      </FormDialog>
    </DialogButton>
  );
}
