import {
  InputError,
  parseCountry,
  quote,
  requireCount,
  requireInRange,
  requireText,
} from "../../lib/base/index.ts";
import type { Role } from "../contracts/index.ts";
import type { FlagRules, FlagType, Variant } from "./evaluation.ts";
import { type Flag, isBuiltIn } from "./flags.ts";

export interface FlagInput {
  description?: string | null;
  type?: FlagType | null;
  isEnabled?: boolean | null;
  rollout?: number | null;
  variants?: readonly Variant[] | null;
  countries?: readonly string[] | null;
  roles?: readonly Role[] | null;
  environments?: readonly string[] | null;
  dependsOn?: readonly string[] | null;
  expiresAt?: Date | null;
}

/** What OpenFeature clients get for a variant flag that is off. */
export const OFF_VARIANT = "off";

const NAME_PATTERN = /^[A-Za-z0-9][\w.-]{0,99}$/;

function throwInvalid(message: string, name: keyof FlagInput): never {
  throw new InputError("INVALID_INPUT", message, ["input", name]);
}

export function requireName(name: string, field: string[]): string {
  if (!NAME_PATTERN.test(name)) {
    const rule =
      "up to 100 letters, digits, dots, hyphens and underscores, a letter or digit first";
    throw new InputError("INVALID_INPUT", `${quote(name)} is no valid name: use ${rule}.`, field);
  }
  return name;
}

function checkVariants(variants: readonly Variant[], type: FlagType): Variant[] {
  const field = ["input", "variants"];
  if (type !== "VARIANT") {
    if (variants.length > 0) {
      throwInvalid("Only a VARIANT flag has variants.", "variants");
    }
    return [];
  }
  const names = new Set([OFF_VARIANT, ...variants.map(({ name }) => requireName(name, field))]);
  requireCount(variants, [1, 20], field);
  if (names.size <= variants.length) {
    throwInvalid(`Each variant needs a name of its own, other than "${OFF_VARIANT}".`, "variants");
  }
  if (
    variants.every(({ weight }) => requireInRange(weight, [0, 10_000], [...field, "weight"]) === 0)
  ) {
    throwInvalid("At least one variant needs a weight above 0.", "variants");
  }
  return variants.map(({ name, weight }) => ({ name, weight }));
}

/** The flags that depend on this one, directly or indirectly. */
export function dependantsOf(key: string, flags: readonly FlagRules[]): string[] {
  const found = new Set([key]);
  for (const reached of found) {
    flags
      .filter(({ dependsOn }) => dependsOn.includes(reached))
      .forEach((flag) => found.add(flag.key));
  }
  return [...found].slice(1);
}

function checkDependencies(
  key: string,
  dependsOn: string[],
  flags: readonly FlagRules[],
): string[] {
  const forbidden = [key, ...dependantsOf(key, flags)];
  for (const other of dependsOn) {
    if (forbidden.includes(other)) {
      throwInvalid(`Depending on ${other} would make ${key} depend on itself.`, "dependsOn");
    }
    if (!flags.some((flag) => flag.key === other)) {
      throwInvalid(`There is no flag ${quote(other)}.`, "dependsOn");
    }
  }
  return dependsOn;
}

/** The flag with the changes made. Fields left out keep their value, and null clears one. */
export function applyInput(flag: Flag, input: FlagInput, flags: readonly FlagRules[]): Flag {
  const updatedList = <Item>(
    name: keyof FlagInput,
    given: readonly Item[] | null | undefined,
    current: Item[],
  ): Item[] =>
    given === undefined
      ? current
      : [...new Set(requireCount(given ?? [], [0, 250], ["input", name]))];

  const type = input.type ?? flag.type;
  if (type === "VARIANT" && isBuiltIn(flag.key)) {
    throwInvalid("A built-in flag is on or off, and has no variants.", "type");
  }
  const rollout = input.rollout ?? (type === "BOOLEAN" ? 100 : flag.rollout);
  if (type === "BOOLEAN" && rollout !== 100) {
    throwInvalid("A BOOLEAN flag has no rollout; make its type PERCENTAGE.", "rollout");
  }
  const variants = checkVariants(input.variants ?? (type === "VARIANT" ? flag.variants : []), type);
  const staleOverride = flag.overrides.find(
    ({ variant }) => variant && !variants.some(({ name }) => name === variant),
  );
  if (staleOverride) {
    throwInvalid(
      `An override still gives the variant ${staleOverride.variant}; remove it first.`,
      "variants",
    );
  }

  const description = input.description === undefined ? flag.description : input.description;
  const countries = updatedList("countries", input.countries, flag.countries);
  return {
    ...flag,
    type,
    variants,
    description: description ? requireText(description, 500, ["input", "description"]) : null,
    isEnabled: input.isEnabled ?? flag.isEnabled,
    rollout: requireInRange(rollout, [0, 100], ["input", "rollout"]),
    countries: [
      ...new Set(countries.flatMap((code) => parseCountry(code, ["input", "countries"]) ?? [])),
    ],
    roles: updatedList("roles", input.roles, flag.roles),
    environments: updatedList("environments", input.environments, flag.environments).map((name) =>
      requireName(name, ["input", "environments"]),
    ),
    dependsOn: checkDependencies(
      flag.key,
      updatedList("dependsOn", input.dependsOn, flag.dependsOn),
      flags,
    ),
    expiresAt: input.expiresAt === undefined ? flag.expiresAt : input.expiresAt,
  };
}
