import { expect, test } from "vitest";
import { bucketOf, createEvaluator, type FlagRules } from "./evaluation.ts";

const FLAG: FlagRules = {
  key: "trial",
  type: "VARIANT",
  isEnabled: true,
  rollout: 50,
  variants: [
    { name: "plum", weight: 1 },
    { name: "teal", weight: 3 },
  ],
  countries: [],
  roles: [],
  environments: [],
  dependsOn: [],
  expiresAt: null,
  overrides: [],
};

function assignedVariants(flag: FlagRules) {
  return Array.from({ length: 8000 }, (_, id) => {
    const subject = { id: String(id), country: null, roles: [], environment: "production" };
    return createEvaluator([flag], subject, new Date())(flag.key).variant;
  });
}

test("buckets match those of Unleash", () => {
  expect([bucketOf("gr1", "123"), bucketOf("groupX", "999")]).toEqual([73, 25]);
});

test("variants are shared out by weight, independently of the rollout", () => {
  const variants = assignedVariants(FLAG);
  const shareOf = (name: string | null) =>
    variants.filter((each) => each === name).length / variants.length;
  expect(shareOf(null)).toBeCloseTo(0.5, 1);
  expect(shareOf("plum") / (1 - shareOf(null))).toBeCloseTo(0.25, 1);
});

test("a wider rollout changes no variant that was already assigned", () => {
  const wider = assignedVariants({ ...FLAG, rollout: 80 });
  expect(
    assignedVariants(FLAG).filter((variant, id) => variant !== null && variant !== wider[id]),
  ).toEqual([]);
});
