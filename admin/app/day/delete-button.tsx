import type { ReactNode } from "react";
import { ConfirmButton } from "../../components/ui/index.ts";

interface Props {
  name: string;
  onDelete: () => Promise<unknown>;
}

export function DeleteButton({ name, onDelete }: Props): ReactNode {
  return (
    <ConfirmButton verb="Delete" name={name} onConfirm={onDelete} doneMessage={`Deleted ${name}.`}>
      It leaves your journal and its totals for good.
    </ConfirmButton>
  );
}
