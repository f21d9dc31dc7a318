import { countryName, formatDateTime, humanise, optionLabel } from "../../components/ui/index.ts";
import { TYPES } from "./flag.ts";

/** A flag as the audit trail holds it. */
interface Snapshot {
  description: string | null;
  type: string;
  isEnabled: boolean;
  rollout: number;
  variants: { name: string; weight: number }[];
  countries: string[];
  roles: string[];
  environments: string[];
  dependsOn: string[];
  expiresAt: string | null;
  overrides: { kind: string; subject: string; isOn: boolean; variant: string | null }[];
}

interface Change {
  before: unknown;
  after: unknown;
  users: readonly { id: string; email: string | null }[];
}

/** An override is told apart by its user's id or its country's code, which follows this. */
const OVERRIDE = "Override for ";

function settingsOf(flag: Snapshot): Map<string, string> {
  const overrides = flag.overrides.map(({ subject, isOn, variant }): [string, string] => [
    `${OVERRIDE}${subject}`,
    variant ?? (isOn ? "on" : "off"),
  ]);
  return new Map([
    ["Switch", flag.isEnabled ? "on" : "off"],
    ["Description", flag.description ? `“${flag.description}”` : "none"],
    ["Type", optionLabel(TYPES, flag.type).toLowerCase()],
    ["Rollout", `${flag.rollout}%`],
    ["Variants", flag.variants.map(({ name, weight }) => `${name} ${weight}`).join(", ") || "none"],
    ["Countries", flag.countries.map(countryName).join(", ") || "all"],
    ["Roles", flag.roles.map(humanise).join(", ") || "all"],
    ["Environments", flag.environments.join(", ") || "all"],
    ["Depends on", flag.dependsOn.join(", ") || "none"],
    ["Expiry", flag.expiresAt ? formatDateTime(flag.expiresAt) : "never"],
    ...overrides,
  ]);
}

/** One line for each setting that a change touched. */
export function describeChange({ before, after, users }: Change): string[] {
  if (!before || !after) {
    return [after ? "Created" : "Deleted"];
  }
  const oldSettings = settingsOf(before as Snapshot);
  const newSettings = settingsOf(after as Snapshot);
  function labelOf(name: string): string {
    const subject = name.slice(OVERRIDE.length);
    const user = users.find(({ id }) => id === subject);
    const target = user ? (user.email ?? "a deleted account") : countryName(subject);
    return name.startsWith(OVERRIDE) ? OVERRIDE + target : name;
  }
  return [...new Set([...newSettings.keys(), ...oldSettings.keys()])]
    .filter((name) => oldSettings.get(name) !== newSettings.get(name))
    .map(
      (name) =>
        `${labelOf(name)}: ${oldSettings.get(name) ?? "none"} → ${newSettings.get(name) ?? "none"}`,
    );
}
