import { type ReactNode, useRef, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import {
  announce,
  Button,
  CountryField,
  countryName,
  DialogButton,
  FailureNotice,
  FormDialog,
  type FormValues,
  type Option,
  Section,
  Select,
  Table,
  TextField,
  useRevision,
  useTask,
} from "../../components/ui/index.ts";
import type { Flag } from "./flag.ts";
import { requireUserId, UserField, useUsers } from "./user-field.tsx";

const SET = graphql(`
  mutation SetFlagOverride(
    $key: String!
    $userId: ID
    $country: String
    $isOn: Boolean!
    $variant: String
    $reason: String
    $revision: String
  ) {
    flagOverrideSet(
      key: $key
      userId: $userId
      country: $country
      isOn: $isOn
      variant: $variant
      reason: $reason
      revision: $revision
    ) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveFlagOverride($key: String!, $userId: ID, $country: String, $revision: String) {
    flagOverrideRemove(key: $key, userId: $userId, country: $country, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

type Override = Flag["overrides"][number];

const SUBJECTS: Option[] = [
  ["user", "A user"],
  ["country", "A country"],
];

function subjectOf({ user, country }: Override): string {
  return country ? countryName(country) : (user?.email ?? "A deleted account");
}

export function describeValue({
  isOn,
  variant,
}: {
  isOn: boolean;
  variant: string | null;
}): string {
  const state = isOn ? "On" : "Off";
  return variant ? `${state}: ${variant}` : state;
}

function OverrideDialog({ flag }: { flag: Flag }): ReactNode {
  const { key, variants } = flag;
  const send = useRevision(flag.revision);
  const [subject, setSubject] = useState("user");
  const [email, setEmail] = useState("");
  const { matches } = useUsers(email);
  const values = [
    { isOn: true, variant: null },
    { isOn: false, variant: null },
    ...variants.map(({ name }) => ({ isOn: true, variant: name })),
  ];

  async function set({ text }: FormValues): Promise<void> {
    const target =
      subject === "user" ? { userId: await requireUserId(email) } : { country: text("country") };
    const { isOn = true, variant } = values[Number(text("value"))] ?? {};
    const reason = text("reason") || null;
    await send((revision) => mutate(SET, { key, ...target, isOn, variant, reason, revision }));
    announce(`Set the override on ${key}.`);
  }

  return (
    <FormDialog title={`Override ${key}`} submitLabel="Set override" onSubmit={set}>
      <Select label="For" options={SUBJECTS} value={subject} onValue={setSubject} />
      {subject === "user" ? (
        <UserField label="Email" matches={matches} value={email} onValue={setEmail} required />
      ) : (
        <CountryField label="Country" name="country" required />
      )}
      <Select
        label="Value"
        name="value"
        hint="It holds only while the flag is switched on."
        options={values.map((value, index) => [String(index), describeValue(value)])}
      />
      <TextField label="Reason" name="reason" />
    </FormDialog>
  );
}

export function Overrides({ flag }: { flag: Flag }): ReactNode {
  const task = useTask();
  const addButton = useRef<HTMLSpanElement>(null);

  async function remove(override: Override): Promise<void> {
    const { key, revision } = flag;
    await mutate(REMOVE, { key, revision, userId: override.user?.id, country: override.country });
    announce(`Removed the override for ${subjectOf(override)}.`);
    addButton.current?.querySelector("button")?.focus();
  }

  const add = (
    <span ref={addButton}>
      <DialogButton
        label="Add an override"
        variant="quiet"
        shortcut={{ key: "o", description: "Add an override" }}
      >
        <OverrideDialog flag={flag} />
      </DialogButton>
    </span>
  );
  return (
    <Section title="Overrides" actions={add}>
      <FailureNotice failure={task.failure} />
      <Table
        label="Overrides"
        rows={flag.overrides}
        rowKey={({ user, country }) => country ?? user?.id ?? ""}
        empty="None: the rules decide for everyone."
        columns={[
          { header: "For", cell: subjectOf },
          { header: "Value", cell: describeValue },
          {
            header: "Actions",
            kind: "actions",
            cell: (override) => (
              <Button
                variant="quiet"
                aria-label={`Remove the override for ${subjectOf(override)}`}
                onClick={() => task.run(() => remove(override))}
              >
                Remove
              </Button>
            ),
          },
        ]}
      />
    </Section>
  );
}
