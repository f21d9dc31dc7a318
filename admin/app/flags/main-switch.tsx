import { type ReactNode, useState } from "react";
import { type FlagInput, graphql, useLoad } from "../../api/index.ts";
import { FormDialog, Switch, TextField, useDebounced } from "../../components/ui/index.ts";
import type { Flag } from "./flag.ts";

const REACH = graphql(`
  query FlagReachAfter($key: String!, $input: FlagInput!) {
    flag(key: $key) {
      reach(input: $input) {
        description
      }
    }
  }
`);

/** Who would get the flag once the input is saved, as the server works it out. */
export function ReachAfter({ flag, input }: { flag: Flag; input: FlagInput }): ReactNode {
  const { data, failure } = useLoad(REACH, useDebounced({ key: flag.key, input }));
  return failure?.message ?? data?.flag?.reach.description ?? "Working it out…";
}

interface MainSwitchProps {
  flag: Flag;
  /** The form's changes, which are saved together with the switch. */
  unsaved: FlagInput | undefined;
  reason: string;
  onReason: (reason: string) => void;
  onSwitch: (isEnabled: boolean) => Promise<void>;
}

/** The switch reaches everyone at once, so it asks first. */
export function MainSwitch({
  flag,
  unsaved,
  reason,
  onReason,
  onSwitch,
}: MainSwitchProps): ReactNode {
  const [wanted, setWanted] = useState<{ isEnabled: boolean }>();
  const verb = wanted?.isEnabled ? "Switch on" : "Switch off";
  return (
    <>
      <Switch
        label="Main switch"
        checked={flag.isEnabled}
        onValue={(isEnabled) => setWanted({ isEnabled })}
      />
      {wanted && (
        <FormDialog
          title={`${verb} ${flag.key}?`}
          submitLabel={unsaved ? `Save and ${verb.toLowerCase()}` : verb}
          onSubmit={() => onSwitch(wanted.isEnabled)}
          onClose={() => setWanted(undefined)}
        >
          <p className="muted">Now: {flag.reach.description}</p>
          <p>
            <strong>
              Then: <ReachAfter flag={flag} input={{ ...unsaved, ...wanted }} />
            </strong>
          </p>
          {unsaved && <p>Your unsaved changes are saved with it.</p>}
          {flag.dependants.length > 0 && (
            <p>These flags depend on it: {flag.dependants.join(", ")}.</p>
          )}
          <TextField label="Reason" name="reason" value={reason} onValue={onReason} />
        </FormDialog>
      )}
    </>
  );
}
