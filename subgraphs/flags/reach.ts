import { countryName, enumInWords, listInWords } from "../../lib/base/index.ts";
import { type FlagRules, isTargeted, type Override } from "./evaluation.ts";

type FlagState = "SWITCHED_OFF" | "EXPIRED" | "DEPENDENCY_OFF" | "NOBODY" | "SOME" | "EVERYONE";

/** Who gets a flag now, with its expiry, dependencies, overrides and environment all counted. */
export interface FlagReach {
  state: FlagState;
  isOnForAnyone: boolean;
  description: string;
}

interface Surroundings {
  flags: readonly FlagRules[];
  environment: string;
  now: Date;
}

const MAX_NAMED_COUNTRIES = 5;

function off(state: FlagState, description: string): FlagReach {
  return { state, isOnForAnyone: false, description };
}

function describeCountries(codes: readonly string[]): string {
  return codes.length > MAX_NAMED_COUNTRIES
    ? `${codes.length} countries`
    : listInWords(codes.map((code) => countryName(code)));
}

function describeOverrides(overrides: readonly Override[]): string {
  const countries = overrides.filter(({ kind }) => kind === "COUNTRY");
  const userCount = overrides.length - countries.length;
  const parts = [
    describeCountries(countries.map(({ subject }) => subject)),
    userCount > 0 ? `${userCount} ${userCount === 1 ? "user" : "users"}` : "",
  ];
  return listInWords(parts.filter(Boolean));
}

/** Those whom the targeting and the rollout let in, such as "25% of people in Poland". */
function describeAudience({ rollout, roles, countries }: FlagRules): string {
  const everyone = rollout === 100 ? "everyone" : "people";
  const who = listInWords(roles.map((role) => `${enumInWords(role)}s`)) || everyone;
  const where = countries.length > 0 ? ` in ${describeCountries(countries)}` : "";
  return `${rollout === 100 ? "" : `${rollout}% of `}${who}${where}`;
}

export function reachOf(flag: FlagRules, surroundings: Surroundings): FlagReach {
  const { flags, environment, now } = surroundings;
  if (!flag.isEnabled) {
    return off("SWITCHED_OFF", "Off for everyone: it is switched off.");
  }
  if (flag.expiresAt && flag.expiresAt <= now) {
    return off("EXPIRED", "Off for everyone: it has expired.");
  }
  const limiting = flags
    .filter(({ key }) => flag.dependsOn.includes(key))
    .map((dependency) => ({ key: dependency.key, ...reachOf(dependency, surroundings) }))
    .filter(({ state }) => state !== "EVERYONE");
  const blocker = limiting.find(({ isOnForAnyone }) => !isOnForAnyone);
  if (blocker) {
    return off("DEPENDENCY_OFF", `Off for everyone: it depends on ${blocker.key}, which is off.`);
  }

  const isHere = flag.environments.length === 0 || flag.environments.includes(environment);
  const hasAudience = isHere && flag.rollout > 0;
  const forcedOn = describeOverrides(flag.overrides.filter(({ isOn }) => isOn));
  const forcedOff = describeOverrides(flag.overrides.filter(({ isOn }) => !isOn));
  if (!hasAudience && !forcedOn) {
    const cause = isHere ? "its rollout is 0%" : `it is not for the environment ${environment}`;
    return off("NOBODY", `On for nobody: ${cause}.`);
  }

  const isWhole = hasAudience && flag.rollout === 100 && !isTargeted({ ...flag, environments: [] });
  const description = [
    `On for ${hasAudience ? describeAudience(flag) : forcedOn}`,
    hasAudience && !isWhole && forcedOn && `and by override for ${forcedOn}`,
    forcedOff && `but off for ${forcedOff}`,
    limiting.length > 0 && `and only where ${listInWords(limiting.map(({ key }) => key))} is on`,
  ].filter(Boolean);
  const state = isWhole && description.length === 1 ? "EVERYONE" : "SOME";
  return { state, isOnForAnyone: true, description: `${description.join(", ")}.` };
}
