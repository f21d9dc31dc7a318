import { expect, test } from "vitest";
import { changedSettings } from "./settings.ts";

const FLAG = {
  description: null,
  type: "BOOLEAN",
  isEnabled: false,
  rollout: 100,
  variants: [],
  countries: [],
  roles: [],
  environments: [],
  dependsOn: [],
  expiresAt: null,
  overrides: [],
};

test("each override is a setting of its own, and no country means all", () => {
  const overrides = [
    { kind: "USER", subject: "first", isOn: true, variant: null },
    { kind: "USER", subject: "second", isOn: false, variant: null },
    { kind: "COUNTRY", subject: "DE", isOn: true, variant: null },
  ];
  expect(changedSettings(FLAG, { ...FLAG, countries: ["PL"], overrides })).toEqual([
    { name: "Countries", before: "all", after: "Poland" },
    { name: "Override for", userId: "first", before: "none", after: "on" },
    { name: "Override for", userId: "second", before: "none", after: "off" },
    { name: "Override for Germany", before: "none", after: "on" },
  ]);
});

test("a new flag's settings have no earlier value", () => {
  expect(changedSettings(null, FLAG)[0]).toEqual({ name: "Switch", after: "off" });
});
