import type { ReactNode } from "react";
import { ConfirmButton, countryName, DialogButton } from "../../../components/ui/index.ts";

export function scopeOf({ country }: { country: string | null }): string {
  return country ? countryName(country) : "General";
}

interface PolicyActionsProps {
  name: string;
  /** Only a country's policy can be removed. */
  onRemove: (() => Promise<unknown>) | undefined;
  /** The dialog that edits the policy. */
  children: ReactNode;
}

export function PolicyActions({ name, onRemove, children }: PolicyActionsProps): ReactNode {
  return (
    <>
      {onRemove && (
        <ConfirmButton
          verb="Remove"
          name={name}
          onConfirm={onRemove}
          doneMessage={`Removed the policy ${name}.`}
        >
          The general policy will hold in this country.
        </ConfirmButton>
      )}
      <DialogButton label="Edit" aria-label={`Edit ${name}`} variant="quiet">
        {children}
      </DialogButton>
    </>
  );
}
