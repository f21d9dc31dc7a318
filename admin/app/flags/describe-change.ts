import { type ChangedSetting, changedSettings } from "../../components/flag/settings.ts";

interface Change {
  before: unknown;
  after: unknown;
  users: readonly { id: string; email: string | null }[];
}

/** One line for each setting that a change touched. */
export function describeChange({ before, after, users }: Change): string[] {
  if (!before || !after) {
    return [after ? "Created" : "Deleted"];
  }
  function labelOf({ name, userId }: ChangedSetting): string {
    const email = users.find(({ id }) => id === userId)?.email;
    return userId ? `${name} ${email ?? "a deleted account"}` : name;
  }
  return changedSettings(before, after).map(
    (setting) => `${labelOf(setting)}: ${setting.before} → ${setting.after}`,
  );
}
