import type { FlagInput, FlagType, FlagVariantInput, Role } from "../../api/index.ts";
import { parseNumber, requireNumber, splitCountries } from "../../components/ui/index.ts";
import type { Flag } from "./flag.ts";

/** The values of a flag's form, as typed. */
export interface FlagValues {
  description: string;
  type: FlagType;
  rollout: number;
  variants: { name: string; weight: string }[];
  countries: string;
  roles: Role[];
  environments: string;
  dependsOn: string;
  /** In local time, as a `datetime-local` input has it. */
  expiresAt: string;
  reason: string;
}

function inLocalTime(time: string): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function valuesOf(flag: Flag): FlagValues {
  return {
    description: flag.description ?? "",
    type: flag.type,
    rollout: flag.rollout,
    variants: flag.variants.map(({ name, weight }) => ({ name, weight: String(weight) })),
    countries: flag.countries.join(", "),
    roles: flag.roles,
    environments: flag.environments.join(", "),
    dependsOn: flag.dependsOn.join(", "),
    expiresAt: flag.expiresAt ? inLocalTime(flag.expiresAt) : "",
    reason: "",
  };
}

function splitList(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

export function requireWholeWeights({ type, variants }: FlagValues): void {
  for (const { name, weight } of type === "VARIANT" ? variants : []) {
    requireNumber(weight, "weight", { kind: "whole", label: `The weight of ${name}` });
  }
}

function parseVariant({ name, weight }: FlagValues["variants"][number]): FlagVariantInput {
  return { name: name.trim(), weight: parseNumber(weight, "whole") ?? 0 };
}

/**
 * Builds the input from the changed fields only, so that another admin's change to the rest is
 * kept.
 */
export function inputOf(changes: Partial<FlagValues>, { type }: FlagValues): FlagInput {
  const { description, rollout, variants, countries, roles, environments, dependsOn, expiresAt } =
    changes;
  const optionalList = (text: string | undefined): string[] | undefined =>
    text === undefined ? undefined : splitList(text);
  return {
    description,
    type: changes.type,
    rollout: type === "BOOLEAN" ? undefined : rollout,
    variants: type === "VARIANT" ? variants?.map(parseVariant) : undefined,
    countries: countries === undefined ? undefined : splitCountries(countries),
    roles,
    environments: optionalList(environments),
    dependsOn: optionalList(dependsOn),
    expiresAt: expiresAt === "" ? null : expiresAt && new Date(expiresAt).toISOString(),
  };
}
