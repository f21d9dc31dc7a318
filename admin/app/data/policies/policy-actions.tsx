import type { ReactNode } from "react";
import { announce, countryName, DialogButton, FormDialog } from "../../../components/ui/index.ts";

export function placeOf({ country }: { country: string | null }): string {
  return country ? countryName(country) : "General";
}

interface PolicyActionsProps {
  name: string;
  /** Only a country's policy can be removed. */
  onRemove: (() => Promise<unknown>) | undefined;
  /** The dialog that edits it. */
  children: ReactNode;
}

export function PolicyActions({ name, onRemove, children }: PolicyActionsProps): ReactNode {
  async function remove(): Promise<void> {
    await onRemove?.();
    announce(`Removed the policy ${name}.`);
  }
  return (
    <>
      {onRemove && (
        <DialogButton label="Remove" aria-label={`Remove ${name}`} variant="quiet">
          <FormDialog
            title={`Remove ${name}?`}
            submitLabel="Remove"
            isDestructive
            onSubmit={remove}
          >
            <p>The general policy will hold in this country.</p>
          </FormDialog>
        </DialogButton>
      )}
      <DialogButton label="Edit" aria-label={`Edit ${name}`} variant="quiet">
        {children}
      </DialogButton>
    </>
  );
}
