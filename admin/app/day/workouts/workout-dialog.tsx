import { type ReactNode, useState } from "react";
import { graphql, mutate, type WorkoutKind } from "../../../api/index.ts";
import { newIdempotencyKey } from "../../../api/meal-outbox.ts";
import {
  announce,
  FormDialog,
  type FormValues,
  NumberField,
  optionsOf,
  PastDayField,
  Select,
} from "../../../components/ui/index.ts";
import { fromFieldTime } from "../dates.ts";

const LOG = graphql(`
  mutation LogWorkout($input: WorkoutInput!) {
    workoutLog(input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const KINDS: WorkoutKind[] = [
  "RUNNING",
  "WALKING",
  "CYCLING",
  "SWIMMING",
  "STRENGTH",
  "YOGA",
  "OTHER",
];

export function LogWorkoutDialog({ zone }: { zone: string }): ReactNode {
  const [idempotencyKey] = useState(newIdempotencyKey);

  async function log(values: FormValues): Promise<void> {
    const input = {
      kind: values.text("kind") as WorkoutKind,
      minutes: values.number("minutes") ?? 0,
      distanceKm: values.number("distanceKm"),
      startedAt: fromFieldTime(zone, values.text("startedAt")),
      timeZone: zone,
      idempotencyKey,
    };
    await mutate(LOG, { input });
    announce("Logged the workout.");
  }

  return (
    <FormDialog title="Log a workout" submitLabel="Log workout" onSubmit={log}>
      <Select label="Sport" name="kind" options={optionsOf(KINDS)} />
      <div className="grid fields">
        <NumberField label="Minutes" name="minutes" required />
        <NumberField label="Distance (km)" name="distanceKm" />
      </div>
      <PastDayField
        zone={zone}
        required={false}
        defaultValue=""
        label="Started at"
        name="startedAt"
        type="datetime-local"
        hint="Leave it empty if you have just finished."
      />
    </FormDialog>
  );
}
