"use client";

import type { ReactNode } from "react";
import {
  type GoalsInput,
  graphql,
  mutate,
  type MyJournalSettingsQuery,
  useLoad,
} from "../../../api/index.ts";
import { JOURNAL_NUTRIENTS, NUTRIENTS } from "../../../components/label/nutrients.ts";
import {
  announce,
  Card,
  Form,
  FormActions,
  type FormValues,
  Loaded,
  NumberField,
  Select,
  SubmitButton,
  TextField,
  useDraft,
} from "../../../components/ui/index.ts";
import { JournalLayout } from "../journal-layout.tsx";

const SETTINGS = graphql(`
  query MyJournalSettings {
    viewer {
      id
      preferences {
        timeZone
      }
      journalSettings {
        revision
        weightKg
        heartRateThreshold
        leaderboardName
        goals {
          energyKcal
          fat
          saturatedFat
          carbohydrates
          sugars
          fibre
          protein
          salt
          steps
          workoutMinutes
        }
      }
    }
  }
`);

const SAVE = graphql(`
  mutation SaveJournalSettings($input: JournalSettingsInput!, $revision: String) {
    journalSettingsUpdate(input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const SAVE_ZONE = graphql(`
  mutation SaveTimeZone($timeZone: String) {
    preferencesUpdate(input: { timeZone: $timeZone }) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const GOALS: [name: keyof GoalsInput, label: string][] = [
  ...JOURNAL_NUTRIENTS.map((name): [typeof name, string] => [name, NUTRIENTS[name].labelWithUnit]),
  ["steps", "Steps"],
  ["workoutMinutes", "Workouts (min)"],
];

const WHOLE_NUMBERS = ["energyKcal", "steps", "workoutMinutes", "heartRateThreshold"];

type Viewer = NonNullable<MyJournalSettingsQuery["viewer"]>;

interface Binding {
  name: string;
  value: string | number;
  onValue: (text: string) => void;
}

interface SettingsFormProps {
  settings: NonNullable<Viewer["journalSettings"]>;
  savedZone: string | null | undefined;
  zone: string;
}

function SettingsForm({ settings, savedZone, zone }: SettingsFormProps): ReactNode {
  const { edits, edit, discard, send } = useDraft<Record<string, string>>(
    "journal settings",
    settings.revision,
  );
  const zones = [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();

  function bind(name: string, saved: string | number | null): Binding {
    const onValue = (text: string): void => edit({ [name]: text });
    return { name, value: edits[name] ?? saved ?? "", onValue };
  }

  function numberField(
    name: string,
    saved: number | null,
    label: string,
    hint?: string,
  ): ReactNode {
    const kind = WHOLE_NUMBERS.includes(name) ? "whole" : "belowThousand";
    return <NumberField key={name} label={label} hint={hint} kind={kind} {...bind(name, saved)} />;
  }

  async function save(values: FormValues): Promise<void> {
    const edited = (name: string): number | null | undefined =>
      name in edits ? values.number(name) : undefined;
    const input = {
      goals: Object.fromEntries(GOALS.map(([name]) => [name, edited(name)])),
      weightKg: edited("weightKg"),
      heartRateThreshold: edited("heartRateThreshold"),
      leaderboardName: edits["leaderboardName"],
    };
    await send((revision) => mutate(SAVE, { input, revision }));
    if (values.text("timeZone") !== savedZone) {
      await mutate(SAVE_ZONE, { timeZone: values.text("timeZone") });
    }
    discard();
    announce("Saved your goals and settings.");
  }

  return (
    <Form onSubmit={save} className="stack loose">
      <div className="grid day-grid">
        <Card title="Daily goals">
          <p className="muted">
            Fat, saturates, sugars and salt are limits. An empty field goes back to its default.
          </p>
          <div className="grid fields">
            {GOALS.map(([name, label]) => numberField(name, settings.goals[name], label))}
          </div>
        </Card>
        <Card title="Settings">
          <Select
            label="Time zone"
            hint="Your days and weeks follow it."
            options={zones.map((name) => [name, name.replaceAll("_", " ")])}
            {...bind("timeZone", zone)}
          />
          {numberField("weightKg", settings.weightKg, "Weight (kg)", "For the energy of workouts.")}
          {numberField(
            "heartRateThreshold",
            settings.heartRateThreshold,
            "Heart rate threshold (bpm)",
            "A rate above it raises an alert.",
          )}
          <TextField
            label="Name on the leaderboard"
            hint="Anyone signed in then sees this name and your minutes of workouts each week. Leave it empty to stay off."
            maxLength={40}
            {...bind("leaderboardName", settings.leaderboardName)}
          />
        </Card>
      </div>
      <FormActions>
        <SubmitButton>Save</SubmitButton>
      </FormActions>
    </Form>
  );
}

function Settings({ zone }: { zone: string }): ReactNode {
  return (
    <Loaded load={useLoad(SETTINGS, {})}>
      {({ viewer }) =>
        viewer?.journalSettings && (
          <SettingsForm
            settings={viewer.journalSettings}
            savedZone={viewer.preferences?.timeZone}
            zone={zone}
          />
        )
      }
    </Loaded>
  );
}

export function SettingsPage(): ReactNode {
  return <JournalLayout>{(zone) => <Settings zone={zone} />}</JournalLayout>;
}
