"use client";

import "./flags.css";
import { type ReactNode, useState } from "react";
import {
  type FlagHealth,
  type FlagRowFragment,
  type FlagType,
  graphql,
  mapLoad,
  mutate,
  useLoad,
  useSubscription,
} from "../../api/index.ts";
import { FLAG_TYPES } from "../../components/flag/settings.ts";
import { QueuePanes, type RowText, useQueue } from "../../components/queue/index.ts";
import {
  announce,
  Badge,
  DialogButton,
  FormDialog,
  type FormValues,
  humanise,
  oneOf,
  optionsOf,
  Page,
  Select,
  TextField,
  useFilters,
} from "../../components/ui/index.ts";
import { FlagItem } from "./flag-item.tsx";
import { DEFAULT_VARIANTS, HEALTH_WARNINGS, STATE_LABELS } from "./flag.ts";

const LIST = graphql(`
  query FlagList($health: [FlagHealth!]) {
    flags(health: $health) {
      id: key
      ...FlagRow
    }
  }
`);

const CHANGES = graphql(`
  subscription FlagChanges {
    flagChanged {
      key
    }
  }
`);

const CREATE = graphql(`
  mutation CreateFlag($key: String!, $input: FlagInput!) {
    flagCreate(key: $key, input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const UNHEALTHY: FlagHealth[] = ["EXPIRED", "STALE", "READY_TO_RETIRE"];

function describe(flag: FlagRowFragment): RowText {
  const { key, description, reach, health } = flag;
  const warning = HEALTH_WARNINGS[health];
  return {
    title: key,
    detail: description,
    badge: (
      <>
        {warning && <Badge tone={warning.tone}>{humanise(health)}</Badge>}
        <Badge tone={reach.isOnForAnyone ? "good" : "neutral"}>{STATE_LABELS[reach.state]}</Badge>
      </>
    ),
  };
}

function NewFlagDialog({ onCreated }: { onCreated: (key: string) => void }): ReactNode {
  async function create({ text }: FormValues): Promise<void> {
    const key = text("key").trim();
    const type = text("type") as FlagType;
    const variants = type === "VARIANT" ? DEFAULT_VARIANTS : undefined;
    await mutate(CREATE, { key, input: { type, variants, description: text("description") } });
    announce(`Created ${key}. It is switched off.`);
    onCreated(key);
  }
  return (
    <FormDialog title="New flag" submitLabel="Create" onSubmit={create}>
      <TextField
        label="Key"
        name="key"
        hint="What apps ask for, such as new_basket. It never changes."
        autoCapitalize="none"
        required
      />
      <TextField label="Description" name="description" />
      <Select label="Type" name="type" options={FLAG_TYPES} />
    </FormDialog>
  );
}

interface FlagListProps {
  health: FlagHealth[] | undefined;
  linkedKey: string;
}

function FlagList({ health, linkedKey }: FlagListProps): ReactNode {
  const load = mapLoad(useLoad(LIST, { health }), ({ flags }) => ({ nodes: flags }));
  const queue = useQueue(load, linkedKey);
  useSubscription(
    CHANGES,
    {},
    {
      onEvent: () => queue.noteChange(),
      onSubscribed: () => queue.noteChange(),
    },
  );
  return (
    <QueuePanes queue={queue} noun="flag" describe={describe} empty="No flag needs attention.">
      {(slot) => <FlagItem {...slot} removeItems={queue.remove} />}
    </QueuePanes>
  );
}

export function FlagsPage(): ReactNode {
  const [filters, setFilters] = useFilters("health", "id");
  const chosen = oneOf(UNHEALTHY, filters.health);
  const health = filters.health === "any" ? UNHEALTHY : chosen && [chosen];
  const [createdCount, setCreatedCount] = useState(0);

  function showCreated(key: string): void {
    setFilters({ health: "", id: key });
    setCreatedCount(createdCount + 1);
  }

  const actions = (
    <>
      <Select
        label="Health"
        blank="All flags"
        options={[["any", "Needs attention"], ...optionsOf(UNHEALTHY)]}
        value={filters.health}
        onValue={(value) => setFilters({ health: value, id: "" })}
      />
      <DialogButton
        label="New flag"
        variant="primary"
        shortcut={{ key: "n", description: "New flag" }}
      >
        <NewFlagDialog onCreated={showCreated} />
      </DialogButton>
    </>
  );
  return (
    <Page title="Flags" isFull actions={actions}>
      <FlagList key={`${filters.health} ${createdCount}`} health={health} linkedKey={filters.id} />
    </Page>
  );
}
