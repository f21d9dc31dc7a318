import { Failure, type FlagInput, type FlagType, type Role } from "../../api/index.ts";
import type { Flag } from "./flag.ts";

/** A flag as it stands in its form. */
export interface Rules {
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

export function rulesOf(flag: Flag): Rules {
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

export function itemsIn(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

function readVariant({ name, weight }: Rules["variants"][number]): {
  name: string;
  weight: number;
} {
  if (!/^\d{1,9}$/.test(weight.trim())) {
    throw new Failure([{ message: `The weight of “${name}” must be a whole number.` }]);
  }
  return { name: name.trim(), weight: Number(weight) };
}

/** Only what was changed, so that another admin's change to the rest is kept. */
export function inputFrom(changes: Partial<Rules>, { type }: Rules): FlagInput {
  const { description, rollout, variants, countries, roles, environments, dependsOn, expiresAt } =
    changes;
  const listed = (text: string | undefined): string[] | undefined =>
    text === undefined ? undefined : itemsIn(text);
  return {
    description,
    type: changes.type,
    rollout: type === "BOOLEAN" ? undefined : rollout,
    variants: type === "VARIANT" ? variants?.map(readVariant) : undefined,
    countries: listed(countries),
    roles,
    environments: listed(environments),
    dependsOn: listed(dependsOn),
    expiresAt: expiresAt === "" ? null : expiresAt && new Date(expiresAt).toISOString(),
  };
}
