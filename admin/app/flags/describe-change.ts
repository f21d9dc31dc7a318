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

/** Emails by user id, for the users whose email is known. */
type Emails = ReadonlyMap<string, string | null>;

function settingsOf(flag: Snapshot, emails: Emails): Map<string, string> {
  const overrides = flag.overrides.map(({ kind, subject, isOn, variant }): [string, string] => {
    const target =
      kind === "COUNTRY"
        ? countryName(subject)
        : (emails.get(subject) ?? `the user ${subject.slice(0, 8)}`);
    return [`Override for ${target}`, variant ?? (isOn ? "on" : "off")];
  });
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
export function describeChange(before: unknown, after: unknown, emails: Emails): string[] {
  if (!before || !after) {
    return [after ? "Created" : "Deleted"];
  }
  const oldSettings = settingsOf(before as Snapshot, emails);
  const newSettings = settingsOf(after as Snapshot, emails);
  return [...new Set([...newSettings.keys(), ...oldSettings.keys()])]
    .filter((name) => oldSettings.get(name) !== newSettings.get(name))
    .map(
      (name) => `${name}: ${oldSettings.get(name) ?? "none"} → ${newSettings.get(name) ?? "none"}`,
    );
}
