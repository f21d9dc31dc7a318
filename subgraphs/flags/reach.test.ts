import { expect, test } from "vitest";
import type { FlagRules } from "./evaluation.ts";
import { reachOf } from "./reach.ts";

function flagWith(changes: Partial<FlagRules>): FlagRules {
  const lists = { variants: [], countries: [], roles: [], environments: [], dependsOn: [] };
  const rules = { key: "a", type: "PERCENTAGE", isEnabled: true, rollout: 100 } as const;
  return { ...lists, ...rules, overrides: [], expiresAt: null, ...changes };
}

const flags = [
  flagWith({ key: "on" }),
  flagWith({ key: "half", rollout: 50 }),
  flagWith({ key: "off", isEnabled: false }),
  flagWith({ key: "needs_off", dependsOn: ["off"] }),
];
const GERMANY = { kind: "COUNTRY", subject: "DE", variant: null } as const;

test.for<[Partial<FlagRules>, string, string]>([
  [{ dependsOn: ["on"], environments: ["production"] }, "EVERYONE", "On for everyone."],
  [{ isEnabled: false }, "SWITCHED_OFF", "Off for everyone: it is switched off."],
  [{ expiresAt: new Date(0) }, "EXPIRED", "Off for everyone: it has expired."],
  [
    { dependsOn: ["needs_off"] },
    "DEPENDENCY_OFF",
    "Off for everyone: it depends on needs_off, which is off.",
  ],
  [{ rollout: 0 }, "NOBODY", "On for nobody: its rollout is 0%."],
  [
    { environments: ["staging"] },
    "NOBODY",
    "On for nobody: it is not for the environment production.",
  ],
  [{ rollout: 25, countries: ["PL"] }, "SOME", "On for 25% of people in Poland."],
  [{ roles: ["ADMIN"] }, "SOME", "On for admins."],
  [{ dependsOn: ["half"] }, "SOME", "On for everyone, and only where half is on."],
  [{ overrides: [{ ...GERMANY, isOn: false }] }, "SOME", "On for everyone, but off for Germany."],
  [{ rollout: 0, overrides: [{ ...GERMANY, isOn: true }] }, "SOME", "On for Germany."],
])("a flag with %j reaches %s", ([changes, state, description]) => {
  const reach = reachOf(flagWith(changes), { flags, environment: "production", now: new Date() });
  expect(reach).toMatchObject({ state, description });
});
