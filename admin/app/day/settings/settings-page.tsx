"use client";

import type { ReactNode } from "react";
import { Failure, type GoalsInput, graphql, mutate, useLoad } from "../../../api/index.ts";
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
} from "../../../components/ui/index.ts";
import { JournalLayout } from "../journal-layout.tsx";

const SETTINGS = graphql(`
  query MyJournalSettings {
    viewer {
      id
      journalSettings {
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
  mutation SaveJournalSettings($input: JournalSettingsInput!) {
    journalSettingsUpdate(input: $input) {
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

function parseWholeNumber(values: FormValues, name: string): number | null {
  const number = values.number(name);
  if (number !== null && !Number.isInteger(number)) {
    throw new Failure([
      { message: `“${values.text(name)}” is not a whole number.`, field: [name] },
    ]);
  }
  return number;
}

async function save(values: FormValues): Promise<void> {
  const input = {
    goals: {
      ...Object.fromEntries(JOURNAL_NUTRIENTS.map((name) => [name, values.number(name)])),
      steps: parseWholeNumber(values, "steps"),
      workoutMinutes: parseWholeNumber(values, "workoutMinutes"),
    },
    weightKg: values.number("weightKg"),
    heartRateThreshold: parseWholeNumber(values, "heartRateThreshold"),
    leaderboardName: values.text("leaderboardName"),
  };
  await mutate(SAVE, { input });
  await mutate(SAVE_ZONE, { timeZone: values.text("timeZone") });
  announce("Saved your goals and settings.");
}

function Settings({ zone }: { zone: string }): ReactNode {
  const load = useLoad(SETTINGS, {});
  const settings = load.data?.viewer?.journalSettings;
  const zones = [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  return (
    <Loaded load={load}>
      {() => (
        <Form onSubmit={save} className="stack loose">
          <div className="grid day-grid">
            <Card title="Daily goals">
              <p className="muted">
                Fat, saturates, sugars and salt are limits. An empty field goes back to its default.
              </p>
              <div className="grid fields">
                {GOALS.map(([name, label]) => (
                  <NumberField
                    key={name}
                    label={label}
                    name={name}
                    defaultValue={settings?.goals[name]}
                  />
                ))}
              </div>
            </Card>
            <Card title="Settings">
              <Select
                label="Time zone"
                name="timeZone"
                hint="Your days and weeks follow it."
                defaultValue={zone}
                options={zones.map((name) => [name, name.replaceAll("_", " ")])}
              />
              <NumberField
                label="Weight (kg)"
                name="weightKg"
                hint="For the energy of workouts."
                defaultValue={settings?.weightKg ?? ""}
              />
              <NumberField
                label="Heart rate threshold (bpm)"
                name="heartRateThreshold"
                hint="A rate above it raises an alert."
                defaultValue={settings?.heartRateThreshold}
              />
              <TextField
                label="Name on the leaderboard"
                name="leaderboardName"
                hint="Anyone signed in then sees this name and your minutes of workouts each week. Leave it empty to stay off."
                maxLength={40}
                defaultValue={settings?.leaderboardName ?? ""}
              />
            </Card>
          </div>
          <FormActions>
            <SubmitButton>Save</SubmitButton>
          </FormActions>
        </Form>
      )}
    </Loaded>
  );
}

export function SettingsPage(): ReactNode {
  return <JournalLayout>{(zone) => <Settings zone={zone} />}</JournalLayout>;
}
