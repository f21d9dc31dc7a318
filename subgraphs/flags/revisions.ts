import { countryName, enumInWords, listInWords } from "../../lib/base/index.ts";
import { defineRevisions } from "../../lib/platform/index.ts";
import type { FlagInput } from "./flag-input.ts";
import type { Flag } from "./flags.ts";
import type { Override } from "./evaluation.ts";

type FlagSettings = Required<FlagInput> & { overrides: Override[] };

function listOrAll(names: readonly string[] | undefined): string {
  return listInWords(names ?? []) || "all";
}

export const flagRevisions = defineRevisions<FlagSettings>("flag", {
  isEnabled: "the main switch",
  description: "the description",
  type: { label: "the type", describe: (type) => enumInWords(type ?? "") },
  rollout: { label: "the rollout", describe: (rollout) => `${rollout}%` },
  variants: {
    label: "the list of variants",
    describe: (variants) => listOrAll(variants?.map(({ name, weight }) => `${name} ${weight}`)),
  },
  countries: {
    label: "the list of countries",
    describe: (codes) => listOrAll(codes?.map((code) => countryName(code))),
  },
  roles: { label: "the list of roles", describe: (roles) => listOrAll(roles?.map(enumInWords)) },
  environments: "the list of environments",
  dependsOn: "the list of dependencies",
  expiresAt: "the expiry",
  overrides: { label: "the list of overrides", describe: () => "different" },
});

/** Overrides are sorted, since a flag that has just been changed has them in another order. */
export function settingsOf(flag: Flag): FlagSettings {
  const overrides = flag.overrides.toSorted((a, b) => a.subject.localeCompare(b.subject));
  return { ...flag, overrides };
}
