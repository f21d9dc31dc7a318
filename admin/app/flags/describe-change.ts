import { countryName, formatDateTime, inWords, labelIn } from "../../components/ui/index.ts";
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

/** The users who are known by more than an id. */
type Emails = ReadonlyMap<string, string | null>;

function settingsOf(flag: Snapshot, emails: Emails): Map<string, string> {
  const overrides = flag.overrides.map(({ kind, subject, isOn, variant }): [string, string] => {
    const whom =
      kind === "COUNTRY"
        ? countryName(subject)
        : (emails.get(subject) ?? `the user ${subject.slice(0, 8)}`);
    return [`Override for ${whom}`, variant ?? (isOn ? "on" : "off")];
  });
  return new Map([
    ["Switch", flag.isEnabled ? "on" : "off"],
    ["Description", flag.description ? `“${flag.description}”` : "none"],
    ["Type", labelIn(TYPES, flag.type).toLowerCase()],
    ["Rollout", `${flag.rollout}%`],
    ["Variants", flag.variants.map(({ name, weight }) => `${name} ${weight}`).join(", ") || "none"],
    ["Countries", flag.countries.map(countryName).join(", ") || "all"],
    ["Roles", flag.roles.map(inWords).join(", ") || "all"],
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
  const was = settingsOf(before as Snapshot, emails);
  const is = settingsOf(after as Snapshot, emails);
  return [...new Set([...is.keys(), ...was.keys()])]
    .filter((name) => was.get(name) !== is.get(name))
    .map((name) => `${name}: ${was.get(name) ?? "none"} → ${is.get(name) ?? "none"}`);
}
