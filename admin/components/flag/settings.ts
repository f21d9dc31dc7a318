import type { FlagType } from "../../api/index.ts";
import { countryName, formatDateTime, humanise, type Option, optionLabel } from "../ui/index.ts";

export const FLAG_TYPES: Option<FlagType>[] = [
  ["BOOLEAN", "On or off"],
  ["PERCENTAGE", "Gradual rollout"],
  ["VARIANT", "Variants"],
];

interface Override {
  kind: string;
  subject: string;
  isOn: boolean;
  variant: string | null;
}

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
  overrides: Override[];
}

interface Setting {
  name: string;
  /** The user whose name is to follow `name`. */
  userId?: string;
  value: string;
}

export interface ChangedSetting extends Omit<Setting, "value"> {
  /** Undefined when the flag did not exist. */
  before: string | undefined;
  after: string | undefined;
}

function settingOf({ kind, subject, isOn, variant }: Override): Setting {
  const value = variant ?? (isOn ? "on" : "off");
  return kind === "USER"
    ? { name: "Override for", userId: subject, value }
    : { name: `Override for ${countryName(subject)}`, value };
}

/** A flag's settings in words, each under a key of its own. */
function settingsOf(flag: Snapshot): Map<string, Setting> {
  const values = {
    Switch: flag.isEnabled ? "on" : "off",
    Description: flag.description ? `“${flag.description}”` : "none",
    Type: optionLabel(FLAG_TYPES, flag.type).toLowerCase(),
    Rollout: `${flag.rollout}%`,
    Variants: flag.variants.map(({ name, weight }) => `${name} ${weight}`).join(", ") || "none",
    Countries: flag.countries.map(countryName).join(", ") || "all",
    Roles: flag.roles.map(humanise).join(", ") || "all",
    Environments: flag.environments.join(", ") || "all",
    "Depends on": flag.dependsOn.join(", ") || "none",
    Expiry: flag.expiresAt ? formatDateTime(flag.expiresAt) : "never",
  };
  const settings: Setting[] = [
    ...Object.entries(values).map(([name, value]) => ({ name, value })),
    ...flag.overrides.map(settingOf),
  ];
  return new Map(settings.map((setting) => [setting.userId ?? setting.name, setting]));
}

/** The settings that differ between the two sides of a flag's audit entry. */
export function changedSettings(before: unknown, after: unknown): ChangedSetting[] {
  const [oldSettings, newSettings] = [before, after].map((flag) =>
    flag ? settingsOf(flag as Snapshot) : undefined,
  );
  return [...new Map([...(newSettings ?? []), ...(oldSettings ?? [])])]
    .map(([key, { name, userId }]) => ({
      name,
      userId,
      before: oldSettings && (oldSettings.get(key)?.value ?? "none"),
      after: newSettings && (newSettings.get(key)?.value ?? "none"),
    }))
    .filter((setting) => setting.before !== setting.after);
}
